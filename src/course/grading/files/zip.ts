// Reads a zip into memory. Nothing is unpacked to disk, so a name in a zip is only ever a label.

import { buffer } from "node:stream/consumers";
import yauzl, { type Entry } from "yauzl";
import { decodeFileName } from "./file-names.js";

export interface ZipEntry {
  /** The names of its folders, and then its own. */
  path: string[];
  isFolder: boolean;
  /** Unpacked. Reading fails if the entry turns out to be larger than it claims. */
  size: number;
  read(): Promise<Buffer>;
}

/** The entries of a zip, from its bytes or an open file. Throws if there are more than `mostEntries`. */
export async function readZip(data: Buffer | number, mostEntries: number): Promise<ZipEntry[]> {
  const options = { decodeStrings: false, lazyEntries: true, autoClose: false };
  const zip = await (
    typeof data === "number"
      ? yauzl.fromFdPromise(data, options)
      : yauzl.fromBufferPromise(data, options)
  ).catch(refuseAsDamaged);
  if (zip.entryCount > mostEntries)
    throw new Error(`it holds ${zip.entryCount} files, and the limit is ${mostEntries}`);

  const entries: ZipEntry[] = [];
  try {
    for await (const entry of zip.eachEntry()) {
      const name = nameOf(entry);
      entries.push({
        path: name.split(/[/\\]/).filter((part) => !/^\.{0,2}$/.test(part)),
        isFolder: /[/\\]$/.test(name),
        size: entry.uncompressedSize,
        async read() {
          if (!entry.canDecodeFileData())
            throw new Error("it has a password, or is packed in an unusual way");
          return zip.openReadStreamPromise(entry).then(buffer).catch(refuseAsDamaged);
        },
      });
    }
  } catch {
    refuseAsDamaged();
  }
  return entries.filter(({ path }) => path.length > 0);
}

function refuseAsDamaged(): never {
  throw new Error("the zip is damaged or cut short");
}

function nameOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): string {
  const byStandard = yauzl.getFileNameLowLevel(
    generalPurposeBitFlag,
    fileNameRaw,
    extraFields,
    true,
  );
  // Without a mark of Unicode, the standard says code page 437, but many programs use their own.
  const isUnmarked = byStandard === yauzl.getFileNameLowLevel(0, fileNameRaw, [], true);
  return isUnmarked ? decodeFileName(fileNameRaw, byStandard) : byStandard.normalize();
}

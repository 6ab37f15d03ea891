import { existsSync, readdirSync, readFileSync, statSync, unlinkSync } from "node:fs";
import { join, sep } from "node:path";
import { writeWholeFile } from "../../system/write-file.js";

/** Lists what the last build wrote, which is all that the next may replace or delete. */
const RECORD = ".built-files";

/** Puts a newly built site in the place of the last one, and keeps any other file that is there. */
export function publish(draft: string, folder: string): void {
  const fresh = filesIn(draft);
  const own = new Set(builtFilesIn(folder, fresh));
  const inTheWay = fresh.find((name) => !own.has(name) && existsSync(join(folder, name)));
  if (inTheWay)
    throw new Error(
      `the site needs the name ${join(folder, inTheWay)}, but no build wrote that file. Move it.`,
    );
  const record = (names: string[]): void => writeWholeFile(join(folder, RECORD), names.join("\n"));
  // Recorded first, so that an interrupted copy leaves no file unaccounted for.
  record([...own, ...fresh]);
  for (const name of own) unlinkSync(join(folder, name));
  for (const name of fresh) writeWholeFile(join(folder, name), readFileSync(join(draft, name)));
  record(fresh);
}

function builtFilesIn(folder: string, fresh: string[]): string[] {
  const record = join(folder, RECORD);
  if (existsSync(record)) {
    const listed = new Set(readFileSync(record, "utf8").split("\n"));
    return filesIn(folder).filter((name) => listed.has(name));
  }
  // VitePress by itself keeps no record, but its output is known by its names.
  if (!existsSync(join(folder, "hashmap.json"))) return [];
  const built =
    /^assets\/.*\.[\w-]{8}(?:\.lean)?\.\w+$|^lessons\/(?:\d.*\.(?:html|ipynb|previews\.json)|[\da-f]{12}\.\w+)$/;
  return filesIn(folder).filter((name) => built.test(name) || fresh.includes(name));
}

export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(join(folder, name), { throwIfNoEntry: false })?.isFile())
    .map((name) => name.replaceAll(sep, "/"));
}

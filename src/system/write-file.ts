import {
  chmodSync,
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, parse } from "node:path";

/** How Windows says that another program, such as a sync client or Excel, has a file open. */
const LOCK_CODES = ["EPERM", "EBUSY", "EACCES"];
const RETRIES = 20;
const RETRY_MS = 100;

/**
 * Writes a file whole or not at all, and makes its folder if need be. The content goes into a
 * temporary file, which then takes the name, so a crash or a full disk leaves the old file intact.
 * If the file stays locked for two seconds, the content is kept beside it and the error says where.
 */
export function writeWholeFile(path: string, content: string | Uint8Array): void {
  const old = statSync(path, { throwIfNoEntry: false });
  // A device or a pipe, such as /dev/stdout, must be written to and not replaced.
  if (old && !old.isFile()) return writeFileSync(path, content);

  const target = old ? realpathSync(path) : path;
  const temporary = join(dirname(target), `.speed-scaling-${process.pid}.tmp`);
  try {
    if (!existsSync(dirname(target))) mkdirSync(dirname(target), { recursive: true });
    writeFileSync(temporary, content, { flush: old !== undefined });
    if (old) chmodSync(temporary, old.mode);
    if (renameUnlessLocked(temporary, target)) return;
  } catch (error) {
    if (existsSync(temporary)) unlinkSync(temporary);
    throw Object.assign(error as Error, { path });
  }
  const kept = unusedNameBeside(target);
  throw new Error(
    `${path} is read-only or open in another program, so it is left as it was. ` +
      `The new version is in ${renameUnlessLocked(temporary, kept) ? kept : temporary}.`,
  );
}

function renameUnlessLocked(from: string, to: string): boolean {
  for (let retry = 0; retry <= RETRIES; retry++) {
    if (retry > 0) sleepSync(RETRY_MS);
    try {
      renameSync(from, to);
      return true;
    } catch (error) {
      if (!LOCK_CODES.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
    }
  }
  return false;
}

function unusedNameBeside(path: string): string {
  const { dir, name, ext } = parse(path);
  for (let number = 1; ; number++) {
    const candidate = join(dir, `${name}.new-${number}${ext}`);
    if (!existsSync(candidate)) return candidate;
  }
}

function sleepSync(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

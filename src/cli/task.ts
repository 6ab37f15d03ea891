import { exitWithParent } from "../system/exit-with-parent.js";

/** Runs a task, and on failure prints its message alone. An npm script also gives its `help`. */
export async function runTask(task: () => Promise<void>, help?: string): Promise<void> {
  if (help && asksForHelp(process.argv)) return console.log(help);
  // npm and npx pass SIGTERM to the shell that runs us, which may end without passing it on.
  if (process.env.npm_lifecycle_event) exitWithParent(process.ppid, "SIGTERM");
  try {
    await task();
  } catch (error) {
    console.error(`speed-scaling: ${describe(error)}`);
    process.exitCode = 1;
  }
}

export const asksForHelp = (args: string[]): boolean =>
  args.includes("--help") || args.includes("-h");

const FILE_FAULTS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder, not a file",
  ENOTDIR: "part of that path is a file, not a folder",
  EEXIST: "a file is in the way",
  EACCES: "permission is denied",
  EPERM: "permission is denied, or another program has it open",
  EBUSY: "another program has it open",
  ENOSPC: "the disk is full",
  EROFS: "the disk is read-only",
};

function describe(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { code = "", path } = error as NodeJS.ErrnoException;
  return path && code in FILE_FAULTS ? `cannot use ${path}: ${FILE_FAULTS[code]}.` : error.message;
}

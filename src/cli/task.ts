/** Runs a task, and on failure prints its message alone. */
export async function runTask(task: () => Promise<void>): Promise<void> {
  // Leaving through exit() runs the handlers that end kernels and remove scratch files.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => process.exit(130));
  try {
    await task();
  } catch (error) {
    console.error(`speed-scaling: ${describe(error)}`);
    process.exitCode = 1;
  }
}

const FILE_FAULTS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder, not a file",
  ENOTDIR: "part of that path is a file, not a folder",
  EEXIST: "a file is in the way",
  EACCES: "permission is denied",
};

function describe(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { code = "", path = "the path given" } = error as NodeJS.ErrnoException;
  return code in FILE_FAULTS ? `cannot use ${path}: ${FILE_FAULTS[code]}.` : error.message;
}

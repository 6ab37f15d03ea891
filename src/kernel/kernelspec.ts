import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { homedir } from "node:os";
import { join, posix, win32 } from "node:path";
import { fileURLToPath } from "node:url";

export const launcherPath = fileURLToPath(new URL("../../dist/kernel/launch.js", import.meta.url));

/** Where Jupyter and VS Code look for a user's kernels. */
export function jupyterDataFolder(
  platform: string = process.platform,
  env = process.env,
  home = homedir(),
): string {
  if (env.JUPYTER_DATA_DIR) return env.JUPYTER_DATA_DIR;
  if (platform === "darwin") return posix.join(home, "Library", "Jupyter");
  if (platform === "win32")
    return win32.join(env.APPDATA || win32.join(home, "AppData", "Roaming"), "jupyter");
  return posix.join(env.XDG_DATA_HOME || posix.join(home, ".local", "share"), "jupyter");
}

/** Registers the kernel under the name tslab, which the lessons ask for. Returns the file written. */
export function installKernel(dataFolder: string, force = false): string {
  const folder = join(dataFolder, "kernels", "tslab");
  const file = join(folder, "kernel.json");
  if (!force) refuseIfForeign(file, "replace");
  const spec = {
    argv: [process.execPath, launcherPath, "{connection_file}"],
    display_name: "TypeScript",
    language: "typescript",
    metadata: { installed_by: "speed-scaling" },
  };
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, `${JSON.stringify(spec, null, 2)}\n`);
  return file;
}

/** Returns the file removed, if there was one. */
export function removeKernel(dataFolder: string, force = false): string | undefined {
  const folder = join(dataFolder, "kernels", "tslab");
  const file = join(folder, "kernel.json");
  if (!existsSync(file)) return undefined;
  if (!force) refuseIfForeign(file, "remove");
  rmSync(file);
  if (readdirSync(folder).length === 0) rmdirSync(folder);
  return file;
}

function refuseIfForeign(file: string, action: string): void {
  if (!existsSync(file) || /"installed_by":\s*"speed-scaling"/.test(readFileSync(file, "utf8")))
    return;
  throw new Error(
    `${file} was not installed by speed-scaling. Add --force to ${action} it anyway.`,
  );
}

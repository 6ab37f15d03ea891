import { existsSync, readdirSync, readFileSync, rmdirSync, statSync, unlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { delimiter, join, posix, resolve, win32 } from "node:path";
import { fileURLToPath } from "node:url";
import { writeWholeFile } from "../system/write-file.js";

export const launcherPath = fileURLToPath(new URL("../../dist/kernel/launch.js", import.meta.url));

const PLOTLY_FILE = "plotly.min.js";

export function plotlyPath(): string {
  return createRequire(import.meta.url).resolve("plotly.js-dist-min");
}

/** Where Jupyter and VS Code look for a user's kernels. */
export function jupyterDataFolder(
  platform: string = process.platform,
  env = process.env,
  home = homedir(),
): string {
  if (env.JUPYTER_DATA_DIR) return env.JUPYTER_DATA_DIR;
  const usesPlatformFolders = !/^(|0|0\.0|n|no|false|off)$/i.test(env.JUPYTER_PLATFORM_DIRS ?? "");
  if (platform === "darwin" && usesPlatformFolders)
    return posix.join(home, "Library", "Application Support", "jupyter");
  if (platform === "darwin") return posix.join(home, "Library", "Jupyter");
  if (platform === "win32" && usesPlatformFolders)
    return win32.join(env.LOCALAPPDATA || win32.join(home, "AppData", "Local"), "jupyter");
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
    argv: [lastingNodePath(), launcherPath, "{connection_file}"],
    display_name: "TypeScript",
    language: "typescript",
    interrupt_mode: "message",
    metadata: { installed_by: "speed-scaling" },
  };
  writeWholeFile(join(folder, PLOTLY_FILE), readFileSync(plotlyPath()));
  writeWholeFile(file, `${JSON.stringify(spec, null, 2)}\n`);
  return file;
}

/**
 * Node's own path may hold its version, as with Homebrew, so a link to it on the PATH lasts longer.
 * fnm's links do not: each belongs to one shell.
 */
function lastingNodePath(): string {
  const link = (process.env.PATH?.split(delimiter) ?? [])
    .map((folder) => resolve(folder, "node"))
    .filter((path) => path !== process.execPath && !path.includes("fnm_multishells"))
    .find((path) => existsSync(path) && statSync(path).ino === statSync(process.execPath).ino);
  return link ?? process.execPath;
}

/**
 * Where Jupyter serves Plotly, below its base address. If the kernelspec that starts this kernel
 * lacks the file, or has another version, it gets it now.
 */
export function addressOfPlotly(): string {
  const dataFolders = [...(process.env.JUPYTER_PATH?.split(delimiter) ?? []), jupyterDataFolder()];
  for (const kernels of dataFolders.map((folder) => join(folder, "kernels")).filter(existsSync)) {
    for (const name of ["tslab", ...readdirSync(kernels)]) {
      try {
        const { argv } = JSON.parse(readFileSync(join(kernels, name, "kernel.json"), "utf8"));
        if (!argv.includes(launcherPath)) continue;
        const copy = join(kernels, name, PLOTLY_FILE);
        if (statSync(copy, { throwIfNoEntry: false })?.size !== statSync(plotlyPath()).size)
          writeWholeFile(copy, readFileSync(plotlyPath()));
        return `kernelspecs/${name}/${PLOTLY_FILE}`;
      } catch {
        // An unreadable kernelspec, or a folder that we may not write to. Figures stay pictures.
      }
    }
  }
  return `kernelspecs/tslab/${PLOTLY_FILE}`;
}

/** Returns the file removed, if there was one. */
export function removeKernel(dataFolder: string, force = false): string | undefined {
  const folder = join(dataFolder, "kernels", "tslab");
  const file = join(folder, "kernel.json");
  if (!existsSync(file)) return undefined;
  if (!force) refuseIfForeign(file, "remove");
  for (const path of [file, join(folder, PLOTLY_FILE)].filter(existsSync)) unlinkSync(path);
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

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll } from "vitest";

/** A folder outside the checkout, with a space in its path, removed after the test file. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "speed scaling "));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const cliPath = resolve("dist/cli/main.js");

export const node = (args, options = {}) =>
  spawnSync(process.execPath, args, { encoding: "utf8", ...options });

export const cli = (args, options = {}) => node([cliPath, ...args], options);

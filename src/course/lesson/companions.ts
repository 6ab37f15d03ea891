import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import { textOf, type Notebook } from "./ipynb.js";
import { pathOf, replaceLinks } from "./links.js";
import { unfoldSolution } from "./solution-code.js";

const STRING = /(["'`])([^"'`\n]+)\1/g;
const MODULE_ENDINGS = ["", ".ts", ".js", "/index.ts", "/index.js"];

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

export function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

/**
 * The files that a notebook in `folder` refers to: those that its prose links to or shows, those
 * that its code names in a string, and those that the modules among them name in turn.
 */
export function findCompanions(notebook: Notebook, folder: string): string[] {
  const found = new Set<string>();
  const addNamedIn = (code: string, home: string): void => {
    for (const [, , name] of code.matchAll(STRING)) {
      // A module's imports start from the module; files that it opens, from the notebook.
      const places = /^\.\.?\//.test(name)
        ? MODULE_ENDINGS.map((ending) => resolve(home, name.replace(/\.js$/, "") + ending))
        : [];
      const path = [...places, resolve(folder, name)].find(isFile);
      if (!path || isAbsolute(name) || found.has(path)) continue;
      found.add(path);
      if (/\.[cm]?[jt]s$/.test(path)) addNamedIn(readFileSync(path, "utf8"), dirname(path));
    }
  };
  for (const { cell_type, source } of notebook.cells.map(unfoldSolution))
    if (cell_type === "code") addNamedIn(textOf(source), folder);
  replaceLinks(notebook, (address) => {
    const path = resolve(folder, pathOf(address));
    if (isFile(path)) found.add(path);
    return address;
  });
  return [...found];
}

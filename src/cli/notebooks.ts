import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { katexSources } from "../notebook/data/katex-sources.js";
import { pixel6, rk3399 } from "../notebook/data/processors.js";
import { editionOf } from "../notebook/editions.js";
import { serialise } from "../notebook/ipynb.js";
import type { TableMachine } from "../solver/index.js";
import { parseOptions } from "./options.js";

export const help = `Usage: speed-scaling notebooks DIR [--solutions]

Copies the lessons and their data into DIR. A file there that differs is never overwritten.

  --solutions  the edition with worked solutions`;

const packageFolder = fileURLToPath(new URL("../..", import.meta.url));
export const lessonFolder = join(packageFolder, "notebooks");

export function lessonFiles(): string[] {
  const names = readdirSync(lessonFolder).filter((name) => /^\d\d-.*\.ipynb$/.test(name));
  return names.sort().map((name) => join(lessonFolder, name));
}

export function main(args: string[]): void {
  const [{ solutions }, folders] = parseOptions(args, { solutions: "boolean" });
  if (folders.length !== 1) throw new Error("give one folder to copy the course into.");
  const lessons = lessonFiles().map((path) => {
    const notebook = editionOf(
      JSON.parse(readFileSync(path, "utf8")),
      solutions ? "solutions" : "student",
    );
    return [basename(path), serialise(notebook)];
  });
  const data = Object.entries({
    "katex-sources.csv": csv("name,bytes", Object.entries(katexSources)),
    "pixel6.csv": machinesCsv(pixel6),
    "rk3399.csv": machinesCsv(rk3399),
  }).map(([name, text]) => [join("data", name), text]);

  for (const [name, text] of [...lessons, ...data]) {
    const path = join(folders[0], name);
    console.log(`${path}: ${copyUnlessPresent(path, text)}`);
  }
  linkPackage(realpathSync(folders[0]));
}

function copyUnlessPresent(path: string, text: string): string {
  if (existsSync(path))
    return readFileSync(path, "utf8") === text
      ? "up to date"
      : "differs, so it is left as it is; for a fresh copy, give another folder";
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { flag: "wx" });
  return "copied";
}

/** The lessons import this package by name, which works only below a folder that has it. */
function linkPackage(folder: string): void {
  const placeIn = (parent: string): string => join(parent, "node_modules", "speed-scaling");
  for (let parent = folder; ; parent = dirname(parent)) {
    if (existsSync(placeIn(parent))) return;
    if (parent === dirname(parent)) break;
  }
  const link = placeIn(folder);
  mkdirSync(dirname(link), { recursive: true });
  // A link that is there but was not found above points to where the package used to be.
  if (lstatSync(link, { throwIfNoEntry: false })) rmSync(link);
  symlinkSync(packageFolder, link, "junction");
  console.log(`${link}: linked, so that the lessons can import it`);
}

function csv(header: string, rows: unknown[][]): string {
  return `${[header, ...rows].join("\n")}\n`;
}

function machinesCsv(machines: TableMachine[]): string {
  const rows = machines.flatMap(({ name, count, points }) =>
    points.map(({ speed, power }) => [name, count, speed, power]),
  );
  return csv("name,count,speed,power", rows);
}

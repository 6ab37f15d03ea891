import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { jupyterDataFolder } from "../../../src/kernel/kernelspec.js";
import { cli, cliPath, node, scratchFolder } from "../../scratch.js";

const folder = scratchFolder();
const solve = (input, flags) => cli(["solve", "-", ...flags.split(" ")], { input });

test("solve writes JSON and a table", () => {
  const result = JSON.parse(solve("8 5 3 2 1", "--machines 2 --beta 0.5 --format json").stdout);
  expect(result.objective).toBeCloseTo(34.525633624339, 9);
  expect(Object.keys(result.jobs[0]).join()).toBe(
    "name,work,machine,position,speed,start,completion,machineName",
  );
  expect(solve("4", "--machines 1 --alpha 2 --budget 8").stdout).toMatch(
    /total completion time +2\n/,
  );
});

test("a budget's output says that its schedule is proven the best", () => {
  const flags = "--machines 1 --alpha 2 --budget 8";
  expect(solve("4", flags).stdout).toMatch(
    /lower bound on time +2\n\nThis schedule is proven the best/,
  );
  expect(JSON.parse(solve("4", `${flags} --format json`).stdout)).toMatchObject({
    lowerBound: expect.closeTo(2, 9),
    isOptimal: true,
  });
  const { stdout, stderr } = solve("4", `${flags} --format csv`);
  expect(stdout).toMatch(/^name,.*\njob 1,.*\n$/);
  expect(stderr).toContain("proven the best within the budget. The lower bound on time is 2.");
});

test("names stay text in a spreadsheet and in a terminal", () => {
  expect(solve("=1+1,2", "--machines 1 --beta 1 --format csv").stdout).toContain(`"'=1+1",2,`);
  const { stdout, stderr } = solve("name,work,\x9b2J\na\x1b[2J,2,x", "--machines 1 --beta 1");
  expect(stdout).toMatch(/ a \[2J\n/);
  expect(stderr).toContain('Skipped column " 2J".');
});

test("what was read goes to stderr, and leaves the output clean", () => {
  const machines = join(folder, "kinds.csv");
  writeFileSync(machines, "name,count,alpha\nbig,2,2");
  const args = ["solve", "-", "--machines", machines, "--beta", "1", "--format", "csv"];
  const { stdout, stderr } = cli(args, { input: "name,cores,work\na,4,8" });
  expect(stdout).toMatch(/^name,.*\na,8,0,1,1,0,8,big\n$/);
  expect(stderr).toBe(`${machines}: Read 2 machines of 1 kind.
standard input: Read 1 job from column "work", named by column "name".
standard input: Skipped column "cores".
`);
});

test.each([
  ["--machines 2", "either --beta or --budget"],
  ["--machines 2 --beta -1", "--beta is -1"],
  ["--machines 1.5 --beta 1", "--machines is 1.5"],
  ["--machines nowhere.csv --beta 1", "nowhere.csv"],
  ["--machines 2 --beta 1 --format xml", '"xml"'],
  ["--machines 2 --bta 1", "--bta"],
  ["--machines 2 --beta", "needs a value"],
])("solve %s fails in one line", (flags, cause) => {
  const { status, stderr } = solve("1 2", flags);
  expect([status, stderr.trim().split("\n").length]).toEqual([1, 1]);
  expect(stderr).toContain(cause);
});

test("six million lines are refused before they fill a small heap", () => {
  const args = [
    "--max-old-space-size=256",
    cliPath,
    "solve",
    "-",
    "--machines",
    "2",
    "--beta",
    "1",
  ];
  const { status, stderr } = node(args, { input: "1\n".repeat(6e6) });
  expect([status, stderr]).toEqual([1, expect.stringContaining("the limit is")]);
});

test("a closed pipe is no error", async () => {
  const child = spawn(process.execPath, [cliPath, "solve", "-", "--machines", "2", "--beta", "1"]);
  child.stdout.once("data", () => child.stdout.destroy());
  child.stdin.end("1\n".repeat(50_000));
  expect(await Promise.all([text(child.stderr), once(child, "exit")])).toEqual([
    "standard input: Read 50,000 jobs.\n",
    [0, null],
  ]);
});

test("notebooks copies usable data, and never overwrites a changed file", () => {
  const lesson = join(folder, "01-the-problem.ipynb");
  // A link to where the package used to be.
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(join(folder, "moved"), join(folder, "node_modules", "speed-scaling"), "junction");
  expect(cli(["notebooks", folder]).stdout).toContain("leave node_modules out");
  expect(readFileSync(lesson, "utf8")).not.toContain("**Solution.**");
  writeFileSync(lesson, "mine");
  expect(cli(["notebooks", folder, "--solutions"]).stdout).toContain("left as it is");
  expect(readFileSync(lesson, "utf8")).toBe("mine");
  const args = "solve data/katex-sources.csv --machines data/pixel6.csv --beta 10 --format json";
  expect(JSON.parse(cli(args.split(" "), { cwd: folder }).stdout).objective / 1e6).toBeCloseTo(
    0.40705,
    5,
  );
});

test("kernel install and remove touch only our own kernelspec", () => {
  const kernel = (...args) =>
    cli(["kernel", ...args], { env: { ...process.env, JUPYTER_DATA_DIR: folder } }).status;
  const file = join(folder, "kernels", "tslab", "kernel.json");
  expect([kernel("install"), kernel("install")]).toEqual([0, 0]);
  expect(JSON.parse(readFileSync(file, "utf8")).argv.map(isAbsolute)).toEqual([true, true, false]);
  writeFileSync(file, "{}");
  expect([kernel("install"), kernel("remove"), readFileSync(file, "utf8")]).toEqual([1, 1, "{}"]);
  expect([kernel("install", "--force"), kernel("remove"), existsSync(file)]).toEqual([0, 0, false]);
});

test("each system has its own folder for kernels", () => {
  expect(jupyterDataFolder("linux", {}, "/home/u")).toBe("/home/u/.local/share/jupyter");
  expect(jupyterDataFolder("darwin", {}, "/Users/u")).toBe("/Users/u/Library/Jupyter");
  expect(jupyterDataFolder("win32", { APPDATA: "C:\\Data" }, "")).toBe("C:\\Data\\jupyter");
});

test.each([
  ["pdf", "npm run pdf"],
  ["serve", "npm start"],
  ["build", "npm run build"],
  ["notebooks", "npm run notebooks"],
])("the script %s answers --help with its usage", (script, command) => {
  const { status, stdout } = node([`dist/cli/scripts/${script}.js`, "--help"]);
  expect([status, stdout]).toEqual([0, expect.stringContaining(`Usage: ${command} -- [`)]);
});

import { execFile, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { lessonPage } from "../../docs/.vitepress/lesson-page.js";
import { installKernel } from "../../src/kernel/kernelspec.js";
import { figuresOf } from "../../src/notebook/ipynb.js";
import { launchBrowser } from "../../src/tasks/browser.js";
import { cli, scratchFolder } from "../scratch.js";

const folder = scratchFolder();
const env = {
  ...process.env,
  JUPYTER_DATA_DIR: join(folder, "data"),
  JUPYTER_CONFIG_DIR: join(folder, "config"),
};
const run = (command, args) => promisify(execFile)(command, args, { env, maxBuffer: 1e8 });
const names = readdirSync("notebooks").filter((name) => name.endsWith(".ipynb"));
const editions = ["student", "solutions"];
const paths = editions.flatMap((edition) => names.map((name) => join(edition, name)));
const countFigures = ({ cells }) => cells.flatMap((cell) => figuresOf(cell.outputs)).length;
const read = (path) => JSON.parse(readFileSync(join(folder, path), "utf8"));

beforeAll(() => {
  cli(["notebooks", join(folder, "student")]);
  cli(["notebooks", join(folder, "solutions"), "--solutions"]);
  installKernel(env.JUPYTER_DATA_DIR);
  const stock = join(env.JUPYTER_DATA_DIR, "kernels", "stock");
  const argv = [
    process.execPath,
    resolve("node_modules/tslab/bin/tslab"),
    "kernel",
    "--config-path",
    "{connection_file}",
  ];
  mkdirSync(stock);
  writeFileSync(
    join(stock, "kernel.json"),
    JSON.stringify({ argv, display_name: "Stock", language: "typescript" }),
  );
});

test("nbformat validates both editions", async () => {
  // The Python that has nbformat is the one that runs Jupyter, not always the first on PATH.
  const launcher = readFileSync((await run("which", ["jupyter"])).stdout.trim(), "utf8");
  const [python, ...flags] = launcher.split("\n")[0].slice(2).trim().split(" ");
  const script =
    "import sys, json, nbformat\nfor p in sys.argv[1:]: nbformat.validate(json.load(open(p))); print('valid')";
  const { stdout, stderr } = await run(python, [
    ...flags,
    "-c",
    script,
    ...paths.map((path) => join(folder, path)),
  ]);
  expect([stdout, stderr]).toEqual(["valid\n".repeat(paths.length), ""]);
});

test.concurrent.each([
  ...paths.map((path) => [path, "tslab"]),
  ...names.map((name) => [join("solutions", name), "stock"]),
])("nbconvert runs %s on the %s kernel", async (path, kernel) => {
  const args = [
    "nbconvert",
    "--execute",
    "--to",
    "notebook",
    "--stdout",
    `--ExecutePreprocessor.kernel_name=${kernel}`,
  ];
  const result = JSON.parse((await run("jupyter", [...args, join(folder, path)])).stdout);
  expect(
    result.cells.flatMap((cell) => cell.outputs ?? []).filter(({ name }) => name === "stderr"),
  ).toEqual([]);
  expect(countFigures(result)).toBe(countFigures(read(path)));
});

test("Jupyter Notebook draws a lesson offline, keeps 5,000 lines, and saves a usable file", async () => {
  const [token, path] = [randomUUID(), join("student", names[3])];
  const figures = countFigures(read(path));
  const flags = ["--no-browser", "--allow-root", "--ip=127.0.0.1", `--NotebookApp.token=${token}`];
  const server = spawn("jupyter", ["notebook", ...flags], { cwd: folder, env });
  onTestFinished(() => void server.kill());
  const address = await new Promise((found) =>
    server.stderr.on(
      "data",
      (text) => /http:\/\/127[\d.:]+\//.test(text) && found(/http:\/\/127[\d.:]+\//.exec(text)[0]),
    ),
  );
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(90_000);
  await page.route(
    (url) => !url.href.startsWith(address),
    (route) => route.abort(),
  );
  await page.goto(`${address}notebooks/${path}?token=${token}`);
  await page.waitForFunction(() => window.Jupyter?.notebook?.kernel?.info_reply?.language_info);
  await page.evaluate(() => {
    const { notebook } = window.Jupyter;
    notebook.clear_all_output();
    notebook
      .insert_cell_at_bottom("code")
      .set_text("for (let i = 1; i <= 5000; i++) console.log(`line ${i}`)");
    notebook.execute_all_cells();
  });
  const poll = (count) => expect.poll(count, { timeout: 90_000 });
  await poll(
    async () => (await page.locator(".code_cell").last().textContent()).match(/line \d+/g)?.length,
  ).toBe(5000);
  await poll(() => page.locator(".js-plotly-plot:has(.trace)").count()).toBe(figures);
  await poll(() => page.locator(".output_latex .MathJax").count()).toBe(1);
  expect(await page.locator(".text_cell .MathJax").count()).toBeGreaterThan(50);
  expect(await page.locator(".output_html table").count()).toBe(2);

  await page.evaluate(() => window.Jupyter.notebook.save_notebook().then(() => {}));
  const saved = read(path);
  const { lesson } = lessonPage("saved", saved);
  expect(
    lesson.cells.flatMap((cell) => cell.outputs).filter(({ kind }) => kind === "figure"),
  ).toHaveLength(figures);
  expect(JSON.stringify(lesson)).not.toContain("<script");

  // JupyterLab has no RequireJS, and neither has a blank page.
  const blank = await browser.newPage();
  await blank.setContent(
    [saved.cells.flatMap((cell) => figuresOf(cell.outputs))[0]["text/html"]].flat().join(""),
  );
  await poll(() => blank.locator(".js-plotly-plot:has(.trace)").count()).toBe(1);
});

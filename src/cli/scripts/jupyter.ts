// npm run jupyter: opens the lessons with this project's kernel, registered for this run alone.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { packageFolder } from "../../course/lesson/files.js";
import { exitWithParent } from "../../system/exit-with-parent.js";
import { installKernel } from "../../kernel/kernelspec.js";

const app = ["lab", "notebook"].find(
  (name) => spawnSync("jupyter", [name, "--version"]).status === 0,
);
if (!app) {
  console.error(
    "Jupyter was not found. Install it with `pip install notebook` (on Debian or Ubuntu, " +
      "`apt install jupyter-notebook`), or run `npm start` to use the lessons in a browser without it.",
  );
  process.exit(1);
}

const dataFolder = mkdtempSync(join(tmpdir(), "speed-scaling-jupyter-"));
installKernel(dataFolder);
const JUPYTER_PATH = [dataFolder, process.env.JUPYTER_PATH].filter(Boolean).join(delimiter);
// Jupyter serves the whole project, since the lessons link to docs/, but it opens on notebooks/.
const firstPage =
  app === "lab"
    ? ["--LabApp.default_url=/lab/tree/notebooks"]
    : ["NotebookApp", "JupyterNotebookApp"].map((name) => `--${name}.default_url=/tree/notebooks`);
const jupyter = spawn("jupyter", [app, ...firstPage, ...process.argv.slice(2)], {
  cwd: packageFolder,
  env: { ...process.env, JUPYTER_PATH },
  stdio: "inherit",
});
// Ctrl+C reaches Jupyter by itself, and Jupyter asks before it stops.
process.on("SIGINT", () => {});
for (const signal of ["SIGTERM", "SIGHUP"]) process.on(signal, () => jupyter.kill());
exitWithParent(process.ppid, "SIGTERM");
[process.exitCode] = await once(jupyter, "exit");
await rm(dataFolder, { recursive: true });

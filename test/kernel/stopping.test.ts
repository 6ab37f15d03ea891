import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { code, folderOf } from "../notebooks.js";
import { cliPath, isRunning } from "../scratch.js";

const slowly = { timeout: 60_000 };

function start(args, options) {
  const child = spawn(process.execPath, args, options);
  onTestFinished(() => void child.kill("SIGKILL"));
  return child;
}

describe.skipIf(process.platform === "win32")("a signal", () => {
  test.each(["SIGINT", "SIGTERM"])("%s ends a task in the middle of a loop", async (signal) => {
    const task = `import { runTask } from "./dist/cli/task.js";
      await runTask(async () => { console.log("go"); for (;;); });`;
    const child = start(["--input-type=module", "--eval", task]);
    await once(child.stdout, "data");
    child.kill(signal);
    expect(await once(child, "exit")).toEqual([null, signal]);
  });

  test("that is deferred lets the work finish, and nothing after it start", async () => {
    const task = `import { deferSignals } from "./dist/system/defer-signals.js";
      await deferSignals(() => { process.kill(process.pid, "SIGINT"); console.log("whole"); });
      console.log("more");`;
    const child = start(["--input-type=module", "--eval", task]);
    const [output, [status]] = await Promise.all([child.stdout.toArray(), once(child, "exit")]);
    expect([output.join(""), status]).toEqual(["whole\n", 130]);
  });

  test.each(["SIGINT", "SIGKILL"])("%s to run leaves no process and no file", async (signal) => {
    const loop = `const program = require("child_process").spawn("sleep", ["600"]);
      require("fs").writeFileSync("pids", [process.ppid, process.pid, program.pid].join());
      for (;;);`;
    const folder = folderOf({ "a.ipynb": [code(loop)] });
    const read = (name) => readFileSync(join(folder, name), "utf8");
    const [before, TMPDIR] = [read("a.ipynb"), join(folder, "tmp")];
    mkdirSync(TMPDIR);
    const run = start([cliPath, "run", "*.ipynb"], {
      cwd: folder,
      env: { ...process.env, TMPDIR },
    });
    await expect.poll(() => existsSync(join(folder, "pids")) && read("pids"), slowly).toBeTruthy();
    const running = () => read("pids").split(",").filter(isRunning);
    expect(running()).toHaveLength(3);
    run.kill(signal);
    await expect.poll(running, slowly).toEqual([]);
    expect(read("a.ipynb")).toBe(before);
    expect(readdirSync(folder, { recursive: true }).sort()).toEqual(["a.ipynb", "pids", "tmp"]);
  });
});

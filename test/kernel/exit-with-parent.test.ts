import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { isRunning } from "../scratch.js";

const argsFor = (code) => ["--input-type=module", "--eval", code];

test("a looping child lives as long as its parent, and no longer", async () => {
  const childArgs = argsFor(`import { exitWithParent } from "./dist/system/exit-with-parent.js";
    exitWithParent(); console.log(process.pid); for (;;);`);
  const parentArgs = argsFor(`import { spawn } from "node:child_process";
    spawn(process.execPath, ${JSON.stringify(childArgs)}, { stdio: "inherit" });`);
  const parent = spawn(process.execPath, parentArgs);
  const pid = Number(await once(parent.stdout, "data"));
  onTestFinished(() => void (isRunning(pid) && process.kill(pid, "SIGKILL")));
  await sleep(1000);
  expect(isRunning(pid)).toBe(true);
  parent.kill("SIGKILL");
  await expect.poll(() => isRunning(pid), { timeout: 20_000 }).toBe(false);
});

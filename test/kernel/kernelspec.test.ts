import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { installKernel } from "../../src/kernel/kernelspec.js";
import { scratchFolder } from "../scratch.js";

const folder = scratchFolder();
afterEach(() => vi.unstubAllEnvs());

function nodeInKernelspec(...path) {
  vi.stubEnv("PATH", path.join(delimiter));
  return JSON.parse(readFileSync(installKernel(folder), "utf8")).argv[0];
}

test.skipIf(process.platform === "win32")(
  "a kernelspec names Node by a link that outlasts an upgrade",
  () => {
    const [brew, shell, other] = ["bin", "fnm_multishells", "other"].map((it) => join(folder, it));
    for (const each of [brew, shell, other]) mkdirSync(each);
    for (const each of [brew, shell]) symlinkSync(process.execPath, join(each, "node"));
    writeFileSync(join(other, "node"), "another version");
    expect(nodeInKernelspec(dirname(process.execPath), other, shell, brew)).toBe(
      join(brew, "node"),
    );
    expect(nodeInKernelspec(other, shell)).toBe(process.execPath);
  },
);

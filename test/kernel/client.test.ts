import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { withKernel } from "#src/kernel/client.js";
import { scratchFolder } from "../scratch.js";

const folder = scratchFolder();
const askForInfo = (kernel) => kernel.request("kernel_info_request", {}, 100);

test("kernels that start together do not take each other's ports", async () => {
  const replies = await Promise.all([1, 2].map(() => withKernel(folder, askForInfo)));
  expect(replies.map(({ content }) => content.status)).toEqual(["ok", "ok"]);
});

test("a kernel that dies before it has ports is an error, and no wait", async () => {
  vi.stubEnv("NODE_OPTIONS", "--require=./absent.cjs");
  onTestFinished(() => void vi.unstubAllEnvs());
  await expect(withKernel(folder, askForInfo)).rejects.toThrow("the kernel died");
});

test("so is one that cannot be started", async () => {
  await expect(withKernel(join(folder, "absent"), askForInfo)).rejects.toThrow("ENOENT");
});

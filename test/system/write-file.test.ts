import {
  chmodSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  renameSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, test, vi } from "vitest";
import { writeWholeFile } from "../../src/system/write-file.js";
import { scratchFolder } from "../scratch.js";

vi.mock("node:fs", { spy: true });
const real = await vi.importActual("node:fs");
const scratch = scratchFolder();
const fault = (code) => Object.assign(new Error(code), { code });
let folder, path;
const contents = () =>
  Object.fromEntries(
    readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]),
  );

beforeEach(() => {
  vi.resetAllMocks();
  vi.spyOn(Atomics, "wait").mockReturnValue("timed-out");
  folder = join(mkdtempSync(join(scratch, "case")), "授業");
  path = join(folder, "a.ipynb");
  writeWholeFile(path, "old");
});

function lockFor(attempts) {
  vi.mocked(renameSync).mockImplementation((from, to) => {
    if (to.endsWith("a.ipynb") && attempts-- > 0) throw fault("EPERM");
    real.renameSync(from, to);
  });
}

test("a full disk leaves the old file and nothing else", () => {
  vi.mocked(writeFileSync).mockImplementation((file) => {
    real.writeFileSync(file, "ne");
    throw fault("ENOSPC");
  });
  expect(() => writeWholeFile(path, "new")).toThrow(expect.objectContaining({ path }));
  expect(contents()).toEqual({ "a.ipynb": "old" });
});

test("a file that is locked for a moment is written", () => {
  lockFor(5);
  writeWholeFile(path, "new");
  expect(contents()).toEqual({ "a.ipynb": "new" });
});

test("if it stays locked, each new version is kept, and the error says where", () => {
  lockFor(Infinity);
  expect(() => writeWholeFile(path, "new")).toThrow(/The new version is in .*a\.new-1\.ipynb\.$/);
  expect(() => writeWholeFile(path, "newer")).toThrow("a.new-2.ipynb");
  expect(contents()).toEqual({
    "a.ipynb": "old",
    "a.new-1.ipynb": "new",
    "a.new-2.ipynb": "newer",
  });
});

test.skipIf(process.platform === "win32")("a link stays a link, and a private file private", () => {
  chmodSync(path, 0o600);
  symlinkSync(path, join(folder, "link"));
  writeWholeFile(join(folder, "link"), "new");
  expect(contents()).toEqual({ "a.ipynb": "new", link: "new" });
  expect(statSync(path).mode & 0o777).toBe(0o600);
});

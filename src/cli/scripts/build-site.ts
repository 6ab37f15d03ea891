import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, realpathSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packageFolder } from "../../course/lesson/files.js";
import { deferSignals } from "../../system/defer-signals.js";
import { findSolutionFiles } from "./find-solutions.js";
import { publish } from "./publish.js";
import { siteOptions, type SiteOptions } from "./site-options.js";

/** Unlike a variable of the environment, a flag is written alike in every shell. */
export const SITE_FLAGS = { base: "string", "no-solutions": "boolean" } as const;

export function optionsFrom(flags: { base?: string; "no-solutions"?: boolean }): SiteOptions {
  const { env } = process;
  // Without a "--" before them, or in a PowerShell that eats it, npm turns the flags into these variables.
  if ([env.npm_config_solutions, env.npm_config_base].some((value) => value !== undefined))
    throw new Error('npm took the options for itself. Write "--", with the quotes, before them.');
  return siteOptions({
    SITE_BASE: flags.base ?? env.SITE_BASE,
    SITE_SOLUTIONS: flags["no-solutions"] ? "no" : env.SITE_SOLUTIONS,
  });
}

/** Builds elsewhere first, so that a failure or Ctrl+C leaves the site in `folder` as it was. */
export async function buildSite(options: SiteOptions, folder: string): Promise<void> {
  const { base, hasSolutions } = options;
  await deferSignals(async (stop) => {
    const draft = mkdtempSync(join(tmpdir(), "speed-scaling-site-"));
    try {
      await runVitePress(options, draft, stop);
      if (!hasSolutions) refuseSolutions(draft, "the new site is not published, since it");
      publish(draft, folder);
    } finally {
      await rm(draft, { recursive: true, force: true, maxRetries: 3 });
    }
  });
  if (!hasSolutions) refuseSolutions(folder, `do not upload ${folder} yet, since it still`);
  console.log(
    `The site is in ${folder}, for ${base}, ${hasSolutions ? "with" : "without"} solutions.`,
  );
}

async function runVitePress(
  options: SiteOptions,
  outDir: string,
  stop: AbortSignal,
): Promise<void> {
  // Vite takes c:\ and C:\ for different places. This gives the spelling that it uses.
  const root = realpathSync.native(packageFolder);
  const program = join(root, "dist/cli/scripts/vitepress.js");
  const child = spawn(process.execPath, [program, "build", "docs", "--outDir", outDir], {
    cwd: root,
    env: {
      ...process.env,
      SITE_BASE: options.base,
      SITE_SOLUTIONS: options.hasSolutions ? "yes" : "no",
      SITE_BUILDER_PID: String(process.pid),
    },
    stdio: "inherit",
  });
  stop.addEventListener("abort", () => child.kill("SIGKILL"));
  const [status] = await once(child, "exit");
  if (status !== 0) throw new Error("the site was not built, for the reason above.");
}

function refuseSolutions(folder: string, subject: string): void {
  const names = findSolutionFiles(folder);
  if (names.length === 0) return;
  throw new Error(
    `${subject} holds solutions in ${names.join(", ")}. Remove each such file, and build again.`,
  );
}

import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { runScript } from "../task.js";
import { buildSite, optionsFrom, SITE_FLAGS } from "./build-site.js";
import { siteFolder } from "./site-server.js";

const HELP = `Usage: npm run build -- [--base PATH] [--no-solutions] [--outDir FOLDER]

Builds the site. docs/hosting.md explains the options.`;

await runScript(HELP, async () => {
  const { values } = parseArgs({
    options: { ...SITE_FLAGS, outDir: { type: "string", default: siteFolder } },
  });
  await buildSite(optionsFrom(values), resolve(values.outDir));
});

// VitePress's own command, as a child that ends if the script that started it is killed.

import { exitWithParent } from "../../system/exit-with-parent.js";

exitWithParent(Number(process.env.SITE_BUILDER_PID));
await import(new URL("../../bin/vitepress.js", import.meta.resolve("vitepress")).href);

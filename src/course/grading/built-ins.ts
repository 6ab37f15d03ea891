// A student's browser may have built-ins that this Node lacks, such as Object.groupBy.

import { createRequire } from "node:module";

// To mend rare cases, core-js also replaces push and JSON.parse with slower ones. We keep Node's.
const natives = [Array.prototype, JSON].map((it) => [it, Object.getOwnPropertyDescriptors(it)]);
createRequire(import.meta.url)("core-js/es");
for (const [it, methods] of natives) Object.defineProperties(it, methods as PropertyDescriptorMap);

// The page's own worker, on a thread of Node's, so that tests can run and stop cells with no browser.

import { resolve } from "node:path";
import { Worker } from "node:worker_threads";
import { build } from "vite";

const { output } = await build({
  configFile: false,
  logLevel: "silent",
  resolve: { alias: { "#src": resolve("src") } },
  build: {
    ssr: "docs/site/ui/live/worker.ts",
    write: false,
    rollupOptions: { output: { format: "cjs", interop: "auto" } },
  },
});

const AS_IN_A_BROWSER = `globalThis.self = require("node:worker_threads").parentPort;`;

export function startWorker() {
  const thread = new Worker(`${AS_IN_A_BROWSER} { ${output[0].code} }`, { eval: true });
  let isEnded = false;
  const worker = {
    postMessage: (request) => thread.postMessage(request),
    // A browser delivers nothing more from a worker that it has ended.
    terminate: () => ((isEnded = true), thread.terminate()),
  };
  thread.on("message", (data) => isEnded || worker.onmessage({ data }));
  return worker;
}

export async function fetchWorker() {}

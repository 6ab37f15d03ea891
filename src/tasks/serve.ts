// The last step of npm start [-- --port N].

import { parseArgs } from "node:util";
import { runTask } from "../cli/task.js";
import { serveSite } from "./site-server.js";

await runTask(async () => {
  const { values } = parseArgs({
    options: { port: { type: "string", default: process.env.PORT || "4173" } },
  });
  if (!/^\d+$/.test(values.port))
    throw new Error(`The port is "${values.port}"; it must be a whole number.`);
  const { address } = await serveSite(Number(values.port));
  console.log(`\nThe course is at ${address}\nPress Ctrl+C to stop.`);
});

#!/usr/bin/env node
import { createRequire } from "node:module";
import { asksForHelp, runTask } from "./task.js";

interface Command {
  help: string;
  main(args: string[]): void | Promise<void>;
}

const COMMANDS: Record<string, () => Promise<Command>> = {
  solve: () => import("./solve.js"),
  notebooks: () => import("./notebooks.js"),
  run: () => import("./run.js"),
  grade: () => import("./grade.js"),
  kernel: () => import("./kernel.js"),
};

const HELP = `Usage: speed-scaling COMMAND [options]

  solve JOBS …       schedule jobs for least completion time + beta × energy
  notebooks DIR      copy the course into a folder to work in
  run FILE…          run notebooks on tslab and store their outputs
  grade PATH…        mark notebooks that students have handed in
  kernel install     register the kernel for Jupyter and VS Code (undo: kernel remove)

For a command's options: speed-scaling COMMAND --help`;

// A reader such as head may close the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") return;
  console.error(`speed-scaling: cannot write the output: ${error.message}`);
  process.exit(1);
});

await runTask(async () => {
  const [name = "--help", ...args] = process.argv.slice(2);
  if (["--help", "-h", "help"].includes(name)) return console.log(HELP);
  if (name === "--version")
    return console.log(createRequire(import.meta.url)("../../package.json").version);
  if (!Object.hasOwn(COMMANDS, name)) {
    throw new Error(
      `"${name}" is not a command; the commands are ${Object.keys(COMMANDS).join(", ")}.`,
    );
  }
  const command = await COMMANDS[name]();
  if (asksForHelp(args)) return console.log(command.help);
  // Plug'n'Play keeps packages in archives, from which neither Jupyter nor a kernel can load them.
  const needsKernel = name === "kernel" ? args.includes("install") : /notebooks|run/.test(name);
  if (needsKernel && process.versions.pnp)
    throw new Error(
      `notebooks cannot run under Yarn's Plug'n'Play. Run "yarn config set nodeLinker node-modules" and "yarn install", then this command again.`,
    );
  await command.main(args);
});

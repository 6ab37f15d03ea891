import { deferSignals } from "../system/defer-signals.js";
import { installKernel, jupyterDataFolder, removeKernel } from "../kernel/kernelspec.js";
import { parseOptions } from "./options.js";

export const help = `Usage: speed-scaling kernel install|remove [--force]

Registers this package's tslab kernel for the current user's Jupyter and VS Code, or removes it.
It records where Node and this package are, so install it again if either moves.

  --force  also replace or remove a tslab kernel that something else installed`;

export function main(args: string[]): Promise<void> {
  const [{ force }, words] = parseOptions(args, { force: "boolean" });
  return deferSignals(() => change(words.join(" "), force));
}

function change(action: string, force?: boolean): void {
  if (action === "install")
    return console.log(`Installed ${installKernel(jupyterDataFolder(), force)}`);
  if (action !== "remove") throw new Error("give either kernel install or kernel remove.");
  const removed = removeKernel(jupyterDataFolder(), force);
  console.log(removed ? `Removed ${removed}` : "The kernel is not installed.");
}

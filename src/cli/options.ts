import { parseArgs } from "node:util";
import { InputError } from "../input.js";

type Kinds = Record<string, "string" | "boolean">;
type Values<K extends Kinds> = { [Name in keyof K]?: K[Name] extends "string" ? string : boolean };

/** Node's parser, with one-line errors, and with `--beta -1` taken as a value to be checked. */
export function parseOptions<K extends Kinds>(args: string[], kinds: K): [Values<K>, string[]] {
  const options = Object.fromEntries(Object.entries(kinds).map(([name, type]) => [name, { type }]));
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value } = token;
    if (!Object.hasOwn(kinds, name))
      throw new Error(`${rawName} is not an option here; see --help.`);
    const lacksValue = value === undefined || value.startsWith("--");
    if (kinds[name] === "string" && lacksValue) throw new Error(`${rawName} needs a value.`);
    if (kinds[name] === "boolean" && value !== undefined)
      throw new Error(`${rawName} takes no value.`);
  }
  return [values as Values<K>, positionals];
}

/** The options of an npm script that takes nothing else. */
export function scriptOptions<K extends Kinds>(kinds: K): Values<K> {
  const [values, [stray]] = parseOptions(process.argv.slice(2), kinds);
  if (stray === undefined) return values;
  throw new Error(`"${stray}" is not an option; see --help.`);
}

export function isNumber(text: string): boolean {
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text);
}

export function numberOf(flag: string, text: string): number {
  if (isNumber(text)) return Number(text);
  throw new InputError(flag, text, "it must be a number, such as 0.5");
}

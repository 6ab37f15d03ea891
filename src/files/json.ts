import { parseTree, printParseErrorCode, type Node, type ParseError } from "jsonc-parser";
import { InputError } from "../solver/index.js";
import { lineAt } from "./decode.js";

export function looksLikeJson(text: string): boolean {
  return /^\s*(\/\/|\{|\[\s*($|[-\d."'[\]{/]|null|NaN))/.test(text);
}

/** A tree keeps what JSON.parse loses: positions, the order of keys, and repeated keys. */
export function parseJson(text: string): Node {
  const errors: ParseError[] = [];
  let tree: Node | undefined;
  try {
    tree = parseTree(text, errors, { allowTrailingComma: true });
  } catch {
    throw new InputError("the file", text, "it is nested too deeply");
  }
  if (tree && errors.length === 0) return tree;
  const { offset, length, error } = errors[0];
  const cause = printParseErrorCode(error)
    .replace(/\B[A-Z]/g, " $&")
    .toLowerCase();
  throw new InputError(
    lineAt(text, offset),
    text.slice(offset, offset + length) || undefined,
    `this is not valid JSON (${cause})`,
  );
}

export function propertiesOf(node: Node): [key: string, value: Node][] {
  if (node.type !== "object") return [];
  return (node.children ?? []).map(({ children = [] }) => [
    children[0].value as string,
    children[1],
  ]);
}

// Finds whether a cell may change a value in place. When in doubt, it answers that it may.

import type { AnyNode, MemberExpression, Program } from "acorn";
import { simple } from "acorn-walk";
import { analyze, type Reference } from "eslint-scope";

export interface Mutations {
  /** Whether its code may change a value that the same function or top level did not just create. */
  mayMutate: boolean;
  /** Names from outside the cell through which it does so, such as `jobs` in `jobs.push(4)`. */
  mutated: string[];
}

/** The language's own methods that change their object or their first argument. */
const MUTATING_METHOD =
  /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|clear|next|assign|freeze|(?:set|delete|define)(?:[A-Z]\w*)?)$/;
const COPYING_METHOD = /^(?:slice|map|filter|flatMap|concat|split|from|toSorted|toReversed)$/;
const METHOD_RETURNING_ITS_ARRAY = /^(?:fill|sort|reverse)$/;
/** The one function of the library whose result has state: each call of it moves its sequence on. */
const STATEFUL_IMPORT = "seededRandom";

export function findMutations(program: Program): Mutations {
  const { scopes } = analyze(program as never, { ecmaVersion: 2022, sourceType: "module" });
  const references = scopes.flatMap((scope) => scope.references);
  const referenceAt = new Map<unknown, Reference>(references.map((it) => [it.identifier, it]));

  const changedVariables = references.filter((it) => it.isWrite() && !isLocal(it));
  const changedObjects = findChangedObjects(program).filter(
    (object) => !isNewValue(object) && !holdsNewValue(referenceAt.get(object)),
  );
  const roots = changedObjects.flatMap((object) => referenceAt.get(rootOf(object)) ?? []);
  const outside = [...changedVariables, ...roots].filter(({ resolved }) => !resolved);
  const hasHiddenState =
    scopes.some(({ block }) => "generator" in block && block.generator) ||
    references.some(({ identifier }) => identifier.name === STATEFUL_IMPORT);
  return {
    mayMutate: changedVariables.length + changedObjects.length > 0 || hasHiddenState,
    mutated: [...new Set(outside.map(({ identifier }) => identifier.name))],
  };
}

/** Each `x` in code such as `x.a = 1`, `x[i]++`, `delete x.a` and `x.push(1)`. */
function findChangedObjects(program: Program): AnyNode[] {
  const members: AnyNode[] = [];
  simple(program, {
    Pattern: (target) => members.push(target),
    UpdateExpression: ({ argument }) => members.push(argument),
    UnaryExpression: ({ operator, argument }) => operator === "delete" && members.push(argument),
    MemberExpression: (member) => MUTATING_METHOD.test(propertyOf(member)) && members.push(member),
    // In `x[name]()`, the method could be any.
    CallExpression: ({ callee }) => "computed" in callee && callee.computed && members.push(callee),
  });
  return members
    .map((node) => (node.type === "ChainExpression" ? node.expression : node))
    .flatMap((node) => (node.type === "MemberExpression" ? node.object : []));
}

/** Whether the variable belongs to the very function, or top level, in which it is used here. */
function isLocal({ from, resolved }: Reference): boolean {
  return resolved?.scope.variableScope === from.variableScope;
}

/** Whether this is a local variable to which only new values are ever assigned. */
function holdsNewValue(reference?: Reference): boolean {
  if (!reference?.resolved || !isLocal(reference)) return false;
  const { defs, references } = reference.resolved;
  const writes = references.filter((it) => it.isWrite());
  // A write is partial if it takes one part of the value, as destructuring and for…of do.
  return (
    defs.every(({ type }) => type === "Variable") &&
    writes.every((it) => !Reflect.get(it, "partial") && isNewValue(it.writeExpr as AnyNode | null))
  );
}

function isNewValue(node: AnyNode | null): boolean {
  if (node?.type !== "CallExpression" || node.callee.type !== "MemberExpression")
    return ["ArrayExpression", "ObjectExpression", "NewExpression"].includes(node?.type ?? "");
  const method = propertyOf(node.callee);
  if (METHOD_RETURNING_ITS_ARRAY.test(method)) return isNewValue(node.callee.object);
  return COPYING_METHOD.test(method);
}

function propertyOf({ property, computed }: MemberExpression): string {
  if (property.type === "Literal") return String(property.value);
  return !computed && "name" in property ? property.name : "";
}

/** The `a` in `a.b[0].c`. */
function rootOf(node: AnyNode): AnyNode {
  return node.type === "MemberExpression" ? rootOf(node.object) : node;
}

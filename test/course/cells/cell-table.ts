// Cells that the kernel and the page must both run, in order, with the same results. Each row is
// a name, some cells, and what the last of them shows; an error is shown as "Line N: Name: message".

const DEFINE_CHECK =
  "import { defineCheck } from 'speed-scaling/notebook';\nconst checkOne = defineCheck({ input: () => [], expected: () => 1 });";

export const cellTable = [
  ["let across cells", ["let beta = 1; function f() { return 2 * beta; }", "beta = 4; f()"], "8"],
  ["a let that a function changes", ["let n = 0; const next = () => ++n;", "next(); n++; n"], "2"],
  [
    "patterns",
    ["let { x = 1, y: [y] } = { y: [2] };", "({ x = 7, y } = { y: 5 } as any); [x, y]"],
    "[ 7, 5 ]",
  ],
  ["a comma in the last expression", ["const f = () => 1, g = () => 2; f(), g() // end"], "2"],
  ["a last expression in brackets", ["(Math.abs(1), 2) + (await 3);"], "5"],
  ["var", ["var old = 2;", "old += 1; old"], "3"],
  ["shorthand", ["const jobs = [1];", "({ jobs })"], "{ jobs: [ 1 ] }"],
  [
    "shorthand for a global's name",
    ["const performance = 1, name = 2;", "({ performance, name })"],
    "{ performance: 1, name: 2 }",
  ],
  [
    "a parameter that hides a variable",
    ["const w = 1;", "[((w) => ({ w }))(2), w]"],
    "[ { w: 2 }, 1 ]",
  ],
  [
    "redeclaring",
    ["const a = 1; class A {}", "const a = 'two'; class A { b = 1 }", "[a, new A()]"],
    "[ 'two', A { b: 1 } ]",
  ],
  [
    "a mended helper",
    ["const g = () => 1;", "const h = () => g();", "const g = () => 2;", "h()"],
    "2",
  ],
  [
    "a call of an earlier cell's function has no `this`",
    [
      "const clone = structuredClone; function self(this: any, _?: any) { return this; }",
      "const list = [1]\nclone(list)\nif (!list) clone(list)\nelse list.pop();\n[clone([1]), self(), self?.(), self``, await self()]",
    ],
    "[ [ 1 ], undefined, undefined, undefined, undefined ]",
  ],
  [
    "methods that are newer than the type checker",
    ["const sorted = [1, 3, 2].toSorted((a, b) => b - a);", "sorted.findLast((x) => x > 1)"],
    "2",
  ],
  ["no semicolons", ["const one = () => 1", "let b = 2\none()\nb = await one()\n;[b]"], "[ 1 ]"],
  [
    "await",
    ["const wait = Promise.resolve(9);", "const nine: number = await wait; nine + await(wait)"],
    "18",
  ],
  [
    "for await",
    ["async function* two() { yield 1; yield 2; }", "for await (const v of two()) console.log(v);"],
    "1\n2",
  ],
  ["timers", ["await new Promise((done) => setTimeout(done, 1, 'rang'))"], "rang"],
  [
    "enums, generics and casts",
    ["enum Way { Up } const same = <T,>(t: T) => t;", "same(<number>Way.Up)"],
    "0",
  ],
  [
    "imports",
    [
      "import { solve as run, type Problem } from 'speed-scaling';",
      "import * as all from 'speed-scaling'; ({ run }).run === all.solve",
    ],
    "true",
  ],
  [
    "code pasted from a module",
    [
      "export const e = 1; export interface E { e: number }\nexport default function twice({ e }: E) { return 2 * e; }",
      "const more = twice({ e }); export { more };",
      "more",
    ],
    "2",
  ],
  ["a later import", ["typeof (await import('speed-scaling')).solve"], "function"],
  ["a comment at the end", ["1 + 1 // two"], "2"],
  ["nothing to show", ["null"], ""],
  ["a throw", ["const p = 1;\nthrow new RangeError('far');"], "Line 2: RangeError: far"],
  [
    "a throw below types",
    ["interface I {\n  i: number;\n}\n(undefined as I).i"],
    "Line 4: TypeError: Cannot read properties of undefined (reading 'i')",
  ],
  [
    "a throw in an answer",
    [
      DEFINE_CHECK,
      "function answer() {\n  const point: any = {};\n  return point.x.y;\n}",
      "checkOne(answer)",
    ],
    /it threw TypeError: .*\n {2}where: {4}line 3$/,
  ],
  [
    "a throw in an answer's helper",
    [
      DEFINE_CHECK,
      "const none: any = 1;\nconst helper = () => none();",
      "\n\n\nconst answer = () => helper();",
      "checkOne(answer)",
    ],
    /TypeError: none is not a function\n {2}where: {4}line 4, which led to line 2 of another cell$/,
  ],
  ["an answer that is no function", [DEFINE_CHECK, "checkOne(5 as any)"], /is not a function$/],
  [
    "what an answer prints",
    [
      DEFINE_CHECK,
      "const answer = () => (console.warn('a'), console.log('b'), 2);",
      "checkOne(answer)",
    ],
    /^── answer\(\) printed:\na\nb\n✗[^]*actual: +2$/,
  ],
  [
    "an error's causes",
    ["throw new Error('a', { cause: new RangeError('b', { cause: 7 }) });"],
    "Line 1: Error: a\nCaused by: RangeError: b\nCaused by: 7",
  ],
  [
    "an error whose name is no text",
    ["throw Object.assign(new Error('gone'), { name: 404 });"],
    "Line 1: 404: gone",
  ],
  ["a thrown object with no JSON", ["throw { toJSON() {} };"], "Uncaught: an object"],
  ["a thrown string", ["throw 'plain'"], "Uncaught: plain"],
  [
    "calling what is no function",
    ["const odd: any = 1;", "odd()"],
    "Line 1: TypeError: odd is not a function",
  ],
  ["what a failed cell had reached", ["const early = 5;\nthrow 0;\nconst late = 6;", "early"], "5"],
  [
    "formats",
    ["console.info('%d and', 1, new Map([[1, 2n]])); console.warn('w')"],
    "1 and Map(1) { 1 => 2n }\nw",
  ],
  [
    "assert",
    ["console.assert(true, 'no'); console.assert(false); console.assert(false, 'x is %d', 1)"],
    "Assertion failed\nAssertion failed: x is 1",
  ],
  [
    "count",
    ["console.count(); console.count(); console.countReset(); console.count()"],
    "default: 1\ndefault: 2\ndefault: 1",
  ],
  [
    "group",
    ["console.group('g'); console.log('a\\nb'); console.groupEnd(); console.log('c')"],
    "g\n  a\n  b\nc",
  ],
  [
    "time",
    ["console.time('t'); console.timeEnd('t'); console.timeEnd('t')"],
    /^t: \d+\.\d+ms\nNo timer is called 't'\.$/,
  ],
  ["dir", ["console.dir({ a: { b: 1 } }, { depth: 0 })"], "{ a: [Object] }"],
  ["trace", ["console.trace('here')"], "Trace: here"],
  [
    "table",
    ["console.table({ r: { a: 0.123456789, b: 2 } }, ['a'])"],
    /\(index\)<\/th><th>a<\/th><\/tr>[^]*>r<\/td><td[^>]*>0.123456789<\/td><\/tr>/,
  ],
  ["a printed error", ["console.log(new Error('seen'))"], /^Error: seen\n +at [^\n]*cell\/[^\n]*$/],
  [
    "an error inside another value",
    ["({ caught: new RangeError('far') })"],
    /^{\n +caught: RangeError: far\n +at [^\n]*cell\/[^\n]*\n}$/,
  ],
  [
    "an error with Firefox's kind of stack",
    ["Object.assign(new Error('seen'), { stack: 'f@cell/a:2:9\\nrun/<@worker.js:1:2' })"],
    "Error: seen\n    at cell/a:2:9",
  ],
];

/** What only the kernel can do: a cell, what the kernel shows, and the page's message. */
export const kernelOnly = [
  ["namespace N { export const k = 1; }\nN.k", "1", "A namespace cannot run here"],
  ["import path from 'path'; path.extname('a.b')", ".b", "cannot be imported in the page"],
  ["require('path').extname('a.c')", ".c", "cannot be imported in the page"],
  ["console.log('a'); console.clear(); console.log('b')", "b", "only in Jupyter"],
];

export const matcherOf = (shown) =>
  shown instanceof RegExp ? shown : new RegExp(`^${shown.replace(/[^\w\s]/g, "\\$&")}$`);

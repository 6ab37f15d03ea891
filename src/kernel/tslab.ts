// The only file that knows tslab's private parts, which is why package.json pins its version.

import { createRequire } from "node:module";
import { resolve } from "node:path";
import type * as Converter from "tslab/dist/converter.js";
import type * as Inspect from "tslab/dist/inspect.js";
import type * as Metadata from "tslab/dist/metadata.js";
import type * as TypeScript from "typescript";
import type * as Compile from "../course/cells/compile.js";
import { withoutExports } from "../course/cells/exports.js";
import type { Failure } from "../course/cells/failure.js";
import { withAdvice } from "../course/cells/mistakes.js";
import { NEWER_TYPES } from "../course/cells/newer-types.js";
import type { Content } from "./wire.js";

type WriteDisplay = (content: Content, isUpdate: boolean) => void;

const require = createRequire(import.meta.url);

// TypeScript's numbers for its errors.
const MODULE_NOT_FOUND = 2307;
const IMPORT_ENDS_IN_TS = 5097;
const OPEN_STRING = 1002;
const OPEN_COMMENT = 1010;
const OPEN_TEMPLATE = 1160;

/** Takes the place of tslab's own kernel as the receiver of `tslab.display`. */
export function receiveDisplays(lastWriteDisplayData: WriteDisplay): void {
  const exports = { __esModule: true, lastWriteDisplayData };
  require.cache[require.resolve("tslab/dist/jupyter.js")] = {
    exports,
    loaded: true,
  } as NodeJS.Module;
}

/**
 * Sends several MIME types as one output, which tslab's public API cannot. It looks among loaded
 * modules, since the kernel may have another copy of tslab. Undefined outside a kernel.
 */
export function findDisplay(): { write: WriteDisplay; isStock: boolean } | undefined {
  const { exports } =
    Object.entries(require.cache).find(
      ([path, loaded]) =>
        /[\\/]tslab[\\/]dist[\\/]jupyter\.js$/.test(path) && loaded?.exports.lastWriteDisplayData,
    )?.[1] ?? {};
  return exports && { write: exports.lastWriteDisplayData, isStock: "ZmqServer" in exports };
}

/** tslab's converter, which checks types, completes and inspects. */
export class TypeChecker {
  /** The reader's own modules as CommonJS, by path. */
  readonly modules: Record<string, string> = {};
  // Loaded here and not above, since a lesson's display needs this file but no compiler.
  private readonly ts = loadCompiler();
  private readonly tslab: typeof Converter & typeof Inspect & typeof Metadata & typeof Compile = {
    ...require("tslab/dist/converter.js"),
    ...require("tslab/dist/inspect.js"),
    ...require("tslab/dist/metadata.js"),
    ...require("../course/cells/compile.js"),
  };
  private readonly converter = this.tslab.createConverter();
  /** The types of earlier cells' variables. */
  private declarations = "";

  constructor() {
    this.converter.addModule("__newer_types__", NEWER_TYPES);
  }

  about(): Content {
    return {
      implementation: "tslab",
      implementation_version: require("tslab/package.json").version,
      banner: "TypeScript",
      language_info: {
        name: "typescript",
        version: this.ts.version,
        mimetype: "text/typescript",
        file_extension: ".ts",
        codemirror_mode: { mode: "typescript", name: "javascript", typescript: true },
      },
    };
  }

  /** The source to run, or why the cell must not run. */
  check(cell: string, code: string): { source: string; failure?: Failure } {
    const metadata = this.tslab.getCodeMetadata(code);
    if (metadata.mode === "browser") return { source: "" }; // tslab does not run such cells either.
    const readable = withoutImportAttributes(withoutExports(this.ts, code));
    const converted: Converter.ConvertResult = metadata.module
      ? { diagnostics: this.converter.addModule(metadata.module, code, metadata) }
      : this.converter.convert(this.declarations, readable);
    const { diagnostics, declOutput = this.declarations, sideOutputs = [] } = converted;
    if (diagnostics.length > 0) {
      const [first, all] = [diagnostics.slice(0, 1), diagnostics].map((some) =>
        withAdvice(failureOf(some, cell, code, metadata.module), cell, code),
      );
      // One usual mistake sets off several errors, and the rest would only hide the advice.
      return { source: "", failure: first.advice ? first : all };
    }
    this.declarations = declOutput;
    for (const { path, data } of sideOutputs) this.modules[resolve(path)] = data;
    return { source: metadata.module ? "" : this.runnable(code) };
  }

  forgetVariables(): void {
    this.declarations = "";
  }

  complete(code: string, cursor: number): Converter.CompletionInfo {
    return this.converter.complete(this.declarations, code, cursor);
  }

  /** Describes the name at the cursor or, if that has little to say, the call around it. */
  inspect(code: string, cursor: number): string | undefined {
    let callee = cursor;
    const visit = (node: TypeScript.Node): void => {
      const { arguments: args, expression } = node as TypeScript.CallExpression;
      const isOpen = args?.end === node.end;
      if (args && args.pos <= cursor && (cursor < node.end || isOpen)) callee = expression.end - 1;
      node.forEachChild(visit);
    };
    visit(this.ts.createSourceFile("cell.ts", code, this.ts.ScriptTarget.Latest));
    const [here, call] = [cursor, callee].map((at) =>
      this.converter.inspect(this.declarations, code, at),
    );
    const info = here?.documentation?.length ? here : (call ?? here);
    return info && this.tslab.printQuickInfo(info);
  }

  /** Whether a console should run what has been typed, or wait for another line. */
  completeness(code: string): Content {
    const file = this.ts.createSourceFile("cell.ts", code, this.ts.ScriptTarget.Latest);
    const [fault] = (file as unknown as { parseDiagnostics: TypeScript.DiagnosticWithLocation[] })
      .parseDiagnostics;
    if (!fault) return { status: "complete" };
    const isAtEnd = fault.start >= file.endOfFileToken.pos && fault.code !== OPEN_STRING;
    const isCutShort = isAtEnd || fault.code === OPEN_COMMENT || fault.code === OPEN_TEMPLATE;
    const endsInBlankLines = /\n\s*\n\s*$/.test(code); // The way out of a console's prompt.
    if (!isCutShort || endsInBlankLines) return { status: "invalid" };
    return { status: "incomplete", indent: this.tslab.isCompleteCode(code).indent ?? "" };
  }

  /** Namespaces and decorators need the full compiler, which moves lines; other cells stay as typed. */
  private runnable(code: string): string {
    try {
      this.tslab.parseCell(code);
      return code;
    } catch {
      const target = this.ts.ScriptTarget.ES2022;
      const compilerOptions = { target, experimentalDecorators: true, preserveValueImports: true };
      return this.ts.transpileModule(code, { compilerOptions }).outputText;
    }
  }
}

/** tslab's compiler, changed so that the converter, if loaded later, hears only of real mistakes. */
function loadCompiler(): typeof TypeScript {
  const requireInTslab = createRequire(require.resolve("tslab"));
  const path = requireInTslab.resolve("@tslab/typescript-for-tslab");
  const ts = { ...requireInTslab(path) };
  for (const name of ["getPreEmitDiagnostics", "getPreEmitDiagnosticsOfFiles"]) {
    const findAll = ts[name] as (...args: unknown[]) => TypeScript.Diagnostic[];
    ts[name] = (program: TypeScript.Program, files: TypeScript.SourceFile[]) => {
      // One missing bracket causes many type errors, so syntax errors are shown alone.
      const syntactic = [files].flat().flatMap((file) => program.getSyntacticDiagnostics(file));
      return (syntactic.some(isMistake) ? syntactic : findAll(program, files)).filter(isMistake);
    };
  }
  return ((require.cache[path] as NodeJS.Module).exports = ts);
}

/** The compiler is older than Node, so we leave it to Node to judge imports and JavaScript files. */
function isMistake({ file, code, messageText }: TypeScript.Diagnostic): boolean {
  if (file?.fileName.endsWith(".js") || [MODULE_NOT_FOUND, IMPORT_ENDS_IN_TS].includes(code))
    return false;
  return !JSON.stringify(messageText).includes("'ImportCallOptions'");
}

/** Blanks out `with { type: "json" }`, which tslab's compiler cannot parse. */
function withoutImportAttributes(code: string): string {
  return code.replace(/(?<=\bfrom\s*["'][^"']*["']\s*)with\s*\{[^}]*\}/g, (attributes) =>
    attributes.replace(/./g, " "),
  );
}

function failureOf(
  diagnostics: Converter.Diagnostic[],
  cell: string,
  code: string,
  module?: string,
): Failure {
  const lastLine = code.trimEnd().split("\n").length;
  const faults = diagnostics.map(({ fileName, start, messageText }) => {
    const isElsewhere = fileName && fileName.replace(/\.tsx?$/, "") !== module;
    return isElsewhere
      ? { text: `${fileName}, line ${start.line + 1}: ${messageText}` }
      : // An unclosed bracket is noticed only in a line that tslab adds.
        { text: messageText, line: Math.min(start.line + 1, lastLine) };
  });
  const lines = new Set(faults.flatMap(({ line }) => line ?? []));
  return {
    // TypeScript numbers its syntax errors from 1000, and the rest from 2000.
    name: diagnostics[0].code < 2000 ? "SyntaxError" : "TypeError",
    message: [...new Set(faults.map(({ text }) => text))].slice(0, 5).join("\n"),
    places: [...lines].map((line) => ({ cell, line })),
  };
}

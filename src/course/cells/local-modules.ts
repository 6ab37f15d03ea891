import { existsSync } from "node:fs";
import { createRequire, Module } from "node:module";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";

type Require = (name: string) => object;
type Import = (name: string, options?: object) => Promise<object>;

/** How `require` refuses a module that `import` may be able to load. */
const NEEDS_IMPORT = [
  "MODULE_NOT_FOUND",
  "ERR_PACKAGE_PATH_NOT_EXPORTED",
  "ERR_PACKAGE_IMPORT_NOT_DEFINED",
  "ERR_REQUIRE_ASYNC_MODULE",
  "ERR_REQUIRE_ESM",
];

/** A notebook's own modules, in Node. `codeAt` gives one as CommonJS, by its path with `.js`. */
export class LocalModules {
  private readonly loaded = new Map<string, { exports: object }>();

  constructor(
    private readonly codeAt: (path: string) => string | undefined,
    /** Packages that need not be installed beside the notebook. */
    private readonly given: Record<string, object> = {},
  ) {}

  forget(): void {
    this.loaded.clear();
  }

  /** Node's `require` in a folder, which also finds these modules, and tslab wherever it is. */
  requireFrom(folder: string): Require {
    const require = createRequire(join(folder, "cell.js"));
    return Object.assign((name: string) => {
      if (Object.hasOwn(this.given, name)) return this.given[name];
      if (name === "tslab") return createRequire(import.meta.url)(name);
      const path = [name.replace(/\.ts$/, ".js"), `${name}.js`, `${name}/index.js`]
        .map((candidate) => resolve(folder, candidate))
        .find((candidate) => name.startsWith(".") && this.codeAt(candidate) !== undefined);
      return path ? this.load(path) : require(name);
    }, require);
  }

  /**
   * Loads what either `require` or Node's `import` can. `require` comes first, since it needs no
   * file extension and finds every name that a CommonJS module exports.
   */
  importFrom(folder: string): Import {
    const [require, nodeImport] = [this.requireFrom(folder), nodeImportFrom(folder)];
    return async (name, options) => {
      try {
        return require(name.startsWith("file:") ? fileURLToPath(name) : name);
      } catch (error) {
        // We run a local JavaScript file as CommonJS, in which `import.meta` is a syntax error.
        const mayBeEsm =
          error instanceof SyntaxError && name.endsWith(".js") && existsSync(resolve(folder, name));
        if (!mayBeEsm && !NEEDS_IMPORT.includes(Object(error).code)) throw error;
        return nodeImport(name, options).catch((second) => {
          // If neither finds it, `require` has the plainer message.
          const isMissing = [error, second].every((it) => /MODULE_NOT_FOUND/.test(Object(it).code));
          throw isMissing ? error : second;
        });
      }
    };
  }

  private load(filename: string): object {
    const cached = this.loaded.get(filename);
    if (cached) return cached.exports;
    const [module, folder] = [{ exports: {} }, dirname(filename)];
    const names = ["exports", "require", "module", "__filename", "__dirname"];
    // Listed before it runs, so that modules may import each other.
    this.loaded.set(filename, module);
    try {
      const run = compileFunction(this.codeAt(filename) ?? "", names, { filename });
      run(module.exports, this.requireFrom(folder), module, filename, folder);
    } catch (error) {
      this.loaded.delete(filename);
      throw error;
    }
    return module.exports;
  }
}

/** `import()` as a file in `folder` would have it. Node's public way to this is still experimental. */
function nodeImportFrom(folder: string): Import {
  const filename = join(folder, "cell.cjs");
  const module = new Module(filename) as Module & { _compile(code: string, path: string): void };
  module._compile("module.exports = (name, options) => import(name, options);", filename);
  return module.exports;
}

import { compileCell, type Import } from "./compile.js";

type Module = Record<string, unknown>;
type StartTimer = (task: (...args: unknown[]) => void, ...rest: never[]) => unknown;

/** Runs cells of TypeScript, each seeing the variables of those before it. */
export class Interpreter {
  /** The variables that cells share. */
  readonly scope: Module = Object.create(null);
  /** Counts the interrupts. A wait or timer that began before the latest interrupt never resumes. */
  private interrupts = 0;
  private rejectRun?: (error: Error) => void;

  /**
   * `load` gives a module by its name, or throws. It serves both `require` and `import`, unless
   * there is a `loadAsync` for `import`.
   */
  constructor(
    load: (name: string) => object,
    private readonly loadAsync = async (name: string, _options?: object): Promise<object> =>
      load(name),
  ) {
    this.scope.require = load;
    for (const name of ["setTimeout", "setInterval", "setImmediate"] as const) {
      if (name in globalThis) this.scope[name] = this.stoppable(globalThis[name]);
    }
  }

  /** The value of the cell's final expression, in a list so that a promise is not awaited. */
  async run(id: string, source: string): Promise<[unknown]> {
    const { imports, body } = compileCell(source, (name) => name in this.scope);
    const run = {
      declared: {} as Module,
      value: undefined,
      wait: (promise: unknown) => this.wait(promise),
      each: (items: AsyncIterable<unknown>) => this.each(items),
      import: async (name: unknown, options?: object) =>
        withDefault(await this.loadAsync(String(name), options)),
    };
    // oxlint-disable-next-line no-eval -- Running the reader's code is this file's whole job.
    const cell = (0, eval)(
      `(async (__scope, __run) => { "use strict"; ${body}})\n//# sourceURL=cell/${id}`,
    ) as (...args: object[]) => Promise<void>;
    const start = async (): Promise<void> => {
      for (const { module, names } of imports)
        this.publishImports((await this.wait(this.loadAsync(module))) as Module, names);
      return cell(this.scope, run);
    };
    try {
      await new Promise((resolve, reject) => {
        this.rejectRun = reject;
        // On a later turn, since an interrupt of busy code throws away the whole stack under it.
        this.stoppable(setTimeout)(() => start().then(resolve, reject));
      });
      return [run.value];
    } finally {
      // A cell that failed or was interrupted still leaves the variables that it had reached.
      for (const [name, accessors] of Object.entries(
        Object.getOwnPropertyDescriptors(run.declared),
      ))
        if (isInitialised(run.declared, name)) this.publish(name, accessors);
    }
  }

  /** Fails the running cell, and ends every wait and timer. Busy code is for the host to stop. */
  interrupt(): void {
    this.interrupts++;
    const error = new Error("The cell was stopped. Your variables are kept.");
    this.rejectRun?.(Object.assign(error, { name: "Interrupted" }));
  }

  private publishImports(exports: Module, names: Import["names"]): void {
    for (const [local, imported] of names) {
      const isWhole = imported === "*" || (imported === "default" && !hasDefault(exports));
      this.publish(local, { get: () => (isWhole ? exports : exports[imported]) });
    }
  }

  private publish(name: string, { get, set }: PropertyDescriptor): void {
    Object.defineProperty(this.scope, name, { get, set, configurable: true });
  }

  /** Like `promise`, but never settles if an interrupt comes first. */
  private wait(promise: unknown): Promise<unknown> {
    const { interrupts } = this;
    return Promise.resolve(promise).finally(() =>
      interrupts === this.interrupts ? undefined : new Promise(() => {}),
    );
  }

  private async *each(items: AsyncIterable<unknown>): AsyncIterable<unknown> {
    const { interrupts } = this;
    for await (const item of items) {
      if (interrupts !== this.interrupts) break;
      yield item;
    }
    if (interrupts !== this.interrupts) await new Promise(() => {});
  }

  /** A version of `setTimeout` or the like whose timers an interrupt cancels. */
  private stoppable(start: StartTimer): StartTimer {
    const stoppable: StartTimer = (task, ...rest) => {
      const { interrupts } = this;
      const timer = start(
        (...args) =>
          interrupts === this.interrupts ? task(...args) : clearInterval(timer as number),
        ...rest,
      );
      return timer;
    };
    // Node's promisify looks for a property of the original.
    return Object.setPrototypeOf(stoppable, start);
  }
}

function hasDefault(exports: unknown): boolean {
  return "default" in Object(exports);
}

/** As in Node, `import()` gives the whole of a CommonJS or JSON module as its default export. */
function withDefault(exports: object): object {
  const isEsModule = Object(exports)[Symbol.toStringTag] === "Module";
  return isEsModule || hasDefault(exports) ? exports : { ...exports, default: exports };
}

function isInitialised(variables: Module, name: string): boolean {
  try {
    Reflect.get(variables, name);
    return true;
  } catch {
    return false;
  }
}

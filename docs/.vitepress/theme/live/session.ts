import {
  inject,
  onBeforeUnmount,
  onMounted,
  provide,
  shallowReactive,
  type InjectionKey,
} from "vue";
import type { Lesson, LessonCell } from "../cells/lesson.js";
import type { Shown } from "../cells/shown.js";
import { needsOf } from "./needs.js";
import { Runner } from "./runner.js";
import { loadEdits, saveEdit } from "./saved-edits.js";

export interface LiveCell {
  readonly original: LessonCell;
  source: string;
  outputs: Shown[];
  /** Whether the outputs are still those of the notebook. */
  isStored: boolean;
  /** The code, its own and from above, that made the outputs. */
  outputsFrom: string;
  isRunning: boolean;
  /** Whether the edit was made to an older text of the lesson. */
  predatesLesson: boolean;
}

/** The state of one lesson page: what the reader has edited, and what has run. */
export class Session {
  readonly slug: string;
  readonly cells: LiveCell[];
  readonly state = shallowReactive({
    cannotSave: false,
    orphans: [] as { id: string; source: string }[],
  });
  private readonly pristineCode: Map<LiveCell, string>;
  /** The code that gave the worker's variables their values, by cell. */
  private readonly ran = new Map<LiveCell, string>();
  private readonly runner = new Runner();
  private queue = Promise.resolve();
  private stops = 0;
  private executing?: LiveCell;

  constructor({ slug, cells }: Lesson) {
    this.slug = slug;
    this.cells = cells.map((original) => {
      const { source, outputs } = original;
      return shallowReactive({
        original,
        source,
        outputs,
        isStored: true,
        outputsFrom: "",
        isRunning: false,
        predatesLesson: false,
      });
    });
    this.pristineCode = new Map(
      this.cells.map((cell) => [cell, (cell.outputsFrom = this.codeOf(cell))]),
    );
  }

  cell(id: string): LiveCell {
    return this.cells.filter(({ original }) => original.id === id)[0];
  }

  isOutdated(cell: LiveCell): boolean {
    return cell.outputs.length > 0 && cell.outputsFrom !== this.codeOf(cell);
  }

  isPristine(cell: LiveCell): boolean {
    return this.codeOf(cell) === this.pristineCode.get(cell);
  }

  hasEdits(): boolean {
    return this.cells.some(({ source, original }) => source !== original.source);
  }

  restoreEdits(): void {
    for (const [id, { source, original }] of loadEdits(this.slug) ?? []) {
      const cell = this.cell(id);
      if (cell) Object.assign(cell, { source, predatesLesson: original !== cell.original.source });
      else this.state.orphans = [...this.state.orphans, { id, source }];
    }
  }

  discardOrphan(id: string): void {
    saveEdit(this.slug, id);
    this.state.orphans = this.state.orphans.filter((orphan) => orphan.id !== id);
  }

  edit(cell: LiveCell, source: string): void {
    const { id, source: original } = cell.original;
    cell.source = source;
    const isSaved = saveEdit(this.slug, id, source === original ? undefined : { source, original });
    this.state.cannotSave = !isSaved && this.hasEdits();
  }

  reset(cell: LiveCell): void {
    // The edited code may have left variables behind, so the next run starts afresh.
    this.stop();
    this.edit(cell, cell.original.source);
    const outputsFrom = this.pristineCode.get(cell);
    Object.assign(cell, {
      outputs: cell.original.outputs,
      isStored: true,
      outputsFrom,
      predatesLesson: false,
    });
  }

  run(target: LiveCell): Promise<void> {
    if (target.isRunning) return this.queue;
    target.isRunning = true;
    const { stops } = this;
    const isLive = (): boolean => stops === this.stops;
    return (this.queue = this.queue.then(async () => {
      for (const cell of needsOf(this.cells, target)) {
        // A solution may have replaced a starter's function since, so starters always run.
        const isCurrent =
          cell.original.role !== "starter" && this.ran.get(cell) === this.codeOf(cell);
        if (!isLive() || isCurrent || (await this.execute(cell, true))) continue;
        const text = "Not run: a cell above failed. Mend or reset that one first.";
        if (isLive()) this.conclude(target, [{ kind: "note", text, culpritId: cell.original.id }]);
        return;
      }
      if (isLive()) await this.execute(target, false);
      if (isLive()) target.isRunning = false;
    }));
  }

  stop(): void {
    this.stops++;
    this.runner.stop();
    this.ran.clear();
    for (const cell of this.cells.filter(({ isRunning }) => isRunning)) {
      const soFar = cell.isStored || this.isOutdated(cell) ? [] : cell.outputs;
      const culpritId = this.executing === cell ? undefined : this.executing?.original.id;
      const text = `Stopped${culpritId ? " while another cell was running" : ""}. Your edits are kept.`;
      this.conclude(cell, [...soFar, { kind: "note", text, culpritId }]);
    }
    this.executing = undefined;
  }

  private conclude(cell: LiveCell, outputs: Shown[]): void {
    Object.assign(cell, {
      outputs,
      isStored: false,
      outputsFrom: this.codeOf(cell),
      isRunning: false,
    });
  }

  private codeOf(cell: LiveCell): string {
    return [...needsOf(this.cells, cell), cell].map(({ source }) => source).join("\0");
  }

  /** A cell run only for another's sake keeps outputs that are still right, so the page stays still. */
  private async execute(cell: LiveCell, isForAnother: boolean): Promise<boolean> {
    const code = this.codeOf(cell);
    const { stops } = this;
    let isQuiet = isForAnother && cell.isStored && cell.outputsFrom === code;
    let outputs: Shown[] = [];
    const publish = (): void => {
      if (!isQuiet) Object.assign(cell, { outputs, isStored: false, outputsFrom: code });
    };
    this.executing = cell;
    const succeeded = await this.runner.run(
      { id: cell.original.id, source: cell.source },
      (output) => {
        outputs = appended(outputs, output);
        isQuiet &&= output.kind !== "error";
        publish();
      },
    );
    if (stops !== this.stops) return false;
    publish();
    if (succeeded) this.ran.set(cell, code);
    else this.ran.delete(cell);
    return succeeded;
  }
}

function appended(outputs: Shown[], output: Shown): Shown[] {
  const last = outputs.at(-1);
  if (last?.kind !== "text" || output.kind !== "text") return [...outputs, output];
  return [...outputs.slice(0, -1), { kind: "text", text: last.text + output.text }];
}

const SESSION: InjectionKey<Session> = Symbol("session");

export function provideSession(lesson: Lesson): void {
  const session = new Session(lesson);
  provide(SESSION, session);
  onMounted(() => session.restoreEdits());
  onBeforeUnmount(() => session.stop());
}

export function useSession(): Session {
  return inject(SESSION) as Session;
}

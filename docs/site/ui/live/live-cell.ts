import { computed, proxyRefs, shallowRef } from "vue";
import { findNeeded, type Code } from "#src/course/cells/dependencies.js";
import type { Names } from "#src/course/cells/names.js";
import type { Verdict } from "#src/course/toolkit/check.js";
import type { PageCell } from "../../model/page-lesson.js";
import type { PageOutput } from "../../model/page-output.js";
import type { LessonWork } from "../work/lesson-work.js";
import { findEditedNames } from "./analyser.js";
import { findInfluences } from "./influences.js";

/** What a cell shows below its code. */
export interface RunResult {
  outputs: PageOutput[];
  /** The code that gave this result, with all that it depends on. Absent for stored outputs. */
  code?: string;
  verdicts?: Verdict[];
  /** Whether its error says how to mend a usual mistake. */
  hasAdvice?: boolean;
  /** Why the cell did not run to its end, and which other cell caused that. */
  interruption?: { text: string; causeId?: string };
}

export interface LiveCell {
  readonly original: PageCell;
  readonly role: PageCell["role"];
  /** The saved edit if there is one, so every tab shows the same. */
  readonly source: string;
  readonly isEdited: boolean;
  readonly names: Names;
  /** All the code that its outputs depend on, as one text: now, and as the lesson has it. */
  readonly code: string;
  readonly publishedCode: string;
  result: RunResult;
  isRunning: boolean;
}

export function liveCells(originals: PageCell[], work: LessonWork): LiveCell[] {
  const cells: LiveCell[] = originals.map((original, i) => {
    const source = computed(() => work.editOf(original.id)?.source ?? original.source);
    const isEdited = computed(() => source.value !== original.source);
    return proxyRefs({
      original,
      role: original.role,
      source,
      isEdited,
      names: computed(() =>
        isEdited.value ? findEditedNames(source.value, original) : original.names,
      ),
      code: computed(() => codeOf(cells, cells[i])),
      publishedCode: codeOf(originals, original),
      result: shallowRef({ outputs: original.outputs }),
      isRunning: shallowRef(false),
    });
  });
  return cells;
}

function codeOf(cells: Code[], cell: Code): string {
  // A check may also fail because of a cell that it does not use, and says so.
  const isCheck = cell.role === "check";
  const inputs = isCheck ? [...findNeeded(cells, cell), cell] : findInfluences(cells, cell);
  return inputs.map(({ source }) => `${source}\0`).join("");
}

import type { LessonCell } from "./cell.js";
import { figuresOf, linesOf, textOf, type Cell, type Notebook } from "./ipynb.js";
import { withoutSolutions, type Lesson } from "./lesson.js";
import { foldSolution } from "./solution-code.js";

export type Edition = "student" | "solutions";

/** A lesson to hand out. The student's has no solutions, and no verdicts on answers not yet given. */
export function toEdition(lesson: Lesson, edition: Edition): Notebook {
  const isForStudents = edition === "student";
  let count = 0;
  const cells = (isForStudents ? withoutSolutions(lesson) : lesson).cells.map((original) => {
    const cell = foldForViewers(original, lesson.language);
    if (isForStudents && original.role === "check")
      Object.assign(cell, { outputs: [], execution_count: null });
    if (typeof cell.execution_count === "number") cell.execution_count = ++count;
    // Saved from Jupyter, a figure has a script, which may hold all of Plotly.
    for (const figure of figuresOf(cell.outputs))
      if (figure["image/png"] || textOf(figure["text/html"]).includes("DecompressionStream"))
        delete figure["text/html"];
    return cell;
  });
  return { ...lesson.header, cells };
}

/** A copy of the stored cell, in the form that Jupyter and VS Code fold. They ignore our tags. */
function foldForViewers({ stored, fold, isInputHidden }: LessonCell, language: string): Cell {
  const cell = structuredClone(stored);
  if (fold) {
    const { summary, text } = fold;
    cell.source = linesOf(`<details>\n<summary>${summary}</summary>\n\n${text}\n\n</details>`);
  } else if (isInputHidden) {
    cell.metadata.jupyter = { ...cell.metadata.jupyter, source_hidden: true };
  }
  return foldSolution(cell, language);
}

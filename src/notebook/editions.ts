import { figuresOf, hasTag, type Notebook } from "./ipynb.js";

export type Edition = "student" | "solutions";

/** A lesson to hand out. The student edition lacks the cells tagged `solution`, outputs and all. */
export function editionOf(lesson: Notebook, edition: Edition): Notebook {
  const notebook = structuredClone(lesson);
  if (edition === "student")
    notebook.cells = notebook.cells.filter((cell) => !hasTag(cell, "solution"));
  let count = 0;
  for (const cell of notebook.cells) {
    if (typeof cell.execution_count === "number") cell.execution_count = ++count;
    // A lesson saved from Jupyter carries a copy of Plotly in each figure.
    for (const figure of figuresOf(cell.outputs)) delete figure["text/html"];
  }
  return notebook;
}

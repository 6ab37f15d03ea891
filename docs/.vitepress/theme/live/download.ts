import { linesOf, serialise, textOf, type Notebook } from "../../../../src/notebook/ipynb.js";
import type { Session } from "./session.js";

/** A notebook with the reader's edits, and with links that work away from its sibling files. */
export function notebookToKeep(notebook: Notebook, session: Session, pageAddress: string): string {
  for (const cell of notebook.cells) {
    const toSite = (_: string, slug: string): string =>
      `](${new URL(`${slug}.html`, pageAddress).href}`;
    const live = session.cells.find(({ original }) => original.id === cell.id);
    if (!live)
      cell.source = linesOf(textOf(cell.source).replace(/\]\((\d\d-[\w-]+)\.ipynb/g, toSite));
    else if (!session.isPristine(live))
      Object.assign(cell, { source: linesOf(live.source), outputs: [], execution_count: null });
  }
  session.state.orphans.forEach(({ source }, i) => {
    notebook.cells.push({
      cell_type: "raw",
      id: `earlier-edit-${i + 1}`,
      metadata: {},
      source: linesOf(source),
    });
  });
  return serialise(notebook);
}

import { linesOf, serialise, type Notebook } from "#src/course/lesson/ipynb.js";
import { addressOnSite, replaceLinks } from "#src/course/lesson/links.js";
import { foldSolution, unfoldSolution } from "#src/course/lesson/solution-code.js";
import { refresh } from "../work/storage.js";
import type { Session } from "./session.js";

/** A notebook with the reader's edits, and with links that work away from its sibling files. */
export function notebookWithEdits(
  notebook: Notebook,
  session: Session,
  pageAddress: string,
): string {
  refresh();
  replaceLinks(notebook, (address) => addressOnSite(address, pageAddress));
  const placed = new Set<string>();
  for (const [i, cell] of notebook.cells.map(unfoldSolution).entries()) {
    const live = session.cells.find(({ original }) => original.id === cell.id);
    if (!live || session.isAsPublished(live)) continue;
    Object.assign(cell, { source: linesOf(live.source), outputs: [], execution_count: null });
    if (live.isEdited) delete cell.metadata.jupyter?.source_hidden;
    notebook.cells[i] = foldSolution(cell, "ts");
    placed.add(cell.id);
  }
  // Edits to cells that the lesson, or this edition of it, does not have.
  const otherEdits = session.work
    .cellsWithCode()
    .flatMap((id) => (placed.has(id) ? [] : (session.work.editOf(id) ?? [])));
  otherEdits.forEach(({ source }, i) => {
    notebook.cells.push({
      cell_type: "raw",
      id: `earlier-edit-${i + 1}`,
      metadata: {},
      source: linesOf(source),
    });
  });
  return serialise(notebook);
}

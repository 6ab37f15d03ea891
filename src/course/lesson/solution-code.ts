// A file stores a solution's code in a Markdown cell. As a code cell, most viewers would show it
// open, and running the notebook would put it in place of the reader's own answer.

import { linesOf, tagsOf, textOf, type Cell } from "./ipynb.js";

const OPENING = "<details>\n<summary>Solution in code</summary>\n\n";
const FOLDED = new RegExp(`^${OPENING}(\`{3,}).*\n((?:(?!\\1)[^])*)\n\\1\\s*</details>\\s*$`);

/** The stored form of a solution's code cell. Any other cell is returned as it is. */
export function foldSolution(cell: Cell, language: string): Cell {
  if (cell.cell_type !== "code" || !tagsOf(cell).includes("solution")) return cell;
  const code = textOf(cell.source);
  let fence = "```";
  while (code.includes(fence)) fence += "`";
  const source = linesOf(`${OPENING}${fence}${language}\n${code}\n${fence}\n\n</details>`);
  // Only a code cell may have outputs, and the page shows them.
  const { jupyter: _, ...metadata } = { ...cell.metadata, outputs: cell.outputs ?? [] };
  return { cell_type: "markdown", id: cell.id, metadata, source };
}

/** The code cell that `foldSolution` was given. Any other cell is returned as it is. */
export function unfoldSolution(cell: Cell): Cell {
  if (cell.cell_type !== "markdown" || !tagsOf(cell).includes("solution")) return cell;
  const code = FOLDED.exec(textOf(cell.source).replaceAll("\r\n", "\n"))?.[2];
  if (code === undefined) return cell;
  const { outputs = [], ...metadata } = cell.metadata;
  const source = linesOf(code);
  return { cell_type: "code", id: cell.id, metadata, source, outputs, execution_count: null };
}

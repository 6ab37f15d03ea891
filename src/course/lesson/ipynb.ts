// The parts of nbformat 4.5 that the course uses.

export const PLOTLY = "application/vnd.plotly.v1+json";

/** A file may store any text as a list of lines. */
export type Text = string | string[];

/** One thing to show, in several forms, by MIME type. */
export type Bundle = Record<string, unknown>;

export type Output =
  | { output_type: "stream"; name: string; text: Text }
  | {
      output_type: "display_data" | "execute_result";
      data: Bundle;
      metadata: object;
      execution_count?: number;
    }
  | { output_type: "error"; ename: string; evalue: string; traceback: string[] };

export interface Cell {
  cell_type: "markdown" | "code" | "raw";
  id: string;
  metadata: {
    tags?: string[];
    jupyter?: { source_hidden?: boolean };
    slideshow?: { slide_type?: string };
    /** Of a solution whose code is stored as Markdown. */
    outputs?: Output[];
    slides?: Text;
  };
  source: Text;
  /** Pictures pasted into a Markdown cell, by name. */
  attachments?: Record<string, Bundle>;
  execution_count?: number | null;
  outputs?: Output[];
}

export interface Notebook {
  cells: Cell[];
  metadata: Record<string, unknown>;
  nbformat: number;
  nbformat_minor: number;
}

export function textOf(text: unknown): string {
  return Array.isArray(text) ? text.join("") : String(text ?? "");
}

export function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** Jupyter's editor of metadata lets an author write one tag without its list. */
export function tagsOf(cell: Cell): string[] {
  return [cell.metadata?.tags ?? []].flat().map(String);
}

/** As format 4.5. An older Jupyter saves cells without ids, and a copied cell can repeat one. */
export function withIds(notebook: Notebook): Notebook {
  const ids = notebook.cells.map(({ id }) => id);
  const cells = notebook.cells.map((cell, i): Cell => {
    const isUsable = cell.id && ids.indexOf(cell.id) === i;
    let id = isUsable ? cell.id : `cell-${i + 1}`;
    while (!isUsable && ids.includes(id)) id += "-again";
    const metadata = { ...cell.metadata, ...(cell.metadata?.tags && { tags: tagsOf(cell) }) };
    return { ...cell, id, metadata };
  });
  return { ...notebook, cells, nbformat_minor: 5 };
}

export function figuresOf(outputs: Output[] = []): Bundle[] {
  return outputs.flatMap((output) =>
    "data" in output && PLOTLY in output.data ? [output.data] : [],
  );
}

/** Laid out as Jupyter does it, so that saving from there changes as little as possible. */
export function serialise(notebook: Notebook): string {
  const sortKeys = (_: string, value: unknown): unknown =>
    typeof value === "object" && value !== null && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  return `${JSON.stringify(notebook, sortKeys, 1)}\n`;
}

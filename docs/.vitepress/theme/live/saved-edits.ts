export interface SavedEdit {
  source: string;
  /** The lesson's own text when the edit was made, to notice that the lesson has changed since. */
  original: string;
}

/** Readers keep these for good: a new version needs a migration from every earlier one. */
const VERSION = 1;

const keyOf = (slug: string): string => `speed-scaling:edits:${slug}`;

/** Edits by cell id. Undefined if storage is refused, or holds something that must be left alone. */
export function loadEdits(slug: string): Map<string, SavedEdit> | undefined {
  try {
    const text = localStorage.getItem(keyOf(slug));
    if (text === null) return new Map();
    const { version, cells } = JSON.parse(text) as {
      version: number;
      cells: Record<string, SavedEdit>;
    };
    const edits = Object.entries(cells);
    const isSound =
      version === VERSION && edits.every(([, edit]) => typeof edit.source === "string");
    return isSound ? new Map(edits) : undefined;
  } catch {
    return undefined;
  }
}

/** Saves or forgets one cell's edit, keeping what another tab saved. Returns whether it could. */
export function saveEdit(slug: string, id: string, edit?: SavedEdit): boolean {
  const edits = loadEdits(slug);
  if (!edits) return false;
  if (edit) edits.set(id, edit);
  else edits.delete(id);
  try {
    localStorage.setItem(
      keyOf(slug),
      JSON.stringify({ version: VERSION, cells: Object.fromEntries(edits) }),
    );
    return true;
  } catch {
    return false;
  }
}

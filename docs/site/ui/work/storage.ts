// The reader's work in localStorage, which all tabs share. Whatever reads from here is reactive.

import { shallowReactive, shallowRef } from "vue";
import {
  IS_VALID,
  isObject,
  COLLECTIONS,
  VERSION,
  type Collection,
  type Collections,
} from "./records.js";

/** Records by id. The value undefined removes a record. */
type Records = Map<string, unknown>;

const keyOf = (collection: Collection, slug: string): string =>
  `speed-scaling:${collection}:${slug}`;
const KEY = new RegExp(`^speed-scaling:(?:${COLLECTIONS.join("|")}):(.+)$`);

const revision = shallowRef(0);
const cache = new Map<string, Records>();
/** Changes that could not be saved. This tab still uses them, and tries again at each write. */
const unsaved = new Map<string, Records>();

export const storage = shallowReactive({
  /** False until the page has hydrated, since the built page knows nothing of the reader. */
  isOpen: false,
  saveError: undefined as "full" | "refused" | "unreadable" | undefined,
});

export function openStorage(): void {
  if (storage.isOpen) return;
  storage.isOpen = true;
  // A page restored by the Back button has missed the events of other tabs.
  for (const event of ["storage", "pageshow"]) addEventListener(event, refresh);
  addEventListener("beforeunload", (event) => {
    flush();
    if (storage.saveError) event.preventDefault();
  });
}

export function refresh(): void {
  cache.clear();
  revision.value++;
}

export function read<Name extends Collection>(
  collection: Name,
  slug: string,
): ReadonlyMap<string, Collections[Name]> {
  void revision.value;
  if (!storage.isOpen) return new Map();
  const key = keyOf(collection, slug);
  if (!cache.has(key)) {
    const records = new Map([...(stored(key) ?? []), ...(unsaved.get(key) ?? [])]);
    cache.set(key, new Map([...records].filter(([, record]) => IS_VALID[collection](record))));
  }
  return cache.get(key) as Map<string, Collections[Name]>;
}

/** Saves or removes one record, and leaves the others as storage has them now. */
export function write<Name extends Collection>(
  collection: Name,
  slug: string,
  id: string,
  record: Collections[Name] | undefined,
): void {
  const key = keyOf(collection, slug);
  if (collection !== "places") {
    unsaved.set(key, (unsaved.get(key) ?? new Map()).set(id, record));
    flush();
  } else {
    // Failing to save the reading position is not worth a warning.
    store(key, new Map([[id, record]]));
  }
  refresh();
}

/** Whether a lesson's edits are damaged, or in the format of a later site. They are left alone. */
export function hasUnreadableEdits(slug: string): boolean {
  void revision.value;
  if (!storage.isOpen) return false;
  return ![...(stored(keyOf("edits", slug))?.values() ?? [undefined])].every(IS_VALID.edits);
}

/** Every lesson with work, even one that this site no longer has. */
export function lessonsWithWork(): string[] {
  const keys = [...unsaved.keys()];
  try {
    keys.push(...Object.keys(localStorage));
  } catch {
    // Storage is refused, so all the work is in `unsaved`.
  }
  return [...new Set(keys.flatMap((key) => KEY.exec(key)?.[1] ?? []))].sort();
}

/** Saves edits last, and stops if storage fails, so no edit is replaced before its copy is saved. */
function flush(): void {
  const isEdits = ([key]: [string, Records]): number => Number(key.startsWith(keyOf("edits", "")));
  let saveError: typeof storage.saveError;
  for (const entry of [...unsaved].sort((a, b) => isEdits(a) - isEdits(b))) {
    if (saveError && saveError !== "unreadable") break;
    const failure = store(...entry);
    if (!failure) unsaved.delete(entry[0]);
    saveError = failure ?? saveError;
  }
  storage.saveError = saveError;
}

function store(key: string, changes: Records): typeof storage.saveError {
  const records = stored(key);
  if (!records) return "unreadable";
  const cells = Object.fromEntries([...records, ...changes]);
  try {
    localStorage.setItem(key, JSON.stringify({ version: VERSION, cells }));
    return undefined;
  } catch (error) {
    return (error as Error).name === "QuotaExceededError" ? "full" : "refused";
  }
}

function stored(key: string): Records | undefined {
  const text = textAt(key);
  if (!text) return new Map();
  try {
    const { version, cells } = JSON.parse(text) as Record<string, unknown>;
    return version === VERSION && isObject(cells) ? new Map(Object.entries(cells)) : undefined;
  } catch {
    return undefined;
  }
}

function textAt(key: string): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

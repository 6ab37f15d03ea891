// What is kept of a reader's work. Readers keep it for good, in their browsers and in files, so a
// field may be added but never changed, and a new version needs a migration from every earlier one.

import type { Verdict } from "#src/course/toolkit/check.js";

export const VERSION = 1;

interface Dated {
  /** Milliseconds since 1970. The first release did not record it. */
  at?: number;
}

export interface Edit extends Dated {
  source: string;
  /** The lesson's own text when the edit was made, to notice that the lesson has changed since. */
  original: string;
  /** On an earlier version: whether "Reset all" put it there. */
  isFromResetAll?: boolean;
}

export interface SavedVerdict extends Verdict, Dated {
  /** The code that was checked, by cell id; null for a cell as the lesson gives it. */
  code: Record<string, string | null>;
}

export interface Place extends Dated {
  anchor: string;
  label: string;
}

/** Each lesson has these collections, and each collection holds records by id. */
export interface Collections {
  /** By cell. */
  edits: Edit;
  /** By cell, oldest first: the edits that a reset or a loaded file replaced. */
  earlier: Edit[];
  /** By starter. */
  verdicts: SavedVerdict;
  /** By exercise: what the reader marked as done. */
  marks: Dated & { isDone: boolean };
  /** One record, "last". */
  places: Place;
}
export type Collection = keyof Collections;

type Fields = Record<string, unknown>;

export const isObject = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const record =
  (isValid: (fields: Fields) => boolean) =>
  (value: unknown): boolean =>
    isObject(value) && ["number", "undefined"].includes(typeof value.at) && isValid(value);

const isEdit = record(({ source }) => typeof source === "string");

export const IS_VALID: Record<Collection, (value: unknown) => boolean> = {
  edits: isEdit,
  earlier: (value) => Array.isArray(value) && value.every(isEdit),
  verdicts: record(
    ({ status, message, code, entries = [] }) =>
      (status === "right" || status === "wrong") &&
      typeof message === "string" &&
      isObject(code) &&
      Object.values(code).every((source) => source === null || typeof source === "string") &&
      Array.isArray(entries) &&
      entries.every(isObject),
  ),
  marks: record(({ isDone }) => typeof isDone === "boolean"),
  places: record(({ anchor, label }) => typeof anchor === "string" && typeof label === "string"),
};

export const COLLECTIONS = Object.keys(IS_VALID) as Collection[];

export const byAge = (one: Dated, other: Dated): number => (one.at ?? 0) - (other.at ?? 0);

export function isNewer(one: Dated, other: Dated): boolean {
  // Work of unknown age never replaces other work, nor is it replaced.
  return one.at !== undefined && other.at !== undefined && one.at > other.at;
}

// What the reader has entered outlives a visit to another page, and a reload, in this tab alone.

import type { Form } from "./form.js";

const KEY = "speed-scaling:playground:1";
/** Storage may be refused or too small, and memory at least lasts from page to page. */
let inMemory: string | undefined;

export function saveDraft(form: Form): void {
  inMemory = JSON.stringify(form);
  try {
    sessionStorage.removeItem(KEY);
    sessionStorage.setItem(KEY, inMemory);
  } catch {
    // The copy in memory remains.
  }
}

export function loadDraft(): Form | undefined {
  try {
    return JSON.parse(inMemory ?? sessionStorage.getItem(KEY) ?? "") as Form;
  } catch {
    return undefined;
  }
}

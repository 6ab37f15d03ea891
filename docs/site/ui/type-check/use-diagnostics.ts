import { promiseTimeout } from "@vueuse/core";
import { computed, shallowRef, watch, type Ref } from "vue";
import type { Cells, Diagnostic } from "./cell-service.js";
import { ask } from "./client.js";

const TYPING_PAUSE_MS = 400;

/** The type errors of the last cell, once they are wanted. Undefined while they are not known. */
export function useDiagnostics(
  cells: () => Cells,
  isWanted: Ref<boolean>,
): Ref<Diagnostic[] | undefined> {
  const diagnostics = shallowRef<Diagnostic[]>();
  const code = computed(() => (isWanted.value ? cells().join("\0") : undefined));
  watch(code, async (_, before, onOutdated) => {
    let isCurrent = true;
    onOutdated(() => (isCurrent = false));
    diagnostics.value = undefined;
    // The first check also loads the compiler, so it starts at once.
    if (before !== undefined) await promiseTimeout(TYPING_PAUSE_MS);
    const found = isCurrent ? await ask("diagnostics", cells()) : undefined;
    if (isCurrent) diagnostics.value = found;
  });
  return diagnostics;
}

<script setup lang="ts">
// A passage with its formulas typeset and the words that were found marked.
import katex from "katex";
import { computed } from "vue";
import { FORMULA_MARK } from "../../model/search-words.js";

const { text, terms = [] } = defineProps<{ text: string; terms?: string[] }>();

const pieces = computed(() => {
  // Terms hold only letters, digits and points.
  const words = [...terms]
    .sort((a, b) => b.length - a.length)
    .map((term) => (/^\w/.test(term) ? "\\b" : "") + term.replaceAll(".", "\\."));
  const found = new RegExp(`((?:${words.join("|") || "(?!)"})+)`, "i");
  return text
    .split(FORMULA_MARK)
    .flatMap((part, i) =>
      i % 2 === 1
        ? { kind: "formula", text: part }
        : part.split(found).map((text, j) => ({ kind: j % 2 === 1 ? "found" : "plain", text })),
    );
});
</script>

<template>
  <template v-for="(piece, i) in pieces" :key="i">
    <span
      v-if="piece.kind === 'formula'"
      v-html="katex.renderToString(piece.text, { strict: false, throwOnError: false })"
    />
    <mark v-else-if="piece.kind === 'found'">{{ piece.text }}</mark>
    <template v-else>{{ piece.text }}</template>
  </template>
</template>

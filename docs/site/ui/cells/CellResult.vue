<script setup lang="ts">
import type { RunResult } from "../live/live-cell.js";
import CellOutput from "./CellOutput.vue";
import { revealCell } from "./reveal-cell.js";

defineProps<{ result: RunResult; isOutdated?: boolean }>();
</script>

<template>
  <div class="outputs" :class="{ outdated: isOutdated && result.outputs.length > 0 }">
    <CellOutput v-for="(output, i) in result.outputs" :key="i" :output />
    <p v-if="result.interruption" class="notice" role="alert">
      {{ result.interruption.text }}
      <button
        v-if="result.interruption.causeId"
        type="button"
        @click="revealCell(result.interruption.causeId)"
      >
        Go to that cell
      </button>
    </p>
  </div>
</template>

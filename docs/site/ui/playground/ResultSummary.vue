<script setup lang="ts">
import { computed } from "vue";
import { counted } from "#src/files/notes.js";
import { short } from "#src/figures/labels.js";
import NumberReadout from "../explorables/NumberReadout.vue";
import PlotlyFigure from "../PlotlyFigure.vue";
import FittedGantt from "./FittedGantt.vue";
import type { Summary } from "./summary.js";

const { summary } = defineProps<{ summary: Summary }>();

const values = computed(() => {
  const { totals, units, lowerBound, isOptimal } = summary;
  const shared = {
    [`total completion time T${units.time}`]: totals.totalCompletionTime,
    [`energy E${units.energy}`]: totals.energy,
  };
  if (lowerBound === undefined) return { ...shared, "T + βE": totals.objective };
  const verdict = { "proven the best": isOptimal ? "yes" : "no" };
  return { ...shared, ...verdict, ...(!isOptimal && { "no schedule beats T =": lowerBound }) };
});

function change(ours: number, theirs: number): string {
  if (Math.abs(ours - theirs) <= 1e-12 * theirs) return "the same";
  if (Math.abs(ours - theirs) <= 5e-4 * theirs) return "almost the same";
  return `${short(100 * Math.abs(ours / theirs - 1), 3)}% ${ours < theirs ? "less" : "more"}`;
}

const gain = computed(() => {
  const { totals, flatOut, lowerBound } = summary;
  const energy = `${change(totals.energy, flatOut.energy)} energy`;
  const time = change(totals.totalCompletionTime, flatOut.totalCompletionTime);
  const sentence = `Against running flat out, at top speed: ${energy}, for ${time} total completion time`;
  if (lowerBound !== undefined || totals.energy === 0) return `${sentence}.`;
  const beta = (totals.objective - totals.totalCompletionTime) / totals.energy;
  return `${sentence}. T + βE is ${change(totals.objective, flatOut.totalCompletionTime + beta * flatOut.energy)}.`;
});
</script>

<template>
  <div role="status">
    <p class="notes">{{ summary.notes.join(" ") }}</p>
    <p v-for="warning in summary.warnings" :key="warning" class="notice">{{ warning }}</p>
    <NumberReadout :values />
    <p v-if="summary.isOptimal === false">
      A better schedule within this budget may exist. Its T would lie between the two times above.
    </p>
  </div>
  <FittedGantt :figure="summary.gantt" />
  <p class="caption">
    Each machine runs its smallest job first. The picture is rescaled to fit as β changes.
    <template v-if="summary.hasSharedBars">Short jobs share a bar. </template>
    <template v-if="summary.idleMachines > 0">
      {{ counted(summary.idleMachines, "machine") }}
      {{ summary.idleMachines > 1 ? "stay" : "stays" }} idle, as every job has a place that costs no
      more.
    </template>
    <template v-if="summary.machinesLeftOut > 0"
      >{{ summary.machinesLeftOut }} more machines are not drawn.</template
    >
  </p>
  <div class="trade-off">
    <div>
      <p>
        <b>What does saving energy cost?</b> The curve sketches the least total completion time that
        each amount of energy can buy. A higher price β, or a smaller budget, moves your schedule
        along it to the left.
      </p>
      <p role="status">
        {{ gain }}
        <template v-if="summary.flatOut.assumedTopSpeed">
          Where no top speed is given, flat out means
          {{ short(summary.flatOut.assumedTopSpeed, 3) }}, the fastest speed in this schedule.
        </template>
      </p>
    </div>
    <PlotlyFigure :figure="summary.frontier" />
  </div>
</template>

<style scoped>
.vp-doc .panel .notes {
  margin-top: 0;
  padding-right: 60px;
  color: var(--vp-c-text-2);
  font-size: 13px;
  overflow-wrap: anywhere;
}
@media (min-width: 1200px) {
  .trade-off {
    display: grid;
    grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
    align-items: center;
    gap: 24px;
  }
}
</style>

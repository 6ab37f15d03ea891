<script setup lang="ts">
import { computed } from "vue";
import { short } from "../../../../src/figures/figure.js";
import NumberReadout from "../explorables/NumberReadout.vue";
import PlotlyFigure from "../PlotlyFigure.vue";
import type { Summary } from "./summary.js";

const { summary } = defineProps<{ summary: Summary }>();

const values = computed(() => ({
  jobs: summary.jobCount.toLocaleString("en"),
  "total completion time T": summary.totals.totalCompletionTime,
  "energy E": summary.totals.energy,
  ...(summary.lowerBound === undefined
    ? { "T + βE": summary.totals.objective }
    : { "no schedule beats T =": summary.lowerBound }),
}));

function change(ours: number, theirs: number): string {
  if (Math.abs(ours - theirs) <= 1e-12 * theirs) return "the same";
  if (Math.abs(ours - theirs) <= 5e-4 * theirs) return "almost the same";
  return `${short(100 * Math.abs(ours / theirs - 1), 3)}% ${ours < theirs ? "less" : "more"}`;
}

const gain = computed(() => {
  const { totals, flatOut, lowerBound } = summary;
  const energy = `${change(totals.energy, flatOut.energy)} energy`;
  const waiting = `${change(totals.totalCompletionTime, flatOut.totalCompletionTime)} waiting`;
  const sentence = `Against running flat out: ${energy}, for ${waiting}`;
  if (lowerBound !== undefined || totals.energy === 0) return `${sentence}.`;
  const beta = (totals.objective - totals.totalCompletionTime) / totals.energy;
  return `${sentence}. T + βE is ${change(totals.objective, flatOut.totalCompletionTime + beta * flatOut.energy)}.`;
});
</script>

<template>
  <div role="status">
    <NumberReadout :values />
    <p v-if="!summary.isProvenBest">
      This budget falls where the energy jumps, so a better schedule may exist. Its T would lie
      between the two times above.
    </p>
    <p>
      {{ gain }}
      <template v-if="summary.flatOut.assumedTopSpeed">
        Where no top speed is given, flat out means {{ short(summary.flatOut.assumedTopSpeed, 3) }},
        the fastest speed in this schedule.
      </template>
    </p>
  </div>
  <PlotlyFigure :figure="summary.gantt" />
  <p class="caption">
    Each machine runs its smallest job first.
    <template v-if="summary.jobCount > 300">A grey bar stands for many jobs.</template>
    <template v-if="summary.machinesLeftOut > 0"
      >{{ summary.machinesLeftOut }} more machines are not drawn.</template
    >
  </p>
  <PlotlyFigure :figure="summary.frontier" />
  <p class="caption">
    A sketch of the frontier: the least waiting that each amount of energy can buy.
  </p>
  <details>
    <summary>
      {{
        summary.firstRows.length < summary.jobCount
          ? `The first ${summary.firstRows.length} jobs`
          : "The jobs"
      }}, machine by machine
    </summary>
    <table v-if="summary.firstRows.length > 0" tabindex="0">
      <thead>
        <tr>
          <th v-for="(_, column) in summary.firstRows[0]" :key="column">{{ column }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, i) in summary.firstRows" :key="i">
          <td v-for="(value, column) in row" :key="column">
            {{ typeof value === "number" ? short(value, 4) : value }}
          </td>
        </tr>
      </tbody>
    </table>
  </details>
</template>

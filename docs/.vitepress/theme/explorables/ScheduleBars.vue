<script setup lang="ts">
// A Gantt chart in plain HTML, light enough to follow a dragged slider.
import { computed } from "vue";
import { jobName, machineName, short } from "../../../../src/figures/figure.js";
import type { Schedule } from "../../../../src/solver/index.js";
import { jobStyle } from "./example.js";

const {
  schedule,
  until = 0,
  shown = Infinity,
} = defineProps<{
  schedule: Schedule;
  /** The least length of the time axis. */
  until?: number;
  /** How many of the jobs to draw. */
  shown?: number;
}>();

const ROW_HEIGHT = 42;
const end = computed(() => Math.max(until, ...schedule.completion));
const percent = (time: number): string => `${(100 * time) / end.value}%`;
const ticks = computed(() => {
  const decade = 10 ** Math.floor(Math.log10(end.value / 6));
  const step = decade * ([1, 2, 5].find((factor) => factor * decade * 6 >= end.value) ?? 10);
  return Array.from({ length: Math.floor(end.value / step) + 1 }, (_, i) => i * step);
});
const jobs = computed(() => [...schedule.machine.keys()].slice(0, shown));
const description = computed(() =>
  [0, 1]
    .map((machine) => {
      const queue = jobs.value.filter((job) => schedule.machine[job] === machine);
      const names = queue.sort((a, b) => schedule.start[a] - schedule.start[b]).map(jobName);
      return `${machineName(machine)} runs ${names.join(", ") || "nothing"}.`;
    })
    .join(" "),
);
</script>

<template>
  <div class="bars" role="img" :aria-label="description">
    <span
      v-for="machine in [0, 1]"
      :key="machine"
      class="machine"
      :style="{ top: `${machine * ROW_HEIGHT}px` }"
      >{{ machineName(machine) }}</span
    >
    <div v-for="tick in ticks" :key="tick" class="tick" :style="{ left: percent(tick) }">
      <span>{{ short(tick, 3) }}</span>
    </div>
    <div
      v-for="job in jobs"
      :key="job"
      class="bar"
      :style="{
        ...jobStyle(job),
        top: `${schedule.machine[job] * ROW_HEIGHT}px`,
        left: percent(schedule.start[job]),
        width: percent(schedule.completion[job] - schedule.start[job]),
      }"
    >
      <span>{{ jobName(job) }}</span>
    </div>
    <span class="title">time</span>
  </div>
</template>

<style scoped>
.bars {
  position: relative;
  height: 122px;
  margin: 14px 10px 6px 32px;
  font-size: 13px;
}
.bars > * {
  position: absolute;
}
.machine {
  left: -32px;
  line-height: 36px;
}
.tick {
  height: 84px;
  border-left: 1px solid var(--vp-c-divider);
}
.tick span {
  position: absolute;
  top: 82px;
  transform: translateX(-50%);
}
.title {
  bottom: -4px;
  width: 100%;
  text-align: center;
}
.bar {
  container-type: inline-size;
  height: 36px;
  box-shadow: 0 0 0 1px var(--vp-c-bg);
  font-weight: 600;
  line-height: 36px;
  text-align: center;
}
@container (max-width: 9px) {
  .bar span {
    display: none;
  }
}
@media (prefers-reduced-motion: no-preference) {
  .bar {
    transition: top 0.15s;
  }
}
</style>

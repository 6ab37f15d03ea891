<script setup lang="ts">
import { computed, ref } from "vue";
import { jobName, machineName } from "../../../../src/figures/figure.js";
import { evaluate, planOf, solve, type Plan } from "../../../../src/solver/index.js";
import { jobs, jobStyle, twoSquares } from "./example.js";
import NumberReadout from "./NumberReadout.vue";
import ScheduleBars from "./ScheduleBars.vue";

const problem = { ...twoSquares, beta: 1 };
const optimum = solve(problem);
const firstTry = (): Plan =>
  [
    [0, 3],
    [1, 2, 4],
  ].map((queue) => queue.map((job) => ({ job, speed: 1 })));

const plan = ref(firstTry());
const schedule = computed(() => evaluate(problem, plan.value));
const excess = computed(() => Math.max(schedule.value.objective / optimum.objective - 1, 0));

const queueOf = (job: number): Plan[0] => plan.value[schedule.value.machine[job]];
const placeOf = (job: number): number => queueOf(job).findIndex((step) => step.job === job);
const stepOf = (job: number): Plan[0][0] => queueOf(job)[placeOf(job)];

function move(job: number, machine: number, place: number): void {
  const step = stepOf(job);
  const queues = plan.value.map((queue) => queue.filter((other) => other !== step));
  queues[machine].splice(Math.max(place, 0), 0, step);
  plan.value = queues;
}
</script>

<template>
  <div class="panel explorable" role="group" aria-label="Arrange the jobs">
    <p>
      Your turn, starting from the first try. Move jobs and set their speeds. How close can you get?
    </p>
    <ScheduleBars :schedule :until="12" />
    <div v-for="(_, job) in jobs" :key="job" class="job">
      <strong :style="jobStyle(job)">{{ jobName(job) }}</strong>
      <button
        type="button"
        :aria-label="`Move ${jobName(job)} earlier`"
        @click="move(job, schedule.machine[job], placeOf(job) - 1)"
      >
        ←
      </button>
      <button
        type="button"
        :aria-label="`Move ${jobName(job)} later`"
        @click="move(job, schedule.machine[job], placeOf(job) + 1)"
      >
        →
      </button>
      <button
        type="button"
        :aria-label="`Move ${jobName(job)} to ${machineName(1 - schedule.machine[job])}`"
        @click="move(job, 1 - schedule.machine[job], placeOf(job))"
      >
        ⇅
      </button>
      <input
        v-model.number="stepOf(job).speed"
        type="range"
        min="0.5"
        max="3"
        step="0.01"
        :aria-label="`Speed of ${jobName(job)}`"
      />
      <span><span class="word">speed </span>{{ stepOf(job).speed.toFixed(2) }}</span>
    </div>
    <div role="status">
      <NumberReadout
        :values="{
          T: schedule.totalCompletionTime,
          E: schedule.energy,
          'T + βE': schedule.objective,
          'above the optimum': `${(100 * excess).toFixed(1)}%`,
        }"
      />
    </div>
    <div class="controls">
      <button type="button" @click="plan = planOf(optimum)">Show the optimum</button>
      <button type="button" @click="plan = firstTry()">Start over</button>
    </div>
  </div>
</template>

<style scoped>
.job {
  display: grid;
  grid-template-columns: 26px repeat(3, 32px) 1fr auto;
  align-items: center;
  gap: 6px;
  margin: 4px 0;
  font-variant-numeric: tabular-nums;
}
.job strong {
  border-radius: 4px;
  text-align: center;
}
.panel .job button {
  padding: 0;
}
@media (max-width: 480px) {
  .word {
    display: none;
  }
}
</style>

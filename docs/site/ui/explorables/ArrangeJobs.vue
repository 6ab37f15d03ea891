<script setup lang="ts">
import { clamp } from "@vueuse/core";
import { computed, ref, watch } from "vue";
import { jobName, machineName, short } from "#src/figures/figure.js";
import { evaluate, planOf, solve, type Plan } from "#src/solver/index.js";
import { drag, sharesOf } from "./drag.js";
import { jobs, jobStyle, queuesInWords, twoSquares } from "./example.js";
import ExplorableFrame from "./ExplorableFrame.vue";
import NumberReadout from "./NumberReadout.vue";
import ScheduleBars from "./ScheduleBars.vue";

const [SLOWEST, FASTEST] = [0.7, 2.3];
const problem = { ...twoSquares, beta: 1 };
const optimum = solve(problem);
const firstTry = (): Plan =>
  [
    [0, 3],
    [1, 2, 4],
  ].map((queue) => queue.map((job) => ({ job, speed: 1 })));

const plan = ref(firstTry());
const chosen = ref(0);
const bars = ref<InstanceType<typeof ScheduleBars>>();
const isCarried = ref(false);
const schedule = computed(() => evaluate(problem, plan.value));
const lowest = ref(schedule.value.objective);
watch(schedule, ({ objective }) => (lowest.value = Math.min(lowest.value, objective)));
const isOptimal = computed(
  () => short(schedule.value.objective, 3) === short(optimum.objective, 3),
);

const machine = computed(() => schedule.value.machine[chosen.value]);
const place = computed(() =>
  plan.value[machine.value].findIndex(({ job }) => job === chosen.value),
);
const step = computed(() => plan.value[machine.value][place.value]);
const name = computed(() => jobName(chosen.value));

function moveTo(toMachine: number, toPlace: number): void {
  const queues = plan.value.map((queue) => queue.filter((other) => other !== step.value));
  queues[toMachine].splice(Math.max(toPlace, 0), 0, step.value);
  plan.value = queues;
}

function setSpeed(speed: number): void {
  step.value.speed = clamp(Math.round(speed * 100) / 100, SLOWEST, FASTEST);
}

function dragJob(press: PointerEvent, job: number): void {
  chosen.value = job;
  const carry = (event: PointerEvent): void => {
    const [across, down] = sharesOf(event, bars.value!.$el);
    isCarried.value = true;
    const { start, completion } = schedule.value;
    const toMachine = down < 0.55 ? 0 : 1;
    const ahead = plan.value[toMachine].filter(
      (other) =>
        other.job !== job &&
        (start[other.job] + completion[other.job]) / 2 < across * bars.value!.end,
    );
    moveTo(toMachine, ahead.length);
  };
  drag(press, carry, () => (isCarried.value = false));
}

function dragTopEdge(press: PointerEvent, job: number): void {
  chosen.value = job;
  const { height } = (press.target as Element).closest(".bar")!.getBoundingClientRect();
  const { speed } = step.value;
  drag(press, ({ clientY }) => setSpeed((speed * (height + press.clientY - clientY)) / height));
}

const KEYS: Record<string, (() => void) | undefined> = {
  ArrowLeft: () => moveTo(machine.value, place.value - 1),
  ArrowRight: () => moveTo(machine.value, place.value + 1),
  ArrowUp: () => moveTo(0, place.value),
  ArrowDown: () => moveTo(1, place.value),
  "+": () => setSpeed(step.value.speed + 0.05),
  "=": () => setSpeed(step.value.speed + 0.05),
  "-": () => setSpeed(step.value.speed - 0.05),
};

function onKey(event: KeyboardEvent, job: number): void {
  const act = KEYS[event.key];
  if (!act || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  chosen.value = job;
  act();
}
</script>

<template>
  <ExplorableFrame label="Arrange the jobs">
    <template #instruction>
      Drag a job to any place in either queue. Drag its top edge up or down to change its speed: its
      area, which is its work, stays the same.
      <span class="keys"
        >With a job in focus, the arrow keys move it, and + and − set its speed.</span
      >
    </template>
    <ScheduleBars ref="bars" v-slot="{ job }" :schedule :until="14" :top-speed="FASTEST">
      <button
        type="button"
        class="job"
        :class="{ carried: isCarried && job === chosen }"
        :aria-label="`${jobName(job)}, on ${machineName(schedule.machine[job])} at speed ${schedule.speed[job].toFixed(2)}`"
        :aria-pressed="job === chosen"
        @pointerdown="dragJob($event, job)"
        @click="chosen = job"
        @keydown="onKey($event, job)"
      />
      <div class="top-edge" @pointerdown="dragTopEdge($event, job)" />
    </ScheduleBars>
    <div class="chosen">
      <strong :style="jobStyle(chosen)">{{ name }}</strong>
      <button type="button" :aria-label="`Move ${name} earlier`" @click="KEYS.ArrowLeft">←</button>
      <button type="button" :aria-label="`Move ${name} later`" @click="KEYS.ArrowRight">→</button>
      <button
        type="button"
        :aria-label="`Move ${name} to ${machineName(1 - machine)}`"
        @click="moveTo(1 - machine, place)"
      >
        {{ machine === 0 ? "↓" : "↑" }}
      </button>
      <input
        v-model.number="step.speed"
        type="range"
        :min="SLOWEST"
        :max="FASTEST"
        step="0.01"
        :aria-label="`Speed of ${name}`"
      />
      <span class="area">
        speed {{ step.speed.toFixed(2) }} × processing time
        {{ (jobs[chosen] / step.speed).toFixed(2) }} = work {{ jobs[chosen] }}
      </span>
    </div>
    <template #results>
      <div role="status">
        <span class="visually-hidden">{{ queuesInWords(schedule) }}</span>
        <NumberReadout
          :values="{
            'total completion time': schedule.totalCompletionTime,
            energy: schedule.energy,
            objective: schedule.objective,
          }"
        />
        <p v-if="isOptimal">
          <b>This is the optimum, {{ short(optimum.objective, 3) }}.</b>
        </p>
        <p v-else>The lowest objective so far is {{ short(lowest, 4) }}.</p>
      </div>
      <div class="choices">
        <button type="button" @click="plan = planOf(optimum)">Show the optimum</button>
        <button type="button" @click="plan = firstTry()">Start over</button>
      </div>
    </template>
  </ExplorableFrame>
</template>

<style scoped>
.bars {
  --row-height: 116px;
  --label-gap: 5px;
}
/* A thin job can still be caught by a finger. Smaller jobs come later, and so lie on top. */
.panel .bars .job,
.top-edge {
  position: absolute;
  inset: 0 min(0px, 50% - 12px);
  min-height: 0;
  padding: 0;
  border: 0;
  background: none;
  cursor: grab;
  touch-action: none;
}
.bars :deep(.bar:has([aria-pressed="true"])) {
  box-shadow: inset 0 0 0 2px var(--vp-c-text-1);
}
.bars :deep(.bar:has(.carried)) {
  z-index: 1;
  translate: 0 -6px;
}
.top-edge {
  top: -22px;
  height: 30px;
  cursor: ns-resize;
}
.top-edge::after {
  content: "";
  position: absolute;
  inset: 18px calc(50% - min(16px, 50cqw)) 4px;
  border: 1.5px solid var(--vp-c-text-1);
  border-radius: 4px;
  background: var(--vp-c-bg);
}
.top-edge:is(:hover, :active)::after {
  background: var(--vp-c-text-1);
}
.chosen {
  display: grid;
  grid-template-columns: 26px repeat(3, 30px) 1fr;
  align-items: center;
  gap: 6px;
  margin: 10px 0;
  font-variant-numeric: tabular-nums;
}
.area {
  grid-column: 1 / -1;
}
.chosen strong {
  border-radius: 4px;
  text-align: center;
}
.panel .chosen button {
  padding: 0;
}
</style>

<script setup lang="ts">
import { computed } from "vue";
import { addressOf, lastPlace, progress } from "./progress.js";
import WorkFile from "./WorkFile.vue";

const hasStarted = computed(() => Boolean(lastPlace.value) || progress.value.done > 0);
</script>

<template>
  <section class="home-progress" :class="{ started: hasStarted }" aria-label="Your progress">
    <template v-if="hasStarted">
      <p class="summary">
        <a v-if="lastPlace" :href="lastPlace.address"
          >Continue: {{ lastPlace.title }}, {{ lastPlace.label }}</a
        >
        <span>{{ progress.done }} of {{ progress.total }} exercises done</span>
      </p>
      <div class="lessons">
        <div v-for="{ slug, title, exercises } in progress.lessons" :key="slug">
          <span>{{ title }}</span>
          <a
            v-for="{ id, name, isDone } in exercises"
            :key="id"
            :href="addressOf(slug, id)"
            :class="{ done: isDone }"
            :title="`${name}: ${isDone ? 'done' : 'to do'}`"
            :aria-label="`${name}: ${isDone ? 'done' : 'to do'}`"
          />
        </div>
      </div>
    </template>
    <WorkFile :is-load-only="!hasStarted" />
  </section>
</template>

<style scoped>
.home-progress {
  margin: 16px 0;
}
.started {
  padding: 12px 16px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 8px;
}
.home-progress .summary {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  gap: 0 20px;
  margin: 0;
}
.summary span,
.lessons span {
  color: var(--vp-c-text-2);
  font-size: 13px;
}
.lessons {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(210px, 1fr));
  gap: 4px 16px;
  margin: 10px 0;
}
.lessons span {
  display: block;
}
.lessons a {
  display: inline-block;
  width: 24px;
  padding: 3px;
  text-decoration: none;
  vertical-align: top;
}
.lessons a::before {
  content: "";
  display: block;
  height: 18px;
  border: 1px solid var(--vp-c-text-3);
  border-radius: 4px;
  color: var(--vp-c-bg);
  font-size: 12px;
  line-height: 16px;
  text-align: center;
}
.lessons a:hover::before {
  border-color: var(--vp-c-brand-1);
}
.lessons .done::before {
  content: "✓";
  border-color: var(--vp-c-success-1);
  background: var(--vp-c-success-1);
}
</style>

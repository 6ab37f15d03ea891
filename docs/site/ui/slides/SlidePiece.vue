<script setup lang="ts">
import { useElementSize } from "@vueuse/core";
import { computed, ref, type Component } from "vue";
import CellOutput from "../cells/CellOutput.vue";
import type { Piece } from "../../model/slide.js";

const { piece } = defineProps<{ piece: Piece; explorables: Record<string, Component> }>();
const frame = ref<HTMLElement>();
const { height } = useElementSize(frame);

/** A figure gets larger letters, and the height that the rest of the slide leaves it. */
const output = computed(() => {
  if (piece.kind !== "output") return undefined;
  if (piece.output.kind !== "figure") return piece.output;
  const { figure } = piece.output;
  const font = { ...(figure.layout.font as object), size: 16 };
  const layout = { ...figure.layout, height: height.value || 300, font };
  return { ...piece.output, figure: { ...figure, layout } };
});
</script>

<template>
  <div v-if="piece.kind === 'prose'" :class="piece.box" v-html="piece.html" />
  <component :is="explorables[piece.name]" v-else-if="'name' in piece" data-prevent-swipe />
  <div v-else ref="frame"><CellOutput :output="output!" /></div>
</template>

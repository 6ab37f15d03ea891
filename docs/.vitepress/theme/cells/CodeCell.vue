<script setup lang="ts">
import type { EditorView } from "@codemirror/view";
import { computed, nextTick, onBeforeUnmount, ref, watch } from "vue";
import { useSession } from "../live/session.js";
import CellOutput from "./CellOutput.vue";

const { id } = defineProps<{ id: string }>();
const slots = defineSlots<{ default(): unknown; explorable?(): unknown }>();
const session = useSession();
const cell = session.cell(id);

const editorHost = ref<HTMLElement>();
const isEditing = ref(false);
let editor: EditorView | undefined;

const isEdited = computed(() => cell.source !== cell.original.source);
const isOutdated = computed(() => session.isOutdated(cell));
const isExploring = computed(() => slots.explorable && cell.isStored);
const status = computed(() => {
  if (cell.isRunning) return "Running…";
  if (isOutdated.value) return "Outdated: run again";
  return isEdited.value ? "Edited" : "";
});

async function edit(): Promise<void> {
  const { createEditor } = await import("../live/editor.js");
  isEditing.value = true;
  await nextTick();
  if (!editorHost.value) return;
  editor ??= createEditor(editorHost.value, cell.source, (source) => session.edit(cell, source));
  editor.focus();
}

// An open editor stays open, so that undo can bring back what Reset removed.
watch(
  () => cell.source,
  (source) => {
    if (!editor || editor.state.doc.toString() === source) return;
    editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: source } });
  },
);
onBeforeUnmount(() => editor?.destroy());

function runByKey(event: KeyboardEvent): void {
  if (event.key !== "Enter" || !event.shiftKey) return;
  event.preventDefault();
  event.stopPropagation();
  void session.run(cell);
}
</script>

<template>
  <div
    class="cell"
    :class="[cell.original.role && `${cell.original.role}-cell`]"
    :data-cell="id"
    :aria-busy="cell.isRunning"
  >
    <div class="input" @keydown.capture="runByKey">
      <div v-if="isEditing" ref="editorHost" class="editor" />
      <pre v-else-if="isEdited" class="edited" tabindex="0">{{ cell.source }}</pre>
      <slot v-else />
      <div class="toolbar">
        <button type="button" title="Shift+Enter" @click="session.run(cell)">Run</button>
        <button type="button" @click="edit">Edit</button>
        <button type="button" @click="session.reset(cell)">Reset</button>
        <button v-if="cell.isRunning" type="button" class="stop" @click="session.stop()">
          Stop
        </button>
        <span role="status">{{ status }}</span>
      </div>
    </div>
    <p v-if="isEdited && cell.predatesLesson" class="notice">
      The lesson has changed this cell since you edited it. Reset shows the new version.
    </p>
    <slot v-if="isExploring" name="explorable" />
    <div
      class="outputs"
      :class="{ outdated: isOutdated, 'print-only': isExploring }"
      :aria-live="cell.original.role === 'check' ? 'polite' : undefined"
    >
      <CellOutput v-for="(output, i) in cell.outputs" :key="i" :output />
    </div>
  </div>
</template>

<style src="../styles/cells.css"></style>

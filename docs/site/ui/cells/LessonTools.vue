<script setup lang="ts">
import { withBase } from "vitepress";
import { computed, ref } from "vue";
import type { Notebook } from "#src/course/lesson/ipynb.js";
import { useSession } from "../live/session.js";
import { saveFile } from "../save-file.js";
import { useBookmark } from "../work/progress.js";
import { hasUnreadableEdits } from "../work/storage.js";
import KeptCode from "./KeptCode.vue";
import LessonActions from "./LessonActions.vue";

const { hasSolutions } = defineProps<{ hasSolutions: boolean }>();
const session = useSession();
const { work } = session;
useBookmark(session.slug, session.exercises);

const downloadError = ref("");
const editions = [
  { label: "Download the notebook", name: `${session.slug}.ipynb` },
  { label: "Download with solutions", name: `${session.slug}-solutions.ipynb` },
].slice(0, hasSolutions ? 2 : 1);
const addressOf = (name: string): string => withBase(`/lessons/${name}`);

const editsOfRemovedCells = computed(() =>
  work
    .cellsWithCode()
    .filter((id) => !session.cell(id))
    .flatMap((id) =>
      [work.editOf(id) ?? [], work.earlierOf(id)].flat().map((version) => ({ id, version })),
    ),
);

/** VitePress scrolls to a link's target, but does not move the keyboard's focus there. */
function focusExercises(): void {
  const first = document.querySelector<HTMLElement>("[data-exercise]");
  first?.setAttribute("tabindex", "-1");
  first?.focus({ preventScroll: true });
}

async function download(name: string): Promise<void> {
  try {
    // Loaded only now, since it includes a Markdown parser.
    const { notebookWithEdits } = await import("../live/download.js");
    const notebook = (await (await fetch(addressOf(name))).json()) as Notebook;
    saveFile(name, notebookWithEdits(notebook, session, location.href), "application/x-ipynb+json");
    downloadError.value = "";
  } catch {
    downloadError.value =
      "The notebook could not be fetched. Your edits are still here; try again.";
  }
}
</script>

<template>
  <div class="lesson-tools">
    <details class="tools">
      <summary>Downloads and tools</summary>
      <p class="controls">
        <a
          v-if="session.exercises.length > 0"
          :href="`#${session.exercises[0].id}`"
          @click="focusExercises"
          >Exercises</a
        >
        <a
          v-for="{ label, name } in editions"
          :key="name"
          :href="addressOf(name)"
          download
          @click.prevent="download(name)"
          >{{ label }}</a
        >
        <a :href="withBase(`/slides/${session.slug}.html`)">Slides</a>
        <LessonActions v-if="session.cells.length > 0" />
        <span v-if="session.cells.some(({ isEdited }) => isEdited)"
          >Downloads include your edits.</span
        >
      </p>
    </details>
    <p v-if="downloadError" class="notice" role="alert">{{ downloadError }}</p>
    <p v-if="hasUnreadableEdits(session.slug)" class="notice">
      This browser holds edits to this lesson that are damaged, or from a newer version of the site.
      They have been left as they are.
    </p>
    <details v-if="editsOfRemovedCells.length > 0" class="cell" open>
      <summary>Your edits to cells that this lesson no longer has</summary>
      <KeptCode
        v-for="{ id, version } in editsOfRemovedCells"
        :key="id + version.source"
        :version
        @discard="work.discard(id, version)"
      />
    </details>
  </div>
</template>

<script setup lang="ts">
import { withBase } from "vitepress";
import { ref } from "vue";
import type { Notebook } from "../../../../src/notebook/ipynb.js";
import { notebookToKeep } from "../live/download.js";
import { useSession } from "../live/session.js";
import { saveFile } from "../save-file.js";

const session = useSession();
const fault = ref("");
const editions = [
  { label: "Download the notebook", name: `${session.slug}.ipynb` },
  { label: "Download with solutions", name: `${session.slug}-solutions.ipynb` },
];
const addressOf = (name: string): string => withBase(`/lessons/${name}`);

async function download(name: string): Promise<void> {
  try {
    const notebook = (await (await fetch(addressOf(name))).json()) as Notebook;
    saveFile(name, notebookToKeep(notebook, session, location.href), "application/x-ipynb+json");
    fault.value = "";
  } catch {
    fault.value = "The notebook could not be fetched. Your edits are still here; try again.";
  }
}
</script>

<template>
  <div class="lesson-tools">
    <p>
      <a
        v-for="{ label, name } in editions"
        :key="name"
        :href="addressOf(name)"
        download
        @click.prevent="download(name)"
        >{{ label }}</a
      >
      <span v-if="session.hasEdits()">Downloads include your edits.</span>
    </p>
    <p v-if="fault" class="notice" role="alert">{{ fault }}</p>
    <p v-if="session.state.cannotSave" class="notice pinned" role="alert">
      Your edits cannot be saved in this browser. Download the notebook to keep them.
    </p>
    <details v-if="session.state.orphans.length > 0" open>
      <summary>Your edits to cells that this lesson no longer has</summary>
      <div v-for="{ id, source } in session.state.orphans" :key="id" class="cell">
        <pre tabindex="0">{{ source }}</pre>
        <button type="button" @click="session.discardOrphan(id)">Discard</button>
      </div>
    </details>
  </div>
</template>

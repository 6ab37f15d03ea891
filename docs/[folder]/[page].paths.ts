// Gives each notebook a page at lessons/NAME, and a deck at slides/NAME.
// ../site/render/vite-plugin.ts supplies what they import.

import { lessonFiles, slugOf } from "../../src/course/lesson/files.js";

const VIEWS = [
  { folder: "lessons", data: "page", component: "page/LessonPage" },
  { folder: "slides", data: "slides", component: "slides/SlideDeck" },
];

export default {
  paths: () =>
    VIEWS.flatMap(({ folder, data, component }) =>
      lessonFiles().map((path, i) => ({
        params: { folder, page: slugOf(path) },
        content: `<script setup>
import { explorables, ${data} } from "virtual:${data}/${i}";
import View from "../site/ui/${component}.vue";
</script>

<View :${data} :explorables />`,
      })),
    ),
};

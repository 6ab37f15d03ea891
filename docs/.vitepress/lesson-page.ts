import { createHash } from "node:crypto";
import { hasTag, textOf, type Cell, type Notebook } from "../../src/notebook/ipynb.js";
import { typeset } from "./mathematics.js";
import type { Lesson, LessonCell } from "./theme/cells/lesson.js";
import { shownOf, type Shown } from "./theme/cells/shown.js";

export interface LessonPage {
  title: string;
  markdown: string;
  lesson: Lesson;
  /** PNG files, by name. */
  pictures: Map<string, Buffer>;
}

/** By the tag of the code cell whose figure each one replaces. */
const EXPLORABLES: Record<string, string> = {
  "explore-arrange": "ArrangeJobs",
  "explore-matching": "ChangeAnEdge",
  "explore-steps": "ThreeSteps",
  "explore-stretch": "StretchWithBeta",
  "explore-jumps": "JumpWithBeta",
};

const BOXES = ["statement", "proof", "exercise"];
const FOLDS: Record<string, string> = { hint: "Hint", solution: "Solution" };
const ROLES = ["starter", "check", "solution", "timing"] as const;

export function lessonPage(slug: string, notebook: Notebook): LessonPage {
  const pictures = new Map<string, Buffer>();
  const lesson: Lesson = { slug, cells: [] };
  const imports = [
    'import CodeCell from "../.vitepress/theme/cells/CodeCell.vue";',
    'import LessonTools from "../.vitepress/theme/cells/LessonTools.vue";',
    'import { provideSession } from "../.vitepress/theme/live/session.js";',
    `import lesson from "./${slug}.json";`,
  ];

  const codeBlock = (cell: Cell): string => {
    const source = textOf(cell.source);
    const role = ROLES.find((tag) => hasTag(cell, tag));
    lesson.cells.push({
      id: cell.id,
      source,
      role,
      outputs: outputsOf(cell, pictures),
    } satisfies LessonCell);
    const explorable = EXPLORABLES[Object.keys(EXPLORABLES).find((tag) => hasTag(cell, tag)) ?? ""];
    if (explorable)
      imports.push(
        `import ${explorable} from "../.vitepress/theme/explorables/${explorable}.vue";`,
      );
    const slot = explorable ? `<template #explorable><${explorable} /></template>\n` : "";
    return `<CodeCell id="${cell.id}">\n\n~~~~~~ts\n${source}\n~~~~~~\n\n${slot}</CodeCell>`;
  };

  const foldOf = (cell?: Cell): string | undefined =>
    Object.keys(FOLDS).find((tag) => cell && hasTag(cell, tag));
  const cells = withIds(notebook.cells).filter(({ cell_type }) => cell_type !== "raw");
  const blocks = cells.flatMap((cell, i) => {
    const fold = foldOf(cell);
    return [
      fold && fold !== foldOf(cells[i - 1])
        ? `<details class="${fold}"><summary>${FOLDS[fold]}</summary>`
        : [],
      cell.cell_type === "code" ? codeBlock(cell) : proseBlock(cell),
      fold && fold !== foldOf(cells[i + 1]) ? "</details>" : [],
    ].flat();
  });

  const body = blocks.join("\n\n");
  const title = /^# (.+)$/m.exec(body)?.[1];
  if (!title)
    throw new Error(`${slug}.ipynb needs a title: a Markdown line that starts with "# ".`);
  const script = `<script setup>\n${imports.join("\n")}\nprovideSession(lesson);\n</script>`;
  const markdown = `${script}\n\n${body.replace(/^# .+$/m, "$&\n\n<LessonTools />\n")}\n`;
  return { title, markdown, lesson, pictures };
}

/** An older Jupyter saves cells without ids, and a copied cell can repeat one. */
export function withIds(cells: Cell[]): Cell[] {
  return cells.map((cell, i) =>
    cell.id && cells.findIndex(({ id }) => id === cell.id) === i
      ? cell
      : { ...cell, id: `cell-${i + 1}` },
  );
}

function proseBlock(cell: Cell): string {
  const text = textOf(cell.source)
    .replace(/\]\((\d\d-[\w-]+)\.ipynb/g, "](./$1.md")
    .replace(/^\*\*(Hint|Solution)\.\*\* /, "");
  const box = BOXES.find((tag) => hasTag(cell, tag));
  return box ? `<div class="${box}" id="${cell.id}">\n\n${text}\n\n</div>` : text;
}

function outputsOf({ outputs = [] }: Cell, pictures: Map<string, Buffer>): Shown[] {
  return outputs.map((output): Shown => {
    if ("text" in output) return { kind: "text", text: textOf(output.text) };
    if (!("data" in output)) return { kind: "error", text: `${output.ename}: ${output.evalue}` };
    const shown = shownOf(output.data);
    if (shown.kind === "formula") return { ...shown, html: typeset(shown.latex, true) };
    if (shown.kind !== "figure" || !output.data["image/png"]) return shown;
    const png = Buffer.from(textOf(output.data["image/png"]), "base64");
    const picture = `${createHash("sha256").update(png).digest("hex").slice(0, 12)}.png`;
    pictures.set(picture, png);
    return { ...shown, picture };
  });
}

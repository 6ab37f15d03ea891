import { defineConfig } from "vitepress";
import { siteBase } from "../../src/tasks/site-server.js";
import { generateLessons, watchLessons } from "./lesson-files.js";
import { mathematics } from "./mathematics.js";

const base = siteBase();
const lessons = generateLessons();

export default defineConfig({
  title: "speed-scaling",
  description:
    "A course and a solver: scheduling for least waiting and energy is no harder than sorting.",
  base,
  head: [["link", { rel: "icon", href: `${base}icon.svg` }]],
  // Fetching every linked lesson in advance would cost more than the page itself.
  router: { prefetchLinks: false },
  markdown: {
    config: mathematics,
    theme: { light: "github-light-high-contrast", dark: "github-dark-high-contrast" },
  },
  vite: {
    plugins: [watchLessons()],
    worker: { format: "es" },
    // The dev server does not foresee what loads on first use, and would reload the page on first meeting these.
    optimizeDeps: {
      include: [
        "@codemirror/lang-javascript",
        "@codemirror/language",
        "@codemirror/view",
        "@lezer/highlight",
        "acorn",
        "codemirror",
        "jsonc-parser",
        "katex",
        "munkres",
        "node-inspect-extracted",
        "papaparse",
        "plotly.js-cartesian-dist-min",
        "sucrase",
      ],
    },
    // Plotly is one large chunk, which loads only when a figure comes into view.
    build: { chunkSizeWarningLimit: 2000 },
  },
  themeConfig: {
    logo: { src: "/icon.svg", alt: "" },
    nav: [
      { text: "Course", link: lessons[0].link, activeMatch: "/lessons/" },
      { text: "Playground", link: "/playground" },
      { text: "API", link: "/api" },
      { text: "日本語", link: "/ja" },
    ],
    sidebar: [
      { text: "The paper", items: lessons.slice(0, 4) },
      { text: "Beyond the paper", items: lessons.slice(4) },
      {
        text: "Study",
        items: [
          { text: "Derivations", link: "/derivations" },
          { text: "Notation and glossary", link: "/notation" },
          { text: "Reading the original", link: "/paper" },
          { text: "原論文の読者へ", link: "/ja" },
          { text: "References", link: "/references" },
          { text: "Running the lessons", link: "/running" },
          { text: "Teaching", link: "/teaching" },
        ],
      },
      {
        text: "The solver",
        items: [
          { text: "Playground", link: "/playground" },
          { text: "API", link: "/api" },
          { text: "Command line and files", link: "/command-line" },
          { text: "Source", link: "/source" },
          { text: "Performance", link: "/performance" },
          { text: "Contributing", link: "/contributing" },
        ],
      },
    ],
    search: {
      provider: "local",
      options: { _render: (source, env, md) => md.render(source, { ...env, forSearch: true }) },
    },
  },
});

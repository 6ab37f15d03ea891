import { useEventListener, useTimeoutFn } from "@vueuse/core";
import { course } from "virtual:course";
import { withBase } from "vitepress";
import { computed } from "vue";
import { isOptional } from "../../model/page-lesson.js";
import { LessonWork } from "./lesson-work.js";
import { byAge } from "./records.js";
import { read, write } from "./storage.js";

export const addressOf = (slug: string, anchor: string): string =>
  withBase(`/lessons/${encodeURIComponent(slug)}.html#${encodeURIComponent(anchor)}`);

export const titleOf = (slug: string): string =>
  course.find((lesson) => lesson.slug === slug)?.title ?? slug;

/** An optional lesson is left out of the totals, and is listed only once some of it is done. */
export const progress = computed(() => {
  const lessons = course.map(({ slug, title, exercises }) => {
    const work = new LessonWork(slug);
    const states = exercises.map((exercise) => ({ ...exercise, isDone: work.isDone(exercise) }));
    return { slug, title, exercises: states, done: states.filter(({ isDone }) => isDone).length };
  });
  const all = lessons.flatMap(({ slug, exercises }) => (isOptional(slug) ? [] : exercises));
  const shown = lessons.filter(({ slug, done }) => done > 0 || !isOptional(slug));
  return { lessons: shown, total: all.length, done: all.filter(({ isDone }) => isDone).length };
});

/** Where the reader last read or worked. */
export const lastPlace = computed(() =>
  course
    .flatMap(({ slug, title }) => {
      const place = read("places", slug).get("last");
      return place ? { ...place, title, address: addressOf(slug, place.anchor) } : [];
    })
    .sort(byAge)
    .at(-1),
);

const SCROLL_PAUSE_MS = 500;

/** Saves the section or exercise in which the reader works, or stops scrolling. */
export function useBookmark(slug: string, exercises: { id: string; name: string }[]): void {
  /** Saves the last heading or exercise that starts above this height in the window. */
  function savePlace(height: number): void {
    const landmark = [...document.querySelectorAll<HTMLElement>(".vp-doc h2[id], [data-exercise]")]
      .filter((element) => element.getBoundingClientRect().top <= height)
      .at(-1);
    if (!landmark) return;
    const anchor = landmark.dataset.exercise ?? landmark.id;
    const label = exercises.find(({ id }) => id === anchor)?.name ?? textOfHeading(landmark);
    write("places", slug, "last", { anchor, label, at: Date.now() });
  }

  function saveReadingPlace(): void {
    const focused = document.activeElement?.closest("[data-exercise]")?.getBoundingClientRect();
    const isAtWork = focused && focused.bottom > 0 && focused.top < innerHeight;
    savePlace(isAtWork ? focused.top : innerHeight / 3);
  }

  function saveWorkingPlace({ target }: Event): void {
    const unit = (target as Element).closest?.("[data-exercise], [data-cell]");
    if (unit) savePlace(unit.getBoundingClientRect().top);
  }

  const afterPause = useTimeoutFn(saveReadingPlace, SCROLL_PAUSE_MS, { immediate: false });
  useEventListener("scroll", () => afterPause.start());
  useEventListener(["focusin", "change"], saveWorkingPlace);
}

/** The build puts each formula's plain text beside KaTeX's markup, which holds it three times. */
function textOfHeading(heading: HTMLElement): string {
  const copy = heading.cloneNode(true) as HTMLElement;
  for (const extra of copy.querySelectorAll(".katex, .header-anchor")) extra.remove();
  return copy.textContent.trim();
}

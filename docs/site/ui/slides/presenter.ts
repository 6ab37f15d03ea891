// All of reveal.js, fetched only by the deck. Its styles come as text, since the site would otherwise
// add them to the one sheet that every page loads.

import Reveal, { type RevealApi } from "reveal.js";
import Notes from "reveal.js/plugin/notes";
import styles from "reveal.js/reveal.css?inline";
import { shrinkWideBlocks } from "../../model/shrink-to-fit.js";

/** The slide's own size. It is small, so that text is large once it is scaled to a screen. */
const SIZE = { width: 800, height: 450, margin: 0, minScale: 0.1, maxScale: 10 };
const [LARGEST_TEXT, SMALLEST_TEXT] = [24, 12];
/** A wide table or formula makes the slide's text no smaller than this. It then shrinks alone. */
const SMALLEST_FOR_WIDTH = 20;

/** Turns the element into a running deck, and returns a function that undoes that. */
export async function present(element: HTMLElement): Promise<() => void> {
  const sheet = document.createElement("style");
  // On paper, reveal.js would run the slides together as an article. slides.css gives each a page.
  Object.assign(sheet, { textContent: styles, media: "screen" });
  // Ahead of the site's own, which then win.
  document.head.prepend(sheet);
  const deck: RevealApi = new Reveal(element, {
    ...SIZE,
    plugins: [Notes],
    hash: true,
    center: false,
    display: "flex",
    transition: "none",
    slideNumber: "c/t",
    controlsLayout: "edges",
    controlsTutorial: false,
    // The scrolling view for phones would move elements that Vue owns.
    scrollActivationWidth: 0,
    keyboardCondition: (event) => !isForAControl(event),
  });
  const fitShown = (): void => element.querySelectorAll<HTMLElement>(".content").forEach(fit);
  for (const event of ["ready", "slidechanged", "overviewshown"]) deck.on(event, fitShown);
  const fitAll = (): void => {
    element.classList.add("measuring");
    fitShown();
    element.classList.remove("measuring");
  };
  const listeners = new AbortController();
  const { signal } = listeners;
  document.fonts.addEventListener("loadingdone", fitShown, { signal });
  addEventListener("beforeprint", fitAll, { signal });
  element.addEventListener("load", fitShown, { capture: true });
  element.addEventListener("keydown", releaseFocus);
  await deck.initialize();
  return () => {
    listeners.abort();
    deck.destroy();
    sheet.remove();
  };
}

function isForAControl({ defaultPrevented, key, target }: KeyboardEvent): boolean {
  return defaultPrevented || (key === " " && target instanceof HTMLButtonElement);
}

/** A presenter's remote sends these two, and must turn the page even from inside a slider. */
function releaseFocus({ key, target }: KeyboardEvent): void {
  if (key === "PageDown" || key === "PageUp") (target as HTMLElement).blur();
}

/** Sets a slide's text as large as it will go, and shrinks whatever would still be cut off. */
function fit(content: HTMLElement): void {
  if (content.clientHeight === 0) return;
  const isTooTall = (): boolean => content.scrollHeight > content.clientHeight;
  const zoomTo = (scale: number): void => content.style.setProperty("--scale", String(scale));
  zoomTo(1);
  for (let size = LARGEST_TEXT; size >= SMALLEST_TEXT; size--) {
    content.style.fontSize = `${size}px`;
    const isTooWide = shrinkWideBlocks(content).length > 0 && size > SMALLEST_FOR_WIDTH;
    if (!isTooWide && !isTooTall()) return;
  }
  for (let scale = 0.9; isTooTall() && scale > 0.05; scale *= 0.9) zoomTo(scale);
}

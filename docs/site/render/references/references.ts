import { anchorOf, type Preview } from "../../../../src/course/lesson/numbering.js";
import type { PageOutput } from "../../model/page-output.js";
import type { RenderedCell, RenderedLesson } from "../cells.js";
import { toStaticHtml } from "../outputs.js";
import { findDefinitions, type Definition } from "./definitions.js";
import { replaceMentions } from "./mentions.js";

export interface Target extends Definition {
  lesson: RenderedLesson;
  cell: RenderedCell;
  anchor: string;
  /** The output that its caption describes. */
  shown?: PageOutput;
}

const TAG = /(<!--[^]*?-->|<\/?[a-zA-Z](?:"[^"]*"|'[^']*'|[^'">])*>)/;
/** Elements whose text is not prose, or cannot hold a link. */
const NOT_LINKED =
  /^<(?:(?:a|button|code|pre|script|style|summary|svg|textarea)[\s>]|span [^>]*class="(?:katex|label))/;

/** Every numbered thing in the course, and the links to them. */
export class References {
  readonly targets: Target[];
  readonly warnings = new Set<string>();

  constructor(
    lessons: RenderedLesson[],
    readonly base: string,
  ) {
    this.targets = lessons.flatMap((lesson) =>
      lesson.cells.flatMap((cell) => findTargets(lesson, cell, base)),
    );
    for (const target of this.targets) {
      const { name, lesson, cell, anchor } = target;
      const first = this.find(name, lesson.address)!;
      // `findWarnings` has already reported a statement or exercise that is a whole cell.
      if (first === target || anchor === cell.anchor) continue;
      this.warn(`${cell.place}: cell ${first.cell.cell.number} has ${name} already.`);
    }
  }

  /** HTML from the page at `address`, with each mention a link. `place` names it in warnings. */
  link(html: string, address: string, place: string): string {
    let skipped: { tag: string; depth: number } | undefined;
    const pieces = html.split(TAG).map((piece, i) => {
      if (i % 2 === 0) return skipped ? piece : this.linkText(piece, address, place);
      const [, slash, tag] = /^<(\/?)([\w-]+)/.exec(piece) ?? [];
      if (skipped && tag === skipped.tag) skipped.depth += slash ? -1 : 1;
      else if (!skipped && NOT_LINKED.test(piece)) skipped = { tag, depth: 1 };
      if (skipped?.depth === 0) skipped = undefined;
      return tag === "a" && !slash ? this.withPreview(piece, address) : piece;
    });
    return pieces.join("");
  }

  /** What a link to one of a lesson's anchors shows in place. */
  previewsIn(lesson: RenderedLesson): Record<string, Preview> {
    const own = this.targets.filter((target) => target.lesson === lesson).reverse();
    return Object.fromEntries(
      own.map(({ anchor, html }) => [anchor, { lesson: lesson.title, html: withoutAnchors(html) }]),
    );
  }

  /** A lesson's figure or table for another page, with its label as a link to the lesson. */
  embed(name: string, address: string, place: string): string {
    const target = this.find(name, address);
    if (!target) return this.linkText(name, address, place);
    return withoutAnchors(target.html).replace(
      /<span [^>]*class="label"[^>]*>.*?<\/span>/,
      `<a href="${target.lesson.address}#${target.anchor}">$&</a>`,
    );
  }

  /** VitePress renders a page again for its search index, so a warning may come twice. */
  private warn(message: string): void {
    if (!this.warnings.has(message)) console.warn(message);
    this.warnings.add(message);
  }

  private linkText(text: string, address: string, place: string): string {
    return replaceMentions(text, (written, name, isBare) => {
      const target = this.find(name, address);
      if (target)
        return `<a class="reference" href="${target.lesson.address}#${target.anchor}">${written}</a>`;
      const advice = /^(?:Figure|Table)/.test(name) ? " If code shows it, run the lesson." : "";
      if (!isBare) this.warn(`${place}: no lesson has ${name}, so it stays plain text.${advice}`);
      return written;
    });
  }

  /** Looks on the same page first, then in the lesson that the number points to, then anywhere. */
  find(name: string, address: string): Target | undefined {
    const all = this.targets.filter((target) => target.name === name);
    const onPage = all.find(({ lesson }) => lesson.address === address);
    const number = Number(/(\d+)\./.exec(name)?.[1]);
    if (onPage || (Number.isNaN(number) && !name.startsWith("Equation"))) return onPage;
    return all.find(({ lesson }) => parseInt(lesson.slug) === number) ?? all[0];
  }

  /** A link that an author wrote out gets the preview too. */
  private withPreview(tag: string, address: string): string {
    const href = /\shref="([^"]*#[^"]*)"/.exec(tag)?.[1];
    if (!href || !/^[./#]/.test(href) || tag.includes(" class=")) return tag;
    const { pathname, hash } = new URL(href, `http://site${address}`);
    const isTarget = this.targets.some(
      ({ lesson, anchor }) => `#${anchor}` === hash && lesson.address === pathname,
    );
    return isTarget ? tag.replace("<a", '<a class="reference"') : tag;
  }
}

/** For a copy of some HTML on a page that may already have the same ids. */
function withoutAnchors(html: string): string {
  return html
    .replace(/<a class="header-anchor".*?<\/a>/g, "")
    .replace(/(?<=<[^<>]*) (?:id|tabindex)="[^"]*"/g, "");
}

function findTargets(lesson: RenderedLesson, cell: RenderedCell, base: string): Target[] {
  const inProse = findDefinitions(cell.html).map((found, i) => {
    const isWholeCell = i === 0 && cell.cell.box && !/^(?:Equation|Figure|Table)/.test(found.name);
    return isWholeCell ? { ...found, html: cell.html, anchor: cell.anchor } : found;
  });
  const inOutputs = cell.outputs.flatMap((output, i) => {
    const shown = output.kind === "caption" ? cell.outputs[i - 1] : undefined;
    const above = shown ? toStaticHtml(shown, base) : "";
    const all = "html" in output ? findDefinitions(output.html) : [];
    return all.map((found) => ({ ...found, shown, html: above + found.html }));
  });
  return [...inProse, ...inOutputs].map((it) => ({
    anchor: anchorOf(it.name),
    ...it,
    lesson,
    cell,
  }));
}

import { closeCompletion } from "@codemirror/autocomplete";
import { typescriptLanguage } from "@codemirror/lang-javascript";
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  syntaxHighlighting,
} from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { Transaction, type Extension } from "@codemirror/state";
import { Decoration, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { EditorView, minimalSetup } from "codemirror";
import type { Diagnostic } from "../type-check/cell-service.js";
import { assistance, closePopups } from "./assistance.js";

export interface EditorOptions {
  source: string;
  label: string;
  /** The code of the cells whose names this one may use. */
  context(): string[];
  onChange(source: string): void;
}

// The colours are CSS variables, so the editor follows the page's theme by itself.
const highlighting = HighlightStyle.define([
  {
    tag: [tags.keyword, tags.operator, tags.function(tags.punctuation)],
    color: "var(--code-keyword)",
  },
  { tag: tags.derefOperator, color: "inherit" },
  { tag: [tags.literal, tags.null, tags.typeName], color: "var(--code-literal)" },
  { tag: [tags.string, tags.regexp], color: "var(--code-string)" },
  {
    tag: [tags.variableName, tags.propertyName, tags.definition(tags.variableName)].map(
      tags.function,
    ),
    color: "var(--code-function)",
  },
  { tag: tags.comment, color: "var(--vp-c-text-2)" },
]);

/** Gives each line its indent as a CSS variable, so that it can wrap beneath its own start. */
const indents = EditorView.decorations.compute(["doc"], ({ doc }) => {
  const lines = Array.from({ length: doc.lines }, (_, i) => doc.line(i + 1));
  return Decoration.set(
    lines.map(({ from, text }) => {
      const style = `--indent:${Math.max(text.search(/\S/), 0)}ch`;
      return Decoration.line({ attributes: { style } }).range(from);
    }),
  );
});

export class Editor {
  private readonly view: EditorView;

  constructor(parent: HTMLElement, { source, label, context, onChange }: EditorOptions) {
    // Brackets are not closed for the reader, who would then type a second } on a later line.
    const extensions: Extension = [
      minimalSetup,
      lineNumbers(),
      bracketMatching(),
      indentOnInput(),
      typescriptLanguage,
      syntaxHighlighting(highlighting),
      assistance(context),
      EditorView.lineWrapping,
      indents,
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      EditorView.updateListener.of(({ transactions, state }) => {
        if (transactions.some((each) => each.docChanged && !each.annotation(Transaction.remote)))
          onChange(state.doc.toString());
      }),
    ];
    this.view = new EditorView({ parent, doc: source, extensions });
  }

  focus(selection?: [anchor: number, head: number]): void {
    const [anchor, head] = (selection ?? []).map((at) => this.within(at));
    if (selection) this.view.dispatch({ selection: { anchor, head } });
    this.view.focus();
  }

  /** For a reset, or an edit in another tab. */
  setSource(source: string): void {
    const { doc, selection } = this.view.state;
    if (doc.toString() === source) return;
    this.view.dispatch({
      changes: { from: 0, to: doc.length, insert: source },
      selection: { anchor: Math.min(selection.main.head, source.length) },
      annotations: Transaction.remote.of(true),
    });
  }

  underline(diagnostics: Diagnostic[]): void {
    const marks = diagnostics.map(({ from, to, message }) => ({
      from: this.within(from),
      to: this.within(to),
      message,
      severity: "error" as const,
    }));
    this.view.dispatch(setDiagnostics(this.view.state, marks));
  }

  closePopups(): void {
    closeCompletion(this.view);
    closePopups(this.view);
  }

  destroy(): void {
    this.view.destroy();
  }

  private within(position: number): number {
    return Math.min(position, this.view.state.doc.length);
  }
}

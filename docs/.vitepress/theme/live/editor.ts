import { javascript } from "@codemirror/lang-javascript";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { EditorView, minimalSetup } from "codemirror";

// The colours are CSS variables, so the editor follows the page's theme by itself.
const highlighting = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--code-keyword)" },
  { tag: [tags.string, tags.number, tags.bool, tags.typeName], color: "var(--code-literal)" },
  { tag: tags.function(tags.variableName), color: "var(--code-function)" },
  { tag: tags.comment, color: "var(--vp-c-text-2)" },
]);

export function createEditor(
  parent: HTMLElement,
  doc: string,
  onChange: (source: string) => void,
): EditorView {
  return new EditorView({
    parent,
    doc,
    extensions: [
      minimalSetup,
      lineNumbers(),
      javascript({ typescript: true }),
      syntaxHighlighting(highlighting),
      EditorView.contentAttributes.of({
        "aria-label": "Code. Shift+Enter runs it.",
        tabindex: "0",
      }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) onChange(state.doc.toString());
      }),
    ],
  });
}

// Joins the language service to CodeMirror's own completion and tooltips.

import {
  acceptCompletion,
  autocompletion,
  moveCompletionSelection,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { StateEffect, StateField, type EditorState, type Extension } from "@codemirror/state";
import {
  closeHoverTooltips,
  EditorView,
  hoverTooltip,
  keymap,
  showTooltip,
  type Tooltip,
} from "@codemirror/view";
import type { Cells, Description } from "../type-check/cell-service.js";
import { ask } from "../type-check/client.js";

type CellsOf = (state: EditorState) => Cells;

const setPopup = StateEffect.define<Tooltip | null>();

/** A call's parameters, or what F1 describes. Only the latter has an end, and closes on a move. */
const popup = StateField.define<Tooltip | null>({
  create: () => null,
  update(tooltip, { effects, changes, docChanged, selection }) {
    for (const effect of effects) if (effect.is(setPopup)) return effect.value;
    if (tooltip?.end !== undefined) return docChanged || selection ? null : tooltip;
    return tooltip && { ...tooltip, pos: changes.mapPos(tooltip.pos) };
  },
  provide: (field) => showTooltip.from(field),
});

export function assistance(context: () => string[]): Extension {
  const cellsOf: CellsOf = (state) => [...context(), state.doc.toString()];
  return [popup, completion(cellsOf), hover(cellsOf), signatures(cellsOf)];
}

/** Returns false, so that as a handler it lets the event go on. */
export function closePopups(view: EditorView): false {
  view.dispatch({ effects: [closeHoverTooltips, setPopup.of(null)] });
  return false;
}

function completion(cellsOf: CellsOf): Extension {
  async function complete(context: CompletionContext): Promise<CompletionResult | null> {
    const { state, pos, explicit } = context;
    const word = context.matchBefore(/[\w$]*/) ?? { from: pos, text: "" };
    // Completions open in a name or after its dot, but not in a number such as "2.".
    const isInName =
      /^[^\d]/.test(word.text) || context.matchBefore(/(?:[a-z_$][\w$]*|[)\]"?])\.$/i);
    if (!explicit && !isInName) return null;
    const cells = cellsOf(state);
    const found = await ask("completions", cells, pos);
    if (!found) return null;
    const options = found.names.map(({ name, kind, isGlobal }) => ({
      label: name,
      type: kind,
      boost: isGlobal ? -1 : 0,
      async info() {
        const details = await ask("describeCompletion", cells, pos, name);
        return details ? card([details.code], details) : null;
      },
    }));
    return { from: found.from ?? word.from, options, validFor: /^[\w$]*$/ };
  }
  const acceptSelectedOrFirst = (view: EditorView): boolean =>
    acceptCompletion(view) || (moveCompletionSelection(true)(view) && acceptCompletion(view));
  return [
    // With nothing selected, Enter at the end of a word starts a new line and keeps the word.
    autocompletion({ override: [complete], icons: false, selectOnOpen: false }),
    keymap.of([{ key: "Tab", run: acceptSelectedOrFirst }]),
  ];
}

function hover(cellsOf: CellsOf): Extension {
  const describe = async ({ state }: EditorView, position: number): Promise<Tooltip | null> => {
    const found = await ask("hover", cellsOf(state), position);
    if (!found) return null;
    const dom = card([found.code], found);
    return { pos: found.from, end: found.to, create: () => ({ dom }) };
  };
  const describeAtCursor = (view: EditorView): boolean => {
    const { doc, selection } = view.state;
    void describe(view, selection.main.head).then((tooltip) => {
      if (view.state.doc === doc) view.dispatch({ effects: setPopup.of(tooltip) });
    });
    return true;
  };
  return [
    hoverTooltip(describe, { hideOnChange: true }),
    keymap.of([
      { key: "F1", run: describeAtCursor },
      { key: "Escape", run: closePopups },
    ]),
    EditorView.domEventHandlers({ blur: (_, view) => closePopups(view) }),
  ];
}

/** A call's parameters show from the first "(" or "," typed in it until the cursor leaves it. */
function signatures(cellsOf: CellsOf): Extension {
  let isInCall = false;
  async function show(view: EditorView): Promise<void> {
    const { doc, selection } = view.state;
    const found = await ask("signature", cellsOf(view.state), selection.main.head);
    if (view.state.doc !== doc || !view.state.selection.eq(selection)) return;
    isInCall &&= Boolean(found) && view.hasFocus;
    const dom = found && card([found.before, element("b", found.parameter), found.after], found);
    const pos = doc.lineAt(selection.main.head).from;
    const tooltip = dom && isInCall ? { pos, above: true, create: () => ({ dom }) } : null;
    view.dispatch({ effects: setPopup.of(tooltip) });
  }
  return EditorView.updateListener.of(
    ({ view, state, startState, transactions, docChanged, selectionSet }) => {
      const { head } = state.selection.main;
      if (startState.field(popup) && !state.field(popup)) isInCall = false;
      if (transactions.some((each) => each.isUserEvent("input.type")))
        isInCall ||= /[(,]/.test(state.sliceDoc(head - 1, head));
      if (isInCall && (docChanged || selectionSet)) void show(view);
    },
  );
}

/** A tooltip: code above its doc comment. Of Markdown, it renders only paragraphs and `code`. */
function card(
  code: (string | Node)[],
  { documentation = "", example }: Partial<Description>,
): HTMLElement {
  const paragraphs = documentation
    .split(/\n\s*\n/)
    .filter(Boolean)
    .map(paragraph);
  const dom = element("div", element("pre", ...code), ...paragraphs);
  if (example) dom.append(element("pre", example));
  dom.className = "type-card";
  return dom;
}

function paragraph(text: string): HTMLElement {
  return element(
    "div",
    ...text.split("`").map((part, i) => (i % 2 ? element("code", part) : part)),
  );
}

function element(tag: string, ...children: (string | Node)[]): HTMLElement {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

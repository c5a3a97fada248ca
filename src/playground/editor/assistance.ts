/** What the editor offers unasked: hovers, completion, and the signature of the call that is being typed. */
import type { CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { EditorState, type Extension, StateEffect, StateField } from "@codemirror/state";
import { EditorView, hoverTooltip, showTooltip, type Tooltip } from "@codemirror/view";
import type { Card } from "../../ide/hover.ts";
import type { SignatureHelp } from "../../ide/signature-help.ts";
import { box, type Child, element } from "../../page/dom.ts";
import type { Compiler } from "../compiler/client.ts";
import type { Cursor } from "../compiler/questions.ts";
import { offsetOfPoint } from "./marks.ts";

export interface Asking {
  readonly compiler: Compiler;
  /** The question about an offset of the file that is shown. */
  cursorAt(offset: number): Cursor;
  /** The types of the tokens that members follow. */
  selectors(): readonly string[];
}

const WORD = /^[\p{L}\p{N}_]*$/u;

function cardOf({ signature, comment, sections }: Card): HTMLElement {
  const code = (text: string): HTMLElement => element("pre", {}, text);
  const rest = sections.flatMap(({ heading, code: text }) => [element("small", {}, heading), code(text)]);
  return box("card", code(signature), ...(comment === undefined ? [] : [element("p", {}, comment)]), ...rest);
}

export function tooltipAt(position: number, ...content: Child[]): Tooltip {
  return { pos: position, above: true, create: () => ({ dom: box("cards", ...content) }) };
}

/** A compiler that fails is reported by the check that follows each edit, so these stay silent. */
const ignore = (): undefined => undefined;

export async function describe(asking: Asking, { doc }: EditorState, offset: number): Promise<Tooltip | null> {
  const found = await asking.compiler.ask("hover", asking.cursorAt(offset)).catch(ignore);
  if (found === undefined) return null;
  const [start, end] = [found.range.start, found.range.end].map((point) => offsetOfPoint(doc, point));
  return { ...tooltipAt(start, ...found.cards.map(cardOf)), end };
}

async function suggest(asking: Asking, { state, pos, explicit }: CompletionContext): Promise<CompletionResult | null> {
  const before = state.sliceDoc(state.doc.lineAt(pos).from, pos);
  const isWanted = /[\p{L}\p{N}_]$/u.test(before) || asking.selectors().some((selector) => before.endsWith(selector));
  const found =
    explicit || isWanted ? await asking.compiler.ask("complete", asking.cursorAt(pos)).catch(ignore) : undefined;
  if (found === undefined) return null;
  const options = found.suggestions.map(({ label, kind, signature, comment }, rank) => ({
    label,
    type: kind,
    boost: -Math.min(rank, 99),
    info: signature === undefined ? undefined : () => cardOf({ kind: "variable", signature, comment, sections: [] }),
  }));
  const from = offsetOfPoint(state.doc, found.range.start);
  // Once a word is whole the list goes, so that Enter after `begin` makes a new line.
  const isUnfinished = (typed: string): boolean => WORD.test(typed) && !options.some(({ label }) => label === typed);
  return explicit || isUnfinished(state.sliceDoc(from, pos)) ? { from, options, validFor: isUnfinished } : null;
}

/** Shows a tooltip until the cursor moves. */
export const pinTooltip = StateEffect.define<Tooltip | null>();

const PINNED = StateField.define<Tooltip | null>({
  create: () => null,
  update(tooltip, { effects, docChanged, selection }): Tooltip | null {
    const pinned = effects.find((effect) => effect.is(pinTooltip));
    return pinned ? pinned.value : docChanged || selection ? null : tooltip;
  },
  provide: (field) => showTooltip.from(field),
});

function signatureOf({ signatures, activeSignature, activeParameter }: SignatureHelp): HTMLElement {
  const { label, parameters } = signatures[activeSignature];
  const [start, end] = parameters[activeParameter] ?? [0, 0];
  return box(
    "card",
    element("pre", {}, label.slice(0, start), element("b", {}, label.slice(start, end)), label.slice(end)),
  );
}

function signatures(asking: Asking): Extension {
  return EditorView.updateListener.of(async ({ view, state, transactions }) => {
    const { head } = state.selection.main;
    const isTyped = transactions.some((transaction) => transaction.isUserEvent("input.type"));
    if (!isTyped || !/[(,] ?$/.test(state.sliceDoc(Math.max(0, head - 2), head))) return;
    const help = await asking.compiler.ask("signatureHelp", asking.cursorAt(head)).catch(ignore);
    const isCurrent = view.state.doc === state.doc && view.state.selection.main.head === head;
    if (help && isCurrent) view.dispatch({ effects: pinTooltip.of(tooltipAt(head, signatureOf(help))) });
  });
}

export function assistance(asking: Asking): Extension {
  const data = [{ autocomplete: (context: CompletionContext) => suggest(asking, context) }];
  return [
    hoverTooltip(({ state }, offset) => describe(asking, state, offset), { hideOnChange: true }),
    EditorState.languageData.of(() => data),
    PINNED,
    signatures(asking),
  ];
}

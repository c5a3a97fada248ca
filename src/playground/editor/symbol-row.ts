/** The keys that a phone's keyboard hides, or lacks. */
import { insertBracket } from "@codemirror/autocomplete";
import { cursorCharLeft, cursorCharRight, indentMore, redo, undo } from "@codemirror/commands";
import type { Command, EditorView } from "@codemirror/view";
import { element, type Icon, iconButton } from "../../page/dom.ts";
import { sideScroller } from "../scroller.ts";
import type { Words } from "../words.ts";

/** The most used first. */
const SYMBOLS = [..."{}();=\"[]<>+-*/%&|!#_:'\\,.^$@~?"];

/** As if by a key, so that brackets are paired and the line is indented. */
function typing(symbol: string): Command {
  return (view) => {
    const { state } = view;
    if (state.readOnly) return false;
    const plain = { scrollIntoView: true, userEvent: "input.type" };
    view.dispatch(insertBracket(state, symbol) ?? state.update(state.replaceSelection(symbol), plain));
    return true;
  };
}

export function symbolRow(words: Words, view: EditorView): HTMLElement {
  const running = (command: Command) => (): void => {
    view.focus();
    command(view);
  };
  const key = (name: keyof Words["symbolKeys"], command: Command, picture: Icon): HTMLElement =>
    iconButton(words.symbolKeys[name], running(command), picture);
  const keys = [
    key("indent", indentMore, "indent"),
    ...SYMBOLS.map((symbol) => element("button", { type: "button", onclick: running(typing(symbol)) }, symbol)),
    key("left", cursorCharLeft, "previous"),
    key("right", cursorCharRight, "next"),
    key("undo", undo, "undo"),
    key("redo", redo, "redo"),
  ];
  // A real keyboard has them all, and should not have to pass through them.
  for (const each of keys) each.tabIndex = -1;
  const row = element(
    "div",
    { className: "symbols", role: "group", tabIndex: -1, "aria-label": words.symbols },
    ...keys,
  );
  // The keyboard would close if the text lost the focus.
  row.onmousedown = (event) => event.preventDefault();
  return sideScroller(row);
}

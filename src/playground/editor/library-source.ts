/** Shows a file of the libraries over the page. It is no part of the project, so it is neither edited nor saved. */
import { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { basicSetup } from "codemirror";
import type { Location } from "../../ide/positions.ts";
import { box, element, iconButton } from "../../page/dom.ts";
import type { Words } from "../words.ts";
import { coloursFor } from "./colours.ts";
import { selectionOf } from "./marks.ts";

export function showLibrarySource(words: Words, text: string, { path, range }: Location): void {
  const name = path.replace(/[<>]/g, "");
  const attributes = EditorView.contentAttributes.of({ "aria-label": name, inputmode: "none" });
  const view = new EditorView({
    doc: text,
    extensions: [basicSetup, coloursFor(name), EditorState.readOnly.of(true), attributes],
  });
  const head = box(
    "pane-head",
    element("h2", {}, name),
    iconButton(words.dismiss, () => dialog.close(), "cross"),
  );
  const dialog: HTMLDialogElement = element(
    "dialog",
    { className: "library", "aria-label": name },
    box("pane", head, box("code", view.dom)),
  );
  dialog.onclose = () => {
    view.destroy();
    dialog.remove();
  };
  document.querySelector("main")?.append(dialog);
  dialog.showModal();
  const selection = selectionOf(view.state.doc, range);
  view.dispatch({ selection, effects: EditorView.scrollIntoView(selection.anchor, { y: "center" }) });
  view.focus();
}

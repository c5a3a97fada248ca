/** The row of files above the editor, where they are chosen, added, renamed and removed. */
import { box, element, iconButton, verbatimField } from "../../page/dom.ts";
import { extensionOf } from "../../source/paths.ts";
import { isFileName, languageOf } from "../project.ts";
import type { Words } from "../words.ts";
import type { OpenFile, Workspace } from "./workspace.ts";

export class FileTabs {
  readonly root: HTMLElement;

  constructor(
    private readonly words: Words,
    private readonly workspace: Workspace,
  ) {
    this.root = element("nav", { className: "tabs files", "aria-label": words.files });
  }

  draw(): void {
    const add = iconButton(this.words.addFile, () => this.#add(add), "plus");
    this.root.replaceChildren(...this.workspace.openFiles.map((file) => this.#tab(file)), add);
    this.root.querySelector(".current")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  #tab(file: OpenFile): HTMLElement {
    const { words, workspace } = this;
    const isShown = file === workspace.shown;
    const onclick = (): void => {
      workspace.show(file);
      this.root.querySelector<HTMLElement>(".current button")?.focus();
    };
    const name = element("button", { type: "button", onclick, "aria-current": String(isShown) }, file.name);
    const tab = box(isShown ? "tab current" : "tab", name);
    if (!isShown) return tab;
    tab.append(iconButton(words.renameFile, () => this.#rename(tab), "pencil"));
    if (file !== workspace.openFiles[0]) tab.append(iconButton(words.removeFile, () => this.#remove(), "cross"));
    return tab;
  }

  #add(place: HTMLElement): void {
    const { workspace } = this;
    const suggestion = `${this.words.newFileName}${extensionOf(workspace.openFiles[0].name)}`;
    this.#askName(place, suggestion, undefined, (name) => workspace.add(name));
  }

  #rename(place: HTMLElement): void {
    const { shown } = this.workspace;
    this.#askName(place, shown.name, shown, (name) => this.workspace.renameShown(name));
  }

  #remove(): void {
    const { name, state } = this.workspace.shown;
    if (state.doc.length > 0 && !confirm(this.words.confirmRemoval(name))) return;
    this.workspace.removeShown();
    this.workspace.view.focus();
  }

  /** Gives "" if `name` will do for `file`, which is undefined for a new one. */
  #objectionTo(name: string, file: OpenFile | undefined): string {
    const { words, workspace } = this;
    if (!isFileName(name)) return words.badFileName;
    if ((workspace.find(name) ?? file) !== file) return words.fileNameTaken;
    return file === workspace.openFiles[0] && languageOf(name) === undefined ? words.mainNeedsLanguage : "";
  }

  /** Puts a field in place of `place`. Enter accepts a name; Escape, or leaving the field, gives up. */
  #askName(place: HTMLElement, suggestion: string, file: OpenFile | undefined, accept: (name: string) => void): void {
    const field = verbatimField(
      element("input", { type: "text", value: suggestion, "aria-label": this.words.fileName }),
    );
    const finish = (action: () => void): void => {
      field.onblur = null;
      action();
      this.workspace.view.focus();
    };
    field.onblur = () => field.replaceWith(place);
    field.oninput = () => field.setCustomValidity("");
    field.onkeydown = (event) => {
      if (event.key === "Escape") finish(() => field.replaceWith(place));
      if (event.key !== "Enter") return;
      event.preventDefault();
      const name = field.value.trim();
      field.setCustomValidity(this.#objectionTo(name, file));
      if (field.reportValidity()) finish(() => accept(name));
    };
    place.replaceWith(field);
    field.focus();
    field.setSelectionRange(0, suggestion.length - extensionOf(suggestion).length);
  }
}

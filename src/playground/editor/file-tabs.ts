/** The row of files above the editor, where they are chosen, added, renamed and removed, and the main one is set. */
import { withoutTextExtension } from "../../compiler/check.ts";
import { box, element, iconButton } from "../../page/dom.ts";
import { extensionOf } from "../../source/paths.ts";
import type { Context } from "../context.ts";
import { areNested, isFileName } from "../files.ts";
import { askName } from "../name-field.ts";
import { languageOf } from "../project.ts";
import { sideScroller } from "../scroller.ts";
import type { OpenFile, Workspace } from "./workspace.ts";

export class FileTabs {
  readonly root: HTMLElement;
  readonly #row = sideScroller(box("tabs"));

  constructor(
    private readonly context: Context,
    private readonly workspace: Workspace,
    chooseFiles: () => void,
  ) {
    const { words } = context;
    const buttons = [
      iconButton(words.addFile, () => this.#add(), "plus"),
      iconButton(words.addFiles, chooseFiles, "upload"),
    ];
    this.root = element("nav", { className: "files", "aria-label": words.files }, this.#row, ...buttons);
  }

  draw(): void {
    for (const field of this.#row.querySelectorAll("input")) field.onblur = null;
    this.#row.replaceChildren(...this.workspace.openFiles.map((file) => this.#tab(file)));
    this.#row.querySelector(".current")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  #tab(file: OpenFile): HTMLElement {
    const { workspace } = this;
    const { words } = this.context;
    const [main, ...others] = workspace.openFiles;
    const isShown = file === workspace.shown;
    const focusing = (act: () => void) => (): void => {
      act();
      this.#row.querySelector<HTMLElement>(".current button")?.focus();
    };
    const onclick = focusing(() => workspace.show(file));
    const name = element("button", { type: "button", onclick, "aria-current": String(isShown) }, file.name);
    const tab = box(isShown ? "tab current" : "tab", name);
    if (file === main && others.length > 0) tab.append(element("small", { title: words.mainHint }, words.mainMark));
    if (!isShown) return tab;
    const makeMain = focusing(() => workspace.makeMain(file.name));
    if (file !== main && languageOf(file.name)) tab.append(iconButton(words.makeMain, makeMain, "star"));
    tab.append(iconButton(words.renameFile, () => this.#rename(tab), "pencil"));
    if (file !== main) tab.append(iconButton(words.removeFile, () => this.#remove(), "cross"));
    return tab;
  }

  #add(): void {
    const { workspace } = this;
    this.draw();
    const suggestion = `${this.context.words.newFileName}${extensionOf(workspace.openFiles[0].name)}`;
    const place = this.#row.appendChild(element("span"));
    this.#askName(place, suggestion, undefined, (name) => workspace.put([{ name, text: "" }]));
  }

  #rename(place: HTMLElement): void {
    const { shown } = this.workspace;
    this.#askName(place, shown.name, shown, (name) => this.workspace.rename(shown, name));
  }

  #remove(): void {
    const { name, state, stored } = this.workspace.shown;
    const isEmpty = state.doc.length === 0 && stored.bytes === undefined;
    if (!isEmpty && !confirm(this.context.words.confirmRemoval(name))) return;
    this.workspace.removeShown();
    this.workspace.view.focus();
  }

  /** Gives "" if `name` will do for `file`, which is undefined for a new one. */
  #objectionTo(name: string, file: OpenFile | undefined): string {
    const { words } = this.context;
    const { openFiles } = this.workspace;
    if (!isFileName(name)) return words.badFileName;
    const isTaken = openFiles.some((other) => other !== file && (other.name === name || areNested(other.name, name)));
    if (isTaken) return words.fileNameTaken;
    return file === openFiles[0] && languageOf(name) === undefined ? words.mainNeedsLanguage : "";
  }

  #askName(place: HTMLElement, suggestion: string, file: OpenFile | undefined, accept: (name: string) => void): void {
    const { words, notify } = this.context;
    askName(place, {
      label: words.fileName,
      suggestion,
      selected: suggestion.length - extensionOf(suggestion).length,
      objectionTo: (name) => this.#objectionTo(name, file),
      onRefused: notify,
      finish: (name, byKey) => {
        if (name !== undefined && name !== file?.name) accept(name);
        const meant = name && withoutTextExtension(name);
        if (name && meant) notify(words.takenForData(name, meant));
        if (byKey) this.workspace.view.focus();
      },
    });
  }
}

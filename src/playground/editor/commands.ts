/** What the editor does when asked, by key or by button: describe, go to definition, rename, format and set a breakpoint. */
import type { Extension } from "@codemirror/state";
import { EditorView, keymap, showDialog } from "@codemirror/view";
import type { Change } from "../../ide/rename.ts";
import { box, type Icon, iconButton, verbatimField } from "../../page/dom.ts";
import { reasonOf } from "../../page/trouble.ts";
import type { Cursor } from "../compiler/questions.ts";
import type { Context } from "../context.ts";
import { type Asking, describe, pinTooltip } from "./assistance.ts";
import { askCondition } from "./breakpoints.ts";
import { showLibrarySource } from "./library-source.ts";
import type { Workspace } from "./workspace.ts";

const COMMANDS = [
  { name: "describe", key: "F1", picture: "information" },
  { name: "goToDefinition", key: "F12", picture: "target" },
  { name: "rename", key: "F2", picture: "pencil" },
  { name: "format", key: "Shift-Alt-f", picture: "lines" },
  { name: "breakpoint", key: "Shift-F9", picture: "dot" },
] as const satisfies readonly { name: string; key: string; picture: Icon }[];

type CommandName = (typeof COMMANDS)[number]["name"];

export class Commands {
  constructor(
    private readonly context: Context,
    private readonly asking: Asking,
    private readonly workspace: () => Workspace,
  ) {}

  buttons(): HTMLElement {
    const buttons = COMMANDS.map(({ name, key, picture }) => {
      const made = iconButton(this.context.words.commands[name], () => this.#run(name), picture);
      made.title += ` (${key.replaceAll("-", "+").replace(/.$/, (letter) => letter.toUpperCase())})`;
      return made;
    });
    return box("commands", ...buttons);
  }

  keys(): Extension {
    const followLink = (event: MouseEvent, view: EditorView): boolean => {
      const anchor = event.ctrlKey || event.metaKey ? view.posAtCoords(event) : null;
      if (anchor !== null) view.dispatch({ selection: { anchor } });
      return anchor !== null && this.#run("goToDefinition");
    };
    const bindings = COMMANDS.map(({ name, key }) => ({ key, run: () => this.#run(name) }));
    return [keymap.of(bindings), EditorView.domEventHandlers({ mousedown: followLink })];
  }

  #run(name: CommandName): true {
    const { view } = this.workspace();
    view.focus();
    const cursor = this.asking.cursorAt(view.state.selection.main.head);
    const { words, locale, notify } = this.context;
    this[name](cursor).catch((error) => notify(words.compilerFailed(reasonOf(error, locale))));
    return true;
  }

  private async describe(): Promise<void> {
    const { view } = this.workspace();
    const { state } = view;
    const tooltip = await describe(this.asking, state, state.selection.main.head);
    if (tooltip === null) this.context.notify(this.context.words.noNameHere);
    else if (view.state.doc === state.doc) view.dispatch({ effects: pinTooltip.of(tooltip) });
  }

  private async goToDefinition(cursor: Cursor): Promise<void> {
    const found = (await this.context.compiler.ask("definitions", cursor))?.at(0);
    if (found === undefined) this.context.notify(this.context.words.noDefinition);
    else if (found.libraryText === undefined) this.workspace().select(found);
    else showLibrarySource(this.context.words, found.libraryText, found);
  }

  private async rename(cursor: Cursor): Promise<void> {
    const { compiler, words, notify } = this.context;
    const target = await compiler.ask("prepareRename", cursor);
    if (target?.kind !== "name") return notify(target?.reason ?? words.noNameHere);
    const input = { type: "text", name: "name", value: target.name };
    const { view } = this.workspace();
    const { result } = showDialog(view, {
      label: words.newName,
      input,
      submitLabel: words.commands.rename,
      focus: true,
    });
    for (const field of view.dom.querySelectorAll<HTMLElement>(".cm-dialog input")) verbatimField(field);
    const form = await result;
    if (form !== null)
      this.#apply(cursor, await compiler.ask("rename", cursor, String(new FormData(form).get("name")).trim()));
  }

  private async format(cursor: Cursor): Promise<void> {
    this.#apply(cursor, await this.context.compiler.ask("format", cursor));
  }

  private breakpoint(): Promise<void> {
    return askCondition(this.workspace().view, this.context.words);
  }

  /** Edits that were made for another text are dropped. */
  #apply({ texts }: Cursor, change: Change | undefined): void {
    const isCurrent = JSON.stringify(texts) === JSON.stringify(this.asking.cursorAt(0).texts);
    if (change?.kind === "refused") this.context.notify(change.reason);
    else if (!isCurrent) this.context.notify(this.context.words.textChanged);
    else if (change !== undefined) this.workspace().edit(change.edits);
  }
}

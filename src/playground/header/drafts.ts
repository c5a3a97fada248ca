import { box, button, element, iconButton } from "../../page/dom.ts";
import type { Context } from "../context.ts";
import { askName } from "../name-field.ts";
import { titleOf } from "../project.ts";
import type { Draft, Drafts } from "../storage/drafts.ts";
import { type Menu, menu, menuItem } from "./menu.ts";

export interface DraftActions {
  /** The one that is being edited, if any is. */
  present(): Draft | undefined;
  open(draft: Draft): void;
  /** Without a title, it goes by its main file's name again. */
  rename(draft: Draft, title: string | undefined): void;
  remove(draft: Draft): void;
  openFiles(): void;
}

export function draftsMenu({ words }: Context, drafts: Drafts, actions: DraftActions): Menu {
  const dates = new Intl.DateTimeFormat(words.languageTag, { dateStyle: "medium", timeStyle: "short" });
  const closing = (act: () => void) => (): void => {
    made.close();
    act();
  };
  const row = (draft: Draft): HTMLElement => {
    const { project, edited, unstored } = draft;
    const title = titleOf(project);
    const lines = project.files.reduce((sum, { text }) => sum + text.trimEnd().split("\n").length, 0);
    const details = [
      unstored ? words.notStored : dates.format(draft.saved),
      ...(project.title === undefined ? [] : [project.files[0].name]),
      words.projectSize(project.files.length, lines),
    ];
    const item = menuItem(
      title,
      details.join(" · "),
      closing(() => actions.open(drafts.find(draft.id) ?? draft)),
    );
    item.ariaCurrent = String(draft.id === actions.present()?.id);
    if (edited !== undefined) item.append(element("code", {}, edited));
    const finish = (name: string | undefined, byKey: boolean): void => {
      if (name !== undefined && name !== title) actions.rename(draft, name || undefined);
      const fresh = row(drafts.find(draft.id) ?? draft);
      whole.replaceWith(fresh);
      if (byKey) fresh.querySelector("button")?.focus();
    };
    const rename = (): void => askName(item, { label: words.draftName, suggestion: title, finish });
    const remove = (): void => {
      if (!confirm(words.confirmRemoval(title))) return;
      actions.remove(draft);
      whole.remove();
      made.nodes[0].focus();
    };
    const buttons = [iconButton(words.renameDraft, rename, "pencil"), iconButton(words.removeDraft, remove, "cross")];
    const whole = box("draft", item, ...buttons);
    return whole;
  };
  const made = menu(words.drafts, "folder", () => [
    button(words.openFiles, closing(actions.openFiles), "upload"),
    ...drafts.list().map(row),
    element("p", {}, words.draftsHint),
  ]);
  return made;
}

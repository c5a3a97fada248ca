import { box, button, element, iconButton } from "../../page/dom.ts";
import type { Context } from "../context.ts";
import type { Draft } from "../storage/drafts.ts";
import type { Navigation, Opened } from "../storage/navigation.ts";
import { chooseLocalFiles } from "./local-files.ts";
import { type Menu, menu, menuItem } from "./menu.ts";

export function draftsMenu(context: Context, navigation: Navigation, open: (opened: Opened) => void): Menu {
  const { words } = context;
  const dates = new Intl.DateTimeFormat(words.languageTag, { dateStyle: "medium", timeStyle: "short" });
  const row = (draft: Draft): HTMLElement => {
    const [{ name }] = draft.project.files;
    const item = menuItem(name, dates.format(draft.saved), () => {
      made.close();
      open(navigation.goToDraft(draft));
    });
    item.ariaCurrent = String(draft.id === navigation.draft?.id);
    const remove = (): void => {
      if (!confirm(words.confirmRemoval(name))) return;
      navigation.drafts.remove(draft.id);
      item.parentElement?.remove();
      made.nodes[0].focus();
    };
    return box("draft", item, iconButton(words.removeDraft, remove, "cross"));
  };
  const openLocal = (): void => {
    made.close();
    chooseLocalFiles(context, (project) => open(navigation.goToNew(project)));
  };
  const made = menu(words.drafts, "folder", () => [
    ...navigation.drafts.list().map(row),
    element("p", {}, words.draftsHint),
    button(words.openFiles, openLocal, "plus"),
  ]);
  return made;
}

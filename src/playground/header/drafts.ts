import { box, element, iconButton } from "../../page/dom.ts";
import type { Context } from "../context.ts";
import type { Draft } from "../storage/drafts.ts";
import type { Navigation, Opened } from "../storage/navigation.ts";
import { type Menu, menu, menuItem } from "./menu.ts";

export function draftsMenu({ words }: Context, navigation: Navigation, open: (opened: Opened) => void): Menu {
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
  const made = menu(words.drafts, "folder", () => [
    ...navigation.drafts.list().map(row),
    element("p", {}, words.draftsHint),
  ]);
  return made;
}

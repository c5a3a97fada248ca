import { element } from "../../page/dom.ts";
import type { Context } from "../context.ts";
import { encodeLink, fitsInLink } from "../storage/links.ts";
import { bareAddress } from "../storage/navigation.ts";
import { type Menu, menu } from "./menu.ts";

async function share({ words, project, moment }: Context, field: HTMLInputElement, note: HTMLElement): Promise<void> {
  const now = moment();
  const hint = now === undefined ? words.linkHint : `${words.linkHasStep(now.step)} ${words.linkHint}`;
  field.value = bareAddress() + (await encodeLink(project(), now));
  field.focus();
  field.select();
  field.scrollLeft = 0;
  try {
    await navigator.clipboard.writeText(field.value);
    note.textContent = `${words.linkCopied} ${hint}`;
  } catch {
    note.textContent = `${words.copyLink} ${hint}`;
  }
}

export function shareMenu(context: Context): Menu {
  return menu(context.words.share, "link", () => {
    if (!fitsInLink(context.project(), context.moment())) return [element("p", {}, context.words.tooLargeForLink)];
    const field = element("input", { type: "text", readOnly: true, "aria-label": context.words.link });
    const note = element("p", { role: "status" });
    share(context, field, note);
    return [field, note];
  });
}

import { button, type Child, element, type Icon } from "../../page/dom.ts";

/** A button and the card that it opens. The browser closes the card on Escape, or on a click elsewhere. */
export interface Menu {
  readonly nodes: readonly [opener: HTMLButtonElement, card: HTMLElement];
  close(): void;
}

/** `content` is called each time that the card opens. */
export function menu(title: string, picture: Icon, content: () => readonly Child[]): Menu {
  const card = element("div", { className: "menu", popover: "auto", role: "dialog", "aria-label": title });
  const fill = (): void => card.replaceChildren(element("h2", {}, title), ...content());
  const opener = Object.assign(button(title, fill, picture, "quiet"), { title, popoverTargetElement: card });
  return { nodes: [opener, card], close: () => card.hidePopover() };
}

/** A row of a card: a title, and a line about it. */
export function menuItem(title: string, detail: string, onclick: () => void): HTMLButtonElement {
  const lines = [element("strong", {}, title), element("small", {}, detail)];
  return element("button", { type: "button", className: "item", onclick }, ...lines);
}

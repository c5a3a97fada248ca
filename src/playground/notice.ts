import { element, iconButton } from "../page/dom.ts";

/** A sentence above the panes, perhaps with a button that acts on it. */
export class Notice {
  readonly root = element("div", { className: "notice", role: "alert", hidden: true });

  constructor(private readonly dismissal: string) {}

  show(message: string, offer?: HTMLElement): void {
    const dismiss = iconButton(this.dismissal, () => this.hide(), "cross");
    this.root.hidden = false;
    this.root.replaceChildren(element("span", {}, message), offer ?? "", dismiss);
  }

  hide(): void {
    this.root.hidden = true;
    this.root.replaceChildren();
  }
}

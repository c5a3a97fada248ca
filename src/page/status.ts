import { element } from "./dom.ts";

export type State = "idle" | "busy" | "waiting" | "success" | "failure";

/** A coloured dot, and a few words on how something stands. */
export class Status {
  readonly root = element("span", { className: "status", role: "status" });

  set(state: State, ...phrases: string[]): void {
    this.root.dataset.state = state;
    this.root.textContent = this.root.title = phrases.join(" · ");
  }
}

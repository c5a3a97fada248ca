/** One button that starts a task and, while the task lasts, stops it. Being one, it keeps the keyboard's focus. */
import { button, labelButton } from "./dom.ts";
import type { PageWords } from "./words.ts";

export type Task = (signal: AbortSignal) => Promise<void>;

export class RunButton {
  readonly root: HTMLButtonElement;
  #controller?: AbortController;
  #finished: Promise<void> = Promise.resolve();

  /** `task` reports its own failures, and ends soon after its signal is aborted. */
  constructor(
    private readonly words: Pick<PageWords, "run" | "stop">,
    private readonly task: Task,
  ) {
    this.root = button(words.run, (event) => this.#click(event), "play", "primary");
  }

  /** Stops the last run first, if it is still going. */
  start(): Promise<void> {
    this.#controller?.abort();
    const controller = new AbortController();
    this.#show(controller);
    this.#finished = this.#finished.then(async () => {
      await this.task(controller.signal);
      if (this.#controller === controller) this.#show(undefined);
    });
    return this.#finished;
  }

  stop(): Promise<void> {
    this.#controller?.abort();
    return this.#finished;
  }

  /** The second half of a double click would undo the first. */
  #click({ detail: clicks }: MouseEvent): void {
    if (clicks === 2) return;
    if (this.#controller === undefined) this.start();
    else this.stop();
  }

  #show(controller: AbortController | undefined): void {
    this.#controller = controller;
    this.root.classList.toggle("running", controller !== undefined);
    if (controller === undefined) labelButton(this.root, this.words.run, "play");
    else labelButton(this.root, this.words.stop, "stop");
  }
}

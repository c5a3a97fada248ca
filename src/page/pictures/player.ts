/** Shows a film's frames on a stage, with controls if it has several. */
import { box, element, iconButton, labelButton } from "../dom.ts";
import type { Film } from "./film.ts";
import type { PictureWords } from "./words.ts";

export class Player {
  readonly controls: HTMLElement;
  readonly #film: Film;
  readonly #stage: HTMLElement;
  readonly #words: PictureWords;
  readonly #onFailure: () => void;
  readonly #toggle: HTMLButtonElement;
  readonly #slider: HTMLInputElement;
  readonly #counter = element("span", { className: "counter", "aria-hidden": "true" });
  readonly #last: number;
  #wanted = 0;
  #shown?: number;
  #isPainting = false;
  #isPlaying = false;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(film: Film, stage: HTMLElement, words: PictureWords, onFailure: () => void) {
    this.#film = film;
    this.#stage = stage;
    this.#words = words;
    this.#onFailure = onFailure;
    this.#last = film.delays.length - 1;
    this.#toggle = iconButton(words.play, () => this.#switch(), "play");
    this.#slider = element("input", { type: "range", min: "0", max: String(this.#last), "aria-label": words.frame });
    this.#slider.oninput = () => this.#stopAt(this.#slider.valueAsNumber);
    const previous = iconButton(words.previous, () => this.#stopAt(this.#wanted - 1), "previous");
    const next = iconButton(words.next, () => this.#stopAt(this.#wanted + 1), "next");
    this.controls = box("player", this.#toggle, previous, next, this.#slider, this.#counter);
    this.controls.hidden = this.#last === 0;
  }

  /** Plays once, from that frame on. For someone who asked for less motion, it shows the finished picture. */
  start(first: number): void {
    if (first >= this.#last || matchMedia("(prefers-reduced-motion: reduce)").matches) this.#stopAt(this.#last);
    else {
      this.#setPlaying(true);
      this.#go(first);
    }
  }

  /** Whether the key was one of the player's. */
  press({ key, target, altKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
    if (this.#last === 0 || altKey || ctrlKey || metaKey) return false;
    const steps: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity };
    const step = steps[key];
    if (step !== undefined) this.#stopAt(this.#wanted + step);
    else if (key === " " && !(target instanceof HTMLButtonElement)) this.#switch();
    else return false;
    return true;
  }

  #switch(): void {
    this.#setPlaying(!this.#isPlaying);
    if (this.#isPlaying) this.#go(this.#wanted === this.#last ? 0 : this.#wanted);
  }

  #stopAt(index: number): void {
    this.#setPlaying(false);
    this.#go(Math.max(0, Math.min(index, this.#last)));
  }

  #setPlaying(isPlaying: boolean): void {
    clearTimeout(this.#timer);
    this.#isPlaying = isPlaying;
    this.#toggle.title = isPlaying ? this.#words.pause : this.#words.play;
    labelButton(this.#toggle, this.#toggle.title, isPlaying ? "pause" : "play");
  }

  #go(index: number): void {
    this.#wanted = index;
    this.#slider.valueAsNumber = index;
    this.#slider.ariaValueText = this.#words.position(index + 1, this.#last + 1);
    if (!this.#isPainting) this.#paint().catch(this.#onFailure);
  }

  /** Frames that were asked for while another was being painted are skipped, all but the last. */
  async #paint(): Promise<void> {
    const started = performance.now();
    this.#isPainting = true;
    while (this.#shown !== this.#wanted) {
      const index = this.#wanted;
      this.#stage.replaceChildren(await this.#film.frame(index));
      this.#shown = index;
      this.#stage.dataset.frame = String(index);
      this.#counter.textContent = `${index + 1} / ${this.#last + 1}`;
    }
    this.#isPainting = false;
    if (this.#wanted === this.#last) this.#setPlaying(false);
    const left = this.#film.delays[this.#wanted] - (performance.now() - started);
    if (this.#isPlaying) this.#timer = setTimeout(() => this.#advance(), left);
  }

  #advance(): void {
    if (this.#stage.isConnected) this.#go(this.#wanted + 1);
    else this.#setPlaying(false);
  }
}

const NEAR_THE_END_PIXELS = 40;

/** Keeps a box scrolled to its end, through being hidden and resized, except while its reader has scrolled back. */
export class Follower {
  #follows = true;
  #top = 0;

  constructor(private readonly box: HTMLElement) {
    box.addEventListener("scroll", () => this.#noteScrolling());
    new ResizeObserver(() => this.#follows && this.goToEnd()).observe(box);
  }

  /** Does something that changes what the box holds. */
  across(change: () => void): void {
    this.#noteScrolling();
    change();
    if (this.#follows) this.goToEnd();
  }

  goToEnd(): void {
    this.box.scrollTop = this.box.scrollHeight;
    [this.#follows, this.#top] = [true, this.box.scrollTop];
  }

  #noteScrolling(): void {
    const { scrollTop, scrollHeight, clientHeight } = this.box;
    if (clientHeight === 0) return;
    if (scrollHeight - scrollTop - clientHeight < NEAR_THE_END_PIXELS) this.#follows = true;
    else if (scrollTop < this.#top) this.#follows = false;
    this.#top = scrollTop;
  }
}

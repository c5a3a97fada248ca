/** Scrolls and scales the drawing. Until the reader zooms, it shrinks to fit as far as its text can still be read. */
import type { Rectangle, Size } from "./geometry.ts";

const SCALES = { least: 0.15, leastAcross: 0.62, leastDown: 0.72, mostUnasked: 1.1, most: 3 } as const;
const MARGIN = 16;
/** It shrinks a little more than it must, and is slow to grow again, so that most steps leave the scale as it is. */
const LEEWAY = 0.92;

export class Viewport {
  #size: Size = { width: 0, height: 0 };
  #scale: number = SCALES.mostUnasked;
  #chosen?: number | "fit";

  constructor(
    private readonly root: HTMLElement,
    private readonly drawing: SVGElement,
  ) {}

  /** The width that a drawing can have and still be read without scrolling. */
  get width(): number {
    return this.root.offsetWidth / Math.sqrt(SCALES.leastAcross);
  }

  show(size: Size = this.#size): void {
    this.#size = size;
    const { clientWidth, clientHeight } = this.root;
    const [across, down] = [(clientWidth - 1) / size.width, (clientHeight - 1) / size.height];
    const fitting = Math.min(across, down);
    // Scrolling down is less trouble than scrolling sideways.
    const readable = Math.min(SCALES.leastDown, Math.max(across, SCALES.leastAcross));
    const isGood = this.#scale <= fitting && this.#scale >= Math.min(fitting * LEEWAY ** 2, SCALES.mostUnasked);
    const steady = isGood ? this.#scale : Math.min(fitting * Math.sqrt(LEEWAY), SCALES.mostUnasked);
    const wanted = this.#chosen === "fit" ? steady : (this.#chosen ?? Math.max(steady, readable));
    this.#scale = Math.min(Math.max(wanted, SCALES.least), SCALES.most);
    this.drawing.style.width = `${size.width * this.#scale}px`;
    this.drawing.style.height = `${size.height * this.#scale}px`;
  }

  /** Keeps the middle of the view where it is. */
  zoom(factor: number): void {
    const { root } = this;
    const before = this.#scale;
    const middle = { x: root.scrollLeft + root.clientWidth / 2, y: root.scrollTop + root.clientHeight / 2 };
    this.#chosen = before * factor;
    this.show();
    root.scrollBy(middle.x * (this.#scale / before - 1), middle.y * (this.#scale / before - 1));
  }

  fit(): void {
    [this.#chosen, this.#scale] = ["fit", Infinity];
    this.show();
  }

  /** Scrolls no further than it must. Of what is too large, the start is shown. */
  reveal({ x, y, width, height }: Rectangle): void {
    const { root } = this;
    const offset = (now: number, room: number, start: number, length: number): number =>
      Math.min(start * this.#scale - MARGIN, Math.max(now, (start + length) * this.#scale + MARGIN - room));
    root.scrollTo(
      offset(root.scrollLeft, root.clientWidth, x, width),
      offset(root.scrollTop, root.clientHeight, y, height),
    );
  }
}

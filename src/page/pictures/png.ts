/** A PNG file as a film. Each frame changes a rectangle of the one before it, so a seek paints from a kept state. */
import { blankSurface, canvasOf, decodeBitmap, stillFilm } from "./bitmap.ts";
import type { Film } from "./film.ts";
import { type PngFrame, pngFramesOf } from "./png-frames.ts";

const KEPT_PIXELS = 8_000_000;

class PngFilm implements Film {
  readonly delays: readonly number[];
  readonly #frames: readonly PngFrame[];
  readonly #shown: CanvasRenderingContext2D;
  /** What lies under the frame numbered `#next`. */
  readonly #ground: CanvasRenderingContext2D;
  #next = 0;
  /** The ground of every frame whose number is a multiple of `#spacing`, as far as they were painted. */
  readonly #kept: ImageData[] = [];
  readonly #spacing: number;

  constructor(frames: readonly PngFrame[]) {
    const [{ width, height }] = frames;
    this.delays = frames.map(({ delay }) => delay);
    this.#frames = frames;
    this.#shown = blankSurface(width, height);
    this.#ground = blankSurface(width, height);
    this.#spacing = Math.ceil((frames.length * width * height) / KEPT_PIXELS);
  }

  async frame(index: number): Promise<Element> {
    const nearest = Math.min(Math.floor(index / this.#spacing), this.#kept.length - 1);
    if (index < this.#next || nearest * this.#spacing > this.#next) {
      this.#ground.putImageData(this.#kept[nearest], 0, 0);
      this.#next = nearest * this.#spacing;
    }
    for (; this.#next <= index; this.#next++) await this.#paint(this.#frames[this.#next], this.#next === index);
    return this.#shown.canvas;
  }

  async #paint({ x, y, width, height, disposal, blends, file }: PngFrame, isWanted: boolean): Promise<void> {
    const bitmap = await decodeBitmap(file());
    const ground = this.#ground;
    const whole = [0, 0, ground.canvas.width, ground.canvas.height] as const;
    if (this.#next === this.#kept.length * this.#spacing) this.#kept.push(ground.getImageData(...whole));
    const under = disposal === "restore" && ground.getImageData(x, y, width, height);
    if (!blends) ground.clearRect(x, y, width, height);
    ground.drawImage(bitmap, x, y);
    bitmap.close();
    if (isWanted) {
      this.#shown.clearRect(...whole);
      this.#shown.drawImage(ground.canvas, 0, 0);
    }
    if (under) ground.putImageData(under, x, y);
    else if (disposal === "clear") ground.clearRect(x, y, width, height);
  }
}

export async function pngFilm(bytes: Uint8Array): Promise<Film> {
  const frames = pngFramesOf(bytes);
  return frames.length > 1 ? new PngFilm(frames) : stillFilm(await canvasOf(bytes));
}

/** Shows pixels on a canvas. No address is involved, so a page's policy has no say. */
import { element } from "../dom.ts";
import type { Film } from "./film.ts";

/** The largest canvas that phones give. */
const MOST_PIXELS = 4096 * 4096;

export function blankSurface(width: number, height: number): CanvasRenderingContext2D {
  const surface = width * height <= MOST_PIXELS && element("canvas", { width, height }).getContext("2d");
  if (!surface) throw new RangeError("the picture is too large");
  return surface;
}

/** Rejects what the browser cannot decode. */
export function decodeBitmap(parts: readonly Uint8Array[]): Promise<ImageBitmap> {
  return createImageBitmap(new Blob(parts.map((part) => part.slice())));
}

export async function canvasOf(bytes: Uint8Array): Promise<HTMLCanvasElement> {
  const bitmap = await decodeBitmap([bytes]);
  const surface = blankSurface(bitmap.width, bitmap.height);
  surface.drawImage(bitmap, 0, 0);
  return surface.canvas;
}

export function stillFilm(canvas: HTMLCanvasElement): Film {
  return { delays: [0], frame: async () => canvas };
}

/** PPM and PGM, which courses teach because `printf` is enough to write them, and which no browser reads. */
import { blankSurface, stillFilm } from "./bitmap.ts";
import type { Film } from "./film.ts";

const LONGEST_HEADER = 4096;
const GAP = String.raw`(?:\s|#.*\n)+`;
const HEADER = new RegExp(String.raw`^P([2356])${GAP}(\d+)${GAP}(\d+)${GAP}(\d+)\s`);

/** Samples are written in digits, or as one byte each, or as two if they can pass 255. */
function samplesOf(body: Uint8Array, isPlain: boolean, most: number): ArrayLike<number> {
  if (isPlain)
    return Float32Array.from(new TextDecoder().decode(body).replace(/#.*/g, "").match(/-?\d+/g) ?? [], Number);
  return most < 256
    ? body
    : new Uint16Array(body.length >> 1).map((_, index) => 256 * body[2 * index] + body[2 * index + 1]);
}

/** Pixels that the file lacks are black, which shows a student where it stops. */
export function netpbmFilm(bytes: Uint8Array): Film {
  const header = HEADER.exec(String.fromCharCode(...bytes.subarray(0, LONGEST_HEADER)));
  if (header === null) throw new SyntaxError("not a PPM or PGM file");
  const [kind, width, height, most] = header.slice(1).map(Number);
  const samples = samplesOf(bytes.subarray(header[0].length), kind < 4, most);
  const isGrey = kind === 2 || kind === 5;
  const surface = blankSurface(width, height);
  const image = surface.createImageData(width, height);
  image.data.fill(255);
  for (let pixel = 0; pixel < width * height; pixel++) {
    for (let channel = 0; channel < 3; channel++) {
      image.data[4 * pixel + channel] = (255 * samples[isGrey ? pixel : 3 * pixel + channel]) / most;
    }
  }
  surface.putImageData(image, 0, 0);
  return stillFilm(surface.canvas);
}

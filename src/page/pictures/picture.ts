/** Shows a file that a program wrote, if it is a picture. Its bytes are not trusted. */
import type { Locale } from "../../diagnostics/text.ts";
import { extensionOf } from "../../source/paths.ts";
import { box, element } from "../dom.ts";
import { canvasOf, stillFilm } from "./bitmap.ts";
import type { Film } from "./film.ts";
import { Player } from "./player.ts";
import { pngFilm } from "./png.ts";
import { svgFilm } from "./svg.ts";
import { PICTURE_WORDS } from "./words.ts";

type Reader = (bytes: Uint8Array) => Film | Promise<Film>;

const bitmapFilm: Reader = async (bytes) => stillFilm(await canvasOf(bytes));

const READERS: Readonly<Partial<Record<string, Reader>>> = {
  ".svg": svgFilm,
  ".png": pngFilm,
  ".bmp": bitmapFilm,
  ".gif": bitmapFilm,
  ".jpg": bitmapFilm,
  ".jpeg": bitmapFilm,
};

/** The element fills itself once the file is decoded, or says that it could not be. Its rules are in picture.css. */
export function pictureOf(name: string, bytes: Uint8Array, locale: Locale): HTMLElement | undefined {
  const read = READERS[extensionOf(name)];
  if (read === undefined) return undefined;
  const words = PICTURE_WORDS[locale];
  const stage = box("stage");
  const figure = element("figure", { className: "drawing", "aria-label": words.picture(name) }, stage);
  const fail = (): void => figure.replaceChildren(element("p", {}, words.unreadable(name)));
  const show = (film: Film): void => {
    const player = new Player(film, stage, words, fail);
    figure.append(player.controls);
    if (film.delays.length > 1) figure.tabIndex = 0;
    figure.onkeydown = (event) => {
      if (player.press(event)) event.preventDefault();
    };
    player.start();
  };
  Promise.resolve(bytes).then(read).then(show).catch(fail);
  return figure;
}

/** Shows a file that a program wrote, if it is a picture. Its bytes are not trusted. */
import type { Locale } from "../../diagnostics/text.ts";
import { extensionOf } from "../../source/paths.ts";
import { box, element, iconButton, labelButton } from "../dom.ts";
import { canvasOf, stillFilm } from "./bitmap.ts";
import type { Film } from "./film.ts";
import { netpbmFilm } from "./netpbm.ts";
import { Player } from "./player.ts";
import { pngFilm } from "./png.ts";
import { svgFilm } from "./svg.ts";
import { PICTURE_WORDS, type PictureWords } from "./words.ts";

type Reader = (bytes: Uint8Array) => Film | Promise<Film>;

const bitmapFilm: Reader = async (bytes) => stillFilm(await canvasOf(bytes));

const READERS: Readonly<Partial<Record<string, Reader>>> = {
  ".svg": svgFilm,
  ".png": pngFilm,
  ".ppm": netpbmFilm,
  ".pgm": netpbmFilm,
  ".bmp": bitmapFilm,
  ".gif": bitmapFilm,
  ".jpg": bitmapFilm,
  ".jpeg": bitmapFilm,
};

/** A pane leaves a picture little room, so this lifts it over the whole page. Esc, or a click outside, puts it back. */
function enlargerOf(figure: HTMLElement, words: PictureWords): HTMLElement {
  const enlarge = (): void => {
    figure.popover = "auto";
    figure.showPopover();
  };
  const enlarger = iconButton(words.enlarge, () => (figure.popover ? figure.hidePopover() : enlarge()), "fit");
  figure.ontoggle = () => {
    const isOpen = figure.matches(":popover-open");
    if (!isOpen) figure.popover = null;
    enlarger.title = isOpen ? words.shrink : words.enlarge;
    labelButton(enlarger, enlarger.title, isOpen ? "cross" : "fit");
  };
  enlarger.classList.add("enlarger");
  return enlarger;
}

/**
 * The element fills itself once the file is decoded, or says that it could not be. `earlier` is what this gave for the
 * same file before the program added to it; the new picture goes on from that one's frame.
 */
export function pictureOf(
  name: string,
  bytes: Uint8Array,
  locale: Locale,
  earlier?: HTMLElement,
): HTMLElement | undefined {
  const read = READERS[extensionOf(name)];
  if (read === undefined) return undefined;
  const words = PICTURE_WORDS[locale];
  const before = earlier?.querySelector<HTMLElement>(".stage");
  const stage = box("stage", ...(before?.children ?? []));
  stage.dataset.frame = before?.dataset.frame ?? "0";
  const figure = element("figure", { className: "drawing", "aria-label": words.picture(name) }, stage);
  const fail = (): void => figure.replaceChildren(element("p", {}, words.unreadable(name)));
  const show = (film: Film): void => {
    const player = new Player(film, stage, words, fail);
    figure.append(player.controls, enlargerOf(figure, words));
    if (film.delays.length > 1) figure.tabIndex = 0;
    figure.onkeydown = (event) => {
      if (player.press(event)) event.preventDefault();
    };
    player.start(Number(stage.dataset.frame));
  };
  Promise.resolve(bytes).then(read).then(show).catch(fail);
  return figure;
}

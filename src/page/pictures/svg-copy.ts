/**
 * Copies an untrusted SVG into the page, by a list of what is allowed: shapes, text, and how they are painted. Nothing
 * on the list can run, link, fetch, name an element, or be matched by the page's own rules.
 */
import { fromBase64 } from "../base64.ts";
import { graphic } from "../dom.ts";
import { canvasOf } from "./bitmap.ts";

const TAGS = ["svg", "g", "rect", "circle", "ellipse", "line", "polyline", "polygon", "path", "text", "tspan"] as const;

const ATTRIBUTES = new Set(
  `viewBox preserveAspectRatio width height x y x1 y1 x2 y2 cx cy r rx ry dx dy points d transform display opacity
  fill fill-rule fill-opacity stroke stroke-width stroke-opacity stroke-linecap stroke-linejoin stroke-dasharray
  font-family font-size font-weight font-style text-anchor dominant-baseline`.split(/\s+/),
);

/** Nothing is lost when these are left out. */
const IDLE_ATTRIBUTE = /^(xmlns|version|xml:space|id|class|data-.*)$|^xmlns:/;

const HARMLESS_CALL = /\b(rgba?|hsla?|translate|scale|rotate|skew[XY]|matrix) *\(/g;
const EMBEDDED_PNG = "data:image/png;base64,";

function isHarmless(value: string): boolean {
  return !/[(\\]/.test(value.replace(HARMLESS_CALL, ""));
}

export class SvgCopy {
  readonly root: Element;
  /** Whether nothing had to be left out or imitated. */
  isFaithful = true;
  readonly #pending: (() => Promise<void>)[] = [];

  constructor(original: Element) {
    this.root = this.#copy(original) ?? graphic("svg");
  }

  /** Paints the bitmaps that the picture holds. */
  async complete(): Promise<Element> {
    for (const paint of this.#pending) await paint();
    return this.root;
  }

  #copy(original: Element): Element | undefined {
    const tag = TAGS.find((name) => name === original.localName);
    if (tag === undefined) {
      this.isFaithful = false;
      return original.localName === "image" ? this.#imitateImage(original) : undefined;
    }
    const copy = graphic(tag, this.#attributesOf(original));
    if (original.getAttribute("xml:space") === "preserve") copy.style.whiteSpace = "pre";
    for (const child of original.childNodes) {
      const copied = child instanceof Text ? child.data : child instanceof Element && this.#copy(child);
      if (copied) copy.append(copied);
    }
    return copy;
  }

  #attributesOf(original: Element): Record<string, string> {
    const allowed: Record<string, string> = {};
    for (const { name, value } of original.attributes) {
      if (ATTRIBUTES.has(name) && isHarmless(value)) allowed[name] = value;
      else if (!IDLE_ATTRIBUTE.test(name)) this.isFaithful = false;
    }
    return allowed;
  }

  #imitateImage(original: Element): Element | undefined {
    const address = original.getAttribute("href") ?? original.getAttribute("xlink:href") ?? "";
    if (!address.startsWith(EMBEDDED_PNG)) return undefined;
    const holder = graphic("foreignObject", this.#attributesOf(original));
    this.#pending.push(async () => holder.append(await canvasOf(fromBase64(address.slice(EMBEDDED_PNG.length)))));
    return holder;
  }
}

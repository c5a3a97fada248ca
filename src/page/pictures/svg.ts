/** An SVG file as a film. docs/drawing.md says how the drawing library marks its frames. */
import { element } from "../dom.ts";
import type { Film } from "./film.ts";
import { SvgCopy } from "./svg-copy.ts";

const SVG = "http://www.w3.org/2000/svg";

/** A parsed document is inert: it runs no script and loads nothing. */
function parse(bytes: Uint8Array): Element {
  const parsed = new DOMParser().parseFromString(new TextDecoder().decode(bytes), "image/svg+xml");
  const root = parsed.documentElement;
  if (root.namespaceURI !== SVG || root.localName !== "svg" || parsed.querySelector("parsererror")) {
    throw new SyntaxError("not an SVG document");
  }
  // Without a view box, a narrow pane would cut the picture and not shrink it.
  const size = ["width", "height"].map((name) => Number(root.getAttribute(name)?.replace(/px$/, "")));
  if (!root.hasAttribute("viewBox") && size.every((side) => side > 0)) root.setAttribute("viewBox", `0 0 ${size}`);
  return root;
}

function numbersIn(owner: Element, attribute: string): number[] | undefined {
  return owner.getAttribute(attribute)?.split(" ", 100_000).map(Number);
}

/** The picture with only the layers of one frame, and without their timing. */
function frameOf(root: Element, index: number): Element {
  const still = root.cloneNode() as Element;
  for (const layer of root.children) {
    const [first, last] = numbersIn(layer, "data-frames") ?? [0, Number.POSITIVE_INFINITY];
    if (index < first || index > last) continue;
    const shown = still.appendChild(layer.cloneNode(true) as Element);
    shown.removeAttribute("display");
    shown.querySelector(":scope > animate")?.remove();
  }
  return still;
}

/** As an image, an SVG runs no script and fetches nothing. A `data:` address keeps that so if it is opened alone. */
async function imageOf(picture: Element): Promise<Element> {
  const text = new XMLSerializer().serializeToString(picture);
  const image = element("img", { alt: "", src: `data:image/svg+xml,${encodeURIComponent(text)}` });
  await image.decode();
  return image;
}

export function svgFilm(bytes: Uint8Array): Film {
  const root = parse(bytes);
  const delays = numbersIn(root, "data-delays");
  let allowsImages = true;
  return {
    delays: delays ?? [0],
    async frame(index: number): Promise<Element> {
      const picture = delays ? frameOf(root, index) : root;
      // A copy's text can be selected and read aloud, and it shows even where the page's policy forbids images.
      const copy = new SvgCopy(picture);
      if (copy.isFaithful || !allowsImages) return copy.complete();
      return imageOf(picture).catch(() => {
        allowsImages = false;
        return copy.complete();
      });
    },
  };
}

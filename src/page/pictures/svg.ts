/** An SVG file as a film. runtime/lib/draw/svg.c says how the drawing library marks its frames. */
import { element, graphic } from "../dom.ts";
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
  const frame = frameOf(root);
  if (frame && !root.hasAttribute("viewBox")) root.setAttribute("viewBox", frame.viewBox);
  return root;
}

/** The attributes of an `svg` that just holds this one, if its size is in pixels. */
function frameOf(root: Element): { width: number; height: number; viewBox: string } | undefined {
  const [width, height] = ["width", "height"].map((name) => Number(root.getAttribute(name)?.replace(/px$/, "")));
  return width > 0 && height > 0 ? { width, height, viewBox: `0 0 ${width} ${height}` } : undefined;
}

/** A pane of other proportions would show what lies beyond the picture's sides. One `svg` inside another is cut there. */
async function framed(copy: SvgCopy): Promise<Element> {
  const root = await copy.complete();
  const frame = frameOf(root);
  return frame ? graphic("svg", frame, root) : root;
}

/** The picture as it is in one frame: that frame's group over the earlier ones of its scene, without their timing. */
function stillOf(root: Element, groups: readonly Element[], index: number): Element {
  const still = root.cloneNode() as Element;
  const scene = groups.slice(0, index + 1).filter((group) => group.parentNode === groups[index].parentNode);
  for (const group of scene) {
    still
      .appendChild(group.cloneNode(true) as Element)
      .querySelector(":scope > set")
      ?.remove();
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
  const groups = [...root.querySelectorAll(":scope > g > g[data-delay]")];
  let allowsImages = true;
  return {
    delays: groups.length > 1 ? groups.map((group) => Number(group.getAttribute("data-delay"))) : [0],
    async frame(index: number): Promise<Element> {
      const picture = groups.length > 1 ? stillOf(root, groups, index) : root;
      // A copy's text can be selected and read aloud, and it shows even where the page's policy forbids images.
      const copy = new SvgCopy(picture);
      if (copy.isFaithful || !allowsImages) return framed(copy);
      return imageOf(picture).catch(() => {
        allowsImages = false;
        return framed(copy);
      });
    },
  };
}

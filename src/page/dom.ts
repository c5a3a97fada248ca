/** Builds DOM nodes. Strings become text nodes, never markup, so users' text stays text. */

export type Child = Node | string;

/** Properties of the element, and attributes for the names that have a dash, such as `aria-label`. */
type Settings<Element> = Partial<Omit<Element, "style">> & Readonly<Record<`${string}-${string}`, string>>;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  settings: Settings<HTMLElementTagNameMap[Tag]> | Record<string, never> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(settings)) {
    if (name.includes("-")) node.setAttribute(name, String(value));
    else Object.assign(node, { [name]: value });
  }
  node.append(...children);
  return node;
}

export function box(className: string, ...children: Child[]): HTMLDivElement {
  return element("div", { className }, ...children);
}

/** Outlines on a grid of 24 by 24. */
const ICONS = {
  play: "M7 4.5v15l12-7.5z",
  stop: "M6 6h12v12H6z",
  link: "M10 14a4.5 4.5 0 0 0 6.4 0l3-3A4.5 4.5 0 0 0 13 4.6l-1 1M14 10a4.5 4.5 0 0 0-6.4 0l-3 3a4.5 4.5 0 0 0 6.4 6.4l1-1",
  download: "M12 4v11M7 10.5l5 5 5-5M5 20h14",
  folder: "M3 6.5V19h18V8.5h-9.5L9.5 5H3z",
  sliders: "M4 7h9M17 7h3M4 17h3M11 17h9M15 4.5v5M9 14.5v5",
  moon: "M20 14.2A8.3 8.3 0 1 1 9.8 4a6.8 6.8 0 0 0 10.2 10.2z",
  plus: "M12 5v14M5 12h14",
  cross: "M7 7l10 10M17 7L7 17",
  pencil: "M5 19l1-4.5L16 4.5 19.5 8l-10 10z",
  information: "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M12 11v5M12 8v.01",
  target: "M4 19v-6a5 5 0 0 1 5-5h11M16 4l4 4-4 4",
  lines: "M4 5h12M9 9.7h11M9 14.3h8M4 19h5",
} as const;

export type Icon = keyof typeof ICONS;

const SVG = "http://www.w3.org/2000/svg";

function icon(name: Icon): SVGElement {
  const picture = document.createElementNS(SVG, "svg");
  picture.setAttribute("viewBox", "0 0 24 24");
  picture.setAttribute("class", `icon ${name}`);
  picture.setAttribute("aria-hidden", "true");
  picture.appendChild(document.createElementNS(SVG, "path")).setAttribute("d", ICONS[name]);
  return picture;
}

/** The label stays the button's name where a style hides it and leaves the icon. */
export function labelButton(target: HTMLButtonElement, label: string, picture?: Icon): void {
  target.setAttribute("aria-label", label);
  target.replaceChildren(...(picture ? [icon(picture)] : []), element("span", { className: "label" }, label));
}

export function button(label: string, onclick: () => void, picture?: Icon, className = ""): HTMLButtonElement {
  const made = element("button", { type: "button", className: `button ${className}`, onclick });
  labelButton(made, label, picture);
  return made;
}

export function iconButton(label: string, onclick: () => void, picture: Icon): HTMLButtonElement {
  return Object.assign(button(label, onclick, picture, "bare"), { title: label });
}

/** A field for code or data, which a phone's keyboard must not correct. */
export function verbatimField<Field extends HTMLElement>(field: Field): Field {
  for (const name of ["autocapitalize", "autocomplete", "autocorrect"]) field.setAttribute(name, "off");
  field.spellcheck = false;
  return field;
}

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

/** Nodes that stay are not touched, so that the focus or a selection in them survives. */
export function setChildren(parent: Element, nodes: readonly Element[]): void {
  const wanted = new Set(nodes);
  for (const node of [...parent.children]) if (!wanted.has(node)) node.remove();
  let next = parent.firstChild;
  for (const node of nodes) {
    if (node === next) next = node.nextSibling;
    else parent.insertBefore(node, next);
  }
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
  enter: "M19 5v8H5M9.5 8.5 5 13l4.5 4.5",
  minus: "M5 12h14",
  fit: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  bug: "M8 9h8v6a4 4 0 0 1-8 0zM9.5 9V7.5a2.5 2.5 0 0 1 5 0V9M4 13h4M16 13h4M5 7l3 2.5M19 7l-3 2.5M5 20l3.3-3M19 20l-3.3-3",
  pause: "M8.5 5v14M15.5 5v14",
  previous: "M15 6l-6 6 6 6",
  next: "M9 6l6 6-6 6",
  onward: "M4 6v12l8-6zM12 6v12l8-6z",
  rewind: "M20 6v12l-8-6zM12 6v12l-8-6z",
  back: "M20 14a8 8 0 0 0-15.3-3M4 6v5.5h5.5M12 18v.01",
  over: "M4 14a8 8 0 0 1 15.3-3M20 6v5.5h-5.5M12 18v.01",
  into: "M12 3v11M7.5 9.5 12 14l4.5-4.5M12 20v.01",
  out: "M12 15V4M7.5 8.5 12 4l4.5 4.5M12 20v.01",
  star: "M12 4l2.5 5.2 5.6.8-4.1 4 1 5.6-5-2.7-5 2.7 1-5.6-4.1-4 5.6-.8z",
  upload: "M12 16V5M7 9.5l5-5 5 5M5 20h14",
  indent: "M3 12h13M11 7l5 5-5 5M20 6v12",
  undo: "M8 5L4 9l4 4M4 9h11a5 5 0 0 1 0 10h-4",
  redo: "M16 5l4 4-4 4M20 9H9a5 5 0 0 0 0 10h4",
  dot: "M12 7a5 5 0 1 0 0 10 5 5 0 0 0 0-10",
} as const;

export type Icon = keyof typeof ICONS;

export function graphic<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string | number>> = {},
  ...children: Child[]
): SVGElementTagNameMap[Tag] {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.append(...children);
  return node;
}

function icon(name: Icon): SVGElement {
  const attributes = { viewBox: "0 0 24 24", class: `icon ${name}`, "aria-hidden": "true" };
  return graphic("svg", attributes, graphic("path", { d: ICONS[name] }));
}

/** The label stays the button's name where a style hides it and leaves the icon. */
export function labelButton(target: HTMLButtonElement, label: string, picture?: Icon): void {
  target.setAttribute("aria-label", label);
  target.replaceChildren(...(picture ? [icon(picture)] : []), element("span", { className: "label" }, label));
}

export function button(
  label: string,
  onclick: (event: MouseEvent) => void,
  picture?: Icon,
  className = "",
): HTMLButtonElement {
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

/** Turns a layout's frames, boxes and arrows into SVG. The style sheet gives the colours. */
import { graphic } from "../../../page/dom.ts";
import { type Arrow, dotOf } from "./arrows.ts";
import { centreOf, distance, type Point, type Rectangle, towards } from "./geometry.ts";
import { encloses, type Placed } from "./layout.ts";
import { type Label, METRICS, type Slot } from "./shapes.ts";

const CORNER = 5;
const WIDEST_TURN = 24;
const HEAD = { length: 8, halfWidth: 3.6 } as const;
/** An arrow's label stands this far along it from its start, or halfway if it is short. */
const LABEL_DISTANCE = 44;

export function classes(flags: Readonly<Record<string, unknown>>, ...names: (string | undefined)[]): string {
  return [...names.filter(Boolean), ...Object.keys(flags).filter((name) => flags[name])].join(" ");
}

function rectangle({ x, y, width, height }: Rectangle, className: string, rx = 0): SVGElement {
  return graphic("rect", { x, y, width, height, rx, class: className });
}

export function writing({ text, x, y, anchor, isSmall }: Label, className: string): SVGElement {
  return graphic("text", { x, y, "text-anchor": anchor, class: classes({ small: isSmall }, className) }, text);
}

function contentOf(slot: Slot): SVGElement[] {
  const { kind, cell, text, x, y, width, height, exit } = slot;
  if (kind === "group") {
    return [writing({ text, x: x + CORNER, y: y + 2 + METRICS.remark / 2, anchor: "start", isSmall: true }, "name")];
  }
  const centre = centreOf(slot);
  if (kind === "value" && cell.arrow !== undefined) {
    const { x: cx, y: cy } = dotOf(slot);
    const across = centre.x + (exit === "left" ? METRICS.dot : -METRICS.dot) * 0.7;
    const words = writing({ text, x: across, y: centre.y, anchor: "middle", isSmall: false }, "text");
    return [words, graphic("circle", { cx, cy, r: 3, class: "dot" })];
  }
  if (text === "" && cell.tone === "null") {
    return [graphic("line", { x1: x + 1, y1: y + height - 1, x2: x + width - 1, y2: y + 1, class: "slash" })];
  }
  const shown = text === "" && cell.tone !== undefined ? "?" : text;
  return [writing({ ...centre, text: shown, anchor: "middle", isSmall: false }, "text")];
}

export function drawSlot(slot: Slot, isChanged: boolean): SVGElement {
  const { kind, cell, label, isElement, exit } = slot;
  const className = classes(
    { changed: isChanged, open: cell.parts?.flow === "row" && cell.text === "" },
    "slot",
    kind,
    kind === "value" ? cell.tone : undefined,
  );
  const room = rectangle(slot, "room", isElement || exit === "down" ? 0 : CORNER / 2);
  return graphic("g", { class: className }, room, ...(label ? [writing(label, "name")] : []), ...contentOf(slot));
}

/** A frame or a box without its slots, at the origin. */
export function drawHolder(holder: Placed, className: string): SVGElement {
  const { title, remark, slots, width, height } = holder;
  const isEmpty = slots.length === 0 && !encloses(holder);
  const headHeight = isEmpty ? height : METRICS.heading + (remark === "" ? 0 : METRICS.remark);
  const whole = { x: 0, y: 0, width, height };
  const foot = isEmpty ? [] : [rectangle({ ...whole, y: headHeight - CORNER, height: CORNER }, "head")];
  const start = { x: CORNER + 1, anchor: "start" } as const;
  const isBare = holder.kind === "box" && isEmpty && remark === "";
  const corner = isBare ? 2 * CORNER : CORNER;
  const heading = isBare
    ? ({ ...centreOf(whole), anchor: "middle" } as const)
    : { ...start, y: METRICS.heading / 2 + 0.5 };
  return graphic(
    "g",
    { class: className },
    rectangle(whole, "body", corner),
    rectangle({ ...whole, height: headHeight }, "head", corner),
    ...foot,
    rectangle(whole, "outline", corner),
    writing({ ...heading, text: title, isSmall: false }, "title"),
    writing({ ...start, text: remark, y: METRICS.heading + METRICS.remark / 2 - 2, isSmall: true }, "remark"),
  );
}

function pair({ x, y }: Point): string {
  return `${x.toFixed(1)} ${y.toFixed(1)}`;
}

/** The line with its turns rounded. The stretches at its ends have one turn each, which may take all of them. */
function pathOf(points: readonly Point[]): string {
  const last = points.length - 1;
  const turns = points.slice(1, last).map((turn, before) => {
    const [from, to] = [points[before], points[before + 2]];
    const entry = towards(turn, from, Math.min(WIDEST_TURN, distance(turn, from) / (before === 0 ? 1.3 : 2)));
    const exit = towards(turn, to, Math.min(WIDEST_TURN, distance(turn, to) / (before + 2 === last ? 1 : 2)));
    return `L${pair(entry)}Q${pair(turn)} ${pair(exit)}`;
  });
  return `M${pair(points[0])}${turns.join("")}L${pair(points[last])}`;
}

function pointAlong(points: readonly Point[], wanted: number): Point {
  const lengths = points.slice(1).map((point, before) => distance(points[before], point));
  let left = Math.min(wanted, lengths.reduce((sum, length) => sum + length) / 2);
  for (const [index, length] of lengths.entries()) {
    if (left <= length) return towards(points[index], points[index + 1], left);
    left -= length;
  }
  return points[0];
}

export function drawArrow({ points, cell, label: place }: Arrow, className: string): SVGElement {
  const [before, tip] = points.slice(-2);
  const neck = towards(tip, before, cell.isUndirected ? 0 : Math.min(HEAD.length, distance(tip, before)));
  const base = towards(tip, before, HEAD.length);
  const wings = [1, -1].map((side) =>
    towards(base, { x: base.x + side * (tip.y - base.y), y: base.y - side * (tip.x - base.x) }, HEAD.halfWidth),
  );
  const { arrowLabel: text } = cell;
  const label = { ...(place ?? pointAlong(points, LABEL_DISTANCE)), anchor: "middle", isSmall: false } as const;
  return graphic(
    "g",
    { class: className },
    graphic("path", { d: pathOf([...points.slice(0, -1), neck]), class: "line" }),
    ...(cell.isUndirected ? [] : [graphic("path", { d: `M${[tip, ...wings].map(pair).join("L")}z`, class: "tip" })]),
    ...(text ? [writing({ ...label, text }, "weight")] : []),
  );
}

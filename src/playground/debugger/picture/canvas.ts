/** The drawing on the page. A frame or a box keeps its element from step to step, so that it glides when it moves. */
import { graphic } from "../../../page/dom.ts";
import type { DebuggerWords } from "../words.ts";
import { classes, drawArrow, drawHolder, drawSlot, writing } from "./drawing.ts";
import { type Rectangle, shifted } from "./geometry.ts";
import { encloses, type Layout, MARGINS, type Placed } from "./layout.ts";
import type { Slot } from "./shapes.ts";
import { Speech } from "./speech.ts";

/** What can be selected: a frame, a box, or a slot in one. */
export interface Spot {
  /** The same from step to step. */
  readonly key: string;
  readonly holder: Placed;
  readonly slot?: Slot;
  readonly room: Rectangle;
  readonly speech: string;
  readonly node: SVGElement;
}

export interface Marks {
  readonly changed: ReadonlySet<string>;
  /** The `id` of the frame whose line is shown. */
  readonly chosenFrame?: string;
}

export class Canvas {
  readonly root: SVGSVGElement;
  /** In the order in which they are read. */
  spots: readonly Spot[] = [];
  readonly #captions = graphic("g", { "aria-hidden": "true" });
  readonly #holders = graphic("g");
  readonly #arrows = graphic("g", { "aria-hidden": "true", class: "arrows" });
  #groups = new Map<string, SVGElement>();
  #arrowsByCell = new Map<string, SVGElement>();

  constructor(private readonly words: DebuggerWords) {
    this.root = graphic("svg", { role: "none" }, this.#captions, this.#holders, this.#arrows);
  }

  draw(layout: Layout, marks: Marks): void {
    const speech = new Speech(this.words, layout);
    const groups = new Map(layout.placed.map(({ id }) => [id, this.#groups.get(id)]));
    for (const [id, group] of this.#groups) if (!groups.has(id)) group.remove();
    this.#groups = new Map();
    let hasMoved = false;
    this.spots = layout.placed.flatMap((holder) => {
      const group = groups.get(holder.id) ?? this.#holders.appendChild(graphic("g", { class: "holder" }));
      if (encloses(holder)) this.#holders.prepend(group);
      const transform = `translate(${holder.x}px, ${holder.y}px)`;
      hasMoved ||= group.style.transform !== "" && group.style.transform !== transform;
      group.style.transform = transform;
      const spots = this.#spotsOf(holder, speech, marks);
      group.dataset.state = holder.kind === "box" ? holder.box.state : "frame";
      group.replaceChildren(...spots.map(({ node }) => node));
      this.#groups.set(holder.id, group);
      return spots;
    });
    for (const [index, { node }] of this.spots.entries()) node.id = `spot-${index}`;
    this.#drawArrows(layout, marks, hasMoved);
    this.#drawCaptions(layout);
    this.root.setAttribute("viewBox", `0 0 ${layout.width} ${layout.height}`);
  }

  /** Brings out the arrow of a spot, among all the others. */
  select(chosen: Spot | undefined): void {
    for (const { node } of this.spots) node.ariaSelected = String(node === chosen?.node);
    for (const [id, arrow] of this.#arrowsByCell) arrow.classList.toggle("selected", id === chosen?.slot?.cell.id);
  }

  #spotsOf(holder: Placed, speech: Speech, { changed, chosenFrame }: Marks): Spot[] {
    const spot = (node: SVGElement, words: string, isChanged: boolean, slot?: Slot): Spot => {
      const key = slot === undefined ? holder.id : `${slot.kind === "more" ? "more" : "cell"} ${slot.cell.id}`;
      node.setAttribute("role", "treeitem");
      node.setAttribute("aria-level", slot === undefined ? "1" : "2");
      node.setAttribute("aria-label", isChanged ? `${words}, ${this.words.changed}` : words);
      node.prepend(graphic("title", {}, words));
      return { key, holder, slot, room: slot ? shifted(slot, holder) : holder, speech: words, node };
    };
    const isNew = changed.has(holder.id);
    const className = classes(
      { changed: isNew, enclosure: encloses(holder), chosen: holder.id === chosenFrame },
      holder.kind,
    );
    return [
      spot(drawHolder(holder, className), speech.ofHolder(holder), isNew),
      ...holder.slots.map((slot) => {
        const isChanged = slot.kind === "value" && changed.has(slot.cell.id);
        return spot(drawSlot(slot, isChanged), speech.ofSlot(slot), isChanged, slot);
      }),
    ];
  }

  /** An arrow cannot glide, so the arrows come in as the boxes arrive. */
  #drawArrows({ arrows, placed }: Layout, { changed, chosenFrame }: Marks, isLate: boolean): void {
    const freed = new Set(placed.flatMap((each) => (each.kind === "box" && each.box.state === "freed" ? each.id : [])));
    const waiting = placed.filter((each) => each.kind === "frame" && each.frame.title && each.id !== chosenFrame);
    const faint = new Set(waiting.flatMap(({ slots }) => slots.map(({ cell }) => cell)));
    this.#arrowsByCell = new Map(
      arrows.map((arrow) => {
        const { id, arrow: target = "" } = arrow.cell;
        const flags = {
          changed: changed.has(id),
          dangling: freed.has(target),
          faint: faint.has(arrow.cell),
          late: isLate,
        };
        return [id, drawArrow(arrow, classes(flags, "arrow", arrow.role))];
      }),
    );
    this.#arrows.replaceChildren(...this.#arrowsByCell.values());
  }

  #drawCaptions({ placed, heapLeft }: Layout): void {
    const { words } = this;
    const caption = (text: string, x: number, y: number, className: string): SVGElement =>
      writing({ text, x, y, anchor: "start", isSmall: true }, className);
    const has = (wanted: Placed["kind"]): boolean => placed.some(({ kind }) => kind === wanted);
    const gap = (MARGINS.omittedCalls + MARGINS.betweenFrames) / 2;
    this.#captions.replaceChildren(
      ...(has("frame") ? [caption(words.stack, MARGINS.side, MARGINS.side, "caption")] : []),
      ...(has("box") ? [caption(words.heap, heapLeft, MARGINS.side, "caption")] : []),
      ...placed.flatMap((each) => {
        const count = each.kind === "frame" ? each.frame.omittedBefore : undefined;
        return count ? caption(`⋮ ${words.omittedCalls(count)}`, each.x, each.y - gap, "name") : [];
      }),
    );
  }
}

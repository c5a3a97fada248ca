/** The picture in words, for a screen reader. Boxes have no names, so they are numbered as they are drawn. */
import type { Cell } from "../../../debugger/state.ts";
import type { DebuggerWords } from "../words.ts";
import { cellsIn } from "./cells.ts";
import type { Layout, Placed } from "./layout.ts";
import type { Slot } from "./shapes.ts";

export class Speech {
  /** Of whatever an arrow may lead to. */
  readonly #names = new Map<string, string>();

  constructor(
    private readonly words: DebuggerWords,
    { placed }: Layout,
  ) {
    let boxes = 0;
    for (const holder of placed) {
      const name = holder.kind === "box" ? `${holder.box.title} #${++boxes}` : holder.title;
      for (const slot of holder.slots) this.#names.set(slot.cell.id, `${slot.name} (${name})`);
      this.#names.set(holder.id, name);
    }
  }

  ofHolder(holder: Placed): string {
    if (holder.kind === "frame") return holder.frame.title === undefined ? holder.title : this.words.call(holder.title);
    const drawn = new Set(holder.slots.map(({ cell }) => cell));
    const edges = cellsIn(holder.box.content).filter((cell) => cell.arrow !== undefined && !drawn.has(cell));
    const phrases = [
      this.#names.get(holder.id),
      holder.remark,
      ...(holder.box.state === "live" ? [] : [holder.box.remark]),
      ...edges.map((cell) => this.#ofValue(cell)),
    ];
    return phrases.filter(Boolean).join(", ");
  }

  ofSlot({ kind, cell, name }: Slot): string {
    if (kind === "more") return `${name} ${this.words.omittedParts(cell.omitted ?? 0)}`;
    return [name, this.#ofValue(cell)].filter(Boolean).join(": ");
  }

  #ofValue({ text, tone, arrow, arrowLabel, isUndirected }: Cell): string {
    if (tone === "unset") return this.words.unset;
    const target = this.#names.get(arrow ?? "");
    return [
      text,
      target && (isUndirected ? this.words.joinedTo(target) : this.words.leadsTo(target)),
      arrowLabel && `(${arrowLabel})`,
    ]
      .filter(Boolean)
      .join(" ");
  }
}

/** Gives values the handles by which a skin asks for their parts. */
import type { Inspector } from "../interpreter/inspect/inspector.ts";
import { pointeeOf } from "../interpreter/inspect/pointers.ts";
import { faultOfPointer } from "../interpreter/inspect/summary.ts";
import { type Compound, partsOf, type Value } from "../interpreter/inspect/value.ts";
import { messages, Refused } from "./messages.ts";
import type { Handle, Item } from "./state.ts";
import { type Anchored, pathOf } from "./watches.ts";

export class Items {
  /** Each is named by its whole path. */
  readonly #parts = new Map<Handle, Anchored>();
  #lastHandle = 0;

  constructor(private readonly inspector: Inspector) {}

  forget(): void {
    this.#parts.clear();
  }

  handleOf(part: Anchored): Handle {
    this.#parts.set(++this.#lastHandle, part);
    return this.#lastHandle;
  }

  partAt(handle: Handle): Anchored {
    const part = this.#parts.get(handle);
    if (part === undefined) throw new Refused(messages.staleValue);
    return part;
  }

  itemOf(part: Anchored, name = part.name): Item {
    const value = part.read();
    const inside = this.#inside(value);
    return {
      name,
      type: part.type,
      text: this.inspector.summaries.of(value),
      handle: this.handleOf(part),
      partCount: inside?.count ?? 0,
      isIndexed: inside?.first !== undefined,
    };
  }

  partsOf(handle: Handle, start?: number, count?: number): Item[] {
    const holder = this.partAt(handle);
    const value = holder.read();
    const inside = this.#inside(value);
    const anchor = value.kind === "compound" ? holder.anchor : undefined;
    return (inside === undefined ? [] : partsOf(inside, start, count)).map((part) => {
      const path = part.name === "*" ? `*${holder.name}` : pathOf(holder.name, part.name, inside?.first !== undefined);
      return this.itemOf({ ...part, name: path, anchor }, part.name === "*" ? path : part.name);
    });
  }

  #inside(value: Value): Compound | undefined {
    if (value.kind === "compound") return value;
    if (value.kind === "reference") return this.#inside(value.target());
    if (value.kind !== "pointer" || value.target === undefined || faultOfPointer(value)) return undefined;
    const [pointee, { at }] = [pointeeOf(this.inspector.reader, value), value.target];
    if (pointee === undefined || pointee.kind === "string") return undefined;
    if (pointee.kind === "compound") return pointee;
    return { kind: "compound", count: 1, part: () => ({ name: "*", read: () => at(value.address) }) };
  }
}

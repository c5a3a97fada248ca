/** Notices when a value changes. Between changes it compares only the few words that the value was read from. */
import type { Position } from "../interpreter/frames.ts";
import type { Footprint } from "../interpreter/inspect/reader.ts";
import { type Part, partsOf, type Value } from "../interpreter/inspect/value.ts";
import type { Run } from "./history/run.ts";
import { messages } from "./messages.ts";
import type { Change } from "./state.ts";

/** The call that a value belongs to and, if it lies in one of its variables, that variable's name. */
export interface Anchor extends Pick<Position, "owner"> {
  readonly frame: number;
  readonly name?: string;
}

export interface Anchored extends Part {
  readonly anchor?: Anchor;
}

/** A part that has none of its own. `identity` changes when it does, and not with what it leads to. */
interface Leaf {
  readonly name: string;
  readonly identity: string;
  readonly value: Value;
}

interface Reading {
  readonly leaves: readonly (Omit<Leaf, "value"> & { readonly text: string })[];
  readonly registers: readonly (readonly [slot: number, word: number])[];
  readonly words: readonly (readonly [address: number, word: number])[];
}

const MOST_LEAVES = 10_000;

export function pathOf(holder: string, name: string, isElement: boolean): string {
  const operand = holder.startsWith("*") ? `(${holder})` : holder;
  return isElement || !/^[\p{L}_]/u.test(name) ? `${operand}[${name}]` : `${operand}.${name}`;
}

function identityOf(value: Exclude<Value, { kind: "compound" }>): string {
  switch (value.kind) {
    case "unset":
    case "unreadable":
      return value.kind;
    case "number":
    case "word":
      return value.text;
    case "string":
      return `"${value.string}`;
    case "set":
      return `{${value.members}`;
    case "reference":
    case "pointer":
      return `@${value.address}`;
  }
}

function gatherLeaves(name: string, value: Value, leaves: Leaf[]): void {
  if (value.kind !== "compound") {
    leaves.push({ name, identity: identityOf(value), value });
    return;
  }
  leaves.push({ name, identity: `${value.title} ${value.remark} ${value.first} ${value.count}`, value });
  for (const part of partsOf(value, 0, MOST_LEAVES))
    if (leaves.length < MOST_LEAVES)
      gatherLeaves(pathOf(name, part.name, value.first !== undefined), part.read(), leaves);
}

export class Watcher {
  /** Undefined while the value does not exist. */
  #reading?: Reading;

  /** With `looksInside`, an object's own fields count as part of a reference to it. */
  constructor(
    private readonly run: Run,
    private readonly subject: Anchored,
    private readonly looksInside: boolean,
  ) {}

  /** Starts afresh, wherever the run has been put. */
  reset(): void {
    const { anchor } = this.subject;
    let call: Position | undefined;
    if (anchor !== undefined) {
      this.run.eachActivation((activation) => {
        if (activation.frame === anchor.frame) call = activation;
        return activation.frame > anchor.frame;
      });
    }
    this.#reading = anchor === undefined || this.#holds(call) ? this.#read() : undefined;
  }

  /** To be called at every step. A value that comes into being has changed, and one that ends has not. */
  change(): Change | undefined {
    const [before, { anchor, name }] = [this.#reading, this.subject];
    const { point, loader, inspector } = this.run;
    const { frame } = loader.machine;
    const isDeeper = anchor === undefined || frame > anchor.frame || point?.site === undefined;
    const exists = isDeeper ? before !== undefined : frame === anchor.frame && this.#holds(point as Position);
    if (exists && before !== undefined && this.#isCurrent(before)) return undefined;
    this.#reading = exists ? this.#read() : undefined;
    const after = this.#reading?.leaves;
    if (after === undefined) return undefined;
    if (before === undefined) return { name, before: messages.absent[inspector.locale], after: after[0].text };
    const index = after.findIndex(({ identity }, place) => identity !== before.leaves[place]?.identity);
    return index < 0
      ? undefined
      : { name: after[index].name, before: before.leaves[index].text, after: after[index].text };
  }

  #holds(position: Position | undefined): boolean {
    const { owner, name } = this.subject.anchor as Anchor;
    return position?.owner === owner && (name === undefined || this.run.inspector.sees(position, name));
  }

  #isCurrent({ registers, words }: Reading): boolean {
    const { reader } = this.run.inspector;
    for (const [slot, word] of registers) if (reader.register(slot) !== word) return false;
    for (const [address, word] of words) if (reader.word(address) !== word) return false;
    return true;
  }

  #read(): Reading {
    const { reader, summaries } = this.run.inspector;
    const { name, read } = this.subject;
    const footprint: Footprint = { registers: new Set(), addresses: new Set() };
    const leaves: Leaf[] = [];
    reader.footprint = footprint;
    const value = read();
    gatherLeaves(name, value, leaves);
    if (this.looksInside && value.kind === "reference") gatherLeaves(name, value.target(), leaves);
    reader.footprint = undefined;
    return {
      leaves: leaves.map((leaf) => ({ name: leaf.name, identity: leaf.identity, text: summaries.of(leaf.value) })),
      registers: [...footprint.registers].map((slot) => [slot, reader.register(slot)]),
      words: [...footprint.addresses].map((address) => [address, reader.word(address)]),
    };
  }
}

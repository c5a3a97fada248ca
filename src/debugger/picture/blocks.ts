/** Finds the blocks of a checked C program that no variable leads to. Any word that looks like a pointer counts as one. */
import type { Activation } from "../../interpreter/inspect/inspector.ts";
import { extentOf } from "../../interpreter/inspect/pointers.ts";
import type { Extent } from "../../interpreter/inspect/value.ts";
import { ORIGIN_KINDS } from "../../ir/checking/notes.ts";
import {
  FIRST_RECORD,
  FIXED_AREA_END,
  GENERATION_MASK,
  RECORD_LENGTH,
  RECORD_LINK,
  RECORD_ORIGIN,
  RECORD_SIZE,
} from "../../ir/runtime/constants.ts";
import { firstIndexAfter } from "../../source/search.ts";
import type { Run } from "../history/run.ts";

/** A larger program is not searched, since that is done for every picture. */
const MOST_RECORDS = 100_000;
const MOST_CALLS = 500;
const MOST_BYTES = 8 * 2 ** 20;

export interface Stray {
  readonly extent: Extent;
  /** Whether a statement that is under way may yet store it. */
  readonly isHeld: boolean;
}

/** By their addresses. */
function livingBlocks({ inspector: { reader }, loader }: Run): Extent[] {
  const end = loader.runtime.global("next_record");
  const records = reader.program.checked?.records;
  if (records === undefined || end - FIRST_RECORD > MOST_RECORDS * RECORD_SIZE) return [];
  const blocks: Extent[] = [];
  for (let offset = FIRST_RECORD; offset < end; offset += RECORD_SIZE) {
    const field = (at: number): number => reader.word(records + offset + at);
    if (field(RECORD_LENGTH) === 0 || reader.word(field(RECORD_ORIGIN)) !== ORIGIN_KINDS.block) continue;
    const extent = extentOf(reader, offset | (field(RECORD_LINK) & GENERATION_MASK));
    if (extent?.isAlive) blocks.push(extent);
  }
  return blocks.sort((a, b) => a.start - b.start);
}

class Marker {
  readonly reached = new Set<number>();
  bytesScanned = 0;
  readonly #pending: [start: number, size: number][] = [];

  constructor(
    private readonly run: Run,
    private readonly blocks: readonly Extent[],
  ) {}

  addRange(start: number, size: number): void {
    this.#pending.push([start, size]);
  }

  /** An object of Ita's may hold a block too. */
  add(address: number): void {
    const { reader } = this.run.inspector;
    if (address < this.run.settings.heap_start || address >= (reader.program.checked?.records ?? 0)) return;
    const block = this.blocks[firstIndexAfter(this.blocks, address, ({ start }) => start) - 1];
    const isInBlock = block !== undefined && address <= block.start + block.size;
    const start = isInBlock ? block.start : address;
    const size = isInBlock ? block.size : reader.program.layouts.get(reader.layoutOf(address) ?? "")?.size;
    if (size === undefined || this.reached.has(start)) return;
    this.reached.add(start);
    this.addRange(start, size);
  }

  trace(): void {
    const { view } = this.run.loader.machine;
    for (let next = this.#pending.pop(); next !== undefined; next = this.#pending.pop()) {
      const [start, size] = next;
      this.bytesScanned += size;
      if (this.bytesScanned > MOST_BYTES) return;
      for (let at = start; at + 4 <= start + size; at += 4) this.add(view.getUint32(at, true));
    }
  }
}

/** The references that statements under way are holding, and some that they once held. */
export function heldBy(run: Run, calls: readonly Activation[]): number[] {
  const words: number[] = [];
  for (const { frame, roots } of calls)
    for (let root = roots; root !== undefined; root = root.rest)
      words.push(run.inspector.reader.register(frame + root.slot) >>> 0);
  return words;
}

export function strayBlocks(run: Run): Stray[] {
  const calls = run.activations(MOST_CALLS + 1);
  const blocks = calls.length > MOST_CALLS ? [] : livingBlocks(run);
  if (blocks.length === 0) return [];
  const { inspector, loader, settings } = run;
  const marker = new Marker(run, blocks);
  marker.addRange(FIXED_AREA_END, settings.roots_end - FIXED_AREA_END);
  marker.addRange(loader.machine.stackPointer, settings.stack_top - loader.machine.stackPointer);
  for (const name of inspector.reader.program.globals.keys()) marker.add(loader.machine.unsigned(loader.global(name)));
  for (const part of calls.flatMap((call) => inspector.variables(call, true))) {
    const value = part.read();
    if (value.kind === "pointer" || value.kind === "reference") marker.add(value.address);
    if (value.kind === "number") marker.add(Number(value.number));
  }
  marker.trace();
  const strays = blocks.filter(({ start }) => !marker.reached.has(start));
  for (const word of heldBy(run, calls)) marker.add(word);
  marker.trace();
  const isMidStatement = run.point?.kind !== "statement" && !run.hasEnded;
  if (marker.bytesScanned > MOST_BYTES) return [];
  return strays.map((extent) => ({ extent, isHeld: isMidStatement || marker.reached.has(extent.start) }));
}

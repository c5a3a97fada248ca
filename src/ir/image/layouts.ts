/** Layout descriptors, in the format that runtime/mark.wat draws. */
import type { LayoutDefinition, Shape } from "../module.ts";
import { HAS_RUNS, LAYOUT_CONSTANTS } from "../runtime/constants.ts";
import { encodeWords, type StaticMemory } from "./static-memory.ts";

const WORD = 4;
const MASK_BITS = 32;

export interface PlacedLayout {
  readonly address: number;
  /** The address of the last of its descendants, which all lie after it and together; its own if it has none. */
  readonly last: number;
  /** Where the methods start. It is the same in a whole hierarchy, so it follows the longest list of constants. */
  readonly methodsOffset: number;
}

/** Each hierarchy's layouts, in preorder. */
function hierarchies(layouts: ReadonlyMap<string, LayoutDefinition>): LayoutDefinition[][] {
  const roots: LayoutDefinition[] = [];
  const children = new Map([...layouts.keys()].map((name): [string, LayoutDefinition[]] => [name, []]));
  for (const layout of layouts.values()) {
    const siblings = layout.parent === undefined ? undefined : children.get(layout.parent);
    (siblings ?? roots).push(layout);
  }
  return roots.map((root) => {
    const ordered: LayoutDefinition[] = [];
    const pending = [root];
    for (let layout = pending.pop(); layout !== undefined; layout = pending.pop()) {
      ordered.push(layout);
      for (const child of children.get(layout.name)?.toReversed() ?? []) pending.push(child);
    }
    return ordered;
  });
}

export function placeLayouts(
  layouts: ReadonlyMap<string, LayoutDefinition>,
  memory: StaticMemory,
): Map<string, PlacedLayout> {
  const placed = new Map<string, PlacedLayout>();
  for (const hierarchy of hierarchies(layouts)) {
    const constantCount = hierarchy.reduce((most, { constants }) => Math.max(most, constants.length), 0);
    const methodsOffset = LAYOUT_CONSTANTS + WORD * constantCount;
    const addresses = hierarchy.map(({ methods }) => memory.reserve(methodsOffset + WORD * methods.length, WORD));
    const lastBelow = new Map<string | undefined, number>();
    for (const [index, { name, parent }] of [...hierarchy.entries()].reverse()) {
      const last = lastBelow.get(name) ?? addresses[index];
      placed.set(name, { address: addresses[index], last, methodsOffset });
      if (!lastBelow.has(parent)) lastBelow.set(parent, last);
    }
  }
  return placed;
}

/** `[count, offset, conservative]` for each stretch of adjacent words. */
function runsOf(offsets: readonly number[], conservative: boolean): number[][] {
  const runs: number[][] = [];
  let next: number | undefined;
  for (const offset of [...new Set(offsets)].sort((a, b) => a - b)) {
    if (offset !== next) runs.push([0, offset, Number(conservative)]);
    runs[runs.length - 1][0]++;
    next = offset + WORD;
  }
  return runs;
}

/** A shape's runs, then the zero that ends them. */
function encodeRuns({ references, pointers }: Omit<Shape, "size">): number[] {
  return [...runsOf(references, false).flat(), ...runsOf(pointers, true).flat(), 0];
}

function fitsMask(offset: number): boolean {
  return offset > 0 && offset % WORD === 0 && offset < WORD * MASK_BITS;
}

/** A layout's descriptor. Its runs, if it needs any, are appended to `memory`. */
export function encodeLayout(
  layout: LayoutDefinition,
  methodsOffset: number,
  methods: readonly number[],
  memory: StaticMemory,
): Uint8Array {
  const masked = layout.references.filter(fitsMask).reduce((mask, offset) => mask | (1 << (offset / WORD)), 0);
  const runs = [
    ...encodeRuns({ references: layout.references.filter((offset) => !fitsMask(offset)), pointers: layout.pointers }),
    ...encodeRuns(layout.element ?? { references: [], pointers: [] }),
  ];
  const runsAddress = runs.some((word) => word !== 0) ? memory.append(encodeWords(runs), WORD) : 0;
  const mask = runsAddress === 0 ? masked : masked | HAS_RUNS;
  const bytes = new Uint8Array(methodsOffset + WORD * methods.length);
  bytes.set(encodeWords([mask, layout.size, layout.element?.size ?? 0, runsAddress, ...layout.constants]));
  bytes.set(encodeWords(methods), methodsOffset);
  return bytes;
}

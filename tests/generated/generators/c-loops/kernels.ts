/** The two kinds of function under test: loops over vectors, and nests of loops over matrices. */
import type { Random } from "../../random.ts";
import { Body, type ElementOf, type Types } from "./body.ts";
import { countedLoop, enclose, pointerLoop } from "./forms.ts";

export interface Kernel {
  /** How many elements it may reach from the start of an array. */
  readonly length: number;
  /** What makes a parameter or a cast point at its items, after the element type. */
  pointer(name: string): string;
  /** A count, and an offset in items for a pointer. */
  count(random: Random): number;
  offset(random: Random): number;
  loop(random: Random, types: Types): string[];
}

const MOST_TRIPS = 40;
/** Overlaps matter up to the lanes of a vector of bytes. */
const OFFSETS = [0, 0, 1, 2, 3, 4, 7, 8, 15, 16, 17];
const INDEXES = ["i + 1", "i + 3", "i + 4", "2", "n - i", "2 * i"];

export const VECTORS: Kernel = {
  length: Math.max(...OFFSETS) + 2 * MOST_TRIPS + 8,
  pointer: (name) => `*${name}`,
  count: (random) => MOST_TRIPS - random.below(MOST_TRIPS + 1),
  offset: (random) => random.pick(OFFSETS),
  loop(random, types) {
    const indexed: ElementOf = (array) => `${array}[${random.chance(0.25) ? random.pick(INDEXES) : "i"}]`;
    if (random.chance(0.15)) {
      const stepped: ElementOf = (array) =>
        array === "c" ? indexed(array) : `${array === "a" ? "p" : "q"}[${random.pick([0, 0, 0, 1])}]`;
      return enclose(pointerLoop(random, types.main.name), new Body(random, types, stepped).statements());
    }
    const form = countedLoop(random, "i", random.pick(["n", "n", "n", "(n < 8 ? n : 8)", "(n & ~3)"]));
    return enclose(form, new Body(random, types, indexed).statements());
  },
};

const LONGEST_SIDE = 18;
/** An index may be one past the side, and a `memmove` of three elements from there must stay in its row. */
const COLUMNS = LONGEST_SIDE + 4;
const COUNTERS = ["i", "j", "l"];

export const SETTINGS = "static const struct { int rows, columns; _Bool flag; } SETTINGS = { 3, 17, 1 };";

function matrixElement(random: Random, counters: readonly string[]): ElementOf {
  const index = (counter: string): string =>
    random.weighted([
      [8, () => counter],
      [1, () => `${counter} + 1`],
      [0.5, () => "1"],
    ]);
  return (array) => {
    const row = index(random.pick(counters));
    const column = index(random.pick([...counters.slice(-1), ...counters]));
    return random.chance(0.15) ? `(&${array}[0][0])[(${row}) * n + ${column}]` : `${array}[${row}][${column}]`;
  };
}

/** A level may have statements before and after the next one, and a bound that is an outer counter. */
function nest(random: Random, types: Types, level: number, depth: number): string[] {
  const counters = COUNTERS.slice(0, level + 1);
  const outer = counters.slice(0, -1).map((counter) => `(int)${counter}`);
  const bound = random.pick(["n", "n", "n", "4", "16", "SETTINGS.rows", "SETTINGS.columns", ...outer]);
  const form = countedLoop(random, counters[level], bound);
  const body = new Body(random, types, matrixElement(random, counters));
  if (counters.length === depth) return enclose(form, body.statements());
  const beside = () => (random.chance(0.3) ? body.statements() : []);
  return enclose(form, [...beside(), ...nest(random, types, level + 1, depth), ...beside()]);
}

export const MATRICES: Kernel = {
  length: (COLUMNS + 3) * COLUMNS,
  pointer: (name) => `(*${name})[${COLUMNS}]`,
  count: (random) => LONGEST_SIDE - random.below(LONGEST_SIDE + 1),
  offset: (random) => random.below(3),
  loop: (random, types) => nest(random, types, 0, random.between(2, COUNTERS.length)),
};

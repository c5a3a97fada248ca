/** Lingmas's values as its rules describe them, with no sharing: every read of a place is a deep copy. */
import { STRUCTS } from "./types.ts";

export interface List {
  low: number;
  readonly elements: Value[];
}

export interface Struct {
  readonly name: string;
  readonly fields: Record<string, Value>;
}

export type Value = null | number | string | boolean | List | Struct;

/** `owner` is the struct to make if a write finds null in its place. */
interface FieldStep {
  readonly owner: string;
  readonly field: string;
}

/** A variable, and the indices and fields that lead to a part of it. The way is followed anew at each use. */
export interface Place {
  readonly root: { value: Value };
  readonly path: readonly (number | FieldStep)[];
}

/** An error that a `catch` can take. */
export class Raised {
  constructor(readonly kind: "IndexError" | "NullError" | "ValueError") {}
}

/** The statement costs too much, or does what the rules leave open. */
export class Unfit {}

const BUDGET = 20_000;

/** What every program gives to `seed`. */
export const SEED = 2016;

export class Machine {
  readonly output: string[] = [];
  readonly globals = new Map<string, Place>();
  #spent = 0;
  #chance = BigInt(SEED);

  /** SplitMix64. */
  random(limit: number): number {
    const mix = (bits: bigint, shift: bigint, factor: bigint): bigint =>
      BigInt.asUintN(64, (bits ^ (bits >> shift)) * factor);
    this.#chance = BigInt.asUintN(64, this.#chance + 0x9e3779b97f4a7c15n);
    return Number(
      mix(mix(mix(this.#chance, 30n, 0xbf58476d1ce4e5b9n), 27n, 0x94d049bb133111ebn), 31n, 1n) % BigInt(limit),
    );
  }

  spend(cost = 1): void {
    this.#spent += cost;
    if (this.#spent > BUDGET) throw new Unfit();
  }

  copy(value: Value): Value {
    this.spend(typeof value === "string" ? 1 + value.length / 8 : 1);
    if (value === null || typeof value !== "object") return value;
    if ("low" in value) return { low: value.low, elements: value.elements.map((element) => this.copy(element)) };
    const fields = Object.entries(value.fields).map(([name, field]) => [name, this.copy(field)]);
    return { name: value.name, fields: Object.fromEntries(fields) };
  }

  read(place: Place): Value {
    const value = peek(place);
    if (value === null) throw new Raised("NullError");
    return this.copy(value);
  }
}

/** One call's variables. Every name in a generated program is different, so blocks need no scopes. */
export interface Frame {
  readonly machine: Machine;
  readonly variables: Map<string, Place>;
  /** The routine that is running, and the call of the one around it. */
  readonly routine?: object;
  readonly outer?: Frame;
}

/** The nearest call of `routine` among those that enclose a frame. */
export function enclosing(frame: Frame | undefined, routine: object | undefined): Frame | undefined {
  return frame === undefined || frame.routine === routine ? frame : enclosing(frame.outer, routine);
}

export function placeOf({ machine, variables, outer }: Frame, name: string): Place {
  const place = variables.get(name) ?? (outer ? placeOf(outer, name) : machine.globals.get(name));
  if (place === undefined) throw new Error(`the model has no ${name}`);
  return place;
}

export function newVariable(value: Value): Place {
  return { root: { value }, path: [] };
}

/** The object that holds a place's value, and the key of the value in it. */
function locate(
  { root, path }: Place,
  purpose: "read" | "write" | "refer",
): [Record<string | number, Value>, string | number] {
  let [holder, key]: [object, string | number] = [root, "value"];
  for (const step of path) {
    let container = Reflect.get(holder, key) as List | Struct | null;
    if (container === null && typeof step === "object") {
      // Whether a reference into a null struct makes one depends on whether the callee may write.
      if (purpose === "refer") throw new Unfit();
      const { owner } = step;
      container = { name: owner, fields: Object.fromEntries(Object.keys(STRUCTS[owner]).map((name) => [name, null])) };
      if (purpose === "write") Reflect.set(holder, key, container);
    }
    if (container === null) throw new Raised("NullError");
    if ("fields" in container) {
      [holder, key] = [container.fields, (step as FieldStep).field];
      continue;
    }
    const position = Number(step) - container.low;
    if (position < 0 || position >= container.elements.length) throw new Raised("IndexError");
    [holder, key] = [container.elements, position];
  }
  return [holder as Record<string | number, Value>, key];
}

export function peek(place: Place, purpose: "read" | "refer" = "read"): Value {
  const [holder, key] = locate(place, purpose);
  return holder[key];
}

function isList(value: Value): value is List {
  return value !== null && typeof value === "object" && "low" in value;
}

/** Gives `value` the bounds of `model`, row by row. */
export function withBoundsOf(model: Value, value: Value): Value {
  if (!isList(model) || !isList(value)) return value;
  if (model.elements.length !== value.elements.length) throw new Raised("IndexError");
  return { low: model.low, elements: value.elements.map((row, index) => withBoundsOf(model.elements[index], row)) };
}

export function assign(place: Place, value: Value): void {
  const [holder, key] = locate(place, "write");
  holder[key] = withBoundsOf(holder[key], value);
}

export function slice({ low, elements }: List, first: number, last: number): List {
  if (first < low || last >= low + elements.length || last < first - 1) throw new Raised("IndexError");
  return { low: 0, elements: elements.slice(first - low, last - low + 1) };
}

/** As `print` shows a value inside another. Bounds do not show, so equal values are those that show alike. */
export function show(value: Value): string {
  if (value === null || typeof value !== "object") return JSON.stringify(value);
  if ("low" in value) return `{${value.elements.map(show).join(", ")}}`;
  const fields = Object.entries(value.fields).map(([name, field]) => `${name} = ${show(field)}`);
  return `${value.name}(${fields.join(", ")})`;
}

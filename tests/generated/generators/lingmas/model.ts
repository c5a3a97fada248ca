/** Lingmas's values as its rules describe them, with no sharing: every read of a place is a deep copy. */

export interface List {
  low: number;
  readonly elements: Value[];
}

export interface Struct {
  readonly name: string;
  readonly fields: Record<string, Value>;
}

export type Value = null | number | string | boolean | List | Struct;

/** A variable, and the indices and field names that lead to a part of it. The way is followed anew at each use. */
export interface Place {
  readonly root: { value: Value };
  readonly path: readonly (number | string)[];
}

/** An error that a `catch` can take. */
export class Raised {
  constructor(readonly kind: "IndexError" | "NullError" | "ValueError") {}
}

export class TooCostly {}

const BUDGET = 20_000;

export class Machine {
  readonly output: string[] = [];
  readonly globals = new Map<string, Place>();
  #spent = 0;

  spend(cost = 1): void {
    this.#spent += cost;
    if (this.#spent > BUDGET) throw new TooCostly();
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
}

export function placeOf({ machine, variables }: Frame, name: string): Place {
  const place = variables.get(name) ?? machine.globals.get(name);
  if (place === undefined) throw new Error(`the model has no ${name}`);
  return place;
}

export function newVariable(value: Value): Place {
  return { root: { value }, path: [] };
}

/** The object that holds a place's value, and the key of the value in it. */
function locate({ root, path }: Place): [Record<string | number, Value>, string | number] {
  let [holder, key]: [object, string | number] = [root, "value"];
  for (const step of path) {
    const container = Reflect.get(holder, key) as List | Struct | null;
    if (container === null) throw new Raised("NullError");
    if ("fields" in container) {
      [holder, key] = [container.fields, step];
      continue;
    }
    const position = Number(step) - container.low;
    if (position < 0 || position >= container.elements.length) throw new Raised("IndexError");
    [holder, key] = [container.elements, position];
  }
  return [holder as Record<string | number, Value>, key];
}

export function peek(place: Place): Value {
  const [holder, key] = locate(place);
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
  const [holder, key] = locate(place);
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

/** Reads collections whose parts have keys: dictionaries, and graphs. */
import type { ViewOf } from "../../ir/debug.ts";
import { addressIn, type Bindings, operandsOf, type Reader, type Word, wordOf } from "./reader.ts";
import { Summaries } from "./summary.ts";
import { type Compound, type Edge, type Part, partsOf, type Value, type Vertex } from "./value.ts";
import { deferred, readTemplate, readView } from "./views.ts";

const KEY_ROOM = 30;
const UNREADABLE: Value = { kind: "unreadable" };

/** The same text for two values just when they are one key. */
export function keyOf(value: Value): string {
  switch (value.kind) {
    case "number":
      return String(Number.isInteger(value.number) ? BigInt(value.number) : value.number);
    case "string":
      return JSON.stringify(value.string);
    case "word":
      return `'${value.text}'`;
    case "reference": {
      const target = value.target();
      return target.kind === "compound" && target.isValue ? keyOf(target) : `@${value.address}`;
    }
    case "compound":
      return `(${partsOf(value).map(({ read }) => keyOf(read()))})`;
    default:
      return value.kind;
  }
}

/** The part that has that key, among the first `most` of a compound that `isKeyed`. */
export function partWithKey({ count, part }: Compound, key: Value, most: number): Part | undefined {
  const wanted = keyOf(key);
  for (let position = 0; position < Math.min(count, most); position++) {
    const candidate = part(position);
    if (candidate.key !== undefined && keyOf(candidate.key) === wanted) return candidate;
  }
  return undefined;
}

function nameOf(reader: Reader, key: Value): string {
  return new Summaries(reader, "en").of(key, KEY_ROOM);
}

export function readEntries(reader: Reader, view: ViewOf<"entries">, bindings: Bindings): Compound {
  const { title, gaps } = view;
  const operands = deferred(reader, view.operands, bindings);
  const operandsAt = (place: number): (() => Word)[] => [...operands, () => wordOf(place)];
  const keyAt = (place: number): Value => readTemplate(reader, view.key, operandsAt(place));
  const valueAt = (place: number): Value => readTemplate(reader, view.value, operandsAt(place));
  const placeCount = (): number => addressIn(reader.evaluate(gaps?.placeCount ?? view.length, bindings));
  const isTaken = (place: number): boolean =>
    gaps === undefined || addressIn(reader.evaluate(gaps.isTaken, operandsOf(operandsAt(place)))) !== 0;

  /** An entry may have moved, or gone, by the time that it is read again. */
  const follow = (key: string, lastPlace: number): Value => {
    const end = placeCount();
    const hasKey = (place: number): boolean => place < end && isTaken(place) && keyOf(keyAt(place)) === key;
    if (hasKey(lastPlace)) return valueAt(lastPlace);
    for (let place = 0; place < end; place++) if (hasKey(place)) return valueAt(place);
    return UNREADABLE;
  };

  const [count, end] = [addressIn(reader.evaluate(view.length, bindings)), placeCount()];
  const places: number[] = [];
  const placeOf = (position: number): number => {
    if (count === end) return position;
    for (let place = (places.at(-1) ?? -1) + 1; places.length <= position && place < end; place++)
      if (isTaken(place)) places.push(place);
    return places.at(position) ?? end;
  };
  const part = (position: number): Part => {
    const place = placeOf(position);
    const key = place < end ? keyAt(place) : UNREADABLE;
    const known = keyOf(key);
    return {
      get name() {
        return nameOf(reader, key);
      },
      key,
      read: () => follow(known, place),
    };
  };
  return { kind: "compound", title, count, part, isKeyed: true };
}

function entriesIn(value: Value): Part[] {
  return value.kind === "compound" ? partsOf(value) : [];
}

/** Finds parts by their keys. Where a program has its own idea of equality, keys that look alike are the best guess. */
function indexOf(entries: Value): (part: Part) => number | undefined {
  let byKey: Map<string, number> | undefined;
  let byName: Map<string, number> | undefined;
  const index = (textOf: (part: Part) => string): Map<string, number> =>
    new Map(entriesIn(entries).map((part, position) => [textOf(part), position]));
  const keyText = ({ key = UNREADABLE }: Part): string => keyOf(key);
  return (part) => {
    byKey ??= index(keyText);
    const found = byKey.get(keyText(part));
    if (found !== undefined || part.key?.kind !== "reference") return found;
    byName ??= index(({ name }) => name);
    return byName.get(part.name);
  };
}

/** Its parts are its vertices. Theirs are their edges, with the weights as values, and then their attributes. */
export function readGraph(reader: Reader, view: ViewOf<"graph">, bindings: Bindings): Value {
  const [adjacency, attributed] = [view.edges, view.attributes].map((own) => readView(reader, own, bindings));
  if (adjacency.kind !== "compound") return adjacency;
  const isDirected = addressIn(reader.evaluate(view.isDirected, bindings)) !== 0;
  const [positionOf, attributedAt] = [adjacency, attributed].map(indexOf);

  const vertexOf = (entry: Part): Vertex => {
    const edges = entriesIn(entry.read()).map(
      (part): Edge => ({
        name: `${isDirected ? "->" : "--"} ${part.name}`,
        read: part.read,
        target: () => positionOf(part),
      }),
    );
    const position = attributedAt(entry);
    const hasAttributes = position !== undefined && attributed.kind === "compound";
    return { edges, attributes: hasAttributes ? entriesIn(attributed.part(position).read()) : [] };
  };
  const part = (position: number): Part => {
    const entry = adjacency.part(position);
    const read = (): Value => {
      const { edges, attributes } = vertexOf(entry);
      const parts = [...edges, ...attributes];
      return { kind: "compound", count: parts.length, part: (index) => parts[index], isKeyed: true };
    };
    return { name: entry.name, key: entry.key, read };
  };
  const vertex = (position: number): Vertex => vertexOf(adjacency.part(position));
  return { ...adjacency, title: view.title, part, graph: { isDirected, vertex } };
}

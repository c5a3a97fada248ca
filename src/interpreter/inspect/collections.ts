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
      return target.kind === "string" || (target.kind === "compound" && target.isValue)
        ? keyOf(target)
        : `@${value.address}`;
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

/** Finds the position of the entry that has the same text as a part. It reads no more of the entries than it must. */
function searchBy(entries: Value, textOf: (part: Part) => string): (part: Part) => number | undefined {
  const positions = new Map<string, number>();
  let next = 0;
  return (part) => {
    const wanted = textOf(part);
    for (; entries.kind === "compound" && next < entries.count && !positions.has(wanted); next++)
      positions.set(textOf(entries.part(next)), next);
    return positions.get(wanted);
  };
}

/** Where a program has its own idea of equality, objects that look alike are the best guess at one key. */
function indexOf(entries: Value): (part: Part) => number | undefined {
  const byKey = searchBy(entries, ({ key = UNREADABLE }) => keyOf(key));
  const byName = searchBy(entries, ({ name }) => name);
  return (part) => byKey(part) ?? (part.key?.kind === "reference" ? byName(part) : undefined);
}

/** Its parts are its vertices. Theirs are their edges, with the weights as values, and then their attributes. */
export function readGraph(reader: Reader, view: ViewOf<"graph">, bindings: Bindings): Value {
  const [adjacency, attributed] = [view.edges, view.attributes].map((own) => readView(reader, own, bindings));
  if (adjacency.kind !== "compound") return adjacency;
  const isDirected = addressIn(reader.evaluate(view.isDirected, bindings)) !== 0;
  const [positionOf, attributedAt] = [adjacency, attributed].map(indexOf);

  const edgeOf = (entry: Part): Edge => ({
    name: `${isDirected ? "->" : "--"} ${entry.name}`,
    read: entry.read,
    target: () => positionOf(entry),
  });
  const attributesOf = (entry: Part): Part[] => {
    const position = attributedAt(entry);
    return position !== undefined && attributed.kind === "compound" ? entriesIn(attributed.part(position).read()) : [];
  };
  const contentOf = (entry: Part): Value => {
    const [edges, attributes] = [entry.read(), attributesOf(entry)];
    if (edges.kind !== "compound") return edges;
    const { count } = edges;
    const inner = (index: number): Part => (index < count ? edgeOf(edges.part(index)) : attributes[index - count]);
    return { kind: "compound", count: count + attributes.length, part: inner, isKeyed: true };
  };
  const part = (position: number): Part => {
    const entry = adjacency.part(position);
    return { name: entry.name, key: entry.key, read: () => contentOf(entry) };
  };
  const vertex = (position: number): Vertex => {
    const entry = adjacency.part(position);
    return { edges: entriesIn(entry.read()).map(edgeOf), attributes: attributesOf(entry) };
  };
  return { ...adjacency, title: view.title, part, graph: { isDirected, vertex } };
}

/** Turns views into values. */
import type { Formula, Template, View, ViewOf } from "../../ir/debug.ts";
import { widthOf } from "../../ir/operators.ts";
import { readEntries, readGraph } from "./collections.ts";
import { characterValue, realText } from "./literals.ts";
import { extentOf, roomOf } from "./pointers.ts";
import { addressIn, type Bindings, operandsOf, type Reader, Unreadable, type Word, wordOf } from "./reader.ts";
import { readBytes, readSet, readText } from "./sequences.ts";
import type { Part, Value } from "./value.ts";

/** The views of one word. */
type Plain = Extract<View, { value: Formula }>;

export function readView(reader: Reader, view: View, bindings: Bindings): Value {
  try {
    return resolve(reader, view, bindings);
  } catch (error) {
    if (error instanceof Unreadable) return { kind: "unreadable" };
    throw error;
  }
}

export function readTemplate(reader: Reader, template: Template | undefined, operands: readonly (() => Word)[]): Value {
  const view = template === undefined ? undefined : reader.debug.templates.get(template);
  return view === undefined ? { kind: "unreadable" } : readView(reader, view, operandsOf(operands));
}

/** Operands are evaluated at each use, so that a part which is read again follows its variable. */
export function deferred(reader: Reader, formulas: readonly Formula[], bindings: Bindings): (() => Word)[] {
  return formulas.map((formula) => () => reader.evaluate(formula, bindings));
}

function resolve(reader: Reader, view: View, bindings: Bindings): Value {
  switch (view.kind) {
    case "word":
      return { kind: "word", text: view.text, number: view.number === undefined ? undefined : BigInt(view.number) };
    case "use": {
      const operands = deferred(reader, view.operands, bindings);
      const first = view.first && resolve(reader, view.first, bindings);
      if (first === undefined) return readTemplate(reader, view.template, operands);
      if (first.kind !== "number") return first;
      return readTemplate(reader, view.template, [() => wordOf(Number(first.number)), ...operands]);
    }
    case "bytes": {
      const [address, size] = [view.address, view.size].map(
        (part) => part && addressIn(reader.evaluate(part, bindings)),
      );
      const read = readBytes(reader, address ?? 0, size);
      return { ...read, isCut: read.isCut && size === undefined };
    }
    case "record":
      return readRecord(reader, view, bindings);
    case "array":
      return readArray(reader, view, bindings);
    case "entries":
      return readEntries(reader, view, bindings);
    case "graph":
      return readGraph(reader, view, bindings);
    case "tagged":
      return { ...resolve(reader, view.view, bindings), tag: view.tag };
    case "attributed": {
      const attributes = view.fields.map((field) => ({
        name: field.name,
        read: () => readView(reader, field.view, bindings),
      }));
      return { ...resolve(reader, view.view, bindings), attributes };
    }
    case "unknown":
      return { kind: "unreadable" };
    default: {
      const word = reader.evaluate(view.value, bindings);
      const value: Value = word.isUnset ? { kind: "unset" } : readPlain(reader, view, word, bindings);
      return word.place === undefined || value.kind === "compound" ? value : { ...value, place: word.place };
    }
  }
}

function readPlain(reader: Reader, view: Plain, word: Word, bindings: Bindings): Value {
  const { type, value } = word.constant;
  switch (view.kind) {
    case "integer": {
      const number = view.isUnsigned ? BigInt.asUintN(widthOf(type), BigInt(value)) : BigInt(value);
      return { kind: "number", number, text: String(number) };
    }
    case "real":
      return { kind: "number", number: Number(value), text: realText(Number(value), type === "f32") };
    case "character":
      return characterValue(Number(value), view.isByte ?? false);
    case "text":
      return readText(reader, addressIn(word));
    case "set":
      return readSet(reader, addressIn(word));
    case "function": {
      const name = reader.loader.functionAt(addressIn(word))?.replace(/^checked\.pointer\.(__checked_)?/, "");
      return {
        kind: "word",
        text: name === undefined ? "NULL" : (reader.debug.titles.get(name) ?? name),
        number: BigInt(value),
      };
    }
    case "choice":
      return resolve(reader, view.cases.find((each) => each.value === Number(value))?.view ?? view.otherwise, bindings);
    case "reference": {
      const address = addressIn(word);
      const template = view.target ?? reader.debug.layouts.get(reader.layoutOf(address) ?? "");
      return { kind: "reference", address, target: () => readTemplate(reader, template, [() => wordOf(address)]) };
    }
    case "pointer": {
      const { target: template, operands = [], isString = false } = view;
      const pointer = { kind: "pointer", address: addressIn(word), extent: extentOf(reader, word.tag) } as const;
      const size = view.stride === undefined ? 0 : addressIn(reader.evaluate(view.stride, bindings));
      const stride = view.isOpenEnded ? Math.max(size, roomOf(pointer) ?? 0) : size;
      const rest = view.isOpenEnded ? [() => wordOf(stride)] : deferred(reader, operands, bindings);
      const at = (address: number): Value => readTemplate(reader, template, [() => wordOf(address), ...rest]);
      return { ...pointer, target: template === undefined ? undefined : { stride, isString, at } };
    }
  }
}

function readRecord(reader: Reader, view: ViewOf<"record">, bindings: Bindings): Value {
  const { title, fields } = view;
  const remark = view.remark && readView(reader, view.remark, bindings);
  const part = (position: number): Part => {
    const { name, isInherited, view: own } = fields[position];
    return { name, isInherited, read: () => readView(reader, own, bindings) };
  };
  return {
    kind: "compound",
    title,
    remark: remark?.kind === "string" ? remark.string : (remark && "text" in remark && remark.text) || undefined,
    count: fields.length,
    part,
    place: view.address && addressIn(reader.evaluate(view.address, bindings)),
  };
}

/** Remembers the links that it has passed, except for a watch, which must see each one read. */
function linkFinder(
  reader: Reader,
  { first, next }: NonNullable<ViewOf<"array">["links"]>,
  bindings: Bindings,
): (position: number) => Word {
  const passed: Word[] = [];
  return (position) => {
    const links = reader.footprint === undefined ? passed : [];
    if (links.length === 0) links.push(reader.evaluate(first, bindings));
    while (links.length <= position) links.push(reader.evaluate(next, operandsOf([() => links[links.length - 1]])));
    return links[position];
  };
}

function readArray(reader: Reader, view: ViewOf<"array">, bindings: Bindings): Value {
  const length = reader.evaluate(view.length, bindings);
  if (length.isUnset) return { kind: "unset" };
  const first = view.first === undefined ? 0 : Number(reader.evaluate(view.first, bindings).constant.value);
  const [count, operands] = [Math.max(0, Number(length.constant.value)), deferred(reader, view.operands, bindings)];
  const place = view.address && addressIn(reader.evaluate(view.address, bindings));
  const text = view.isString && place !== undefined ? readBytes(reader, place, count) : undefined;
  const wordAt = view.links ? linkFinder(reader, view.links, bindings) : wordOf;
  const part = (position: number): Part => ({
    name: String(first + position),
    read: () => readTemplate(reader, view.element, [...operands, () => wordAt(position)]),
  });
  return {
    kind: "compound",
    title: view.title,
    brackets: view.brackets,
    isValue: view.isValue,
    isColumn: view.isColumn,
    count,
    first,
    part,
    place,
    string: text?.isCut ? undefined : text?.string,
  };
}

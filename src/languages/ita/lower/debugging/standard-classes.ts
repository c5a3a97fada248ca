/** How the standard classes are shown: by their items, and not by how they keep them. */
import { add, binary, i32, load, local, multiply, subtract } from "../../../../ir/build/expressions.ts";
import type { Formula, Template, View } from "../../../../ir/debug.ts";
import { sizeOf } from "../../check/types/sizes.ts";
import type { Type } from "../../check/types.ts";
import type { Context } from "../context.ts";
import type { Instance } from "../instances.ts";
import { fieldOf, type Memory, memoryAt, peek } from "../locations.ts";
import type { TypeViews } from "./types.ts";

const [OBJECT, POSITION, LINK] = [local(0, "ref"), local(1, "i32"), local(1, "ref")];

class Inside {
  constructor(
    readonly context: Context,
    readonly types: TypeViews,
    readonly instance: Instance,
  ) {}

  value(name: string): Formula {
    const { offset, type } = this.instance.standardSlot(name);
    return peek(memoryAt(OBJECT, offset), type);
  }

  /** Of the block that an attribute points to. */
  element(name: string, index: Formula): [place: Memory, type: Type] {
    const { type } = this.instance.standardSlot(name);
    const element = type.kind === "pointer" ? type.target : type;
    return [memoryAt(add(this.value(name), multiply(index, i32(sizeOf(element))))), element];
  }

  template(purpose: string, place: Memory, type: Type): Template {
    return this.types.debug.template(`${purpose} of ${this.instance.layout}`, () => this.types.at(place, type));
  }
}

function sequence(inside: Inside, title?: string, index: Formula = POSITION): View {
  const element = inside.template("item", ...inside.element("items", index));
  return { kind: "array", title, length: inside.value("count"), element, operands: [OBJECT] };
}

function queue(inside: Inside, title?: string): View {
  const mask = subtract(inside.value("capacity"), i32(1));
  return sequence(inside, title, binary("and", add(inside.value("head"), POSITION), mask));
}

function list(inside: Inside, title?: string): View {
  const link = inside.context.instances.of(inside.instance.standardSlot("front").type);
  const [item, next] = ["item", "next"].map((name) => link.standardSlot(name));
  const element = inside.template("item", memoryAt(LINK, item.offset), item.type);
  const links = { first: inside.value("front"), next: load("ref", OBJECT, next.offset) };
  return { kind: "array", title, length: inside.value("count"), element, operands: [OBJECT], links };
}

function map(inside: Inside, title?: string): View {
  const [entry, type] = inside.element("entries", add(POSITION, i32(1)));
  const field = (name: string): [place: Memory, type: Type] => {
    if (type.kind !== "record" || type.record.fields === undefined) throw new Error("a map's entry is no struct");
    const index = type.record.fields.findIndex((each) => each.name === name);
    return [fieldOf(entry, type, index), type.record.fields[index].type];
  };
  const [key, value] = ["key", "value"].map((name) => inside.template(name, ...field(name)));
  const gaps = { placeCount: inside.value("used"), isTaken: peek(...field("hash")) };
  return { kind: "entries", title, length: inside.value("count"), key, value, gaps, operands: [OBJECT] };
}

function string(inside: Inside): View {
  return { kind: "bytes", address: inside.value("chars"), size: inside.value("length") };
}

const CONTENTS: Readonly<Record<string, (inside: Inside, title?: string) => View>> = {
  Array: sequence,
  Stack: sequence,
  Queue: queue,
  List: list,
  Map: map,
  String: string,
};

/** What an object holds as a container or a `String`; undefined if it is neither. */
export function contentsView(context: Context, types: TypeViews, instance: Instance, title?: string): View | undefined {
  const { name, unit } = instance.root.definition;
  return unit.isStandard ? CONTENTS[name]?.(new Inside(context, types, instance.root), title) : undefined;
}

/** Debug information: the standard library's types, as their users think of them and not as they are built. */
import { add, binary, compare, convert, equal, i32, subtract } from "../../../ir/build/expressions.ts";
import { UNKNOWN, unlessZero } from "../../../ir/build/views.ts";
import type { Field, Formula, Template, View } from "../../../ir/debug.ts";
import type { Kind } from "../analysis/kinds.ts";
import { familiesOf, filterType, type Type } from "../analysis/types.ts";
import { type ModuleEntity, standardAncestor } from "../check/entities.ts";
import { type Arrangement, countOf, valueAt } from "./layouts.ts";
import { cast, payloadOf, type Value } from "./values.ts";
import { OBJECT, POSITION, referenceTo, type Viewer } from "./viewer.ts";

/** The array behind one of the library's objects. The constants of its module name its fields. */
class Inside {
  constructor(
    readonly views: Viewer,
    private readonly module: ModuleEntity,
    readonly arrangement: Arrangement,
    readonly object: Formula,
  ) {}

  /** The array that a value is, or is built on, if the value can be of the library's type of that name. */
  open(value: Value, typeName: string): Inside | undefined {
    const type = ofStandardType(value.type, typeName);
    const [[kind], [family]] = [type.keys(), familiesOf(type)];
    if (family === undefined) return undefined;
    const module = kind.inner === undefined ? this.module : kind.type.module;
    return new Inside(this.views, module, this.views.context.arrangementOf(family), payloadOf(cast(value, type)));
  }

  value(field: string): Value {
    const position = this.module.constants.find(({ name }) => name.text === field)?.syntax.value;
    if (position?.kind !== "literal") throw new Error(`${this.module.name} names no field ${field}`);
    return this.at(Number(position.text) - 1);
  }

  at(position: number | Formula): Value {
    return valueAt(this.arrangement, this.object, position);
  }

  /** An integer or a boolean, as an `i32`. */
  number(field: string, typeName = "integer"): Formula {
    return numberIn(this.value(field), typeName);
  }

  /** Of the buffer in a field. */
  element(field: string, position: Formula): Value {
    return this.open(this.value(field), "array")?.at(position) ?? this.views.context.undefinedValue;
  }

  field(name: string, field: string): Field {
    return { name, view: this.views.of(this.value(field)) };
  }

  /** An object like this one, as the first operand of a template. */
  get asOperand(): Inside {
    return new Inside(this.views, this.module, this.arrangement, OBJECT);
  }

  template(purpose: string, make: (inside: Inside) => View): Template {
    return this.views.template(`${purpose} ${this.arrangement.name}`, () => make(this.asOperand));
  }

  use(purpose: string, make: (inside: Inside) => View): View {
    return { kind: "use", template: this.template(purpose, make), operands: [this.object] };
  }
}

function ofStandardType(type: Type, typeName: string): Type {
  return filterType(type, (kind) => kind.type.module.isStandard && kind.type.name.text === typeName);
}

function numberIn(value: Value, typeName: string): Formula {
  const payload = payloadOf(cast(value, ofStandardType(value.type, typeName)));
  return payload.type === "i64" ? convert("i32", payload) : payload;
}

function elementOf(inside: Inside, field: string): Template {
  return inside.template(`${field} element`, (own) => own.views.of(own.element(field, POSITION)));
}

function sequence(inside: Inside, title: string, element = elementOf(inside, "Elements")): View {
  return { kind: "array", title, length: inside.number("Count"), first: i32(1), element, operands: [inside.object] };
}

function queue(inside: Inside, title: string): View {
  const element = inside.template("queued", (own) => {
    const ring = own.open(own.value("Elements"), "array");
    if (ring === undefined) return UNKNOWN;
    const mask = subtract(countOf(ring.arrangement, ring.object), i32(1));
    return own.views.of(ring.at(binary("and", add(own.number("Head"), POSITION), mask)));
  });
  return sequence(inside, title, element);
}

/** Each value under its priority, in the order of the binary heap, so the least is first. */
function heap(inside: Inside, title: string): View {
  const [key, value] = [elementOf(inside, "Priorities"), elementOf(inside, "Elements")];
  return { kind: "entries", title, length: inside.number("Count"), key, value, operands: [inside.object] };
}

function dictionary(inside: Inside, title?: string, value = elementOf(inside, "Elements")): View {
  const isTaken = compare("greater", numberIn(inside.asOperand.element("Serials", POSITION), "integer"), i32(0));
  const [key, gaps] = [elementOf(inside, "EntryKeys"), { placeCount: inside.number("Used"), isTaken }];
  return { kind: "entries", title, length: inside.number("Count"), gaps, key, value, operands: [inside.object] };
}

/** The dictionary in a field, with another view of the array that is, or is behind, each of its values. */
function dictionaryIn(inside: Inside, field: string, typeName: string, show: (value: Inside) => View): View {
  const table = inside.open(inside.value(field), "dictionary");
  if (table === undefined) return UNKNOWN;
  const value = table.template(`${field} value`, (own) => {
    const held = inside.open(own.element("Elements", POSITION), typeName);
    return held === undefined ? UNKNOWN : show(held);
  });
  return dictionary(table, undefined, value);
}

function weightsByTarget(edges: Inside): View {
  const [key, value] = ["Target", "Weight"].map((field) =>
    edges.template(`edge ${field}`, (own) => {
      const edge = own.open(own.element("Elements", POSITION), "edge");
      return edge === undefined ? UNKNOWN : own.views.of(edge.value(field));
    }),
  );
  return { kind: "entries", length: edges.number("Count"), key, value, operands: [edges.object] };
}

function graph(inside: Inside, title: string): View {
  return {
    kind: "graph",
    title,
    isDirected: inside.number("Directedness", "boolean"),
    edges: dictionaryIn(inside, "Leaving", "list", weightsByTarget),
    attributes: dictionaryIn(inside, "VertexAttributes", "dictionary", (attributes) => dictionary(attributes)),
  };
}

/** Only one of an undirected edge's twins has the attributes. They are left out in a program that sets none. */
function edge(inside: Inside, title: string): View {
  const fields = [inside.field("source", "Source"), inside.field("target", "Target"), inside.field("weight", "Weight")];
  const twin = inside.open(inside.value("Twin"), "edge") ?? inside;
  const [own, twins] = [inside, twin].map((holder) => holder.value("Attributes"));
  if ([own, twins].every(({ type }) => ofStandardType(type, "dictionary").size === 0))
    return { kind: "record", title, fields };
  const view = unlessZero(inside.number("IsOriginal", "boolean"), inside.views.of(own), inside.views.of(twins));
  return { kind: "record", title, fields: [...fields, { name: "attributes", view }] };
}

function representative(node: Inside): View {
  return node.use("representative", (own) => {
    const parent = own.open(own.value("Parent"), "array");
    if (parent === undefined) return UNKNOWN;
    return unlessZero(equal(parent.object, own.object), own.views.of(own.value("Element")), representative(parent));
  });
}

/** Each value under what `Find` gives for it. */
function partition(inside: Inside, title: string): View {
  const view = dictionaryIn(inside, "Nodes", "array", representative);
  return view.kind === "entries" ? { ...view, title } : view;
}

function range(inside: Inside, title: string): View {
  const fields = [inside.field("next", "Position"), inside.field("last", "Last")];
  const record = (shown: readonly Field[]): View => ({ kind: "record", title, fields: shown });
  return unlessZero(inside.number("Finished", "boolean"), record([]), record(fields));
}

/** Its subject is the inside of a collection, which is not to be seen. */
function iterator(inside: Inside, title: string): View {
  return { kind: "record", title, fields: [inside.field("position", "Position")] };
}

function opaque(_: Inside, title: string): View {
  return { kind: "record", title, fields: [] };
}

/** By the names of the types. These have an identity. */
const OBJECTS = new Map<string, (inside: Inside, title: string) => View>([
  ["list", sequence],
  ["stack", sequence],
  ["queue", queue],
  ["heap", heap],
  ["dictionary", dictionary],
  ["graph", graph],
  ["edge", edge],
  ["partition", partition],
  ["range", range],
  ["arrayValues", iterator],
  ["arrayItems", iterator],
  ["tupleValues", iterator],
  ["listValues", iterator],
  ["polygonVertices", iterator],
  ["dictionaryKeys", opaque],
  ["targets", opaque],
]);

/** These are tuples that stand for values, and are shown in place, with these names for their elements. */
const VALUES = new Map([
  ["point", ["x", "y"]],
  ["segment", ["source", "target"]],
]);

/** Undefined for a kind that is best shown as what it is built on. */
export function libraryView(
  views: Viewer,
  kind: Kind,
  arrangement: Arrangement,
  title: string,
  object: Formula,
): View | undefined {
  const { name, module } = standardAncestor(kind.type) ?? kind.type;
  if (!module.isStandard) return undefined;
  const inside = new Inside(views, module, arrangement, object);
  const [show, names] = [OBJECTS.get(name.text), VALUES.get(name.text)];
  const purpose = `${title} ${kind.id}`;
  if (show !== undefined)
    return referenceTo(
      object,
      inside.template(purpose, (own) => show(own, title)),
    );
  // A subtype's constructor may have given any tuple.
  if (names === undefined || names.length !== arrangement.fixedLength) return undefined;
  const record = inside.use(purpose, (own) => {
    const fields = names.map((field, position) => ({ name: field, view: views.of(own.at(position)) }));
    return { kind: "record", title, fields };
  });
  return unlessZero(object, record, UNKNOWN);
}

/** Debug information: how values and objects are shown. */
import { load, local } from "../../../ir/build/expressions.ts";
import { truth, unlessZero, word } from "../../../ir/build/views.ts";
import type { Field, Formula, View } from "../../../ir/debug.ts";
import type { DebugRecorder } from "../../shared/debug-recorder.ts";
import { type Attribute, attributesOf, type Class, type Type } from "../check/tree.ts";
import type { Context } from "./frame.ts";
import { RECEIVER_OFFSET } from "./method-values.ts";
import { nameOf } from "./objects.ts";

const OBJECT = local(0, "ref");
const NOT_OBJECTS = [word("null", 0), word("erro")].map((view, value) => ({ value, view }));

export function viewOf(type: Type, value: Formula): View {
  switch (type.kind) {
    case "int":
      return { kind: "integer", value };
    case "boolean":
      return truth(value);
    case "char":
      return { kind: "character", value };
    case "string":
      return { kind: "text", value };
    default:
      return { kind: "choice", value, cases: NOT_OBJECTS, otherwise: { kind: "reference", value } };
  }
}

function fieldOf({ objects }: Context, attribute: Attribute): Field {
  const [view, isDefined] = [
    viewOf(attribute.type, objects.load(OBJECT, attribute)),
    objects.isDefined(OBJECT, attribute),
  ];
  return {
    name: attribute.name,
    view: isDefined === undefined ? view : unlessZero(isDefined, view, word("undefined")),
  };
}

function describeClass(context: Context, debug: DebugRecorder, owner: Class): void {
  const attributes = [...context.program.hierarchy.ancestors(owner)].reverse().flatMap(attributesOf);
  debug.layout(nameOf("class", owner), () => ({
    kind: "record",
    title: owner.name,
    fields: attributes.map((attribute) => fieldOf(context, attribute)),
  }));
}

export function describeLayouts(context: Context, debug: DebugRecorder): void {
  for (const owner of context.program.instantiated) describeClass(context, debug, owner);
  const receiver: View = { kind: "reference", value: load("ref", OBJECT, RECEIVER_OFFSET) };
  for (const [layout, title] of context.methodValues.titles)
    debug.layout(layout, () => ({ kind: "record", title, fields: [{ name: "this", view: receiver }] }));
}

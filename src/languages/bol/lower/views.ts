/** Debug information: how values, objects and edited methods are shown. */
import { add, i32, local, subtract } from "../../../ir/build/expressions.ts";
import { unlessZero } from "../../../ir/build/views.ts";
import type { Field, View } from "../../../ir/debug.ts";
import type { DebugRecorder } from "../../shared/debug-recorder.ts";
import type { Class } from "../check/tree.ts";
import type { Method } from "../syntax/ast.ts";
import { bodyField, currentBody, recordAt, recordField, TEXT_OFFSET } from "./bodies.ts";
import { LINE_INDENT } from "./dump.ts";
import { loadHalf, namedField } from "./fields.ts";
import type { Context } from "./frame.ts";
import { layoutName, loadPrototype } from "./objects.ts";
import { type Pair, ZERO } from "./pairs.ts";

const OBJECT = local(0, "ref");

export function viewOf({ object, number }: Pair): View {
  const integer: View = { kind: "integer", value: number };
  return object === ZERO.object ? integer : unlessZero(object, { kind: "reference", value: object }, integer);
}

/** `_prototype` is left out of the objects that can take no part in a chain. */
function objectView({ objects }: Context, owner: Class): View {
  const attributes = [...owner.attributes].map((name): Field => {
    const field = namedField(objects, owner, name);
    const [object, number] = [loadHalf(OBJECT, field, "object"), loadHalf(OBJECT, field, "number")];
    return { name, view: viewOf({ object, number }) };
  });
  const prototype = { name: "_prototype", view: viewOf({ ...ZERO, object: loadPrototype(OBJECT) }), isInherited: true };
  const isChained = objects.canBePrototype(owner) || objects.prototypesOf(owner).size > 0;
  return { kind: "record", title: owner.name, fields: isChained ? [...attributes, prototype] : attributes };
}

/** A record holds its line as `io.dump` writes it: indented, and with a line break. */
function lineView(): View {
  const record = recordAt(OBJECT, local(1, "i32"));
  const size = subtract(recordField(record, "textLength"), i32(LINE_INDENT.length + 1));
  return { kind: "bytes", address: add(record, i32(TEXT_OFFSET + LINE_INDENT.length)), size };
}

function methodField(debug: DebugRecorder, method: Method): Field {
  const [body, element] = [currentBody(method), debug.template("bol.line", lineView)];
  const view: View = {
    kind: "array",
    length: bodyField(body, "count"),
    first: i32(1),
    element,
    operands: [body],
    isColumn: true,
  };
  return { name: method.name.text, view };
}

/** A class that can be edited is a global too, so that `Class.method[n]` is the line that a meta-action would name. */
export function describeClasses(context: Context, debug: DebugRecorder): void {
  const { classes, editable } = context.program;
  for (const owner of classes.values()) {
    debug.layout(layoutName(owner), () => objectView(context, owner));
    const edited = [...owner.methods.values()].filter((method) => editable.has(method));
    if (edited.length === 0) continue;
    const fields = edited.map((method) => methodField(debug, method));
    debug.global({ name: owner.name, type: "class", file: owner.span.file.path, view: { kind: "record", fields } });
  }
}

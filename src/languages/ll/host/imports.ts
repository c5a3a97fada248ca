/** Calls into runtime/lib/ll/bridge.js, and the heap objects that hold its handles. */
import { objectLayout } from "../../../ir/build/definitions.ts";
import { allocate, call, compare, i32, load, typeOf } from "../../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../../ir/build/function.ts";
import { breakFrom, evaluate, loop, returnWith, setLocal, store, when } from "../../../ir/build/statements.ts";
import type { FunctionDefinition } from "../../../ir/module.ts";
import type { Expression, ResultType } from "../../../ir/nodes.ts";
import { LIVE_BYTES } from "../../../ir/runtime/constants.ts";
import type { Context } from "../lower/context.ts";

export const BRIDGE_MODULE = "ll";

const HELD = objectLayout("ll.held", ["i32"]);
const HANDLE_REGION = "ll.handle";

export function callBridge(
  context: Context,
  field: string,
  operands: readonly Expression[],
  result: ResultType,
): Expression {
  const parameters = operands.map((operand) => (operand.type === "ref" ? "i32" : typeOf(operand)));
  const name = context.define({
    kind: "import",
    name: `ll.bridge.${field}`,
    module: BRIDGE_MODULE,
    field,
    signature: { parameters, result },
  });
  return call(name, operands, result);
}

export function handleOf(held: Expression): Expression {
  return load("i32", held, HELD.offsets[0], HANDLE_REGION);
}

function holdFunction(context: Context, name: string): FunctionDefinition {
  const builder = new FunctionBuilder(name, [], "ref");
  const [held, handle, draining] = [builder.local("ref"), builder.local("i32"), builder.label()];
  const body = [
    when(callBridge(context, "wantsCollection", [load("i32", i32(LIVE_BYTES))], "i32"), [
      evaluate(call("__heap_collect", [], "void")),
    ]),
    loop(draining, [
      setLocal(handle, call("__heap_take_dead", [], "i32")),
      when(compare("less", handle, i32(0)), [breakFrom(draining)]),
      evaluate(callBridge(context, "release", [handle], "void")),
    ]),
    setLocal(handle, callBridge(context, "hold", [], "i32")),
    setLocal(held, allocate(context.define(HELD.layout))),
    store("i32", held, HELD.offsets[0], handle, HANDLE_REGION),
    evaluate(call("__heap_watch", [held, handle], "void")),
    returnWith(held),
  ];
  return builder.finish(body, "never");
}

/** An object that keeps the value last taken from JavaScript. Making one releases those that have been collected. */
export function holdTaken(context: Context): Expression {
  return call(
    context.defineOnce("ll.hold", (name) => holdFunction(context, name)),
    [],
    "ref",
  );
}

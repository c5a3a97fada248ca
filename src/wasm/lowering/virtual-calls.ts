/** Turns a virtual call into an indirect one, through the descriptor that its object's header names. */
import { load } from "../../ir/build/expressions.ts";
import { callOf } from "../../ir/flat.ts";
import type { Image } from "../../ir/image/image.ts";
import type { FunctionDefinition } from "../../ir/module.ts";
import { mapChildren, rewriteStatements } from "../../ir/rewrite.ts";

export function lowerVirtualCalls(definition: FunctionDefinition, image: Image): FunctionDefinition {
  const body = rewriteStatements(definition.body, (statement) => {
    const call = callOf(statement);
    if (call?.callee.kind !== "virtual") return statement;
    const target = load(
      "i32",
      load("i32", call.arguments[0]),
      image.methodOffset(call.callee.layout, call.callee.slot),
    );
    return mapChildren(statement, () => ({ ...call, callee: { kind: "indirect", target } }));
  });
  return { ...definition, body };
}

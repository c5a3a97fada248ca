/** A function's tail call of itself becomes a jump to its start. */
import { FunctionBuilder } from "../build/function.ts";
import { continueAt, loop, returnWith, setLocal, UNREACHABLE } from "../build/statements.ts";
import type { FunctionDefinition } from "../module.ts";
import type { Statement } from "../nodes.ts";
import { rewriteStatements } from "../rewrite.ts";

export function loopTailCalls(definition: FunctionDefinition): FunctionDefinition {
  const builder = FunctionBuilder.reopen(definition);
  const start = builder.label();
  let hasChanged = false;
  const body = rewriteStatements(definition.body, (node) => {
    if (node.kind !== "tailCall" || node.call.callee.kind !== "direct" || node.call.callee.name !== definition.name)
      return node;
    hasChanged = true;
    const copies: Statement[] = [];
    const values = node.call.arguments.map((value) => builder.hold(value, copies));
    return [
      ...copies,
      ...builder.parameters.map((parameter, index) => setLocal(parameter, values[index])),
      continueAt(start),
    ];
  });
  return hasChanged
    ? builder.finish([loop(start, [...body, definition.result === "void" ? returnWith() : UNREACHABLE])])
    : definition;
}

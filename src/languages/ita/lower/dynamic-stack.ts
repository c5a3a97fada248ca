/**
 * The room that a function takes below its frame while it runs, for arrays of variable length and for `alloca`.
 * An array's room comes back when its scope ends. What is `kept` stays until the function ends, however it does.
 */
import { call, compare, conditional, type Local, nonZero } from "../../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../../ir/build/function.ts";
import { evaluate, fail, raise, returnWith, setLocal, tryCatch, UNREACHABLE } from "../../../ir/build/statements.ts";
import type { FunctionDefinition } from "../../../ir/module.ts";
import type * as ir from "../../../ir/nodes.ts";
import { rewriteStatements } from "../../../ir/rewrite.ts";
import type { Held, Output } from "./frame.ts";

function release(position: ir.Expression): ir.Statement {
  return evaluate(call("__stack_release", [position], "void"));
}

export class DynamicStack {
  /** Where the stack stands on entry, or below the last thing that is kept. Absent while the function takes no room. */
  #floor?: Local;

  constructor(private readonly builder: FunctionBuilder) {}

  /** Takes `size` bytes below those that are `held`, and gives their address. */
  reserve(
    size: ir.Expression,
    held: readonly Held[],
    lifetime: "scope" | "kept",
    overflow: ir.Fault,
    output: Output,
  ): Local {
    this.#floor ??= this.builder.local("i32");
    const address = this.builder.local("i32");
    const bytes = this.builder.hold(size, output);
    output.push(
      setLocal(address, nonZero(call("__stack_reserve", [levelOf(held, this.#floor), bytes], "i32"), [fail(overflow)])),
    );
    if (lifetime === "kept") output.push(setLocal(this.#floor, address));
    return address;
  }

  /** Gives back all the room but that of `held`, and what is kept. */
  releaseTo(held: readonly Held[]): ir.Body {
    return this.#floor === undefined ? [] : [release(levelOf(held, this.#floor))];
  }

  /** Makes a finished function leave the stack as it found it. */
  restoring(definition: FunctionDefinition): FunctionDefinition {
    if (this.#floor === undefined) return definition;
    const builder = FunctionBuilder.reopen(definition);
    const entry = builder.local("i32");
    const body = rewriteStatements(definition.body, (node) => {
      if (node.kind !== "return") return node;
      const before: Output = [];
      const value = node.value && builder.hold(node.value, before);
      return [...before, release(entry), returnWith(value)];
    });
    return builder.finish([
      setLocal(entry, call("__stack_position", [], "i32")),
      setLocal(this.#floor, entry),
      tryCatch(body, [release(entry), raise()]),
      definition.result === "void" ? release(entry) : UNREACHABLE,
    ]);
  }
}

/** The stack grows downwards. */
function levelOf(held: readonly Held[], floor: Local): ir.Expression {
  const level = held.findLast((variable) => variable.level !== undefined)?.level;
  return level === undefined ? floor : conditional(compare("lessUnsigned", level, floor), level, floor);
}

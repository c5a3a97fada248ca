/**
 * Turns `raise`, `try` and `fail` into a flag, jumps and calls to the runtime.
 *
 * An exception is a set flag: the raising function returns at once, and each call that may raise is followed by a
 * test. That is hundreds of times faster than the engine's exceptions, and costs nothing where nothing can raise.
 */
import type { EffectAnalysis } from "../../ir/analysis/effects.ts";
import { call, convert, global, i32, zero } from "../../ir/build/expressions.ts";
import { evaluate, returnWith, setGlobal, UNREACHABLE, when } from "../../ir/build/statements.ts";
import { callOf } from "../../ir/flat.ts";
import type { Image } from "../../ir/image/image.ts";
import type { FunctionDefinition } from "../../ir/module.ts";
import type { Body, Call, Fault, Statement } from "../../ir/nodes.ts";
import { mapBodies } from "../../ir/rewrite.ts";

/** The global that is not zero while an exception unwinds. */
export const PENDING = ".pending";

export function lowerUnwinding(
  definition: FunctionDefinition,
  effects: EffectAnalysis,
  image: Image,
): FunctionDefinition {
  const leave = returnWith(definition.result === "void" ? undefined : zero(definition.result));

  function record(fault: Fault | undefined, action: "__fault_fail" | "__fault_raise"): Body {
    if (fault === undefined) return [];
    const values = fault.values.map(({ value }, index) =>
      call("__fault_value", [i32(index), convert("i64", value, "unsigned")], "void"),
    );
    return [...values, call(action, [i32(image.faultAddress(fault))], "void")].map(evaluate);
  }

  function lowerCall(statement: Statement, made: Call, handler: Body | undefined): Body {
    const { mayRaise, blamesCaller } = effects.ofCall(made);
    const site = made.site;
    const before = site && blamesCaller ? [setGlobal("__library_site", i32(image.siteAddress(site)))] : [];
    if (!mayRaise) return [...before, statement];
    const trace = site ? [evaluate(call("__fault_trace", [i32(image.siteAddress(site))], "void"))] : [];
    const unwind = handler ? [setGlobal(PENDING, i32(0)), ...lowerBody(handler)] : [leave];
    return [...before, statement, when(global(PENDING, "i32"), [...trace, ...unwind])];
  }

  function lowerStatement(statement: Statement, handler?: Body): Body {
    const made = callOf(statement);
    if (made) return lowerCall(statement, made, handler);
    switch (statement.kind) {
      case "fail":
        return [...record(statement.fault, "__fault_fail"), UNREACHABLE];
      case "raise":
        return [
          ...record(statement.fault, "__fault_raise"),
          ...(handler ? lowerBody(handler) : [setGlobal(PENDING, i32(1)), leave]),
        ];
      case "try":
        return statement.body.flatMap((guarded) => lowerStatement(guarded, statement.handler));
      default:
        return [mapBodies(statement, lowerBody)];
    }
  }

  function lowerBody(body: Body): Body {
    return body.flatMap((statement) => lowerStatement(statement));
  }

  return { ...definition, body: lowerBody(definition.body) };
}

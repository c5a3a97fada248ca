/**
 * Turns `raise`, `try` and `fail` into a flag, jumps and calls to the runtime.
 *
 * An exception is a set flag: the raising function returns at once, and each call that may raise is followed by a
 * test. That is hundreds of times faster than the engine's exceptions, and costs nothing where nothing can raise.
 */
import type { EffectAnalysis } from "../../ir/analysis/effects.ts";
import { add, call, global, i32, zero } from "../../ir/build/expressions.ts";
import { endsInJump, FunctionBuilder } from "../../ir/build/function.ts";
import {
  block,
  breakFrom,
  evaluate,
  returnWith,
  setGlobal,
  setLocal,
  UNREACHABLE,
  when,
} from "../../ir/build/statements.ts";
import { callOf } from "../../ir/flat.ts";
import type { Image } from "../../ir/image/image.ts";
import type { FunctionDefinition } from "../../ir/module.ts";
import type { Body, Call, Expression, Fault, Label, Local, Statement } from "../../ir/nodes.ts";
import { mapBodies, replaceEach } from "../../ir/rewrite.ts";
import { recordingCalls } from "../../ir/runtime/recording.ts";
import { walkStatements } from "../../ir/walk.ts";

/** The global that is not zero while an exception unwinds. */
export const PENDING = ".pending";

/** The most that an `i32.const` of one byte can be below zero. */
const SHORTEST_RANGE = 64;
/** With fewer calls than this, a shared exit costs more than it saves. */
const FEWEST_SHARING = 3;

function trace(site: Expression): Statement {
  return evaluate(call("__fault_trace", [site], "void"));
}

/** The calls that leave a function when they fail share the code that does so. Each only says which call it was. */
class SharedExit {
  readonly #label: Label;
  /** The distance of the failed call's site from `#base`, which is a shorter number than its address. */
  readonly #distance: Local;
  #base: number | undefined;

  constructor(builder: FunctionBuilder) {
    [this.#label, this.#distance] = [builder.label(), builder.local("i32")];
  }

  testFor(siteAddress: number): Body {
    this.#base ??= siteAddress + SHORTEST_RANGE;
    return [
      setLocal(this.#distance, i32(siteAddress - this.#base)),
      when(global(PENDING, "i32"), [breakFrom(this.#label)]),
    ];
  }

  around(body: Body, leave: Statement): Body {
    if (this.#base === undefined) return body;
    const returning = endsInJump(body) ? body : [...body, leave];
    return [block(this.#label, returning), trace(add(this.#distance, i32(this.#base))), leave];
  }
}

export function lowerUnwinding(
  definition: FunctionDefinition,
  effects: EffectAnalysis,
  image: Image,
): FunctionDefinition {
  const builder = FunctionBuilder.reopen(definition);
  const leave = returnWith(definition.result === "void" ? undefined : zero(definition.result));
  let tracedCount = 0;
  if (effects.of(definition.name).mayRaise) {
    walkStatements(definition.body, (node) => {
      const made = callOf(node);
      if (made?.site && effects.ofCall(made).mayRaise) tracedCount++;
    });
  }
  const exit = tracedCount >= FEWEST_SHARING ? new SharedExit(builder) : undefined;

  function record(fault: Fault | undefined, action: "__fault_fail" | "__fault_raise"): Body {
    if (fault === undefined) return [];
    return [...recordingCalls(fault), call(action, [i32(image.faultAddress(fault))], "void")].map(evaluate);
  }

  function lowerCall(statement: Statement, made: Call, handler: Body | undefined): Statement | Body {
    const { mayRaise, blamesCaller } = effects.ofCall(made);
    const site = made.site;
    const before = site && blamesCaller ? [setGlobal("__library_site", i32(image.siteAddress(site)))] : [];
    if (!mayRaise) return before.length === 0 ? statement : [...before, statement];
    if (exit && site && !handler) return [...before, statement, ...exit.testFor(image.siteAddress(site))];
    const traced = site ? [trace(i32(image.siteAddress(site)))] : [];
    const unwind = handler ? [setGlobal(PENDING, i32(0)), ...lowerBody(handler)] : [leave];
    return [...before, statement, when(global(PENDING, "i32"), [...traced, ...unwind])];
  }

  function lowerStatement(statement: Statement, handler?: Body): Statement | Body {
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
        return replaceEach(statement.body, (guarded) => lowerStatement(guarded, statement.handler));
      default:
        return mapBodies(statement, lowerBody);
    }
  }

  function lowerBody(body: Body): Body {
    return replaceEach(body, lowerStatement);
  }

  const body = lowerBody(definition.body);
  return builder.finish(exit?.around(body, leave) ?? body);
}

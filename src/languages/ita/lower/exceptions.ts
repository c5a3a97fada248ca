/**
 * Raising and rescuing. The IR's exceptions have no value, so the code travels in a global. That global rests at
 * `ROUTINE_FAILURE`, and is set only by a raise whose own routine has a `rescue` block, which puts it back.
 */

import type { Text } from "../../../diagnostics/text.ts";
import { add, conditional, equal, i32, type Local, not, sequence } from "../../../ir/build/expressions.ts";
import {
  continueAt,
  loop,
  raise,
  setGlobal,
  setLocal,
  tryCatch,
  UNREACHABLE,
  when,
} from "../../../ir/build/statements.ts";
import { fault } from "../../../ir/faults.ts";
import type * as ir from "../../../ir/nodes.ts";
import type { Span } from "../../../source/span.ts";
import { EXCEPTION_CODES } from "../check/tree/exception-codes.ts";
import { hasStatement } from "../check/tree/walk.ts";
import type { Statement } from "../check/tree.ts";
import { INT } from "../check/types.ts";
import { isStandardUnit } from "../preprocessor/files.ts";
import type { Global } from "./context.ts";
import type { Frame, Output } from "./frame.ts";
import { jumpTarget } from "./jumps.ts";
import { lowerBlock } from "./statements.ts";

/** The names under which a violation is reported. */
export const CONTRACT_CODES: readonly string[] = [...Object.keys(EXCEPTION_CODES), "CHECK"];

export interface Violation {
  /** A number is the code of a `check`. */
  readonly code: keyof typeof EXCEPTION_CODES | number;
  readonly message: Text;
  readonly note?: Text;
  readonly named?: ir.Fault["named"];
  readonly span: Span;
}

/** Set while a `rescue` block runs, when nothing is raised. */
export function rescuingFlag(frame: Frame): Global {
  return frame.context.state("rescuing");
}

function pendingCode(frame: Frame): Global {
  return frame.context.state("exceptionCode", i32(EXCEPTION_CODES.ROUTINE_FAILURE));
}

/** Whether a violation here may be passed over, so that the code after it must cope. */
export function mayBeInhibited({ rescue, runnable, context }: Frame): boolean {
  return rescue !== undefined || (runnable !== undefined && context.usage.mayRunDuringRescue(runnable));
}

/** Raises the exception, unless a `rescue` block is running. */
export function raising(frame: Frame, { code, message, note, named, span }: Violation): ir.Body {
  const [name, number] = typeof code === "number" ? ["CHECK", code] : [code, EXCEPTION_CODES[code]];
  const report = frame.reportsCodes ? [setGlobal(pendingCode(frame).name, i32(number))] : [];
  // A subclass may inherit a clause from a standard class.
  const site = isStandardUnit(span.file) ? undefined : frame.userSite(span);
  const body = [...report, raise({ ...fault(name, message, site), note, named })];
  return mayBeInhibited(frame) ? [when(not(rescuingFlag(frame)), body)] : body;
}

/** 1 if the condition holds. Otherwise it raises, or gives 0 while a `rescue` block is running. */
export function holdsOrRaises(frame: Frame, condition: ir.Expression, violation: Violation): ir.Expression {
  return conditional(condition, i32(1), sequence(raising(frame, violation), i32(0)));
}

/** What the code of a routine needs to know about `retry`. */
export interface Attempts {
  /** Counts from 1. */
  readonly number: Local;
}

export function onFirstAttempt(attempts: Attempts | undefined, body: ir.Body): ir.Body {
  return attempts === undefined || body.length === 0 ? body : [when(equal(attempts.number, i32(1)), body)];
}

/** `attempt` gives code that ends by returning. It is given `Attempts` only if the block can `retry`. */
export function lowerRescued(
  frame: Frame,
  rescue: readonly Statement[],
  attempt: (attempts?: Attempts) => ir.Body,
): Output {
  const { builder, context } = frame;
  const attempts = hasStatement(rescue, "retry") ? { number: builder.local("i32") } : undefined;
  const body = attempt(attempts);
  const [code, again] = [builder.local("i32"), builder.label()];
  const setRescuing = (value: number): ir.Statement => setGlobal(rescuingFlag(frame).name, i32(value));
  const counted = attempts === undefined ? [] : [setLocal(attempts.number, add(attempts.number, i32(1)))];
  frame.rescue = { code, retry: [setRescuing(0), continueAt(again)] };
  frame.labels = new Map();
  frame.dispatches = new Map();
  const handler: Output = context.usage.standardFunctions.has("longjmp") ? [when(jumpTarget(frame), [raise()])] : [];
  handler.push(
    ...frame.stack.releaseTo([]),
    setLocal(code, pendingCode(frame)),
    setGlobal(pendingCode(frame).name, i32(EXCEPTION_CODES.ROUTINE_FAILURE)),
    setRescuing(1),
  );
  context.views?.showValue(frame, { name: "exception", type: INT.name }, code, INT);
  lowerBlock(frame, rescue, handler);
  handler.push(setRescuing(0), raise());
  const guarded = tryCatch(body, handler);
  return [attempts === undefined ? guarded : loop(again, [...counted, guarded]), UNREACHABLE];
}

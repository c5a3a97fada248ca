/**
 * Raises and catches errors. One that no `try` can catch is a plain failure, so that a program with no `try` pays
 * nothing for exceptions. The text of `e.message` is built only when a `catch` asks for it.
 */
import { callIndirect, equal, functionAddress, i32 } from "../../../ir/build/expressions.ts";
import { fail, raise, returnWith, when } from "../../../ir/build/statements.ts";
import { fault } from "../../../ir/faults.ts";
import type { Body, Expression, Statement } from "../../../ir/nodes.ts";
import type { Span } from "../../../source/span.ts";
import * as text from "../../shared/text.ts";
import { errorBit } from "../analysis/call-graph.ts";
import { ERROR_KINDS, type ErrorKind } from "../check/tree.ts";
import type { Problem } from "../messages/faults.ts";
import { setWord } from "./cells.ts";
import type { Context } from "./context.ts";
import type { Frame } from "./frame.ts";

/** The position in `ERROR_KINDS` of the error being raised. */
export function raisedCode(context: Context): Expression {
  return context.global("error.code", "i32");
}

export function isRaised(context: Context, kind: ErrorKind): Expression {
  return equal(raisedCode(context), i32(ERROR_KINDS.indexOf(kind)));
}

export function raisedMessage(context: Context): Expression {
  return callIndirect(context.global("error.describe", "i32"), [], "ref");
}

function savedValue(context: Context, index: number, value: Expression): Expression {
  return value.type === "i64"
    ? context.global(`error.integer${index}`, "i64")
    : context.global(`error.text${index}`, "ref");
}

/** A function that puts the saved values into the holes of a message. */
function describer(context: Context, message: string, saved: readonly Expression[]): string {
  return context.helper(context.name("error.describe", message), [], "ref", () => {
    const pieces = message.split(/(\p{Cc})/u).map((piece, position) => {
      if (position % 2 === 0) return context.literals.get(piece);
      const value = saved[piece.charCodeAt(0) - 1];
      return value.type === "i64" ? text.fromInteger(value) : value;
    });
    return [returnWith(pieces.reduce((left, right) => text.join(left, right)))];
  });
}

/** Ends in `fail` or `raise`. Each of `values` is an `i64` or a text. */
export function failWith(frame: Frame, span: Span, problem: Problem, values: readonly Expression[] = []): Body {
  const { context } = frame;
  const report = (known: readonly Expression[]): ReturnType<typeof fault> => {
    const shown = known.map((value) => (value.type === "i64" ? value : text.toUtf8(value)));
    return fault(problem.error, problem, frame.site(span), shown);
  };
  if ((frame.caught & errorBit(problem.error)) === 0) return [fail(report(values))];
  const setCode = setWord(raisedCode(context), i32(ERROR_KINDS.indexOf(problem.error)));
  if (!frame.usage.readsErrors) return [setCode, raise(report(values))];
  const saved = values.map((value, index) => savedValue(context, index, value));
  const describe = functionAddress(describer(context, problem[context.options.locale], saved));
  return [
    ...values.map((value, index) => setWord(saved[index], value)),
    setWord(context.global("error.describe", "i32"), describe),
    setCode,
    raise(report(saved)),
  ];
}

export function failIf(
  frame: Frame,
  condition: Expression,
  span: Span,
  problem: Problem,
  values?: readonly Expression[],
): Statement {
  return when(condition, failWith(frame, span, problem, values));
}

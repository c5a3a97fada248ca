/** When overloads conflict, and which of them a call runs. */
import type { Span } from "../../../source/span.ts";
import { messages, notes } from "../messages/index.ts";
import { anyInvalid, type Checker } from "./checker.ts";
import { decayed, fits, isZero } from "./conversions.ts";
import type { Expression } from "./tree.ts";
import { describeAll, describeSignature } from "./types/describe.ts";
import { conforms } from "./types/relations.ts";
import type { FunctionType, Type } from "./types.ts";

/** A function, a method or an `init`, with its type as the caller sees it. */
export interface Overload {
  readonly type: FunctionType;
  readonly span: Span;
}

function parametersConform(from: FunctionType, to: FunctionType): boolean {
  const mayConform = (a: Type, b: Type): boolean => a.kind === "parameter" || b.kind === "parameter" || conforms(a, b);
  const isSound = (type: Type): boolean => type.kind !== "error";
  return (
    from.parameters.length === to.parameters.length &&
    [...from.parameters, ...to.parameters].every(isSound) &&
    from.parameters.every((type, index) => mayConform(type, to.parameters[index]))
  );
}

/** Reports a new overload if every call of it would fit one of the others, or the other way round. */
export function reportConflict(checker: Checker, name: string, added: Overload, others: readonly Overload[]): boolean {
  const rival = others.find(({ type }) => parametersConform(type, added.type) || parametersConform(added.type, type));
  if (rival === undefined) return false;
  const [own, other] = [added, rival].map(({ type }) => describeSignature(name, type));
  checker.error(added.span, messages.overloadConflict(own, other), notes.earlierDeclaration(rival.span));
  return true;
}

function accepts(type: FunctionType, operands: readonly Expression[], zeroIsNull: boolean): boolean {
  const { parameters, variadic } = type;
  if (variadic ? operands.length < parameters.length : operands.length !== parameters.length) return false;
  return parameters.every((parameter, index) => {
    return fits(operands[index], parameter) || (zeroIsNull && parameter.kind === "pointer" && isZero(operands[index]));
  });
}

/** The overload that the arguments fit; undefined after an error. A lone candidate is always chosen. */
export function chooseOverload<Candidate extends Overload>(
  checker: Checker,
  name: string,
  candidates: readonly Candidate[],
  operands: readonly Expression[],
  span: Span,
): Candidate | undefined {
  // The overload that was meant may be one that did not parse.
  if (checker.isIta && checker.session.skipped.globals.mentions(name.replace(/.*::/, ""))) return undefined;
  if (candidates.length === 1) return candidates[0];
  if (anyInvalid(...operands)) return undefined;
  const exact = candidates.filter(({ type }) => accepts(type, operands, false));
  const fitting = exact.length > 0 ? exact : candidates.filter(({ type }) => accepts(type, operands, true));
  if (fitting.length === 1) return fitting[0];
  const call = `${name}(${describeAll(operands.map((operand) => decayed(operand).type))})`;
  const shown = fitting.length > 0 ? fitting : candidates;
  const listed = shown.map((candidate) => notes.candidate(describeSignature(name, candidate.type), candidate.span));
  checker.error(span, fitting.length > 0 ? messages.ambiguousCall(call) : messages.noMatchingOverload(call), ...listed);
  return undefined;
}

/** Calls. A struct is passed as its words; of a result's words the first is returned, and the rest go in globals. */
import { call } from "../../../ir/build/expressions.ts";
import { evaluate, returnWith } from "../../../ir/build/statements.ts";
import type { Body, Expression, ResultType, Site, ValueType } from "../../../ir/nodes.ts";
import type { Facts } from "../analysis/facts.ts";
import type * as tree from "../check/tree.ts";
import { addressOf, setWord, type Words, wordTypes } from "./cells.ts";
import type { Context } from "./context.ts";
import { heldValue, scalar } from "./expressions.ts";
import type { Code, Frame } from "./frame.ts";
import { type Place, preparePlace, reach } from "./places.ts";
import { createThunk } from "./thunks.ts";
import { homeOf } from "./variables.ts";

function resultWordTypes({ representations }: Facts, { result }: tree.Routine): ValueType[] {
  return result.kind === "void" ? [] : wordTypes(representations.of(result));
}

export function resultType(facts: Facts, routine: tree.Routine): ResultType {
  return resultWordTypes(facts, routine).at(0) ?? "void";
}

function extraResults(context: Context, routine: tree.Routine): Words {
  return resultWordTypes(context.facts, routine)
    .slice(1)
    .map((type, index) => context.global(`result.${index}.${type}`, type));
}

export function returnWords({ context, routine }: Frame, [first, ...others]: Words): Body {
  return [...extraResults(context, routine).map((word, index) => setWord(word, others[index])), returnWith(first)];
}

function reference(frame: Frame, parameter: tree.Variable, place: Place, code: Code): Expression {
  const { thunks } = frame.ownership;
  const home = parameter.captured && !("words" in place.root) ? homeOf(frame, place.root) : undefined;
  if (home && "thunk" in home) return home.thunk;
  if (thunks.parameters.has(parameter)) return createThunk(frame, place, code);
  return frame.builder.hold(addressOf(reach(frame, place, frame.ownership.isWrittenDuringCall(parameter), code)), code);
}

/** References are taken last, so that no other argument can move or share what they are to. */
function lowerArguments(frame: Frame, expression: tree.ExpressionOf<"call">, code: Code): Words {
  const { routine, arguments: given } = expression;
  const { parameters } = routine;
  const isSimple = ({ role, type }: tree.Variable): boolean =>
    role !== "reference" && frame.representations.of(type).kind !== "struct";
  if (parameters.every(isSimple)) return given.map((argument) => scalar(frame, argument));
  const mayChange = given.some((argument) => frame.sideEffects.within(argument));
  const prepared = given.map((argument, index) =>
    parameters[index].role === "reference"
      ? preparePlace(frame, argument, code, mayChange)
      : heldValue(frame, argument, code),
  );
  return prepared.flatMap((argument, index) =>
    "root" in argument ? [reference(frame, parameters[index], argument, code)] : argument,
  );
}

/** The words of the result of calling `routine` on these words. */
export function invoke(frame: Frame, routine: tree.Routine, words: Words, site: Site | undefined, code: Code): Words {
  const result = call(frame.context.routineName(routine), words, resultType(frame, routine), site);
  const extras = extraResults(frame.context, routine);
  if (result.type !== "void") {
    return extras.length === 0 ? [result] : [result, ...extras].map((word) => frame.builder.hold(word, code));
  }
  code.push(evaluate(result));
  return [];
}

export function lowerCall(frame: Frame, expression: tree.ExpressionOf<"call">, code: Code): Words {
  return invoke(frame, expression.routine, lowerArguments(frame, expression, code), frame.site(expression.span), code);
}

/** Calls. A struct is passed as its words; of a result's words the first is returned, and the rest go in globals. */
import { call } from "../../../ir/build/expressions.ts";
import { evaluate, returnWith } from "../../../ir/build/statements.ts";
import type { Body, Expression, ResultType, Site, ValueType } from "../../../ir/nodes.ts";
import type { Facts } from "../analysis/facts.ts";
import type * as tree from "../tree.ts";
import { addressOf, setWord, type Words, wordTypes } from "./cells.ts";
import { heldValue, scalar } from "./expressions.ts";
import { type Place, preparePlace, reach } from "./places.ts";
import { createFinder } from "./roving.ts";
import { type Code, type Output, type Scope, siteIn } from "./scope.ts";

function resultWordTypes({ forms }: Facts, { result }: tree.Routine): ValueType[] {
  return result.kind === "void" ? [] : wordTypes(forms.of(result));
}

export function resultType(facts: Facts, routine: tree.Routine): ResultType {
  return resultWordTypes(facts, routine).at(0) ?? "void";
}

function extraResults(output: Output, routine: tree.Routine): Words {
  return resultWordTypes(output.facts, routine)
    .slice(1)
    .map((type, index) => output.global(`result.${index}.${type}`, type));
}

export function returnWords({ output, routine }: Scope, [first, ...others]: Words): Body {
  return [...extraResults(output, routine).map((word, index) => setWord(word, others[index])), returnWith(first)];
}

function reference(scope: Scope, parameter: tree.Variable, place: Place, code: Code): Expression {
  const { roving } = scope.ownership;
  if (roving.parameters.has(parameter)) return createFinder(scope, place, code);
  return scope.builder.hold(addressOf(reach(scope, place, scope.ownership.isWrittenDuringCall(parameter), code)), code);
}

/** References are taken last, so that no other argument can move or share what they are to. */
function lowerArguments(scope: Scope, expression: tree.ExpressionOf<"call">, code: Code): Words {
  const { routine, arguments: given } = expression;
  const { parameters } = routine;
  const isSimple = ({ role, type }: tree.Variable): boolean =>
    role !== "reference" && scope.forms.of(type).kind !== "struct";
  if (parameters.every(isSimple)) return given.map((argument) => scalar(scope, argument));
  const mayChange = given.some((argument) => scope.sideEffects.within(argument));
  const prepared = given.map((argument, index) =>
    parameters[index].role === "reference"
      ? preparePlace(scope, argument, code, mayChange)
      : heldValue(scope, argument, code),
  );
  return prepared.flatMap((argument, index) =>
    "root" in argument ? [reference(scope, parameters[index], argument, code)] : argument,
  );
}

/** The words of the result of calling `routine` on these words. */
export function invoke(scope: Scope, routine: tree.Routine, words: Words, site: Site | undefined, code: Code): Words {
  const result = call(scope.output.routineName(routine), words, resultType(scope, routine), site);
  const extras = extraResults(scope.output, routine);
  if (result.type !== "void") {
    return extras.length === 0 ? [result] : [result, ...extras].map((word) => scope.builder.hold(word, code));
  }
  code.push(evaluate(result));
  return [];
}

export function lowerCall(scope: Scope, expression: tree.ExpressionOf<"call">, code: Code): Words {
  return invoke(
    scope,
    expression.routine,
    lowerArguments(scope, expression, code),
    siteIn(scope, expression.span),
    code,
  );
}

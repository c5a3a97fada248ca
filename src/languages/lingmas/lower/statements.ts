import * as ir from "../../../ir/build/expressions.ts";
import { endsInJump } from "../../../ir/build/function.ts";
import {
  block,
  breakFrom,
  emitAt,
  evaluate,
  loop,
  raise,
  returnWith,
  setLocal,
  tryCatch,
  UNREACHABLE,
  when,
} from "../../../ir/build/statements.ts";
import type { Body, Expression, Statement } from "../../../ir/nodes.ts";
import { caughtBy } from "../analysis/call-graph.ts";
import { problems } from "../messages/faults.ts";
import type * as tree from "../tree.ts";
import { ERROR_KINDS } from "../tree.ts";
import { unshare } from "./array-helpers.ts";
import { lowerAssignment, lowerDeclaration, lowerIncrement, lowerUpdate } from "./assignments.ts";
import { returnWords } from "./calls.ts";
import { arrayWords, setCell } from "./cells.ts";
import { equalValues } from "./equality.ts";
import { failWith, isRaised, raisedCode, raisedMessage } from "./errors.ts";
import { heldValue, literal, lowerValue, scalar } from "./expressions.ts";
import { append, type Code, type Scope, siteIn } from "./scope.ts";
import { variableCell } from "./variables.ts";

/** A chain of `else if` stays flat, so that a long one is not a deep tree. */
function lowerIf(scope: Scope, { branches, otherwise }: tree.StatementOf<"if">): Statement {
  const arms = branches.map(({ condition, body }) => ({
    condition: scalar(scope, condition),
    body: lowerBody(scope, body),
  }));
  if (arms.length === 1) return when(arms[0].condition, arms[0].body, lowerBody(scope, otherwise));
  const end = scope.builder.label();
  const tests = arms.map(({ condition, body }) => when(condition, endsInJump(body) ? body : [...body, breakFrom(end)]));
  return block(end, [...tests, ...lowerBody(scope, otherwise)]);
}

function lowerLoop(outer: Scope, statement: tree.StatementOf<"loop">, code: Code): void {
  const claims = outer.ownership.claims.get(statement) ?? new Map<tree.Variable, number>();
  for (const [variable, slots] of claims) {
    const unclaimed = outer.claimed.reduce((left, earlier) => left & ~(earlier.get(variable) ?? 0), slots);
    for (const [slot, { form, word }] of arrayWords(variableCell(outer, variable, true, code)).entries()) {
      if (unclaimed & (1 << slot)) append(code, unshare(outer.output, form, word));
    }
  }
  const label = outer.builder.label();
  const scope = { ...outer, breakLabel: label, claimed: [...outer.claimed, claims] };
  const { condition, testsFirst } = statement;
  const isEndless = condition.kind === "literal" && condition.value === true;
  const test = isEndless ? [] : [when(ir.not(scalar(scope, condition)), [breakFrom(label)])];
  const body = lowerBody(scope, statement.body);
  code.push(loop(label, testsFirst ? [...test, ...body] : [...body, ...test]));
}

/** An `i32` that stands for the value of a `switch`, and the number that stands for each of its labels. */
function switchKey(
  scope: Scope,
  { value, cases }: tree.StatementOf<"switch">,
  code: Code,
): [Expression, (label: tree.Value) => number] {
  const form = scope.forms.of(value.type);
  const [held] = heldValue(scope, value, code);
  const labels = cases.flatMap((arm) => (arm.value === undefined ? [] : [arm.value]));
  if (form.kind === "enum") return [held, Number];
  if (form.kind === "int" && labels.every((label) => Math.abs(Number(label)) < 2 ** 31)) {
    const narrow = ir.convert("i32", held);
    return [ir.conditional(ir.equal(ir.convert("i64", narrow), held), narrow, ir.i32(-(2 ** 31))), Number];
  }
  const [key, found] = [scope.builder.local("i32"), scope.builder.label()];
  const tests = labels.flatMap((label, position) => [
    setLocal(key, ir.i32(position)),
    when(equalValues(scope.output, form, [held], [literal(scope, form, label)]), [breakFrom(found)]),
  ]);
  code.push(block(found, [...tests, setLocal(key, ir.i32(-1))]));
  const positions = new Map(labels.map((label, position) => [label, position]));
  return [key, (label) => positions.get(label) ?? -1];
}

function lowerSwitch(scope: Scope, statement: tree.StatementOf<"switch">, code: Code): void {
  const [key, numberOf] = switchKey(scope, statement, code);
  const breakLabel = scope.builder.label();
  const arms = statement.cases.map(({ value, body }) => ({
    values: value === undefined ? [] : [numberOf(value)],
    isDefault: value === undefined,
    body: lowerBody({ ...scope, breakLabel }, body),
  }));
  code.push(scope.builder.fallingSwitch(key, arms, breakLabel));
}

function lowerCatch(scope: Scope, { caught, body }: tree.Catch): Body {
  const code: Code = [];
  if (caught !== undefined) {
    append(code, setCell(variableCell(scope, caught.code, true, code), [ir.convert("i64", raisedCode(scope.output))]));
    append(code, setCell(variableCell(scope, caught.message, true, code), [raisedMessage(scope.output)]));
  }
  return [...code, ...lowerBody(scope, body)];
}

function lowerTry(scope: Scope, { body, catches }: tree.StatementOf<"try">): Statement {
  const guarded = lowerBody({ ...scope, caught: scope.caught | caughtBy(catches) }, body);
  const handler = catches.reduceRight<Body>(
    (others, clause) => {
      const handling = lowerCatch(scope, clause);
      return clause.error === "Error" ? handling : [when(isRaised(scope.output, clause.error), handling, others)];
    },
    [raise()],
  );
  return tryCatch(guarded, handler);
}

function lowerRethrow(scope: Scope, { code, message, span }: tree.StatementOf<"rethrow">): Body {
  const arms = ERROR_KINDS.map((kind, position) => ({
    values: [position],
    body: failWith(scope, span, problems.thrown(kind), [scalar(scope, message)]),
  }));
  return [{ kind: "switch", value: ir.convert("i32", scalar(scope, code)), arms, otherwise: [] }, UNREACHABLE];
}

function lowerReturn(scope: Scope, value: tree.Expression | undefined, code: Code): void {
  if (value === undefined) {
    code.push(returnWith());
  } else if (scope.forms.of(value.type).kind === "struct") {
    append(code, returnWords(scope, heldValue(scope, value, code)));
  } else {
    code.push(returnWith(lowerValue(scope, value, code)[0]));
  }
}

function lowerStatement(scope: Scope, statement: tree.Statement, code: Code): void {
  switch (statement.kind) {
    case "declare":
      lowerDeclaration(scope, statement, code);
      break;
    case "assign":
      lowerAssignment(scope, statement, code);
      break;
    case "update":
      lowerUpdate(scope, statement, code);
      break;
    case "evaluate":
      if (statement.value.kind === "increment") lowerIncrement(scope, statement.value, code, false);
      else append(code, lowerValue(scope, statement.value, code).map(evaluate));
      break;
    case "if":
      code.push(lowerIf(scope, statement));
      break;
    case "loop":
      lowerLoop(scope, statement, code);
      break;
    case "switch":
      lowerSwitch(scope, statement, code);
      break;
    case "break":
      if (scope.breakLabel !== undefined) code.push(breakFrom(scope.breakLabel));
      break;
    case "return":
      lowerReturn(scope, statement.value, code);
      break;
    case "try":
      code.push(lowerTry(scope, statement));
      break;
    case "throw":
      append(
        code,
        failWith(scope, statement.span, problems.thrown(statement.error), heldValue(scope, statement.message, code)),
      );
      break;
    case "rethrow":
      append(code, lowerRethrow(scope, statement));
      break;
  }
}

export function lowerBody(scope: Scope, body: tree.Body): Body {
  const code: Code = [];
  for (const statement of body) {
    const site = scope.output.options.debug ? siteIn(scope, statement.span) : undefined;
    emitAt(site, code, () => lowerStatement(scope, statement, code));
  }
  return code;
}

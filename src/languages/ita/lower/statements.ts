/** Statements. Loops and most `switch`es stay structured; only a `goto` or a `case` inside another statement is not. */
import { conditional, convert, equal, i32, i64, not, zero } from "../../../ir/build/expressions.ts";
import type { FallingArm } from "../../../ir/build/function.ts";
import { block, breakFrom, continueAt, loop, returnWith, when } from "../../../ir/build/statements.ts";
import type * as ir from "../../../ir/nodes.ts";
import type { Case, Expression, Statement, StatementOf } from "../model/tree.ts";
import { lowerCheck } from "./contracts.ts";
import { lowerCondition, lowerEffect, lowerOwned, lowerValue } from "./expressions.ts";
import type { Frame, Output } from "./frame.ts";
import { initialize } from "./initializers.ts";
import { clear, write } from "./locations.ts";
import { locationOf, startsAtZero } from "./variables.ts";

export function lowerStatements(frame: Frame, statements: readonly Statement[], output: Output = []): Output {
  for (const statement of statements) lowerStatement(frame, statement, output);
  return output;
}

export function lowerStatement(frame: Frame, node: Statement, output: Output): void {
  frame.statementOutput = output;
  const site = frame.lowering.options.debug && node.kind !== "block" ? frame.site(node.span) : undefined;
  if (site !== undefined) output.push({ kind: "position", site });
  switch (node.kind) {
    case "expression":
      lowerEffect(frame, node.value, output);
      break;
    case "declare":
      lowerDeclaration(frame, node, output);
      break;
    case "block":
      lowerStatements(frame, node.body, output);
      break;
    case "if": {
      const condition = lowerCondition(frame, node.condition);
      output.push(when(condition, lowerStatements(frame, node.whenTrue), lowerStatements(frame, node.whenFalse)));
      break;
    }
    case "loop":
      output.push(lowerLoop(frame, node));
      break;
    case "switch":
      lowerSwitch(frame, node, output);
      break;
    case "case":
      output.push({ kind: "label", label: frame.labelOf(node.case) });
      break;
    case "label":
    case "goto":
      output.push({ kind: node.kind, label: frame.labelOf(node.name) });
      break;
    case "break":
      output.push(breakFrom(frame.breaks[frame.breaks.length - 1]));
      break;
    case "continue":
      output.push(frame.continues[frame.continues.length - 1]());
      break;
    case "return":
      lowerReturn(frame, node.value, output);
      break;
    case "retry":
      output.push(...(frame.rescue?.retry ?? []));
      break;
    case "check":
      lowerCheck(frame, node, output);
      break;
  }
}

function lowerDeclaration(frame: Frame, { variable, initializer }: StatementOf<"declare">, output: Output): void {
  const type = frame.typeOf(variable);
  if (initializer !== undefined) initialize(frame, locationOf(frame, variable), type, initializer, output);
  else if (startsAtZero(variable.type)) clear(frame, locationOf(frame, variable), type, output);
}

function lowerLoop(frame: Frame, { condition, testsFirst, body, step }: StatementOf<"loop">): ir.Statement {
  const label = frame.builder.label();
  const turn: Output = [];
  const test = (): void => {
    if (condition === undefined || (condition.kind === "integer" && condition.value !== 0n)) return;
    frame.statementOutput = turn;
    turn.push(when(not(lowerCondition(frame, condition)), [breakFrom(label)]));
  };
  if (testsFirst) test();
  let rest: ir.Label | undefined;
  frame.breaks.push(label);
  frame.continues.push(() => {
    if (testsFirst && step === undefined) return continueAt(label);
    rest ??= frame.builder.label();
    return breakFrom(rest);
  });
  const lowered = lowerStatements(frame, body);
  frame.continues.pop();
  frame.breaks.pop();
  for (const statement of rest === undefined ? lowered : [block(rest, lowered)]) turn.push(statement);
  frame.statementOutput = turn;
  if (step !== undefined) lowerEffect(frame, step, turn);
  if (!testsFirst) test();
  return loop(label, turn);
}

/** The `i32` that a `switch` goes by, and the number that stands for each case in it. */
interface Selection {
  readonly value: ir.Expression;
  readonly numbers: ReadonlyMap<Case, number>;
}

function selectionOf(frame: Frame, node: StatementOf<"switch">): Selection {
  const subject = lowerValue(frame, node.value);
  const cases = node.cases.flatMap((marked) => (marked.value === undefined ? [] : [{ marked, value: marked.value }]));
  const numbers = new Map(cases.map(({ marked, value }) => [marked, Number(BigInt.asIntN(32, value))]));
  if (subject.type !== "i64") return { value: subject, numbers };
  const unused = -(2 ** 31);
  if (cases.every(({ value }) => value > unused && value < -unused)) {
    const narrow = (held: ir.Expression): ir.Expression =>
      conditional(equal(convert("i64", convert("i32", held)), held), convert("i32", held), i32(unused));
    return { value: frame.builder.using(subject, narrow), numbers };
  }
  const search = (held: ir.Expression): ir.Expression =>
    cases.reduce<ir.Expression>(
      (rest, { value }, index) => conditional(equal(held, i64(value)), i32(index), rest),
      i32(unused),
    );
  return {
    value: frame.builder.using(subject, search),
    numbers: new Map(cases.map(({ marked }, index) => [marked, index])),
  };
}

function lowerSwitch(frame: Frame, node: StatementOf<"switch">, output: Output): void {
  const { value, numbers } = selectionOf(frame, node);
  const armFor = (marked: Case | undefined, body: Output): FallingArm => {
    const number = marked && numbers.get(marked);
    return {
      values: number === undefined ? [] : [number],
      isDefault: marked !== undefined && number === undefined,
      body,
    };
  };
  const direct = new Set(node.body.flatMap((statement) => (statement.kind === "case" ? [statement.case] : [])));
  // A case inside another statement, as in Duff's device, is reached by a jump from an arm of its own.
  const nested = node.cases.filter((marked) => !direct.has(marked));
  const arms = nested.map((marked) => armFor(marked, [{ kind: "goto", label: frame.labelOf(marked) }]));
  const exit = frame.builder.label();
  frame.breaks.push(exit);
  let body: Output | undefined;
  for (const statement of node.body) {
    if (statement.kind === "case" || body === undefined) {
      body = [];
      arms.push(armFor(statement.kind === "case" ? statement.case : undefined, body));
    }
    if (statement.kind !== "case") lowerStatement(frame, statement, body);
  }
  frame.breaks.pop();
  output.push(frame.builder.fallingSwitch(value, arms, exit));
}

export function lowerReturn(frame: Frame, node: Expression | undefined, output: Output): void {
  const { result, resultType, exit } = frame;
  let value = node === undefined || resultType.kind === "void" ? undefined : lowerResult(frame, node);
  if (node !== undefined && value === undefined) lowerEffect(frame, node, output);
  if (result !== undefined && value !== undefined) {
    write(frame, result, resultType, value, output);
    value = undefined;
  }
  const type = frame.builder.result;
  if (exit !== undefined) output.push(breakFrom(exit));
  else output.push(returnWith(type === "void" ? undefined : (value ?? zero(type))));
}

/** A local set dies with its function, so the caller can have it unshared. A parameter may be only lent. */
function lowerResult(frame: Frame, node: Expression): ir.Expression {
  const location = node.kind === "variable" ? frame.variables.get(node.variable) : undefined;
  const isDying =
    location?.kind === "local" && location.index >= frame.builder.parameters.length && frame.exit === undefined;
  return isDying ? lowerValue(frame, node) : lowerOwned(frame, node);
}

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
import { bodiesOf } from "../analysis/walk.ts";
import type * as tree from "../check/tree.ts";
import { ERROR_KINDS } from "../check/tree.ts";
import { problems } from "../messages/faults.ts";
import { unshare } from "./array-helpers.ts";
import { lowerAssignment, lowerDeclaration, lowerIncrement, lowerUpdate } from "./assignments.ts";
import { returnWords } from "./calls.ts";
import { arrayWords, setCell } from "./cells.ts";
import { equalValues } from "./equality.ts";
import { failWith, isRaised, raisedCode, raisedMessage } from "./errors.ts";
import { heldValue, literal, lowerValue, scalar } from "./expressions.ts";
import { append, type Code, type Frame } from "./frame.ts";
import { variableCell } from "./variables.ts";

/** Lowers a statement that has no bodies, or a condition, whose sites see the variables that it needs. */
function seeing<Result>(frame: Frame, part: tree.Statement | tree.Expression, lower: () => Result): Result {
  return frame.scoped(() => {
    frame.context.views?.showIntact(frame, part);
    return lower();
  });
}

function lowerCondition(frame: Frame, condition: tree.Expression): Expression {
  return seeing(frame, condition, () => scalar(frame, condition));
}

/** A chain of `else if` stays flat, so that a long one is not a deep tree. */
function lowerIf(frame: Frame, { branches, otherwise }: tree.StatementOf<"if">): Statement {
  const arms = branches.map(({ condition, body }, index) => ({
    stop: index === 0 ? [] : frame.stop(condition.span),
    condition: lowerCondition(frame, condition),
    body: lowerBody(frame, body),
  }));
  if (arms.length === 1) return when(arms[0].condition, arms[0].body, lowerBody(frame, otherwise));
  const end = frame.builder.label();
  const tests = arms.flatMap(({ stop, condition, body }) => [
    ...stop,
    when(condition, endsInJump(body) ? body : [...body, breakFrom(end)]),
  ]);
  return block(end, [...tests, ...lowerBody(frame, otherwise)]);
}

function lowerLoop(frame: Frame, statement: tree.StatementOf<"loop">, code: Code): void {
  const unsharedBefore = frame.ownership.unsharedBefore.get(statement) ?? new Map<tree.Variable, number>();
  for (const [variable, slots] of unsharedBefore) {
    const stillShared = frame.unshared.reduce((left, earlier) => left & ~(earlier.get(variable) ?? 0), slots);
    for (const [slot, { representation, word }] of arrayWords(variableCell(frame, variable, true, code)).entries()) {
      if (stillShared & (1 << slot)) append(code, unshare(frame.context, representation, word));
    }
  }
  const label = frame.builder.label();
  frame.within({ breakLabel: label, unshared: [...frame.unshared, unsharedBefore] }, () => {
    const { keyword, condition, span } = statement;
    const isEndless = condition.kind === "literal" && condition.value === true;
    const test = isEndless ? [] : [when(ir.not(lowerCondition(frame, condition)), [breakFrom(label)])];
    const body = lowerBody(frame, statement.body);
    const stop = keyword === "while" ? frame.stop(span) : [];
    code.push(loop(label, keyword === "do" ? [...body, ...test] : [...stop, ...test, ...body]));
  });
}

/** An `i32` that stands for the value of a `switch`, and the number that stands for each of its labels. */
function switchKey(
  frame: Frame,
  { value, cases }: tree.StatementOf<"switch">,
  code: Code,
): [Expression, (label: tree.Value) => number] {
  const representation = frame.representations.of(value.type);
  const [held] = seeing(frame, value, () => heldValue(frame, value, code));
  const labels = cases.flatMap((arm) => (arm.value === undefined ? [] : [arm.value]));
  if (representation.kind === "enum") return [held, Number];
  if (representation.kind === "int" && labels.every((label) => Math.abs(Number(label)) < 2 ** 31)) {
    const narrow = ir.convert("i32", held);
    return [ir.conditional(ir.equal(ir.convert("i64", narrow), held), narrow, ir.i32(-(2 ** 31))), Number];
  }
  const [key, found] = [frame.builder.local("i32"), frame.builder.label()];
  const tests = labels.flatMap((label, position) => [
    setLocal(key, ir.i32(position)),
    when(equalValues(frame.context, representation, [held], [literal(frame, representation, label)]), [
      breakFrom(found),
    ]),
  ]);
  code.push(block(found, [...tests, setLocal(key, ir.i32(-1))]));
  const positions = new Map(labels.map((label, position) => [label, position]));
  return [key, (label) => positions.get(label) ?? -1];
}

function lowerSwitch(frame: Frame, statement: tree.StatementOf<"switch">, code: Code): void {
  const [key, numberOf] = switchKey(frame, statement, code);
  const breakLabel = frame.builder.label();
  const arms = statement.cases.map(({ value, body }) => ({
    values: value === undefined ? [] : [numberOf(value)],
    isDefault: value === undefined,
    body: frame.within({ breakLabel }, () => lowerBody(frame, body)),
  }));
  code.push(frame.builder.fallingSwitch(key, arms, breakLabel));
}

function lowerCatch(frame: Frame, clause: tree.Catch): Body {
  const [code, caught]: [Code, tree.CaughtError | undefined] = [[], frame.usage.caughtIn(clause)];
  if (caught !== undefined) {
    append(code, setCell(variableCell(frame, caught.code, true, code), [ir.convert("i64", raisedCode(frame.context))]));
    append(code, setCell(variableCell(frame, caught.message, true, code), [raisedMessage(frame.context)]));
    frame.context.views?.showCaught(frame, clause, caught);
  }
  return [...code, ...lowerBody(frame, clause.body)];
}

function lowerTry(frame: Frame, { body, catches }: tree.StatementOf<"try">): Statement {
  const guarded = frame.within({ caught: frame.caught | caughtBy(catches) }, () => lowerBody(frame, body));
  const handler = catches.reduceRight<Body>(
    (others, clause) => {
      const handling = frame.scoped(() => lowerCatch(frame, clause));
      return clause.error === "Error" ? handling : [when(isRaised(frame.context, clause.error), handling, others)];
    },
    [raise()],
  );
  return tryCatch(guarded, handler);
}

function lowerRethrow(frame: Frame, { code, message, span }: tree.StatementOf<"rethrow">): Body {
  const arms = ERROR_KINDS.map((kind, position) => ({
    values: [position],
    body: failWith(frame, span, problems.thrown(kind), [scalar(frame, message)]),
  }));
  return [{ kind: "switch", value: ir.convert("i32", scalar(frame, code)), arms, otherwise: [] }, UNREACHABLE];
}

function lowerReturn(frame: Frame, value: tree.Expression | undefined, code: Code): void {
  if (value === undefined) {
    code.push(returnWith());
  } else if (frame.representations.of(value.type).kind === "struct") {
    append(code, returnWords(frame, heldValue(frame, value, code)));
  } else {
    code.push(returnWith(lowerValue(frame, value, code)[0]));
  }
}

function lowerStatement(frame: Frame, statement: tree.Statement, code: Code): void {
  switch (statement.kind) {
    case "stop":
      append(code, frame.stop(statement.span));
      break;
    case "endOfScope":
      break;
    case "declare":
      lowerDeclaration(frame, statement, code);
      break;
    case "assign":
      lowerAssignment(frame, statement, code);
      break;
    case "update":
      lowerUpdate(frame, statement, code);
      break;
    case "evaluate":
      if (statement.value.kind === "increment") lowerIncrement(frame, statement.value, code, false);
      else append(code, lowerValue(frame, statement.value, code).map(evaluate));
      break;
    case "if":
      code.push(lowerIf(frame, statement));
      break;
    case "loop":
      lowerLoop(frame, statement, code);
      break;
    case "switch":
      lowerSwitch(frame, statement, code);
      break;
    case "break":
      if (frame.breakLabel !== undefined) code.push(breakFrom(frame.breakLabel));
      break;
    case "return":
      lowerReturn(frame, statement.value, code);
      break;
    case "try":
      code.push(lowerTry(frame, statement));
      break;
    case "throw":
      append(
        code,
        failWith(frame, statement.span, problems.thrown(statement.error), heldValue(frame, statement.message, code)),
      );
      break;
    case "rethrow":
      append(code, lowerRethrow(frame, statement));
      break;
  }
}

export function lowerBody(frame: Frame, body: tree.Body): Body {
  const code: Code = [];
  for (const statement of body) {
    const site = frame.context.options.debug && !frame.isStepped ? frame.site(statement.span) : undefined;
    const lower = (): void => emitAt(site, code, () => lowerStatement(frame, statement, code));
    if (bodiesOf(statement).length === 0) seeing(frame, statement, lower);
    else lower();
    if (statement.kind === "endOfScope") frame.scope = frame.scopesBefore.get(statement.first);
    if (statement.kind !== "declare") continue;
    frame.scopesBefore.set(statement.variable, frame.scope);
    append(code, frame.context.views?.show(frame, statement.variable) ?? []);
  }
  return code;
}

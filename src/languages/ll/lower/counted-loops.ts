/** `forall` over `a..b`, `Items(a)` or `Values(a)` needs no iterator when the method is sure to be System's. */
import { add, compare, convert, i32, i64, subtract } from "../../../ir/build/expressions.ts";
import { breakFrom, setLocal, when } from "../../../ir/build/statements.ts";
import type { Expression, Label, Statement } from "../../../ir/nodes.ts";
import { familiesOf, NOTHING, type Type } from "../analysis/types.ts";
import { fullName } from "../check/entities.ts";
import type * as tree from "../check/tree.ts";
import { parameterConversion } from "../check/tree.ts";
import { Aggregate } from "./aggregates.ts";
import { CallLowering } from "./calls.ts";
import { applyConversion } from "./conversions.ts";
import type { ExpressionLowering } from "./expressions.ts";
import type { Frame } from "./frame.ts";
import { payloadOf, simple, type Value } from "./values.ts";

export interface CountedLoop {
  /** Whether there is a first turn. */
  readonly isEntered: Expression;
  /** Assigns the loop's variable. */
  step(): void;
  /** Leaves the loop after its last turn. The counter never passes its limit, so it cannot overflow. */
  advance(loop: Label): void;
}

interface Counting {
  readonly first: Expression;
  readonly last: Expression;
  element(counter: Expression): Value;
}

/** A copy that outlives the statement, whatever the loop's body assigns. */
function keep(frame: Frame, expression: Expression): Expression {
  const statements: Statement[] = [];
  const kept = frame.builder.hold(expression, statements);
  frame.addAll(statements);
  return kept;
}

function overRange(frame: Frame, [first, last]: readonly Value[], element: Type): Counting {
  return {
    first: payloadOf(first),
    last: keep(frame, payloadOf(last)),
    element: (counter) => simple(element, counter),
  };
}

function overElements(frame: Frame, [subject]: readonly Value[], element: Type): Counting {
  const [family] = familiesOf(subject.type);
  const aggregate = new Aggregate(frame, frame.context.arrangementOf(family), keep(frame, payloadOf(subject)));
  return {
    first: i64(1),
    last: keep(frame, aggregate.length),
    element: (counter) => aggregate.read(frame.hold(subtract(convert("i32", counter), i32(1))), element),
  };
}

function overPositions(frame: Frame, operands: readonly Value[], element: Type): Counting {
  return { ...overElements(frame, operands, element), element: (counter) => simple(element, counter) };
}

const COUNTINGS = new Map([
  ["integer.OperatorRange", overRange],
  ["array.Items", overPositions],
  ["array.Values", overElements],
  ["tuple.Values", overElements],
]);

/** Emits what comes before the loop, unless the loop is not of this sort. */
export function countedLoop(expressions: ExpressionLowering, { start, step }: tree.Forall): CountedLoop | undefined {
  const { frame, instance } = expressions;
  const source = start.value;
  const next = step.value.kind === "converted" ? step.value.operand : step.value;
  if (source.kind !== "call" || next.kind !== "call") return undefined;
  const [selection, other] = instance.dispatches.get(source)?.selections ?? [];
  if (selection?.receiver === undefined || other !== undefined || selection.invocation.kind !== "instance")
    return undefined;
  const { routine } = selection.invocation;
  const counting = routine.module.isStandard ? COUNTINGS.get(fullName(routine)) : undefined;
  if (counting === undefined || familiesOf(selection.receiver).length > 1) return undefined;

  const site = expressions.site(source.span);
  const [first, ...rest] = expressions.operands(source.arguments).map((operand) => frame.pin(operand));
  const receiver = new CallLowering(frame, site).narrowReceiver(routine, first, selection.receiver);
  const operands = [receiver, ...rest].map((operand, index) =>
    applyConversion(frame, operand, parameterConversion(routine, index), site),
  );
  const count = counting(frame, operands, instance.dispatches.get(next)?.result ?? NOTHING);
  const counter = frame.builder.local("i64");
  frame.add(setLocal(counter, count.first));
  return {
    isEntered: compare("lessEqual", counter, count.last),
    step(): void {
      const conversion = step.value.kind === "converted" ? step.value : undefined;
      const value = applyConversion(
        frame,
        count.element(counter),
        conversion?.conversion,
        conversion && expressions.site(conversion.span),
      );
      expressions.assign(step, expressions.storageOf(step), value);
    },
    advance(loop: Label): void {
      frame.add(
        when(compare("greaterEqual", counter, count.last), [breakFrom(loop)]),
        setLocal(counter, add(counter, i64(1))),
      );
    },
  };
}

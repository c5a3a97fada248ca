/** `forall` over `a..b`, `Items(a)` or `Values(a)` needs no iterator when the method is sure to be System's. */
import { add, compare, convert, i32, i64, subtract } from "../../../ir/build/expressions.ts";
import { breakFrom, setLocal, when } from "../../../ir/build/statements.ts";
import type { Expression, Label, Statement } from "../../../ir/nodes.ts";
import { fullName } from "../check/symbols.ts";
import type * as tree from "../check/tree.ts";
import { parameterConversion } from "../check/tree.ts";
import { familiesOf, NOTHING, type Type } from "../infer/types.ts";
import { Aggregate } from "./aggregates.ts";
import { CallLowering } from "./calls.ts";
import { applyConversion } from "./conversions.ts";
import type { Emitter } from "./emitter.ts";
import type { ExpressionLowering } from "./expressions.ts";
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

/** A copy that outlives the command, whatever the loop's body assigns. */
function keep(emit: Emitter, expression: Expression): Expression {
  const statements: Statement[] = [];
  const kept = emit.builder.hold(expression, statements);
  emit.addAll(statements);
  return kept;
}

function overRange(emit: Emitter, [first, last]: readonly Value[], element: Type): Counting {
  return { first: payloadOf(first), last: keep(emit, payloadOf(last)), element: (counter) => simple(element, counter) };
}

function overElements(emit: Emitter, [subject]: readonly Value[], element: Type): Counting {
  const [family] = familiesOf(subject.type);
  const aggregate = new Aggregate(emit, emit.unit.arrangementOf(family), keep(emit, payloadOf(subject)));
  return {
    first: i64(1),
    last: keep(emit, aggregate.length),
    element: (counter) => aggregate.read(emit.hold(subtract(convert("i32", counter), i32(1))), element),
  };
}

function overPositions(emit: Emitter, operands: readonly Value[], element: Type): Counting {
  return { ...overElements(emit, operands, element), element: (counter) => simple(element, counter) };
}

const COUNTINGS = new Map([
  ["integer.OperatorRange", overRange],
  ["array.Items", overPositions],
  ["array.Values", overElements],
  ["tuple.Values", overElements],
]);

/** Emits what comes before the loop, unless the loop is not of this sort. */
export function countedLoop(expressions: ExpressionLowering, { start, step }: tree.Forall): CountedLoop | undefined {
  const { emit, instance } = expressions;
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
  const [first, ...rest] = expressions.operands(source.arguments).map((operand) => emit.pin(operand));
  const receiver = new CallLowering(emit, site).narrowReceiver(routine.selector, first, selection.receiver);
  const operands = [receiver, ...rest].map((operand, index) =>
    applyConversion(emit, operand, parameterConversion(routine, index), site),
  );
  const count = counting(emit, operands, instance.dispatches.get(next)?.result ?? NOTHING);
  const counter = emit.builder.local("i64");
  emit.add(setLocal(counter, count.first));
  return {
    isEntered: compare("lessEqual", counter, count.last),
    step(): void {
      const conversion = step.value.kind === "converted" ? step.value : undefined;
      const value = applyConversion(
        emit,
        count.element(counter),
        conversion?.conversion,
        conversion && expressions.site(conversion.span),
      );
      emit.assign(expressions.placeOf(step), value);
    },
    advance(loop: Label): void {
      emit.add(
        when(compare("greaterEqual", counter, count.last), [breakFrom(loop)]),
        setLocal(counter, add(counter, i64(1))),
      );
    },
  };
}

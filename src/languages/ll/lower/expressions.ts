/** Lowers the expressions of one instance. */

import type { Text } from "../../../diagnostics/text.ts";
import { f64, i32, i64 } from "../../../ir/build/expressions.ts";
import type { Site } from "../../../ir/nodes.ts";
import type { Span } from "../../../source/span.ts";
import { entry } from "../../shared/maps.ts";
import { LONGEST_RECORD } from "../analysis/facts.ts";
import type { Instance } from "../analysis/instances.ts";
import type { Point } from "../analysis/live-ranges.ts";
import { only, type Type } from "../analysis/types.ts";
import type * as tree from "../check/tree.ts";
import { faultNotes } from "../messages/faults.ts";
import { symbolOf } from "../syntax/operators.ts";
import { Aggregate } from "./aggregates.ts";
import { CallLowering } from "./calls.ts";
import { constantValue } from "./constants.ts";
import { applyConversion } from "./conversions.ts";
import { type Frame, MOST_FRESH_LOCALS, type Storage, valueIn } from "./frame.ts";
import { NO_VALUE, partsOf, simple, type Value } from "./values.ts";
import { VisibleVariables } from "./variables.ts";

export class ExpressionLowering {
  readonly #storage = new Map<number, Storage>();
  /** In a body with very many live ranges, those of one variable share their locals where they can. */
  readonly #shared = new Map<tree.Read["variable"], Map<string, Storage["locals"]>>();
  readonly #variables?: VisibleVariables;

  constructor(
    readonly frame: Frame,
    readonly instance: Instance,
  ) {
    const remaining = [...frame.builder.parameters];
    for (const [liveRange, { type }] of instance.parameters.entries()) {
      this.#storage.set(liveRange, { type, locals: remaining.splice(0, partsOf(type).length) });
    }
    const descriptions = instance.body.isLocated ? frame.context.descriptions : undefined;
    this.#variables = descriptions && new VisibleVariables(descriptions, frame, instance, this.#storage);
  }

  site(span: Span): Site | undefined {
    return this.instance.body.isLocated ? this.frame.site(span) : undefined;
  }

  /** Lowers what starts at a point of the body. With a `span`, that is one step for a debugger. */
  at<Result>(point: Point, span: Span | undefined, lower: () => Result): Result {
    const { frame } = this;
    this.#variables?.reach(point);
    return frame.at(frame.context.hasPositions && span ? this.site(span) : undefined, () => {
      this.stop(span);
      return lower();
    });
  }

  stop(span: Span | undefined): void {
    if (span !== undefined && this.instance.body.isLocated) this.frame.addAll(this.frame.stop(span));
  }

  assign(assignment: tree.Assignment, storage: Storage, value: Value): void {
    this.frame.assign(storage, value);
    this.#variables?.assigned(assignment);
  }

  storageOf(use: tree.Read | tree.Assignment): Storage {
    const liveRange = this.instance.liveRanges.numberOf(use);
    const known = this.#storage.get(liveRange);
    if (known !== undefined) return known;
    const { type } = this.instance.variables[liveRange];
    const parts = partsOf(type);
    const key = JSON.stringify(parts);
    const shared = entry(this.#shared, use.variable, () => new Map<string, Storage["locals"]>());
    const reused = this.#storage.size >= MOST_FRESH_LOCALS ? shared.get(key) : undefined;
    const storage = { type, locals: reused ?? parts.map((part) => this.frame.builder.local(part.type)) };
    shared.set(key, storage.locals);
    this.#storage.set(liveRange, storage);
    return storage;
  }

  /** A value of one part may come back as an expression that is yet to be evaluated. */
  lower(expression: tree.Expression): Value {
    const { frame } = this;
    const { context } = frame;
    const { inference } = context;
    switch (expression.kind) {
      case "integer":
        return simple(inference.plain("integer"), i64(expression.value));
      case "real":
        return simple(inference.plain("real"), f64(expression.value));
      case "string":
        return simple(inference.plain("string"), context.literals.get(expression.value));
      case "typetag":
        return simple(inference.plain("typetag"), context.typetags.of(expression.type));
      case "read":
        return valueIn(this.storageOf(expression));
      case "constant":
        return constantValue(context, expression.constant);
      case "reference": {
        const { routine } = expression;
        const type = this.#madeBy(expression, routine.selector.role === "function" ? "funcref" : "procref");
        return simple(type, i32(context.referenceTo(routine)));
      }
      case "aggregate":
        return this.#aggregate(expression);
      case "converted":
        return applyConversion(
          frame,
          this.lower(expression.operand),
          expression.conversion,
          this.site(expression.span),
        );
      case "call":
        return this.#call(expression);
    }
  }

  /**
   * Left to right. An operand is evaluated at once if a later one needs statements, which would otherwise overtake it.
   * `note` is for the faults of all but the first.
   */
  operands(expressions: readonly tree.Expression[], note?: Text): Value[] {
    const { frame } = this;
    const values: Value[] = [];
    let pinnedCount = 0;
    for (const [index, expression] of expressions.entries()) {
      const [statements, value] =
        index === 0
          ? [[], this.lower(expression)]
          : frame.capture(() => frame.noting(note, () => this.lower(expression)));
      if (statements.length > 0)
        for (; pinnedCount < index; pinnedCount++) values[pinnedCount] = frame.pin(values[pinnedCount]);
      frame.addAll(statements);
      values.push(value);
    }
    return values;
  }

  #madeBy(expression: tree.Expression, kind: "array" | "tuple" | "funcref" | "procref"): Type {
    return only(this.frame.context.inference.kinds.builtIn[kind], this.instance.families.get(expression));
  }

  #aggregate(expression: tree.Aggregate): Value {
    const { frame } = this;
    const family = this.instance.families.get(expression);
    const type = this.#madeBy(expression, expression.form);
    if (family !== undefined && expression.elements.length > LONGEST_RECORD) {
      return simple(
        type,
        Aggregate.inTurn(frame, family, expression.elements, (element) => this.lower(element)).object,
      );
    }
    const elements = this.operands(expression.elements).map((element) => frame.pin(element));
    return family === undefined ? NO_VALUE : simple(type, Aggregate.of(frame, family, elements).object);
  }

  #call(call: tree.Call): Value {
    const { frame, instance } = this;
    const symbol = call.target.kind === "method" ? symbolOf(call.target.selector.name) : undefined;
    const isLogical = instance.body.isLocated && (symbol === "and" || symbol === "or");
    const operands = this.operands(call.arguments, isLogical ? faultNotes.bothSides(symbol) : undefined);
    const dispatch = instance.dispatches.get(call);
    if (dispatch === undefined || operands.some(({ type }) => type.size === 0)) {
      for (const operand of operands) frame.pin(operand);
      return NO_VALUE;
    }
    if (call.target.kind === "method" && instance.body.isLocated) {
      frame.context.calls[dispatch.selections.length > 1 || dispatch.dispatcher ? "selected" : "resolved"]++;
    }
    return new CallLowering(frame, this.site(call.span)).dispatch(call, dispatch, operands);
  }
}

/** Lowers the expressions of one instance. */

import { f64, i32, i64 } from "../../../ir/build/expressions.ts";
import { siteOf } from "../../../ir/faults.ts";
import type { Site } from "../../../ir/nodes.ts";
import type { Span } from "../../../source/span.ts";
import { entry } from "../../shared/maps.ts";
import type * as tree from "../check/tree.ts";
import { LONGEST_RECORD } from "../infer/facts.ts";
import type { Instance } from "../infer/instances.ts";
import { only, type Type } from "../infer/types.ts";
import { Aggregate } from "./aggregates.ts";
import { CallLowering } from "./calls.ts";
import { constantValue } from "./constants.ts";
import { applyConversion } from "./conversions.ts";
import { type Emitter, MOST_FRESH_LOCALS, type Place, valueIn } from "./emitter.ts";
import { NO_VALUE, partsOf, simple, type Value } from "./values.ts";

export class ExpressionLowering {
  readonly #places = new Map<number, Place>();
  /** In a body with very many webs, those of one variable share their locals where they can. */
  readonly #shared = new Map<tree.Read["variable"], Map<string, Place["locals"]>>();

  constructor(
    readonly emit: Emitter,
    readonly instance: Instance,
  ) {
    const remaining = [...emit.builder.parameters];
    for (const [web, { type }] of instance.parameters.entries()) {
      this.#places.set(web, { type, locals: remaining.splice(0, partsOf(type).length) });
    }
  }

  site(span: Span): Site | undefined {
    const { body } = this.instance;
    return body.isLocated ? siteOf(span, body.name) : undefined;
  }

  placeOf(use: tree.Read | tree.Assignment): Place {
    const web = this.instance.webs.numberOf(use);
    const known = this.#places.get(web);
    if (known !== undefined) return known;
    const { type } = this.instance.variables[web];
    const parts = partsOf(type);
    const key = JSON.stringify(parts);
    const shared = entry(this.#shared, use.variable, () => new Map<string, Place["locals"]>());
    const reused = this.#places.size >= MOST_FRESH_LOCALS ? shared.get(key) : undefined;
    const place = { type, locals: reused ?? parts.map((part) => this.emit.builder.local(part.type)) };
    shared.set(key, place.locals);
    this.#places.set(web, place);
    return place;
  }

  /** A value of one part may come back as an expression that is yet to be evaluated. */
  lower(expression: tree.Expression): Value {
    const { emit } = this;
    const { unit } = emit;
    const { inference } = unit;
    switch (expression.kind) {
      case "integer":
        return simple(inference.plain("integer"), i64(expression.value));
      case "real":
        return simple(inference.plain("real"), f64(expression.value));
      case "string":
        return simple(inference.plain("string"), unit.literals.get(expression.value));
      case "typetag":
        return simple(inference.plain("typetag"), unit.typetags.of(expression.type));
      case "read":
        return valueIn(this.placeOf(expression));
      case "constant":
        return constantValue(unit, expression.constant);
      case "reference": {
        const { routine } = expression;
        const type = this.#madeBy(expression, routine.selector.role === "function" ? "funcref" : "procref");
        return simple(type, i32(unit.referenceTo(routine)));
      }
      case "aggregate":
        return this.#aggregate(expression);
      case "converted":
        return applyConversion(emit, this.lower(expression.operand), expression.conversion, this.site(expression.span));
      case "call":
        return this.#call(expression);
    }
  }

  /** Left to right. An operand is evaluated at once if a later one needs statements, which would otherwise overtake it. */
  operands(expressions: readonly tree.Expression[]): Value[] {
    const { emit } = this;
    const values: Value[] = [];
    let pinnedCount = 0;
    for (const [index, expression] of expressions.entries()) {
      const [statements, value] =
        index === 0 ? [[], this.lower(expression)] : emit.capture(() => this.lower(expression));
      if (statements.length > 0)
        for (; pinnedCount < index; pinnedCount++) values[pinnedCount] = emit.pin(values[pinnedCount]);
      emit.addAll(statements);
      values.push(value);
    }
    return values;
  }

  #madeBy(expression: tree.Expression, kind: "array" | "tuple" | "funcref" | "procref"): Type {
    return only(this.emit.unit.inference.kinds.builtIn[kind], this.instance.families.get(expression));
  }

  #aggregate(expression: tree.Aggregate): Value {
    const { emit } = this;
    const family = this.instance.families.get(expression);
    const type = this.#madeBy(expression, expression.form);
    if (family !== undefined && expression.elements.length > LONGEST_RECORD) {
      return simple(type, Aggregate.inTurn(emit, family, expression.elements, (element) => this.lower(element)).object);
    }
    const elements = this.operands(expression.elements).map((element) => emit.pin(element));
    return family === undefined ? NO_VALUE : simple(type, Aggregate.of(emit, family, elements).object);
  }

  #call(call: tree.Call): Value {
    const { emit, instance } = this;
    const operands = this.operands(call.arguments);
    const dispatch = instance.dispatches.get(call);
    if (dispatch === undefined || operands.some(({ type }) => type.size === 0)) {
      for (const operand of operands) emit.pin(operand);
      return NO_VALUE;
    }
    if (call.target.kind === "method" && instance.body.isLocated) {
      emit.unit.calls[dispatch.selections.length > 1 || dispatch.relay ? "selected" : "resolved"]++;
    }
    return new CallLowering(emit, this.site(call.span)).dispatch(call, dispatch, operands);
  }
}

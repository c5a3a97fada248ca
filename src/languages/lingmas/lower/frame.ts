/** What lowering keeps: for the whole module, and for the place that it has reached in a routine. */
import { globalVariable } from "../../../ir/build/definitions.ts";
import { global } from "../../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../../ir/build/function.ts";
import { siteOf } from "../../../ir/faults.ts";
import type { Definition } from "../../../ir/module.ts";
import type { Body, Expression, Label, ResultType, Site, Statement, ValueType } from "../../../ir/nodes.ts";
import type { Span } from "../../../source/span.ts";
import type { LanguageOptions } from "../../language.ts";
import { Literals } from "../../shared/text.ts";
import type { ErrorSet } from "../analysis/call-graph.ts";
import type { Slots } from "../analysis/effects.ts";
import type { Facts } from "../analysis/facts.ts";
import type { Routine, Variable } from "../check/tree.ts";
import type { Cell } from "./cells.ts";

/** The definitions made so far. Helpers are defined when they are first asked for. */
export class Context {
  readonly literals = new Literals();
  readonly #definitions = new Map<string, Definition | undefined>();
  readonly #numbers = new Map<unknown, number>();

  constructor(
    readonly facts: Facts,
    readonly options: LanguageOptions,
  ) {}

  /** The name of the definition that `key` stands for. */
  name(prefix: string, key: unknown): string {
    const number = this.#numbers.get(key) ?? this.#numbers.size;
    this.#numbers.set(key, number);
    return `${prefix}.${number}`;
  }

  routineName(routine: Routine): string {
    return this.name(routine.name ?? "main", routine);
  }

  /** `create` runs once for a name, and may ask for the same name again. */
  define(name: string, create: () => Definition): string {
    if (!this.#definitions.has(name)) {
      this.#definitions.set(name, undefined);
      this.#definitions.set(name, create());
    }
    return name;
  }

  helper(
    name: string,
    parameters: readonly ValueType[],
    result: ResultType,
    body: (builder: FunctionBuilder) => Body,
  ): string {
    return this.define(name, () => {
      const builder = new FunctionBuilder(name, parameters, result);
      return builder.finish(body(builder));
    });
  }

  global(name: string, type: ValueType): Expression {
    return global(
      this.define(name, () => globalVariable(name, type)),
      type,
    );
  }

  definitions(): Definition[] {
    return [...this.#definitions.values(), ...this.literals.definitions()].filter(
      (definition) => definition !== undefined,
    );
  }
}

/** A parameter that is passed as a thunk holds the object that finds its cell. */
export type Home = Cell | { readonly thunk: Expression };

export interface Frame extends Facts {
  readonly context: Context;
  readonly routine: Routine;
  readonly builder: FunctionBuilder;
  readonly homes: Map<Variable, Home>;
  /** The errors that some `try`, here or in a caller, may catch. Any other ends the program on the spot. */
  readonly caught: ErrorSet;
  /** The arrays that an enclosing loop has made its own. */
  readonly unshared: readonly ReadonlyMap<Variable, Slots>[];
  readonly breakLabel?: Label;
}

export function enterFunction(context: Context, routine: Routine, builder: FunctionBuilder, caught: ErrorSet): Frame {
  return { ...context.facts, context, routine, builder, homes: new Map(), caught, unshared: [] };
}

export function siteIn({ routine }: Frame, span: Span): Site {
  return siteOf(span, routine.name);
}

/** Statements that are being collected. */
export type Code = Statement[];

/** `push`, for lists of any length. */
export function append(code: Code, statements: Body): void {
  for (const statement of statements) code.push(statement);
}

/** Collects the statements of one IR function, and branches on the kinds of values. */

import { type Local, sequence, typeOf } from "../../../ir/build/expressions.ts";
import { endsInJump } from "../../../ir/build/function.ts";
import { emitAt, fail, setLocal, UNREACHABLE, when } from "../../../ir/build/statements.ts";
import type { Body, Expression, Fault, Site, Statement, ValueType } from "../../../ir/nodes.ts";
import { FunctionFrame } from "../../shared/frame.ts";
import { Temporaries } from "../../shared/temporaries.ts";
import { filterType, kindsOf, type Type } from "../analysis/types.ts";
import type { Context } from "./context.ts";
import { cast, expressionsOf, isAmong, isConstant, NO_VALUE, partsOf, tagOf, type Value, valueFrom } from "./values.ts";

/** Fresh locals are kinder to the optimiser, but engines limit their number. Past this many, they are used again. */
export const MOST_FRESH_LOCALS = 1000;

/** From this many kinds on, a selection is a table lookup. */
const FEWEST_FOR_TABLE = 4;

const PREVENTABLE = ["INDEX_OUT_OF_RANGE", "DIVISION_BY_ZERO"];

/** What to do with the values of some kinds. */
export interface Case {
  readonly type: Type;
  readonly lower: (narrowed: Value) => Value;
}

/** Where a value of some type is kept. */
export interface Storage {
  readonly type: Type;
  readonly locals: readonly Local[];
}

export function valueIn({ type, locals }: Storage): Value {
  return valueFrom(type, (_, index) => locals[index]);
}

export class Frame extends FunctionFrame<Context> {
  #statements: Statement[] = [];
  #note?: Fault["note"];
  readonly #temporaries = new Temporaries(this.builder, MOST_FRESH_LOCALS);

  add(...statements: Body): void {
    for (const statement of statements) if (!endsInJump(this.#statements)) this.#statements.push(statement);
  }

  at<Result>(position: Site | undefined, work: () => Result): Result {
    return emitAt(position, this.#statements, work);
  }

  addAll(statements: Body): void {
    for (const statement of statements) this.add(statement);
  }

  /** The statements that `work` adds, kept apart, and its result. */
  capture<Result>(work: () => Result): [Body, Result] {
    const outer = this.#statements;
    const inner: Statement[] = [];
    this.#statements = inner;
    const result = work();
    this.#statements = outer;
    return [inner, result];
  }

  nested(work: () => void): Body {
    return this.capture(work)[0];
  }

  /** One expression that holds the statements it needs. */
  enclosed(work: () => Expression): Expression {
    return sequence(...this.capture(work));
  }

  /** Gives a note to the faults of `work` that a test could have prevented. */
  noting<Result>(note: Fault["note"], work: () => Result): Result {
    const outer = this.#note;
    this.#note = note ?? outer;
    const result = work();
    this.#note = outer;
    return result;
  }

  #failure(fault: Fault): Statement {
    return fail(this.#note && PREVENTABLE.includes(fault.code) ? { ...fault, note: this.#note } : fault);
  }

  fail(fault: Fault): Value {
    this.add(this.#failure(fault));
    return NO_VALUE;
  }

  failIf(condition: Expression, fault: Fault): void {
    this.add(when(condition, [this.#failure(fault)]));
  }

  /** A local that lasts until the next statement starts. */
  temporary(type: ValueType): Local {
    return this.#temporaries.take(type);
  }

  temporaryStorage(type: Type): Storage {
    return { type, locals: partsOf(type).map((part) => this.temporary(part.type)) };
  }

  startStatement(): void {
    this.#temporaries.release();
  }

  /** Lowers parts of one expression that need none of each other's temporaries. */
  inTurn<Item>(items: readonly Item[], work: (item: Item, index: number) => void): void {
    const kept = this.#temporaries.busyCount;
    for (const [index, item] of items.entries()) {
      work(item, index);
      this.#temporaries.release(kept);
    }
    // An earlier operand may yet be pinned ahead of this code, and must not get a local that it writes.
    this.#temporaries.retire();
  }

  /** Evaluates an expression now, so that it may be read any number of times. No LL expression assigns a variable. */
  hold(expression: Expression): Expression {
    if (isConstant(expression) || expression.kind === "local") return expression;
    const held = this.temporary(typeOf(expression));
    this.add(setLocal(held, expression));
    return held;
  }

  pin(value: Value): Value {
    const expressions = expressionsOf(value);
    return valueFrom(value.type, (_, index) => this.hold(expressions[index]));
  }

  assign({ type, locals }: Storage, value: Value): void {
    if (value.type.size === 0) this.add(UNREACHABLE);
    else this.add(...expressionsOf(this.widen(value, type)).map((part, index) => setLocal(locals[index], part)));
  }

  /**
   * Runs the case that has the value's kind, or else `otherwise`, and gives the outcome as a `result`. A lone case that
   * always applies costs nothing.
   */
  select(
    subject: Value,
    cases: readonly Case[],
    result: Type,
    otherwise: (rest: Value) => Value = () => NO_VALUE,
  ): Value {
    const covered = new Set(cases.flatMap(({ type }) => kindsOf(type)));
    const rest = filterType(subject.type, (kind) => !covered.has(kind));
    const all = [...cases, { type: rest, lower: otherwise }].filter(({ type }) => type.size > 0);
    if (all.length <= 1) return this.widen(all.at(0)?.lower(subject) ?? NO_VALUE, result);

    const pinned = this.pin(subject);
    const storage = this.temporaryStorage(result);
    const bodies = all.map(({ type, lower }) => this.nested(() => this.assign(storage, lower(cast(pinned, type)))));
    const last = bodies[bodies.length - 1];
    if (
      subject.type.size >= FEWEST_FOR_TABLE &&
      all.slice(0, -1).some(({ type }, index) => index > 0 || type.size > 2)
    ) {
      const arms = all
        .slice(0, -1)
        .map(({ type }, index) => ({ values: kindsOf(type).map(({ id }) => id), body: bodies[index] }));
      this.add({ kind: "switch", value: tagOf(pinned), arms, otherwise: last });
    } else {
      const chain = (others: Body, body: Body, index: number): Body => [
        when(isAmong(pinned, all[index].type), body, others),
      ];
      this.addAll(bodies.slice(0, -1).reduceRight(chain, last));
    }
    return valueIn(storage);
  }

  /** Goes on with the kinds of `type`. `refuse` fails for the others. */
  narrow(value: Value, type: Type, refuse: (culprit: Value) => Value): Value {
    if (type.size === value.type.size) return value;
    const pinned = this.pin(value);
    const { undefinedValue } = this.context;
    this.select(pinned, [{ type, lower: () => undefinedValue }], undefinedValue.type, refuse);
    return cast(pinned, type);
  }

  widen(value: Value, type: Type): Value {
    if (value.type.size === 0) this.add(UNREACHABLE);
    if (value.type === type) return value;
    return cast(partsOf(type).length > 1 ? this.pin(value) : value, type);
  }
}

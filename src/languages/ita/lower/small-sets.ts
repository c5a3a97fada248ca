/**
 * Most sets have no member past 127. Their operations take a few instructions on two words, so each has a function
 * here that can be inlined, and that leaves larger sets to runtime/sets.wat, where the layout is drawn.
 */
import { objectLayout } from "../../../ir/build/definitions.ts";
import * as build from "../../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../../ir/build/function.ts";
import { returnWith, setLocal, store, when } from "../../../ir/build/statements.ts";
import type { Body, Expression, ResultType, Site, Statement, ValueType } from "../../../ir/nodes.ts";
import { SET_BITS, SET_CAPACITY, SET_WRITABLE } from "../../../ir/runtime/constants.ts";
import type { SetOperator } from "../check/tree.ts";
import type { Context } from "./context.ts";

export const BITS_REGION = "set.bits";
const CAPACITY_REGION = "set.capacity";
const WRITABLE_REGION = "set.writable";

const WORD_BITS = 64;
const WORDS = [0, 1];
const SMALL_CAPACITY = build.i32(WORD_BITS * WORDS.length);

const OPERATIONS: Record<SetOperator, string> = {
  "+": "union",
  "-": "difference",
  "*": "intersection",
  "/": "symmetric_difference",
};

/** What the runtime calls the test that the result is empty. */
const EMPTY_WHEN = { "-": "subset", "*": "disjoint", "/": "equal" } as const;

export function capacityOf(set: Expression): Expression {
  return build.load("i32", set, SET_CAPACITY, CAPACITY_REGION);
}

export function writableOf(set: Expression): Expression {
  return build.load("i32", set, SET_WRITABLE, WRITABLE_REGION);
}

export function setWritable(set: Expression, count: Expression): Statement {
  return store("i32", set, SET_WRITABLE, count, WRITABLE_REGION);
}

function wordOf(set: Expression, word: number): Expression {
  return build.load("i64", set, SET_BITS + 8 * word, BITS_REGION);
}

function setWords(set: Expression, value: (word: number) => Expression): Body {
  return WORDS.map((word) => store("i64", set, SET_BITS + 8 * word, value(word), BITS_REGION));
}

/** The empty set counts, since it lies in memory that is zero. */
function areSmall(...sets: Expression[]): Expression {
  const capacities = sets.map(capacityOf).reduce((all, capacity) => build.binary("or", all, capacity));
  return build.compare("lessEqualUnsigned", capacities, SMALL_CAPACITY);
}

function combineWords(operator: SetOperator, left: Expression, right: Expression): Expression {
  if (operator === "-") return build.binary("and", left, build.binary("xor", right, build.i64(-1)));
  return build.binary(operator === "+" ? "or" : operator === "*" ? "and" : "xor", left, right);
}

/** The words are worked out first, so that the operands need not outlive a collection. */
function returnSmall(context: Context, builder: FunctionBuilder, value: (word: number) => Expression): Body {
  const layout = context.helper([], "set.small", (name) => ({
    ...objectLayout(name, []).layout,
    size: SET_BITS + 8 * WORDS.length,
  }));
  const body: Statement[] = [];
  const words = WORDS.map((word) => builder.hold(value(word), body));
  const set = builder.local("ref");
  return [
    ...body,
    setLocal(set, build.allocate(layout)),
    store("i32", set, SET_CAPACITY, SMALL_CAPACITY, CAPACITY_REGION),
    setWritable(set, SMALL_CAPACITY),
    ...setWords(set, (word) => words[word]),
    returnWith(set),
  ];
}

/** The name of a function of a set and one more operand. */
function define(
  context: Context,
  title: string,
  [second, result]: readonly [ValueType, ResultType],
  body: (set: Expression, other: Expression, builder: FunctionBuilder) => Body,
): string {
  return context.helper([], `set.${title}`, (name) => {
    const builder = new FunctionBuilder(name, ["ref", second], result);
    const [set, other] = builder.parameters;
    return builder.finish(body(set, other, builder));
  });
}

/** The caller gives up `left` if the operation `consumes` it, and it may then be changed in place. */
export function combineSets(
  context: Context,
  operator: SetOperator,
  [left, right]: readonly Expression[],
  consumes: boolean,
): Expression {
  const title = OPERATIONS[operator] + (consumes ? "_into" : "");
  const name = define(context, title, ["ref", "ref"], (set, other, builder) => {
    const value = (word: number): Expression => combineWords(operator, wordOf(set, word), wordOf(other, word));
    return [
      when(build.not(areSmall(set, other)), [returnWith(build.call(`__set_${title}`, [set, other], "ref"))]),
      ...(consumes ? [when(writableOf(set), [...setWords(set, value), returnWith(set)])] : []),
      ...returnSmall(context, builder, value),
    ];
  });
  return build.call(name, [left, right], "ref");
}

/** A new set with an `i64` member more, or less. The caller gives up `source` if the operation `consumes` it. */
export function withMember(
  context: Context,
  operator: "+" | "-",
  [source, member]: readonly Expression[],
  consumes: boolean,
  site?: Site,
): Expression {
  const action = operator === "+" ? "add" : "remove";
  const name = define(context, action + (consumes ? "_into" : ""), ["i64", "ref"], (set, index, builder) => {
    const own = consumes ? set : build.call("__set_copy", [set], "ref");
    const general = [returnWith(build.call(`__set_${action}`, [own, index], "ref"))];
    const isSmallMember = build.compare("lessUnsigned", index, build.i64(WORD_BITS * WORDS.length));
    const bit = (word: number): Expression => {
      const isHere = build.equal(
        build.binary("shiftRightUnsigned", index, build.i64(Math.log2(WORD_BITS))),
        build.i64(word),
      );
      return build.binary("shiftLeft", build.convert("i64", isHere, "unsigned"), index);
    };
    return [
      when(build.not(build.binary("and", areSmall(set), isSmallMember)), general),
      ...returnSmall(context, builder, (word) => combineWords(operator, wordOf(set, word), bit(word))),
    ];
  });
  return build.call(name, [source, member], "ref", site);
}

/** Whether the operation would give the empty set, which it does not build. */
export function givesEmptySet(
  context: Context,
  operator: keyof typeof EMPTY_WHEN,
  [left, right]: readonly Expression[],
): Expression {
  const name = define(context, EMPTY_WHEN[operator], ["ref", "i32"], (set, other) => {
    const [low, high] = WORDS.map((word) => combineWords(operator, wordOf(set, word), wordOf(other, word)));
    const general = build.call(`__set_${EMPTY_WHEN[operator]}`, [set, other], "i32");
    return [returnWith(build.conditional(areSmall(set, other), build.not(build.binary("or", low, high)), general))];
  });
  return build.call(name, [left, right], "i32");
}

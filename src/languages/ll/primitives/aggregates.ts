/** Arrays and tuples, and the buffers that the standard collections keep their elements in. */
import { compare, conditional, convert, i32, i64, subtract } from "../../../ir/build/expressions.ts";
import type { Expression } from "../../../ir/nodes.ts";
import { formOf } from "../analysis/kinds.ts";
import { type Family, familiesOf, filterType, NOTHING, only, splitType, type Type } from "../analysis/types.ts";
import { Aggregate, type Position } from "../lower/aggregates.ts";
import { faultOf } from "../lower/faults.ts";
import { payloadOf, simple, type Value, valueFrom } from "../lower/values.ts";
import { faults } from "../messages/faults.ts";
import { literalOf } from "./integer-arithmetic.ts";
import { ofForm, type Primitive, type Primitives, plain, refuseOperand, type Study, type Use } from "./primitive.ts";

const LONGEST = 2 ** 32 - 1;

/** Turns an index, which counts from 1, into an `i32` position. Both operands may be read many times. */
export function checkedPosition({ frame, site }: Use, index: Expression, length: Expression): Expression {
  const position = frame.hold(subtract(index, i64(1)));
  frame.failIf(compare("greaterEqualUnsigned", position, length), faultOf(faults.position, site, index, length));
  return convert("i32", position);
}

function aggregatesIn(type: Type): Type {
  return filterType(type, (kind) => formOf(kind) === "array" || formOf(kind) === "tuple");
}

function integerOf(use: Use, value: Value): Expression {
  return payloadOf(use.frame.narrow(value, ofForm(value.type, "integer"), (culprit) => refuseOperand(use, culprit)));
}

/** Branches on the layouts that the subject may have. */
function withAggregate(
  use: Use,
  subject: Value,
  work: (aggregate: Aggregate, family: Family, narrowed: Value) => Value,
): Value {
  const { frame } = use;
  const groups = splitType(aggregatesIn(subject.type), (_, family) => family && frame.context.arrangementOf(family));
  const cases = [...groups].map(([arrangement, type]) => ({
    type,
    lower: (narrowed: Value): Value =>
      work(new Aggregate(frame, arrangement, payloadOf(narrowed)), familiesOf(type)[0], narrowed),
  }));
  return frame.select(subject, cases, use.result, (culprit) => refuseOperand(use, culprit));
}

function positionIn(use: Use, aggregate: Aggregate, index: Value): Position {
  const { frame, position } = use;
  const integer = integerOf(use, index);
  const isKnown = position !== undefined && position >= 0;
  if (isKnown && position < aggregate.arrangement.shortestLength) return position;
  const checked = checkedPosition(use, integer, aggregate.length);
  if (position === undefined) return frame.hold(checked);
  // A position before the first never passes the check, and inference has found nothing there.
  return isKnown ? position : Number.MAX_SAFE_INTEGER;
}

function uncheckedPosition({ frame }: Use, index: Value): Expression {
  return frame.hold(subtract(convert("i32", payloadOf(index)), i32(1)));
}

function reading(find: (use: Use, aggregate: Aggregate, index: Value) => Position): Primitive {
  return {
    kind: "primitive",
    arities: [2],
    infer: ([subject], { inference: { facts }, position }) =>
      facts.join(familiesOf(aggregatesIn(subject)).map((family) => facts.load(family, position))),
    lower: ([subject, index], use) =>
      withAggregate(use, subject, (aggregate) => aggregate.read(find(use, aggregate, index), use.result)),
  };
}

function writing(find: (use: Use, aggregate: Aggregate, index: Value) => Position): Primitive {
  return {
    kind: "primitive",
    arities: [3],
    infer([subject, , value], { inference, position }): Type {
      for (const family of familiesOf(aggregatesIn(subject))) inference.facts.store(family, position, value);
      return inference.plain("undefined");
    },
    lower: ([subject, index, value], use) =>
      withAggregate(use, subject, (aggregate) => {
        aggregate.write(find(use, aggregate, index), value);
        return use.frame.context.undefinedValue;
      }),
  };
}

/** A length past what an `i32` holds becomes one that no memory holds. */
function allocationLength(use: Use, value: Value): Expression {
  const length = integerOf(use, value);
  const literal = literalOf(length);
  if (literal !== undefined && literal >= 0n && literal <= LONGEST) return i32(Number(literal));
  use.frame.failIf(compare("less", length, i64(0)), faultOf(faults.negativeLength, use.site, length));
  return convert("i32", conditional(compare("greater", length, i64(LONGEST)), i64(LONGEST), length));
}

function newSequence({ inference, newFamily }: Study, element: Type): Type {
  const family = newFamily();
  inference.facts.addSequence(family, element);
  return only(inference.kinds.builtIn.array, family);
}

function allocateSequence(use: Use, length: Value): Aggregate {
  return Aggregate.sequence(use.frame, familiesOf(use.result)[0], allocationLength(use, length));
}

/** The same value, tag included, with another object. */
function withObject({ type, parts }: Value, object: Expression): Value {
  return valueFrom(type, ({ name }) => (name === "tag" && parts.tag ? parts.tag : object));
}

export const AGGREGATE_PRIMITIVES: Primitives = {
  implArrayNew: {
    kind: "primitive",
    arities: [1, 2],
    infer: ([, element], study) => newSequence(study, element ?? study.inference.plain("undefined")),
    lower([length, element], use): Value {
      const made = allocateSequence(use, length);
      if (element !== undefined) made.fillWith(element);
      return simple(use.result, made.object);
    },
  },
  implLength: {
    kind: "primitive",
    arities: [1],
    infer: (_, { inference }) => inference.plain("integer"),
    lower: ([subject], use) => withAggregate(use, subject, ({ length }) => simple(use.result, length)),
  },
  implValue: reading(positionIn),
  implUpdate: writing(positionIn),
  implCopy: {
    kind: "primitive",
    arities: [1],
    infer: ([subject]) => aggregatesIn(subject),
    lower: ([subject], use) =>
      withAggregate(use, subject, (aggregate, family, narrowed) => withObject(narrowed, aggregate.duplicate(family))),
  },
};

/**
 * A buffer is an array whose elements have no value, not even `UndefinedValue`, until they are written. So it does not
 * widen their type, and a list of reals holds bare reals. Its user checks the positions.
 */
export const BUFFER_PRIMITIVES: Primitives = {
  implBuffer: {
    kind: "primitive",
    arities: [1],
    infer: (_, study) => newSequence(study, NOTHING),
    lower: ([length], use) => simple(use.result, allocateSequence(use, length).object),
  },
  /** A longer buffer that starts with the elements of this one. */
  implGrown: {
    kind: "primitive",
    arities: [2],
    infer: ([buffer]) => buffer,
    lower: ([buffer, length], use) =>
      withAggregate(use, buffer, (source) => {
        const made = allocateSequence(use, length);
        made.fillFrom(source);
        return simple(use.result, made.object);
      }),
  },
  implPeek: reading((use, _, index) => uncheckedPosition(use, index)),
  implPoke: writing((use, _, index) => uncheckedPosition(use, index)),
  implForget: {
    kind: "primitive",
    arities: [2],
    infer: (_, { inference }) => inference.plain("undefined"),
    lower: ([buffer, index], use) =>
      withAggregate(use, buffer, (aggregate) => {
        aggregate.forget(uncheckedPosition(use, index));
        return use.frame.context.undefinedValue;
      }),
  },
  /** Gives the index, unless it is outside 1..count. */
  implCheckedIndex: plain(["integer", "integer"], "integer", (use, index, count) => {
    checkedPosition(use, index, count);
    return index;
  }),
};

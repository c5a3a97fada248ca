/** What every object has: a type, an identity and a hash. Booleans and typetags are here too. */
import {
  binary,
  both,
  call,
  conditional,
  convert,
  equal,
  i32,
  i64,
  multiply,
  not,
} from "../../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../../ir/build/function.ts";
import { returnWith } from "../../../ir/build/statements.ts";
import type { Expression } from "../../../ir/nodes.ts";
import * as text from "../../shared/text.ts";
import type { Carrier, Kind } from "../analysis/kinds.ts";
import { only, splitType, type Type } from "../analysis/types.ts";
import { findMethod, type Selector, type TypeEntity } from "../check/entities.ts";
import { callBridge, handleOf } from "../host/imports.ts";
import { Aggregate } from "../lower/aggregates.ts";
import { Frame } from "../lower/frame.ts";
import { cast, isAmong, payloadOf, simple, tagOf, type Value } from "../lower/values.ts";
import {
  byKind,
  general,
  kindTest,
  overloaded,
  type Primitive,
  type Primitives,
  plain,
  refuseOperand,
  rule,
  type Use,
} from "./primitive.ts";

const EQUALITY: Selector = { name: "OperatorEqual", role: "function", arity: 2 };
const HASH: Selector = { name: "Hash", role: "function", arity: 1 };

const GOLDEN_RATIO = 0x9e3779b97f4a7c15n;
const HASH_BITS = 30;

/** For two values of one kind. */
function sameRepresentation(use: Use, carrier: Carrier, left: Expression, right: Expression): Expression {
  if (left.kind === "address" && right.kind === "address" && carrier === "typetag")
    return i32(Number(left.name === right.name));
  if (carrier === "undefined") return i32(1);
  if (carrier === "string") return text.equal(left, right);
  if (carrier === "box") return call(sameContents(use), [left, right], "i32");
  return carrier === "host"
    ? callBridge(use.frame.context, "isSame", [handleOf(left), handleOf(right)], "i32")
    : equal(left, right);
}

/** The function that compares two boxes. Each wrapping makes its own, so only their contents count. */
function sameContents(use: Use): string {
  const { context } = use.frame;
  return context.defineOnce("ll.sameContents", (name) => {
    const frame = new Frame(context, new FunctionBuilder(name, ["ref", "ref"], "i32"));
    const arrangement = context.arrangementOf(context.inference.boxes);
    const body = frame.nested(() => {
      const open = (box: Expression): Value =>
        frame.pin(new Aggregate(frame, arrangement, box).read(0, arrangement.slots[0].type));
      const [left, right] = frame.builder.parameters.map(open);
      frame.add(returnWith(identical({ ...use, frame }, left, right)));
    });
    return frame.builder.finish(body);
  });
}

export function identical(use: Use, left: Value, right: Value): Expression {
  const groups = splitType(left.type, (kind) => (right.type.has(kind) ? kind.carrier : "unrelated"));
  return byKind(use, left, groups, (carrier, narrowed) => {
    if (carrier === "unrelated") return i32(0);
    const sameTag = narrowed.type.size === 1 ? isAmong(right, narrowed.type) : equal(tagOf(narrowed), tagOf(right));
    const same = sameRepresentation(use, carrier, payloadOf(narrowed), payloadOf(cast(right, narrowed.type)));
    if (sameTag.kind === "constant") return same;
    return same.kind === "constant" ? sameTag : both(sameTag, same);
  });
}

/** Spreads the bits of an `i64` over the few of a hash. */
function scramble({ frame }: Use, bits: Expression): Expression {
  const held = frame.hold(bits);
  const folded = binary("xor", held, binary("shiftRightUnsigned", held, i64(32)));
  return binary("shiftRightUnsigned", multiply(folded, i64(GOLDEN_RATIO)), i64(64 - HASH_BITS));
}

function hash(use: Use, value: Value): Expression {
  return byKind(
    use,
    value,
    splitType(value.type, ({ carrier }) => carrier),
    (carrier, narrowed) => {
      const payload = payloadOf(narrowed);
      if (carrier === "box") return i64(0);
      if (carrier === "string") return convert("i64", text.hash(payload), "unsigned");
      if (carrier === "host")
        return scramble(use, convert("i64", callBridge(use.frame.context, "identity", [handleOf(payload)], "i32")));
      if (carrier !== "real") return scramble(use, convert("i64", payload, "unsigned"));
      // A whole real equals an integer, and must hash like it.
      const whole = use.frame.hold(convert("i64", payload));
      return scramble(use, conditional(equal(convert("f64", whole), payload), whole, convert("i64", payload, "bits")));
    },
  );
}

/** The type, of the program's own, whose `=` this kind uses. */
function ownEquality({ type }: Kind): TypeEntity | undefined {
  const owner = findMethod(type, EQUALITY)?.owner;
  return owner?.module.isStandard ? undefined : owner;
}

/** A `Hash` that is inherited from above the `=` knows nothing of it. */
function hasOwnHash(kind: Kind, { frame }: Use): boolean {
  const [equality, hashing] = [ownEquality(kind), findMethod(kind.type, HASH)?.owner];
  return (
    equality !== undefined &&
    hashing !== undefined &&
    frame.context.inference.kinds.hierarchy.isSubclass(hashing, equality)
  );
}

function logical(operator: "and" | "or"): Primitive {
  return overloaded([rule(["boolean", "boolean"], "same", (_, left, right) => binary(operator, left, right))], {
    keepsOrder: true,
  });
}

function negation(_: Use, operand: Expression): Expression {
  return operand.kind === "constant" ? i32(Number(operand.value === 0)) : not(operand);
}

function innerTypes(type: Type): Type[] {
  return [...type].flatMap(([{ inner }, family]) => (inner === undefined ? [] : [only(inner, family)]));
}

export const SAME: Primitive = {
  kind: "primitive",
  arities: [1],
  keepsOrder: true,
  infer: ([type]) => type,
  lower: ([value]) => value,
};

export const OBJECT_PRIMITIVES: Primitives = {
  implUndefined: general(0, "undefined", () => i32(0)),
  implSame: SAME,
  implIdentical: general(2, "boolean", identical),
  implTypeOf: general(1, "typetag", ({ frame }, value) => frame.context.typetags.ofValue(value)),
  implTypeName: plain(["typetag"], "string", ({ frame }, typetag) => frame.context.typetags.name(typetag)),
  implSubtype: plain(["typetag", "typetag"], "boolean", ({ frame }, inner, outer) =>
    frame.context.typetags.isSubtype(inner, outer),
  ),
  implTrue: plain([], "boolean", () => i32(1)),
  implFalse: plain([], "boolean", () => i32(0)),
  implNot: overloaded([rule(["boolean"], "same", negation)], { keepsOrder: true }),
  implAnd: logical("and"),
  implOr: logical("or"),
  implBooleanEqual: overloaded([rule(["boolean", "boolean"], "same", (_, left, right) => equal(left, right))], {
    otherwise: i32(0),
  }),
  implHash: general(1, "integer", hash),
  implMix: plain(["integer", "integer"], "integer", (use, first, second) =>
    scramble(use, binary("add", multiply(first, i64(2 ** HASH_BITS + 3)), second)),
  ),
  implRedefinesEquality: kindTest((kind) => ownEquality(kind) !== undefined),
  implHasOwnHash: kindTest(hasOwnHash),
};

/** What a direct subtype of `root` was built on, whatever subtype of it the value now is. */
export const INSIDE: Primitive = {
  kind: "primitive",
  arities: [1],
  infer: ([type], { inference }) => inference.facts.join(innerTypes(type)),
  lower([value], use): Value {
    const groups = splitType(value.type, ({ inner }) => inner);
    const cases = [...groups.values()].map((type) => ({
      type,
      lower: (narrowed: Value): Value => simple(innerTypes(type)[0], payloadOf(narrowed)),
    }));
    return use.frame.select(value, cases, use.result, (culprit) => refuseOperand(use, culprit));
  },
};

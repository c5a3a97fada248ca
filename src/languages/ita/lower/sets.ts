/**
 * Sets are values, but a variable holds only a reference to one. A set that gets a second holder is marked as shared,
 * and the runtime copies a shared set before changing it; any other is changed in place.
 */
import * as build from "../../../ir/build/expressions.ts";
import { setLocal, store, when } from "../../../ir/build/statements.ts";
import type * as ir from "../../../ir/nodes.ts";
import { SET_BITS } from "../../../ir/runtime/constants.ts";
import { constantSet as constantSetData } from "../../../ir/runtime/sets.ts";
import { constantSet } from "../check/tree/constant-sets.ts";
import { hasEffects } from "../check/tree/walk.ts";
import type { Expression, ExpressionOf, SetRange } from "../check/tree.ts";
import { holdsSets, LONG, type Type } from "../check/types.ts";
import type { Context } from "./context.ts";
import { lowerValue } from "./expressions.ts";
import type { Frame, Output } from "./frame.ts";
import { fieldOf, forEachElement, type Location, type Memory, pinned, read, write } from "./locations.ts";
import { locate } from "./places.ts";
import { convertValue } from "./representation.ts";
import {
  BITS_REGION,
  capacityOf,
  combineSets,
  givesEmptySet,
  setWritable,
  withMember,
  writableOf,
} from "./small-sets.ts";

const FRESH: ReadonlySet<Expression["kind"]> = new Set([
  "integer",
  "setLiteral",
  "setOperation",
  "call",
  "indirectCall",
  "methodCall",
]);

/** Whether the expression gives a set that nothing else holds, or one that is marked as shared already. */
export function isFreshSet(node: Expression): boolean {
  return FRESH.has(node.kind);
}

/** The empty set is address zero, where this store is harmless. */
function share(set: ir.Expression): ir.Statement {
  return setWritable(set, build.i32(0));
}

export function shared(frame: Frame, set: ir.Expression): ir.Expression {
  return frame.builder.using(set, (held) => build.sequence([share(held)], held));
}

/** Marks the sets inside a pinned value that has just been copied. Those in unions are always shared. */
export function shareAll(frame: Frame, location: Memory, type: Type, output: Output): void {
  if (!holdsSets(type)) return;
  if (type.kind === "set") output.push(share(read(frame, location, type)));
  if (type.kind === "array") {
    const shareElement = (element: (array: Memory) => Memory): Output => {
      const body: Output = [];
      shareAll(frame, element(location), type.element, body);
      return body;
    };
    output.push(...forEachElement(frame, type, shareElement));
  }
  if (type.kind !== "record" || type.record.keyword === "union") return;
  for (const [index, field] of (type.record.fields ?? []).entries())
    shareAll(frame, fieldOf(location, type, index), field.type, output);
}

/** The name of the data of a constant set; undefined for the empty one. */
export function staticSet(context: Context, node: Expression): string | undefined {
  const members = constantSet(node);
  if (members === undefined || members.length === 0) return undefined;
  return context.helper([members.join()], "set", (name) => constantSetData(name, members));
}

function isConstant({ first, last = first }: SetRange): boolean {
  return first.kind === "integer" && last.kind === "integer";
}

function asLong(frame: Frame, node: Expression): ir.Expression {
  return convertValue(lowerValue(frame, node), node.type, LONG);
}

export function lowerSetLiteral(frame: Frame, node: ExpressionOf<"setLiteral">): ir.Expression {
  const fixed = staticSet(frame.context, { ...node, ranges: node.ranges.filter(isConstant) });
  const start = fixed === undefined ? build.zero("ref") : build.address(fixed);
  return node.ranges.reduce((set, range) => (isConstant(range) ? set : withRange(frame, set, range)), start);
}

function withRange(frame: Frame, set: ir.Expression, { first, last }: SetRange): ir.Expression {
  const site = frame.userSite(first.span);
  if (last !== undefined)
    return build.call("__set_add_range", [set, asLong(frame, first), asLong(frame, last)], "ref", site);
  const isFirst = set.kind === "constant" || set.kind === "address";
  return isFirst
    ? withMember(frame.context, "+", [set, asLong(frame, first)], true, site)
    : changeFresh(frame, set, first, true);
}

/** Adds a member to a set that nothing else holds, or takes one out. */
function changeFresh(frame: Frame, set: ir.Expression, node: Expression, isAdded: boolean): ir.Expression {
  const location = frame.builder.local("ref");
  const output: Output = [setLocal(location, set)];
  const member = frame.hold(lowerValue(frame, node), output);
  output.push(changeMember(frame, { location, set: location, member, node }, isAdded));
  return build.sequence(output, location);
}

/** The one member of a literal such as `{x}`. */
function loneMember(node: Expression): Expression | undefined {
  const isLone = node.kind === "setLiteral" && node.ranges.length === 1 && node.ranges[0].last === undefined;
  return isLone ? node.ranges[0].first : undefined;
}

export function lowerSetOperation(
  frame: Frame,
  { operator, left, right }: ExpressionOf<"setOperation">,
): ir.Expression {
  const first = lowerValue(frame, left);
  const isFresh = isFreshSet(left);
  const kept = !isFresh && hasEffects(right) ? shared(frame, first) : first;
  const member = loneMember(right);
  if (member === undefined || (operator !== "+" && operator !== "-"))
    return combineSets(frame.context, operator, [kept, lowerValue(frame, right)], isFresh);
  if (isFresh) return changeFresh(frame, first, member, operator === "+");
  return withMember(frame.context, operator, [kept, asLong(frame, member)], false, frame.userSite(member.span));
}

/** `a - b == {}` and its like need not build the set. Gives undefined for any other comparison. */
export function lowerEmptinessTest(frame: Frame, set: Expression, other: Expression): ir.Expression | undefined {
  if (set.kind !== "setOperation" || other.kind !== "setLiteral" || other.ranges.length > 0) return undefined;
  if (set.operator === "+" || hasEffects(set.right)) return undefined;
  return givesEmptySet(frame.context, set.operator, [lowerValue(frame, set.left), lowerValue(frame, set.right)]);
}

/** A member's place in a set. `isBelow` compares it with a count of bits; the rest is valid only if that holds. */
interface Bit {
  readonly isBelow: (limit: ir.Expression) => ir.Expression;
  readonly byteIn: (set: ir.Expression) => ir.Expression;
  readonly shift: ir.Expression;
}

function bitOf(member: ir.Expression): Bit {
  const isLong = member.type === "i64";
  const index = isLong ? build.convert("i32", member) : member;
  return {
    isBelow: (limit) => build.compare("lessUnsigned", member, isLong ? build.convert("i64", limit, "unsigned") : limit),
    byteIn: (set) => build.add(set, build.binary("shiftRightUnsigned", index, build.i32(3))),
    shift: build.binary("and", index, build.i32(7)),
  };
}

export function lowerMembership(frame: Frame, { element, set }: ExpressionOf<"membership">): ir.Expression {
  const mayDistribute = !hasEffects(set);
  return frame.builder.using(lowerValue(frame, element), (member) =>
    isMember(frame, bitOf(member), set, mayDistribute),
  );
}

/** `x in a + b` asks each operand, and so builds no set. */
function isMember(frame: Frame, bit: Bit, node: Expression, mayDistribute: boolean): ir.Expression {
  if (node.kind === "setOperation" && mayDistribute) {
    const [left, right] = [node.left, node.right].map((operand) => isMember(frame, bit, operand, true));
    if (node.operator === "-") return build.binary("and", left, build.not(right));
    return build.binary(node.operator === "+" ? "or" : node.operator === "*" ? "and" : "xor", left, right);
  }
  return frame.builder.using(lowerValue(frame, node), (set) => {
    const byte = build.load("u8", bit.byteIn(set), SET_BITS, BITS_REGION);
    const value = build.binary("and", build.binary("shiftRightUnsigned", byte, bit.shift), build.i32(1));
    return build.both(bit.isBelow(capacityOf(set)), value);
  });
}

export function lowerSetUpdate(
  frame: Frame,
  node: ExpressionOf<"update">,
  output: Output,
  needsValue: boolean,
): ir.Expression | undefined {
  const { operand, type, value } = node;
  const operator = value.kind === "setOperation" ? value.operator : "+";
  const lone = operator === "+" || operator === "-" ? loneMember(operand) : undefined;
  const right = frame.hold(lowerValue(frame, lone ?? operand), output);
  const location = pinned(frame, locate(frame, node.target), output);
  const set = frame.hold(read(frame, location, type), output);
  if (lone === undefined)
    write(frame, location, type, combineSets(frame.context, operator, [set, right], true), output);
  else output.push(changeMember(frame, { location, set, member: right, node: lone }, operator === "+"));
  return needsValue ? read(frame, location, type) : undefined;
}

interface Change {
  readonly location: Location;
  readonly set: ir.Expression;
  readonly member: ir.Expression;
  readonly node: Expression;
}

/** The bit is changed in line when the set is unshared and has room for it. */
function changeMember(frame: Frame, { location, set, member, node }: Change, isAdded: boolean): ir.Statement {
  const bit = bitOf(member);
  const mask = build.binary("shiftLeft", build.i32(1), bit.shift);
  const old = build.load("u8", bit.byteIn(set), SET_BITS, BITS_REGION);
  const byte = isAdded
    ? build.binary("or", old, mask)
    : build.binary("and", old, build.binary("xor", mask, build.i32(-1)));
  const operands = [set, convertValue(member, node.type, LONG)];
  const changed = withMember(frame.context, isAdded ? "+" : "-", operands, true, frame.userSite(node.span));
  const slow: Output = [];
  write(frame, location, { kind: "set" }, changed, slow);
  return when(bit.isBelow(writableOf(set)), [store("u8", bit.byteIn(set), SET_BITS, byte, BITS_REGION)], slow);
}

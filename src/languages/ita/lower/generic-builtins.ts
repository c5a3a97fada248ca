/** The `__builtin_` functions that take values of any type, which the standard classes are written with. */

import { annotated } from "../../../ir/annotations.ts";
import {
  add,
  allocate,
  binary,
  both,
  call,
  compare,
  conditional,
  convert,
  either,
  equal,
  i32,
  i64,
  multiply,
  not,
  notEqual,
  sequence,
  typeOf,
  zero,
} from "../../../ir/build/expressions.ts";
import { copy, setLocal, when } from "../../../ir/build/statements.ts";
import type * as ir from "../../../ir/nodes.ts";
import { isCString, isStandardString } from "../check/standard-classes.ts";
import type { GenericBuiltinName } from "../check/tree/builtins.ts";
import type { ExpressionOf } from "../check/tree.ts";
import { sizeOf } from "../check/types/sizes.ts";
import { CHAR, holdsSets, isAggregate, type Type } from "../check/types.ts";
import { areEqual, cloneOf } from "./copying.ts";
import { lowerValue } from "./expressions.ts";
import type { Frame, Output } from "./frame.ts";
import { BLOCK_START, blockLayout } from "./instances.ts";
import { fieldOf, forEachElement, type Memory, memoryAt, read, write } from "./locations.ts";
import { regionOfAttribute } from "./objects.ts";
import { shareAll } from "./sets.ts";

/** 2 to the 64th over the golden ratio. Every bit of a number has a say in the upper half of its product with this. */
const MIXER = BigInt.asIntN(64, 0x9e3779b97f4a7c15n);

export function lowerGenericBuiltin(
  frame: Frame,
  name: GenericBuiltinName,
  node: ExpressionOf<"builtin">,
  output: Output,
): ir.Expression {
  const type = frame.typeOf(node.arguments[0]);
  const [first, second, third] = node.arguments.map((argument) => frame.hold(lowerValue(frame, argument), output));
  switch (name) {
    case "new_block":
      return newBlock(frame, type.kind === "pointer" ? type.target : type, first, second, third, output);
    case "same":
      return areSame(frame, type, first, second);
    case "hash":
      return hashOf(frame, type, first, output);
    case "snapshot":
      return snapshotOf(frame, type, first);
  }
}

function newBlock(
  frame: Frame,
  element: Type,
  old: ir.Expression,
  kept: ir.Expression,
  length: ir.Expression,
  output: Output,
): ir.Expression {
  const block = frame.hold(add(allocate(blockLayout(frame.context, element), length), i32(BLOCK_START)), output);
  const size = frame.hold(multiply(kept, i32(sizeOf(element))), output);
  output.push(when(size, [copy(block, old, size)]));
  if (!holdsSets(element)) return block;
  const position = frame.builder.local("i32");
  const sharing = frame.builder.whileLoop(compare("lessUnsigned", position, size), () => {
    const body: Output = [];
    shareAll(frame, memoryAt(add(block, position)), element, body);
    return [...body, setLocal(position, add(position, i32(sizeOf(element))))];
  });
  output.push(setLocal(position, i32(0)), sharing);
  return block;
}

function attributeOf(frame: Frame, type: Type, string: ir.Expression, name: string): [place: Memory, type: Type] {
  const slot = frame.context.instances.of(type).standardSlot(name);
  return [{ ...memoryAt(string, slot.offset), region: regionOfAttribute(frame, slot.attribute) }, slot.type];
}

function partsOf(frame: Frame, type: Type, string: ir.Expression): ir.Expression[] {
  return ["chars", "length"].map((name) => read(frame, ...attributeOf(frame, type, string, name)));
}

/** A `String` remembers its hash until it changes. */
function hashOfString(frame: Frame, type: Type, string: ir.Expression): ir.Expression {
  const kept = attributeOf(frame, type, string, "hash");
  const filling: Output = [];
  write(frame, ...kept, call("__hash_words", partsOf(frame, type, string), "i32"), filling);
  return conditional(string, sequence([when(not(read(frame, ...kept)), filling)], read(frame, ...kept)), i32(0));
}

function areSameStrings(frame: Frame, type: Type, left: ir.Expression, right: ir.Expression): ir.Expression {
  const [[chars, length], [otherChars, otherLength]] = [left, right].map((string) => partsOf(frame, type, string));
  const match = both(equal(length, otherLength), call("__same_words", [chars, otherChars, length], "i32"));
  return either(equal(left, right), both(both(left, right), match));
}

/** A NaN is the same as any other, or it could be put in a container and never found. */
function areSame(frame: Frame, type: Type, left: ir.Expression, right: ir.Expression): ir.Expression {
  if (isCString(type)) return either(equal(left, right), call("__same_text", [left, right], "i32"));
  if (isStandardString(type)) return areSameStrings(frame, type, left, right);
  const same = areEqual(frame, type, left, right, (one, other) =>
    isReal(one) ? either(equal(one, other), both(notEqual(one, one), notEqual(other, other))) : equal(one, other),
  );
  return frame.context.isChecked ? annotated({ kind: "set" }, same) : same;
}

function isReal({ type }: ir.Expression): boolean {
  return type === "f32" || type === "f64";
}

/** Mixes into `hash` all that `areEqual` compares. */
function absorb(frame: Frame, hash: ir.Local, type: Type, value: ir.Expression, output: Output): void {
  const absorbAt = (place: Memory, part: Type, body: Output): Output => {
    absorb(frame, hash, part, frame.hold(read(frame, place, part), body), body);
    return body;
  };
  if (type.kind === "array") {
    output.push(...forEachElement(frame, type, (element) => absorbAt(element(memoryAt(value)), type.element, [])));
  } else if (type.kind === "record" && type.record.keyword === "union") {
    absorb(frame, hash, { kind: "array", element: CHAR, length: sizeOf(type) }, value, output);
  } else if (type.kind === "record") {
    for (const [index, field] of (type.record.fields ?? []).entries()) {
      if (field.name !== undefined || isAggregate(field.type))
        absorbAt(fieldOf(memoryAt(value), type, index), field.type, output);
    }
  } else {
    output.push(mix(hash, bitsOf(type.kind === "set" ? call("__set_hash", [value], "i32") : value)));
  }
}

/** Both zeros give 0, and so does every NaN. */
function bitsOf(value: ir.Expression): ir.Expression {
  if (!isReal(value)) return value.type === "i64" ? value : convert("i64", value, "unsigned");
  const bits = convert(value.type === "f64" ? "i64" : "i32", value, "bits");
  return conditional(both(equal(value, value), notEqual(value, zero(typeOf(value)))), bitsOf(bits), i64(0));
}

function mix(hash: ir.Local, bits: ir.Expression): ir.Statement {
  const folded = binary("xor", hash, binary("shiftRightUnsigned", hash, i64(32)));
  return setLocal(hash, multiply(binary("xor", folded, bits), i64(MIXER)));
}

function hashOf(frame: Frame, type: Type, value: ir.Expression, output: Output): ir.Expression {
  if (isStandardString(type)) return hashOfString(frame, type, value);
  const hash = frame.builder.local("i64");
  output.push(setLocal(hash, i64(0)));
  if (isCString(type)) output.push(mix(hash, call("__hash_text", [value], "i64")));
  else absorb(frame, hash, type, value, output);
  // A second round brings the upper half of a 64-bit key down.
  output.push(mix(hash, i64(0)));
  return convert("i32", binary("shiftRightUnsigned", hash, i64(32)));
}

function snapshotOf(frame: Frame, type: Type, value: ir.Expression): ir.Expression {
  if (isStandardString(type)) return cloneOf(frame.context, frame.context.instances.of(type), value);
  if (!isCString(type)) return value;
  const output: Output = [];
  const size = frame.hold(add(call("strlen", [value], "i32"), i32(1)), output);
  const block = newBlock(frame, CHAR, value, size, size, output);
  return conditional(value, sequence(output, block), value);
}

/** The tests that stop a program. Each is an ordinary branch to a report, which the optimiser may prove needless. */
import { RECORDS } from "../analysis/places.ts";
import type { AnnotationOf, Quote } from "../annotations.ts";
import {
  add,
  address,
  binary,
  both,
  call,
  compare,
  conditional,
  convert,
  i32,
  i64,
  load,
  not,
  subtract,
  typeOf,
} from "../build/expressions.ts";
import { evaluate, UNREACHABLE, when } from "../build/statements.ts";
import { IS_INSIDE } from "../intrinsics.ts";
import type { Body, Expression, Site, Statement } from "../nodes.ts";
import { PART_WHOLE, RECORD_LENGTH, RECORD_SIZE, RECORD_START, TAG_PART, TAG_READ_ONLY } from "../runtime/constants.ts";
import { isUnset, isZero, plain, type Shadowed, shadowTestedBy } from "./shadows.ts";
import type { Output, Workplace } from "./workplace.ts";

/** runtime/lib/checked/reports.c words each. */
function report(name: string, operands: readonly Expression[], site?: Site): Body {
  return [evaluate(call(`__report_${name}`, operands, "void", site)), UNREACHABLE];
}

function highWord(shadow: Expression): Expression {
  return shadow.type === "i64" ? convert("i32", binary("shiftRightUnsigned", shadow, i64(32))) : shadow;
}

function testSet(work: Workplace, shadow: Expression, output: Output, quote?: Quote): void {
  const text = quote === undefined ? i32(0) : work.notes.text(quote.text);
  output.push(when(isUnset(shadow), report("unset", [highWord(shadow), text], quote?.site)));
}

/** The value keeps its tag. The library has no `quote`. */
export function requireSet(work: Workplace, operand: Shadowed, output: Output, quote?: Quote): Shadowed {
  if (operand.isSet) return operand;
  const shadow = work.atom(operand.shadow, output);
  testSet(work, shadow, output, quote);
  return { value: operand.value, shadow, isSet: true };
}

/** The value loses its tag: a pointer that is reckoned from a number may point anywhere. */
export function requireNumber(work: Workplace, operand: Shadowed, output: Output, quote?: Quote): Shadowed {
  if (!operand.isSet) testSet(work, operand.shadow, output, quote);
  return plain(operand.value);
}

function recordField({ layout }: Workplace, tag: Expression, field: number): Expression {
  return load("i32", binary("and", tag, i32(layout.recordsSize - RECORD_SIZE)), layout.records + field, RECORDS);
}

function widened(value: Expression): Expression {
  return value.kind === "constant" ? i64(Number(value.value) >>> 0) : convert("i64", value, "unsigned");
}

interface Reach {
  readonly offset: number;
  /** An atom. */
  readonly size: Expression;
  readonly writes: boolean;
}

type Failure = (tag: Expression, distance: Expression) => Body;

function isSameLocal(first: Expression | undefined, second: Expression): boolean {
  return first?.kind === "local" && second.kind === "local" && first.index === second.index;
}

/** Whether the statement does nothing unless the pointer is unset or null. */
function isTestOf(node: Statement, value: Expression, tag: Expression): boolean {
  const test = node.kind === "if" && node.whenFalse.length === 0 ? node.condition : undefined;
  const isNullTest = test?.kind === "compare" && test.operator === "equal" && isZero(test.right);
  return isNullTest ? isSameLocal(test.left, value) : isSameLocal(shadowTestedBy(node), tag);
}

/** The interpreter makes a pointer's tests in one step, and goes through them one by one only if that fails. */
function requireInside(work: Workplace, pointer: Shadowed, reach: Reach, failure: Failure, output: Output): Shadowed {
  const [value, tag] = [work.atom(pointer.value, output), work.atom(pointer.shadow, output)];
  if (work.around.isInterpreted && reach.size.kind === "constant" && tag.type === "i32") {
    const tests = output.splice(output.findLastIndex((node) => !isTestOf(node, value, tag)) + 1);
    const operands = [value, tag, i32(reach.offset), reach.size, i32(Number(reach.writes))];
    testBounds(work, value, tag, reach, failure, tests);
    output.push(when(not(call(IS_INSIDE, operands, "i32")), tests));
  } else testBounds(work, value, tag, reach, failure, output);
  return { value, shadow: tag, isSet: true };
}

/** One comparison finds all four mistakes, for a dead record has no bytes, and a constant none to write. */
function testBounds(
  work: Workplace,
  value: Expression,
  tag: Expression,
  { offset, size, writes }: Reach,
  failure: Failure,
  output: Output,
): void {
  const start = recordField(work, tag, RECORD_START);
  // As a number, so that the collector has no more to keep.
  const distance = work.builder.local("i32");
  output.push({ kind: "setLocal", index: distance.index, value: subtract(value, start) });
  const moved = offset === 0 ? distance : add(distance, i32(offset));
  const length = recordField(work, tag, RECORD_LENGTH);
  const room = writes ? binary("and", length, subtract(binary("and", tag, i32(TAG_READ_ONLY)), i32(1))) : length;
  const isOutside =
    size.kind === "constant" && size.value === 1
      ? compare("greaterEqualUnsigned", moved, room)
      : compare("greater", widened(moved), subtract(widened(room), widened(size)));
  const mayBeEmpty = size.kind !== "constant" || size.value === 0;
  output.push(when(mayBeEmpty ? both(isOutside, size) : isOutside, failure(tag, moved)));
}

export function checkAccess(
  work: Workplace,
  pointer: Shadowed,
  note: AnnotationOf<"access">,
  output: Output,
): Shadowed {
  const failure = (tag: Expression, distance: Expression): Body =>
    report("access", [tag, distance, work.notes.access(note)], note.site);
  return requireInside(work, pointer, { ...note, size: i32(note.size) }, failure, output);
}

/** The library's own variables need no check. */
export function checkLibraryAccess(work: Workplace, given: Shadowed, reach: Reach, output: Output): Shadowed {
  if (isZero(given.shadow) || given.value.kind === "address") return given;
  const failure = (tag: Expression, distance: Expression): Body =>
    report("library_access", [tag, distance, reach.size, i32(Number(reach.writes))]);
  return requireInside(work, requireSet(work, given, output), reach, failure, output);
}

export function checkIndex(
  work: Workplace,
  [given, count]: readonly Shadowed[],
  { array, site, slack }: AnnotationOf<"index">,
  output: Output,
): Shadowed {
  const [index, length] = [work.atom(given.value, output), work.atom(count.value, output)];
  const operands = [convert("i64", index), length, address(work.notes.origin(array))];
  const allowed = slack === 0 ? length : add(length, i32(slack));
  const bound = typeOf(index) === "i64" ? widened(allowed) : allowed;
  output.push(when(compare("greaterEqualUnsigned", index, bound), report("index", operands, site)));
  return plain(index);
}

/** The tag of all that a part lies in. Any other stays as it is. */
export function wholeOf(work: Workplace, shadow: Expression, output: Output): Expression {
  const tag = work.atom(shadow, output);
  const isPart = both(binary("and", tag, i32(TAG_PART)), compare("equal", isUnset(tag), i32(0)));
  return work.atom(conditional(isPart, recordField(work, tag, PART_WHOLE), tag), output);
}

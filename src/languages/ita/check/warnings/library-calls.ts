/** Warns of calls of the library that go wrong whatever comes before them. */

import { encloses, textOf } from "../../../../source/span.ts";
import { withEdits } from "../../../shared/edits.ts";
import { scannedStrings } from "../../formats/check.ts";
import { formatPosition } from "../../formats/index.ts";
import { messages } from "../../messages/index.ts";
import type { Checker } from "../checker.ts";
import type { Measure } from "../entities.ts";
import { definitionOf } from "../entities.ts";
import { literalText } from "../tree/constants.ts";
import { contains, operandsOf } from "../tree/walk.ts";
import type { Expression, ExpressionOf } from "../tree.ts";
import { describe } from "../types/describe.ts";
import { sameType } from "../types/relations.ts";
import { sizeOf } from "../types/sizes.ts";
import { isComplete, withoutConst } from "../types.ts";

const ALLOCATORS: readonly string[] = ["malloc", "calloc", "realloc"];

/** The function of the library that a node calls, if it does. Units must have been linked. */
export function libraryCalleeOf(node: Expression): string | undefined {
  const routine = node.kind === "call" ? definitionOf(node.routine) : undefined;
  return routine?.isStandard && !routine.isDefined ? routine.name : undefined;
}

export function withoutConversions(node: Expression): Expression {
  return node.kind === "convert" ? withoutConversions(node.operand) : node;
}

/** Looks at an expression and all that is inside it. `measures` are the routine's uses of `sizeof`. */
export function warnAboutCalls(checker: Checker, node: Expression, measures: readonly Measure[]): void {
  const inner = withoutConversions(node);
  const name = libraryCalleeOf(inner);
  if (inner.kind === "call" && name !== undefined) {
    if (name === "gets") warnAboutGets(checker, inner);
    else if (name === "fflush") warnAboutFlush(checker, inner);
    else if (name.endsWith("scanf")) warnAboutScan(checker, name, inner.arguments);
    else if (ALLOCATORS.includes(name)) warnAboutSize(checker, inner, node, measures);
  }
  for (const operand of operandsOf(inner)) warnAboutCalls(checker, operand, measures);
}

/** Only of an array does `sizeof` give the room that there is. */
function warnAboutGets(checker: Checker, { arguments: [given], span }: ExpressionOf<"call">): void {
  const target = given && withoutConversions(given);
  const array = target?.kind === "address" && target.operand.type.kind === "array" && textOf(target.operand.span);
  const edits = array !== false && [{ at: span, text: `fgets(${array}, sizeof ${array}, stdin)` }];
  checker.warning(span, withEdits(messages.unboundedInput(), edits));
}

function warnAboutFlush(checker: Checker, call: ExpressionOf<"call">): void {
  const isInput = (part: Expression): boolean => part.span.macro?.name === "stdin" || textOf(part.span) === "stdin";
  const stream = call.arguments.at(0);
  if (stream === undefined || stream.kind === "conditional" || checker.session.options.windows) return;
  if (contains(stream, isInput)) checker.warning(call.span, messages.flushedInput());
}

/** The address of an element may well be the start of a longer stretch. */
function warnAboutScan(checker: Checker, name: string, passed: readonly Expression[]): void {
  const position = formatPosition(name) ?? passed.length;
  const format = position < passed.length ? literalText(passed[position]) : undefined;
  for (const { argument, source } of format === undefined ? [] : scannedStrings(format)) {
    const address = passed.at(position + 1 + argument);
    if (address?.kind !== "address" || !["variable", "field", "attribute"].includes(address.operand.kind)) continue;
    const { type, span } = address.operand;
    if (type.kind === "integer" && type.size === 1) {
      checker.warning(address.span, messages.stringIntoCharacter(source, textOf(span)));
    }
  }
}

/** `result` is the call with all its conversions, so its type is what the block is kept as. */
function warnAboutSize(
  checker: Checker,
  call: ExpressionOf<"call">,
  result: Expression,
  measures: readonly Measure[],
): void {
  if (result.type.kind !== "pointer") return;
  const held = withoutConst(result.type.target);
  const [measure, another] = measures.filter(({ span }) => encloses(call.span, span));
  if (measure?.type.kind !== "pointer" || another !== undefined || held.kind === "pointer" || !isComplete(held)) return;
  // Bytes that are to hold a pointer and something more are added up.
  const isRawSum = sizeOf(held) === 1 && (call.span.macro !== undefined || textOf(call.span).includes("+"));
  if (!isRawSum && sameType(withoutConst(measure.type.target), held)) {
    checker.warning(measure.span, messages.pointerSizeAllocated(describe(held)));
  }
}

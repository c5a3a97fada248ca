/** Warns of code that is valid, but whose very shape says that something else was meant. */

import { closestWord } from "../../../../diagnostics/suggest.ts";
import { joinSpans, type Span, textOf } from "../../../../source/span.ts";
import { insertAfter, surround, withEdits } from "../../../shared/edits.ts";
import { messages } from "../../messages/index.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Checker, Code } from "../checker.ts";
import { isSameExpression } from "../tree/walk.ts";
import type { Expression } from "../tree.ts";
import { sameType } from "../types/relations.ts";
import { type Type, UNSIGNED_CHAR } from "../types.ts";

const ORDERINGS = ["<", "<=", ">", ">="];
const EQUALITIES = ["==", "!="];

/** The node, if it is one of these operations written with no parentheses around it. */
function bare(node: ast.Expression, operators: readonly string[]): ast.ExpressionOf<"binary"> | undefined {
  return node.kind === "binary" && !node.isParenthesized && operators.includes(node.operator) ? node : undefined;
}

/** `left` and `right` are the checked operands. */
export function warnAboutOperation(
  checker: Checker,
  node: ast.ExpressionOf<"binary">,
  left: Expression,
  right: Expression,
): void {
  const { operator, operatorSpan } = node;
  if (operatorSpan.macro !== undefined) return;
  const middle = ORDERINGS.includes(operator) ? bare(node.left, ORDERINGS)?.right : undefined;
  if (middle !== undefined) {
    const edits = middle.kind === "name" && [insertAfter(middle.span, ` && ${textOf(middle.span)}`)];
    checker.warning(operatorSpan, withEdits(messages.chainedComparison(), edits));
  }
  const compared = ["&", "|", "^"].includes(operator) ? bare(node.right, EQUALITIES)?.left : undefined;
  if (compared !== undefined && left.kind !== "comparison") {
    const edits = surround(joinSpans(node.left.span, compared.span), "(", ")");
    checker.warning(operatorSpan, withEdits(messages.comparisonBindsFirst(operator), edits));
  }
  const tested = operator === "||" ? bare(node.left, EQUALITIES) : undefined;
  const isLiteral = ["integer", "character"].includes(node.right.kind) && node.right.span.macro === undefined;
  if (tested !== undefined && isLiteral && right.kind === "integer" && right.value > 1n) {
    checker.warning(
      right.span,
      messages.constantAlternative(textOf(tested.left.span), tested.operator, textOf(right.span)),
    );
  }
  if (operator === "*" && right.type.kind === "float") warnIfTruncated(checker, node.left);
}

/** `4 / 3`, where a real number is wanted. */
export function warnIfTruncated(checker: Checker, node: ast.Expression): void {
  if (node.kind !== "binary" || node.operator !== "/" || node.operatorSpan.macro !== undefined) return;
  const { left, right } = node;
  if (left.kind !== "integer" || right.kind !== "integer" || right.value === 0n || left.value % right.value === 0n)
    return;
  if (left.span.macro === undefined && right.span.macro === undefined) {
    checker.warning(
      node.span,
      withEdits(messages.truncatedDivision(left.value, right.value), [{ at: left.span, text: `${left.value}.0` }]),
    );
  }
}

export function warnAboutAssignment(checker: Checker, target: Expression, value: Expression): void {
  if (target.kind !== "variable" || target.span.macro !== undefined || !isSameExpression(target, value)) return;
  // A macro's argument has the place where it was written, so only the text shows that a macro gave it.
  if (target.span.file.text.slice(target.span.end, value.span.start).trim() !== "=" || value.span.macro) return;
  const { name } = target.variable;
  checker.warning(target.span, messages.selfAssignment(name, checker.class?.members.has(name) ?? false));
}

/** The statement that a compound one ends with, when no braces close it. */
function lastPartOf(item: ast.BlockItem): ast.BlockItem {
  const body = item.kind === "if" ? (item.otherwise ?? item.body) : "body" in item ? item.body : undefined;
  return body === undefined || body.kind === "empty" || item.kind === "do" ? item : lastPartOf(body);
}

/** Whether the line of `inner` is indented further than that of `outer`, however wide a tab may be. */
function isIndentedPast(inner: Span, outer: Span): boolean {
  const width = ({ file, start }: Span, tab: number): number => {
    const indentation = /^[ \t]*/.exec(file.lineText(file.positionAt(start).line))?.[0] ?? "";
    return [...indentation].reduce((column, blank) => column + (blank === "\t" ? tab - (column % tab) : 1), 0);
  };
  return inner.file === outer.file && [2, 4, 8].every((tab) => width(inner, tab) > width(outer, tab));
}

/** `while (getchar() != '\n');` is complete, however the next line is indented. */
const SKIPS_INPUT = /\b(getchar|f?getc)\b.*'\\n'|\b_?kbhit\b/;

/** Whether a loop's head steps a variable and tests what lies there, as one that finds a string's end does. */
function isSearch(loop: ast.StatementOf<"for" | "while" | "do">): boolean {
  const [test, step] = [loop.condition, "step" in loop ? loop.step : loop.condition].map((part) =>
    part === undefined ? "" : textOf(part.span).replace(/\s/g, ""),
  );
  const stepped = step.match(/\w+(?=\+\+|--|[-+]?=(?!=))|(?<=\+\+|--)\w+/g) ?? [];
  return stepped.some((name) =>
    new RegExp(`\\[[^\\]]*\\b${name}\\b|\\b${name}->|(?<![\\w)\\]])\\*[(+-]*${name}\\b`).test(test),
  );
}

/** A loop may well have no body, but then no block and no indented line follows it, and its `;` may have a line. */
export function warnAboutLoopBefore(checker: Checker, previous: ast.BlockItem | undefined, next: ast.BlockItem): void {
  const loop = previous && lastPartOf(previous);
  if (loop?.kind !== "for" && loop?.kind !== "while") return;
  const { body, kind, span } = loop;
  if (body.kind !== "empty" || body.span.macro !== undefined) return;
  const isDeliberate = /\n\s*;$/.test(textOf(span)) || SKIPS_INPUT.test(textOf(span)) || isSearch(loop);
  if (next.kind === "block" || (!isDeliberate && isIndentedPast(next.span, span))) {
    checker.warning(body.span, messages.emptyBody(kind));
  }
}

export function warnAboutLabel(checker: Checker, code: Code, { text, span }: ast.Name): void {
  if (code.switches.length > 0 && closestWord(text, ["default"]) !== undefined) {
    checker.warning(span, messages.misspeltDefault(text));
  }
}

/** Text becomes UTF-8 whatever its file's encoding, which is seldom what is meant for an array of bytes. */
export function warnIfRecoded(checker: Checker, element: Type, { span }: Expression): void {
  if (span.file.isWindows1252 && sameType(element, UNSIGNED_CHAR) && /\P{ASCII}/u.test(textOf(span))) {
    checker.warning(span, messages.recodedBytes());
  }
}

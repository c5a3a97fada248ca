/** Walks expressions, which matter only for the types and member names inside them. */
import { joinSpans } from "../../../../source/span.ts";
import { CLOSERS } from "../../../../syntax/brackets.ts";
import { withEdits } from "../../../shared/edits.ts";
import { hints, mistakeMessages } from "../../messages/mistakes.ts";
import { isSpecifier, STATEMENT_WORDS, startsTypeName } from "../vocabulary.ts";
import { walkStatement } from "./statements.ts";
import { walkNamedType, walkTypeName } from "./types.ts";
import { refuseUnsupported } from "./unsupported.ts";
import type { Walk } from "./walk.ts";

const ENDINGS = new Set(["", ";", ")", "]", "}", "class", "public", "private", "header", "import", ...STATEMENT_WORDS]);

/** Whether an undeclared name after a `(` can only be the type of a cast, as in `(Nod *)`. */
function startsUnknownCast(walk: Walk): boolean {
  let end = 1;
  while (walk.typeAt(end) === "*") end++;
  return end > 1 && walk.typeAt(end) === ")" && walk.isUndeclaredAt(0);
}

/** Inside a `(`: whether a block follows. A set literal or a list in its place has no `;` or statement. */
function startsStatements(walk: Walk): boolean {
  if (walk.typeAt() !== "{") return false;
  for (let [offset, braces, parentheses] = [1, 1, 0]; braces > 0 && walk.peek(offset); offset++) {
    const type = walk.typeAt(offset);
    if (parentheses === 0 && (type === ";" || STATEMENT_WORDS.has(type))) return true;
    braces += Number(type === "{") - Number(type === "}");
    parentheses += Number(type === "(") - Number(type === ")");
  }
  const followsParenthesis = walk.item.tokens.at(-1)?.type === "(";
  return followsParenthesis && walk.dialect === "c" && walk.typeAt(1) === "}" && walk.typeAt(2) === ")";
}

/** Walks a bracket, what it holds, and its partner if that comes. */
export function walkGroup(walk: Walk): void {
  const opener = walk.take()?.type ?? "";
  walk.nested(() => {
    if (opener === "(" && startsStatements(walk)) {
      walk.mark("statements");
      walkStatement(walk);
    } else if (opener === "(" && (startsTypeName(walk.typeOfUse()) || startsUnknownCast(walk))) {
      walkTypeName(walk);
    } else if (opener === "{" && precedesPlainName(walk, ",")) {
      walk.takeName();
    }
    do walkExpression(walk, opener === "(" ? "{" : undefined);
    while (isSpecifier(walk.typeOfUse()) && walk.take(walk.typeOfUse()));
  });
  walk.takeIf(CLOSERS.get(opener) ?? "");
}

function walkAssociations(walk: Walk): void {
  if (!walk.takeIf("(")) return;
  walkExpression(walk, ",");
  while (walk.takeIf(",")) {
    if (!walk.takeIf("default")) walkTypeName(walk);
    walk.takeIf(":");
    walkExpression(walk, ",");
  }
  walk.takeIf(")");
}

/** Whether the token just taken comes before the name of a label or a field, which may also be that of a type. */
function precedesPlainName(walk: Walk, type: string): boolean {
  if (type === "&&") return walk.isTypeAt(0) && [",", ";", "}", ")"].includes(walk.typeAt(1));
  return type === "," && walk.isTypeAt(0) && walk.typeAt(1) === ":";
}

/** Eiffel's `old count`. With parentheses it reads as a call, which the checker explains. */
function dropOld(walk: Walk): boolean {
  const [word, operand] = [walk.peek(), walk.peek(1)];
  if (walk.dialect === "c" || word?.text !== "old" || !["identifier", "self"].includes(walk.typeAt(1)) || !operand)
    return false;
  const isWhole = ![".", "->", "(", "["].includes(walk.typeAt(2));
  const edits = isWhole && [{ at: joinSpans(word.span, operand.span), text: `initial(${operand.text})` }];
  const message = mistakeMessages.misplacedToken("old", hints.oldValue(isWhole ? operand.text : "..."));
  walk.drop(withEdits(message, edits));
  return true;
}

/** Walks up to `separator`, or to something that no expression holds. A `{` ends it only if that starts a block. */
export function walkExpression(walk: Walk, separator?: "," | ":" | "{"): void {
  let openQuestions = 0;
  for (let type = walk.typeOfUse(); !ENDINGS.has(type) && !isSpecifier(type); type = walk.typeOfUse()) {
    if (type === separator && (type === "{" ? startsStatements(walk) : openQuestions === 0)) return;
    if (type === "?") openQuestions++;
    if (type === ":") openQuestions--;
    if (CLOSERS.has(type)) {
      walkGroup(walk);
      continue;
    }
    if (type === "identifier" && dropOld(walk)) continue;
    if (type === "identifier") refuseUnsupported(walk);
    walk.take(type);
    // The checker says why `init` and `finish` cannot be called, and what a standard class has for `set` and `at`.
    const explained = walk.standardClasses.size > 0 ? ["init", "finish", "set", "at"] : ["init", "finish"];
    if (type === "." && explained.includes(walk.typeAt()) && walk.typeAt(1) === "(") walk.take("identifier");
    else if (type === "." || type === "->" || precedesPlainName(walk, type)) walk.takeName();
    if (type === "_Generic") walk.nested(() => walkAssociations(walk));
    if (type === "new" || type === "is") walkNamedType(walk);
  }
}

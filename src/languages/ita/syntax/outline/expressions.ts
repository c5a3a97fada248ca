/** Walks expressions, which matter only for the types and member names inside them. */
import { CLOSERS } from "../../../../syntax/brackets.ts";
import { features, messages } from "../messages.ts";
import { isSpecifier, STATEMENT_WORDS, startsTypeName } from "../vocabulary.ts";
import { walkStatement } from "./statements.ts";
import { walkNamedType, walkTypeName } from "./types.ts";
import { refuseUnsupported, startsStatementExpression } from "./unsupported.ts";
import type { Walk } from "./walk.ts";

const ENDINGS = new Set(["", ";", ")", "]", "}", "class", "public", "private", "header", "import", ...STATEMENT_WORDS]);

/** Whether an undeclared name after a `(` can only be the type of a cast, as in `(Nod *)`. */
function startsUnknownCast(walk: Walk): boolean {
  let end = 1;
  while (walk.typeAt(end) === "*") end++;
  return end > 1 && walk.typeAt(end) === ")" && walk.isUndeclaredAt(0);
}

/** Walks a bracket, what it holds, and its partner if that comes. */
export function walkGroup(walk: Walk): void {
  const isStatement = startsStatementExpression(walk);
  if (isStatement) walk.refuse(messages.unsupportedFeature(features.statementExpression));
  const opener = walk.take()?.type ?? "";
  walk.nested(() => {
    if (isStatement) walkStatement(walk);
    else if (opener === "(" && (startsTypeName(walk.typeOfUse()) || startsUnknownCast(walk))) walkTypeName(walk);
    do walkExpression(walk);
    while (isSpecifier(walk.typeOfUse()) && walk.take(walk.typeOfUse()));
  });
  walk.takeIf(CLOSERS.get(opener) ?? "");
}

/** Walks up to `separator`, or to something that no expression holds. */
export function walkExpression(walk: Walk, separator?: "," | ":"): void {
  let openQuestions = 0;
  for (let type = walk.typeOfUse(); !ENDINGS.has(type) && !isSpecifier(type); type = walk.typeOfUse()) {
    if (type === separator && openQuestions === 0) return;
    if (type === "?") openQuestions++;
    if (type === ":") openQuestions--;
    if (CLOSERS.has(type)) {
      walkGroup(walk);
      continue;
    }
    if (type === "identifier") refuseUnsupported(walk);
    walk.take(type);
    // The checker says why `init` and `finish` cannot be called.
    if (type === "." && ["init", "finish"].includes(walk.typeAt()) && walk.typeAt(1) === "(") walk.take("identifier");
    else if (type === "." || type === "->") walk.takeName();
    if (type === "new" || type === "is") walkNamedType(walk);
  }
}

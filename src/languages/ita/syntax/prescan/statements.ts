/** Walks statements, which matter for the scopes that they open and the declarations that they hold. */

import { closestWord } from "../../../../diagnostics/suggest.ts";
import { messages as checkerMessages, hints } from "../../messages/index.ts";
import { messages } from "../../messages/syntax.ts";
import { ASSEMBLY_QUALIFIERS, isSpecifier, STATEMENT_WORDS } from "../vocabulary.ts";
import { walkDeclaration } from "./declarations.ts";
import { walkExpression, walkGroup } from "./expressions.ts";
import { startsUnknownType } from "./types.ts";
import { refuseInstructions } from "./unsupported.ts";
import type { Walk } from "./walk.ts";

/** Walks a block in the current scope, as a function's body shares its scope with the `rescue` after it. */
export function walkBlockItems(walk: Walk): void {
  if (!walk.takeIf("{")) return;
  while (!walk.isAtEnd && !walk.takeIf("}")) {
    const start = walk.position;
    walkStatement(walk);
    if (walk.position === start) walk.take();
  }
}

export function inScope(walk: Walk, walkInside: () => void): void {
  walk.scopes.enter();
  walkInside();
  walk.scopes.leave();
}

function walkLabels(walk: Walk): void {
  for (;;) {
    if (walk.takeIf("case")) walkExpression(walk, ":");
    else if (walk.typeAt(1) !== ":" || ["public", "private"].includes(walk.typeAt())) return;
    else if (!walk.takeIf("default") && !walk.takeName()) return;
    walk.takeIf(":");
  }
}

function walkCondition(walk: Walk): void {
  if (walk.typeAt() === "(") walkGroup(walk);
}

function walkIfChain(walk: Walk): void {
  while (walk.takeIf("if")) {
    walkCondition(walk);
    walkStatement(walk);
    if (!walk.takeIf("else")) return;
  }
  walkStatement(walk);
}

function walkFor(walk: Walk): void {
  walk.take();
  walk.takeIf("(");
  walkSimpleStatement(walk);
  walkExpression(walk);
  if (walk.takeIf(";")) walkExpression(walk);
  if (walk.takeIf(")")) walkStatement(walk);
}

/** `retrun x;` looks like a declaration with an unknown type. */
function refuseMisspeltKeyword(walk: Walk): void {
  const word = walk.peek()?.text ?? "";
  const meant = closestWord(word, STATEMENT_WORDS);
  if (meant !== undefined) walk.refuse(messages.misspeltKeyword(word, meant));
}

/** So does Eiffel's `create a;`. */
function refuseCreation(walk: Walk): void {
  const isCreation = walk.dialect === "ita" && walk.peek()?.text === "create" && walk.isUndeclaredAt(0);
  if (isCreation && walk.typeAt(1) === "identifier")
    walk.refuse({ ...checkerMessages.unknownType("create"), help: hints.createWithNew });
}

function walkSimpleStatement(walk: Walk): void {
  refuseCreation(walk);
  const isKnownType = isSpecifier(walk.typeOfUse());
  if (isKnownType || startsUnknownType(walk, "block")) {
    if (!isKnownType) refuseMisspeltKeyword(walk);
    walkDeclaration(walk, "block");
  } else {
    walkExpression(walk);
    walk.takeIf(";");
  }
}

export function walkAssembly(walk: Walk): void {
  refuseInstructions(walk);
  walk.take("asm");
  while (ASSEMBLY_QUALIFIERS.has(walk.typeAt())) walk.take();
  walkCondition(walk);
  walk.takeIf(";");
}

function walkControlled(walk: Walk, word: string): void {
  walk.take();
  if (word !== "do") walkCondition(walk);
  walkStatement(walk);
  if (word === "do" && walk.takeIf("while")) walkSimpleStatement(walk);
}

function walkUnlabelled(walk: Walk): void {
  const type = walk.typeAt();
  if (type === "{") inScope(walk, () => walkBlockItems(walk));
  else if (type === "for") inScope(walk, () => walkFor(walk));
  else if (type === "if") inScope(walk, () => walkIfChain(walk));
  else if (type === "while" || type === "switch" || type === "do") inScope(walk, () => walkControlled(walk, type));
  else if (walk.typeOfUse() === "asm") walkAssembly(walk);
  else if (walk.takeIf("__label__")) while (walk.takeName() && walk.takeIf(","));
  else {
    if (STATEMENT_WORDS.has(type)) walk.take();
    if (type === "goto") walk.takeName();
    walkSimpleStatement(walk);
  }
}

export function walkStatement(walk: Walk): void {
  walkLabels(walk);
  walk.nested(() => walkUnlabelled(walk));
}

/** Walks the clauses of routines and classes, and reports those that are misnamed or out of place. */
import type { Message } from "../../../../diagnostics/catalogue.ts";
import { depthChange } from "../../../../syntax/brackets.ts";
import { hints, mistakeMessages } from "../../messages/mistakes.ts";
import { clauseMeantBy, isSpecifier } from "../vocabulary.ts";
import { walkGroup } from "./expressions.ts";
import { walkNamedType } from "./types.ts";
import type { Walk } from "./walk.ts";

const CONTRACTS = ["pre", "pos"];

/** The clause that another language's word stands for, at an offset. */
function foreignClauseAt(walk: Walk, offset: number): string | undefined {
  const isName = walk.typeAt(offset) === "identifier" && !walk.isTypeAt(offset);
  return isName ? clauseMeantBy(walk.peek(offset)?.text ?? "") : undefined;
}

function startsValue(walk: Walk, offset: number): boolean {
  const type = walk.typeAt(offset);
  if (type !== "identifier") return type !== ")" && !isSpecifier(type);
  // A name that is not declared yet is a later member, or a type that a library's macro stands for.
  return walk.isUndeclaredAt(offset) ? /^([=!<>]=|>|\.)$/.test(walk.typeAt(offset + 1)) : !walk.isTypeAt(offset);
}

/** `pre` or `pos`, if one starts at an offset where a function named `ensure` or `post` could start too. */
function contractAt(walk: Walk, offset: number): string | undefined {
  if (walk.dialect === "c") return undefined;
  const [type, next] = [walk.typeAt(offset), walk.typeAt(offset + 1)];
  if (CONTRACTS.includes(type) && next === "(") return type;
  const meant = CONTRACTS.includes(type) ? type : foreignClauseAt(walk, offset);
  if (meant === undefined || !CONTRACTS.includes(meant)) return undefined;
  const isCondition =
    next === "("
      ? startsValue(walk, offset + 2)
      : ["identifier", "result"].includes(next) && startsValue(walk, offset + 1);
  return isCondition ? meant : undefined;
}

/** Leaves out a clause's word and its condition. Eiffel's conditions have no parentheses. */
function dropClause(walk: Walk, message: Message, endsWithLine: boolean): void {
  const isEnclosed = walk.typeAt(1) === "(";
  walk.drop(message);
  for (let depth = 0; !walk.isAtEnd && walk.typeAt() !== ";"; ) {
    const type = walk.typeAt();
    const isNextLine = walk.peek()?.startsLine && (endsWithLine || foreignClauseAt(walk, 0) !== undefined);
    if (depth === 0 && (["{", "}", ...CONTRACTS].includes(type) || isNextLine)) return;
    depth += depthChange({ type });
    walk.drop(message);
    if (isEnclosed && depth === 0) return;
  }
}

/** Takes a clause's word. Another language's is reported, and then read as ours. */
export function takeClause(walk: Walk, ...clauses: readonly string[]): boolean {
  const [word, meant] = [walk.peek(), foreignClauseAt(walk, 0)];
  if (word === undefined || meant === undefined || !clauses.includes(meant))
    return clauses.some((clause) => walk.takeIf(clause));
  const isWhole = walk.typeAt(1) === (meant === "invariant" ? ":" : "(");
  if (walk.dialect === "c" && !isWhole) return false;
  const help = walk.dialect === "c" ? hints.contractInC : hints.clauseWord(meant);
  const message = mistakeMessages.misplacedToken(word.text, isWhole ? help : { ...help, edits: undefined });
  if (isWhole) {
    walk.diagnostics.error(word.span, message);
    walk.take(meant);
    return true;
  }
  dropClause(walk, message, false);
  if (isStraySemicolon(walk, true)) walk.drop(message);
  return true;
}

/** At a `;` that more of the routine follows. */
function isStraySemicolon(walk: Walk, followsClause: boolean): boolean {
  return walk.typeAt() === ";" && (contractAt(walk, 1) !== undefined || (followsClause && walk.typeAt(1) === "{"));
}

/** In a block, a prototype may be followed by another block, or by a call of the program's own `require`. */
export function walkClauses(walk: Walk, isInBlock: boolean): void {
  for (let followsClause = false; ; followsClause = true) {
    if (!isInBlock && isStraySemicolon(walk, followsClause)) {
      const help = walk.typeAt(1) === "{" ? hints.semicolonBeforeBody : hints.semicolonBeforeContract;
      walk.drop(mistakeMessages.misplacedToken(";", help));
    }
    const start = walk.position;
    if (walk.takeIf(":")) {
      walkNamedType(walk);
      if (walk.typeAt() === "(") walkGroup(walk);
      walk.hideFrom(start);
    } else if (walk.takeIf("at")) walk.takeName();
    else if (!takeClause(walk, ...CONTRACTS)) return;
    else if (walk.typeAt() === "(") walkGroup(walk);
  }
}

/** Eiffel writes a postcondition after the body. */
export function dropLateClauses(walk: Walk): void {
  for (let meant = contractAt(walk, 0); meant !== undefined; meant = contractAt(walk, 0)) {
    const message = mistakeMessages.misplacedToken(walk.peek()?.text ?? "", hints.contractAfterBody(meant));
    dropClause(walk, message, true);
    if (walk.typeAt() === ";") walk.drop(message);
  }
}

/** The comment that documents a declaration: the lines just above it, or else the end of its own line. */
import { firstIndexAfter } from "../source/search.ts";
import type { Span } from "../source/span.ts";
import type { Lexeme, Notation } from "./notation.ts";

function withoutMarks({ text }: Lexeme, { lineComment = "", blockComment }: Notation): string {
  if (blockComment === undefined || !text.startsWith(blockComment.open)) {
    return text.slice(lineComment.length).replace(/^[/!]? ?/, "");
  }
  const inside = text.slice(blockComment.open.length, -blockComment.close.length).replace(/\*+$/, "");
  return inside.replace(/^[ \t]*(?:\*+ ?)?/gm, "").trim();
}

function linesBetween(first: Lexeme | undefined, second: Lexeme): number {
  if (first === undefined) return Infinity;
  return second.span.file.text.slice(first.span.end, second.span.start).split("\n").length - 1;
}

function commentsAbove(lexemes: readonly Lexeme[], index: number): Lexeme[] {
  let first = index;
  while (lexemes[first - 1]?.kind === "comment" && linesBetween(lexemes[first - 1], lexemes[first]) <= 1) first--;
  // One that follows code on its line is about that code.
  while (first < index && linesBetween(lexemes[first - 1], lexemes[first]) === 0) first++;
  return lexemes.slice(first, index);
}

/** The comment after the declaration that ends at `end`, with at most a separator between them. */
function commentAfter(lexemes: readonly Lexeme[], end: number): Lexeme[] {
  let next = firstIndexAfter(lexemes, end - 1, ({ span }) => span.start);
  if ([";", ","].includes(lexemes[next]?.type)) next++;
  return lexemes[next]?.kind === "comment" && linesBetween(lexemes[next - 1], lexemes[next]) === 0
    ? [lexemes[next]]
    : [];
}

/** `lexemes` are those of the extent's file. What comes before it on its line is part of it, unless it `isInList`. */
export function commentOn(
  extent: Span,
  lexemes: readonly Lexeme[],
  notation: Notation,
  isInList = false,
): string | undefined {
  let first = firstIndexAfter(lexemes, extent.start - 1, (lexeme) => lexeme.span.start);
  if (first === lexemes.length) return undefined;
  const mayStartLine = (lexeme: Lexeme): boolean => lexeme.kind !== "comment" && !/^[;({}]$/.test(lexeme.type);
  const isJoined = (): boolean => linesBetween(lexemes[first - 1], lexemes[first]) === 0;
  while (!isInList && isJoined() && mayStartLine(lexemes[first - 1])) first--;
  const above = commentsAbove(lexemes, first);
  const comments = above.length > 0 ? above : commentAfter(lexemes, extent.end);
  const text = comments.map((comment) => withoutMarks(comment, notation)).join("\n");
  return /[\p{L}\p{N}]/u.test(text) ? text.trim() : undefined;
}

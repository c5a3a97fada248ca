/**
 * Makes blocks pair up. A parser notices a missing or a surplus brace far from its place, and by then has taken
 * statements for declarations, or the reverse. Indentation tells where the mistake really is.
 */
import { spanAfter } from "../source/span.ts";
import type { Blocks, Pair } from "./blocks.ts";
import { depthChange, indentationOf, isIndentedFrom, lineOf, nextLine, startsLine } from "./brackets.ts";
import { errorToken, INVALID, suppliedToken } from "./error-tokens.ts";
import { MOST_REPAIRS } from "./limits.ts";
import type { Token } from "./token.ts";

/** A token on the line where the head of a block starts, which a long condition puts above its opener. */
function headOf(tokens: readonly Token[], opener: number): Token {
  if (tokens[opener - 1]?.type !== ")") return tokens[opener];
  let [at, depth] = [opener - 1, -1];
  while (at > 0 && depth < 0 && !/^[{}]$/.test(tokens[at - 1].type)) depth += depthChange(tokens[--at]);
  return depth === 0 ? tokens[at] : tokens[opener];
}

function startsPart(tokens: readonly Token[], index: number, blocks: Blocks): boolean {
  return blocks.divides(tokens[index]) || (tokens[index + 1]?.type === ":" && !startsLine(tokens, index + 1));
}

/** Whether the closer was meant for a block further out. */
function closesTooLate(tokens: readonly Token[], { opener, closer }: Pair): boolean {
  return startsLine(tokens, closer) && isIndentedFrom(headOf(tokens, opener), tokens[closer]);
}

/** Whether the block goes on after the closer. */
function closesTooSoon(tokens: readonly Token[], { opener, closer }: Pair): boolean {
  const head = headOf(tokens, opener);
  if (startsLine(tokens, closer)) return isIndentedFrom(tokens[closer], head);
  const isShort = lineOf(tokens[opener]) === lineOf(tokens[closer]);
  if (isShort && !(closer + 1 < tokens.length && startsLine(tokens, closer + 1))) return false;
  const next = tokens.at(nextLine(tokens, closer));
  if (next === undefined) return false;
  return isIndentedFrom(next, head) || (!isShort && next.type === tokens[closer].type && !isIndentedFrom(head, next));
}

/** Where the lines that are indented under an opener end. It is not past `limit`. */
function endByIndentation(tokens: readonly Token[], opener: number, limit: number, blocks: Blocks): number {
  const head = headOf(tokens, opener);
  // In text that is not indented at all, nothing tells.
  const isFlat = opener + 1 < limit && startsLine(tokens, opener + 1) && indentationOf(tokens[opener + 1]) === 0;
  if (isFlat && indentationOf(head) === 0 && !startsPart(tokens, opener + 1, blocks)) return limit;
  for (let [at, depth] = [opener + 1, 0]; at < limit; depth += blocks.depthChange(tokens[at++])) {
    if (depth > 0 || !startsLine(tokens, at) || tokens[at].isSupplied) continue;
    const mayEnd = !startsPart(tokens, at, blocks) || (blocks.divides(tokens[at]) && isIndentedFrom(head, tokens[at]));
    if (mayEnd && !isIndentedFrom(tokens[at], head)) return at;
  }
  return limit;
}

/** The braces after `=` hold a list, which ends before its statement's `;`. Any other block ends at `limit`. */
function endOfList(tokens: readonly Token[], opener: number, limit: number): number {
  if (tokens[opener].type !== "{" || tokens[opener - 1]?.type !== "=") return limit;
  const length = tokens.slice(opener, limit).findIndex(({ type }) => type === ";");
  return length < 0 ? limit : opener + length;
}

/** Supplies a closer, after an error token for whatever else the block lacks. */
function withCloser(tokens: readonly Token[], { opener, closer }: Pair, blocks: Blocks): Token[] {
  const end = endOfList(tokens, opener, endByIndentation(tokens, opener, closer, blocks));
  const last = tokens[end - 1];
  // The opener itself may be the mistake, and then the rest of its line belongs outside.
  const doubtful = tokens.slice(opener + 1, nextLine(tokens, opener, end));
  const span = spanAfter(last.span);
  const rest = errorToken(doubtful, span, { span, isCut: end === tokens.length, isSupplied: true });
  return tokens.toSpliced(end, 0, rest, suppliedToken(blocks.closerOf(tokens[opener]), last));
}

/** The last token of the line that starts at `first`, or of the later line where its parentheses close. */
function endOfHead(tokens: readonly Token[], first: number, limit: number): number {
  for (let [at, depth] = [first, 0]; at < limit; at++) {
    depth += Number(tokens[at].type === "(") - Number(tokens[at].type === ")");
    if (depth <= 0 && startsLine(tokens, at + 1)) return at;
  }
  return nextLine(tokens, first) - 1;
}

/** The last token of the head of the indented lines above the `}` at `closer`, if that head opens no block. */
export function headWithoutBrace(tokens: readonly Token[], closer: number, blocks: Blocks): number | undefined {
  if (tokens[closer].type !== "}" || !startsLine(tokens, closer)) return undefined;
  const isHead = (token: Token, at: number): boolean =>
    at < closer && startsLine(tokens, at) && !isIndentedFrom(token, tokens[closer]) && !startsPart(tokens, at, blocks);
  const first = tokens.findLastIndex(isHead);
  if (first < 0 || isIndentedFrom(tokens[closer], tokens[first])) return undefined;
  const last = endOfHead(tokens, first, closer);
  return /^[{};]$/.test(tokens[last].type) ? undefined : last;
}

/** Which closer is one too many, given that the one at `misfit` is left with nothing to close. */
export function surplusCloser(tokens: readonly Token[], pairs: readonly Pair[], misfit: number): number {
  const alike = pairs.filter(({ closer }) => tokens[closer].type === tokens[misfit].type);
  const own = alike.findLast(({ opener }) => !isIndentedFrom(headOf(tokens, opener), tokens[misfit]));
  return alike.find((pair) => pair.opener >= (own?.opener ?? 0) && closesTooSoon(tokens, pair))?.closer ?? misfit;
}

/** The tokens with their first mistake in blocks mended, if they have one. */
function mendFirst(tokens: readonly Token[], blocks: Blocks): Token[] | undefined {
  const { pairs, open, misfit } = blocks.match(tokens);
  const [innermost, found] = [open.at(-1), tokens.at(misfit)];
  const balanceOf = (closer: string): number =>
    tokens.reduce((sum, token) => sum + Number(blocks.closerOf(token) === closer) - Number(token.type === closer), 0);
  const isSurplus = found !== undefined && balanceOf(found.type) < 0;
  const wanted = innermost === undefined ? undefined : blocks.closerOf(tokens[innermost]);
  if (innermost !== undefined && wanted !== undefined && (found === undefined || balanceOf(wanted) > 0)) {
    const isMistaken = isSurplus && !isIndentedFrom(found, tokens[innermost]);
    if (isMistaken) return tokens.with(misfit, { ...found, type: wanted, isSupplied: true });
    const isCulprit = (pair: Pair): boolean =>
      pair.opener > innermost && tokens[pair.closer].type === wanted && closesTooLate(tokens, pair);
    return withCloser(tokens, pairs.find(isCulprit) ?? { opener: innermost, closer: misfit }, blocks);
  }
  if (found === undefined) return undefined;
  const surplus = surplusCloser(tokens, pairs, misfit);
  const head = headWithoutBrace(tokens, surplus, blocks);
  if (head !== undefined) return tokens.toSpliced(head + 1, 0, suppliedToken("{", tokens[head]));
  return tokens.with(surplus, { ...tokens[surplus], type: INVALID });
}

/** Supplies the closers and braces that are missing, and makes surplus ones invalid. Sound tokens are given back. */
export function balance(tokens: readonly Token[], blocks: Blocks): readonly Token[] {
  let balanced = tokens;
  for (let round = 0; round < MOST_REPAIRS; round++) {
    const mended = mendFirst(balanced, blocks);
    if (mended === undefined) break;
    balanced = mended;
  }
  return balanced;
}

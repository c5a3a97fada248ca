/** Says how far a broken statement, member or head reaches, by its blocks, its `;` and its indentation. */
import type { Blocks } from "./blocks.ts";
import { depthChange, isIndentedFrom, startsLine } from "./brackets.ts";
import type { Token } from "./token.ts";

/** Something that starts at the index `start`, and in which the token at `failure` does not fit. */
export interface Damage {
  readonly tokens: readonly Token[];
  readonly blocks: Blocks;
  readonly start: number;
  readonly failure: number;
}

/** An index at which parsing may go on. */
export interface SynchronizingPoint {
  readonly index: number;
  /** Something new surely starts here, so an error in it is another error. */
  readonly isCertain: boolean;
}

/** Nearest first. The last is the end of the block that the damage is in. */
export function* synchronizingPoints({ tokens, blocks, start, failure }: Damage): Generator<SynchronizingPoint> {
  let [depth, brackets] = [0, 0];
  // Lines that are indented under the first are its continuation, or its body.
  let isNested = false;
  for (let index = start; index < tokens.length; index++) {
    const token = tokens[index];
    const change = blocks.depthChange(token);
    if (depth === 0 && change < 0) {
      if (index >= failure) yield { index, isCertain: true };
      return;
    }
    if (depth === 0) {
      const before = index > start ? tokens[index - 1] : undefined;
      const followsSemicolon = before?.type === ";" && brackets <= 0;
      const followsEnd = before !== undefined && (before.type === ";" || blocks.depthChange(before) < 0);
      if (!startsLine(tokens, index)) {
        // A `;` that does not fit may be the mistake, and then what follows it is the same statement.
        const followsLaterEnd = followsEnd && brackets <= 0 && !isNested && index > failure + 1;
        if (followsLaterEnd || (blocks.divides(token) && index >= failure)) yield { index, isCertain: false };
      } else if (isIndentedFrom(token, tokens[start]) && (isNested || !followsSemicolon)) {
        isNested = true;
      } else if (followsEnd || !(blocks.startsBody(token) || standsAlone(stretch(tokens, index, 1, blocks)))) {
        yield { index, isCertain: followsEnd && index > failure };
      }
      if (change === 0) brackets += depthChange(token);
    }
    depth += change;
  }
  yield { index: tokens.length, isCertain: true };
}

/** The first index, past the failure, at which something new surely starts. */
export function endOfItem(damage: Damage): number {
  for (const { index, isCertain } of synchronizingPoints(damage))
    if (isCertain) return index > damage.start ? index : Math.min(index + 1, damage.tokens.length);
  return Math.min(damage.failure + 1, damage.tokens.length);
}

/** Where the body starts, if the damage is in a head. */
export function startOfBody({ tokens, blocks, start, failure }: Damage): number | undefined {
  for (let index = start; index < tokens.length; index++) {
    const token = tokens[index];
    if (blocks.startsBody(token)) return index >= failure ? index : undefined;
    const leavesHead =
      index > start &&
      startsLine(tokens, index) &&
      (tokens[index - 1].type === ";" || !isIndentedFrom(token, tokens[start]));
    if (leavesHead || blocks.depthChange(token) < 0) return undefined;
  }
  return undefined;
}

/** The tokens from `index` on, going by `step`, up to a `;`, the edge of a block or that of the line. */
function stretch(tokens: readonly Token[], index: number, step: 1 | -1, blocks: Blocks): Token[] {
  const found: Token[] = [];
  for (let at = index; at >= 0 && at < tokens.length && tokens[at].type !== ";"; at += step) {
    if (/^[{}]$/.test(tokens[at].type) || blocks.depthChange(tokens[at]) < 0) break;
    if (at !== index && startsLine(tokens, Math.max(at, at - step))) break;
    found.push(tokens[at]);
  }
  return found;
}

/** A name or a value by itself is half-typed, or has strayed there. */
function standsAlone(side: readonly Token[]): boolean {
  return side.length === 1 && side[0].type !== side[0].text.toLowerCase();
}

/** Whether a `;` before the token at `index` would part two statements. Within a line, an operator is as likely. */
export function separatesStatements(tokens: readonly Token[], index: number, blocks: Blocks): boolean {
  const [before, after] = [stretch(tokens, index - 1, -1, blocks), stretch(tokens, index, 1, blocks)];
  if (standsAlone(before) || standsAlone(after)) return false;
  if (after.length === 0 || startsLine(tokens, index)) return true;
  const assigns = (side: readonly Token[]): boolean => side.some(({ type }) => type === "=" || type === ":=");
  const startsWithKeyword =
    after.length > 1 && /^(?!new$|this$)\w+$/.test(after[0].text) && after[0].type === after[0].text;
  return (assigns(before) || before.at(0)?.type === ")") && (assigns(after) || startsWithKeyword);
}

/** The words that open and close blocks, followed on the tokens alone, for messages about those left open. */
import { indentationOf, startsLine } from "../../../syntax/brackets.ts";
import type { Token } from "../../../syntax/token.ts";

export const CLOSERS: ReadonlyMap<string, string> = new Map([
  ...["if", "case", "loop", "while", "forall", "type", "procedure", "function"].map(
    (word) => [word, `end${word}`] as const,
  ),
  ["repeat", "until"],
  ["begin", "endmodule"],
  ["<<", ">>"],
]);

export const CLOSING_WORDS: ReadonlySet<string> = new Set(CLOSERS.values());

export const DECLARATION_WORDS: ReadonlySet<string> = new Set(["const", "type", "procedure", "function"]);

export function tooDeeplyNested(tokens: readonly Token[], limit: number): Token | undefined {
  let depth = 0;
  return tokens.find(({ type }) => {
    depth += Number(CLOSERS.has(type)) - Number(CLOSING_WORDS.has(type));
    return depth > limit;
  });
}

/** The indexes of the openers in `tokens[start..end)` that are still open at its end, outermost first. */
export function openBlocks(tokens: readonly Token[], start: number, end: number): number[] {
  const open: number[] = [];
  for (let index = start; index < end; index++) {
    if (CLOSERS.has(tokens[index].type)) open.push(index);
    else if (CLOSING_WORDS.has(tokens[index].type)) open.pop();
  }
  return open;
}

/**
 * Counting blames the outermost of several nested blocks of a kind. Indentation knows better: the culprit is the
 * first one inside whose closer starts a line further left than its own.
 */
export function likeliestUnclosed(tokens: readonly Token[], outermost: number, end: number): number {
  const { type } = tokens[outermost];
  const open: number[] = [];
  for (let index = outermost + 1; index < end; index++) {
    if (tokens[index].type === type) open.push(index);
    const opener = tokens[index].type === CLOSERS.get(type) ? open.pop() : undefined;
    if (opener === undefined) continue;
    const isOutdented = startsLine(tokens, index) && indentationOf(tokens[index]) < indentationOf(tokens[opener]);
    if (isOutdented || isElseIf(tokens, opener)) return opener;
  }
  return outermost;
}

export function isElseIf(tokens: readonly Token[], index: number): boolean {
  return tokens[index].type === "if" && tokens[index - 1].type === "else" && !startsLine(tokens, index);
}

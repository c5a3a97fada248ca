import type { Token } from "./token.ts";

export const CLOSERS: ReadonlyMap<string, string> = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);

/** How much deeper in brackets a token leads: 1, 0 or -1. */
export function depthChange({ type }: Pick<Token, "type">): number {
  if (CLOSERS.has(type)) return 1;
  return type === ")" || type === "]" || type === "}" ? -1 : 0;
}

export function lineOf({ span }: Token): number {
  return span.file.positionAt(span.start).line;
}

export function indentationOf(token: Token): number {
  return token.span.file.lineText(lineOf(token)).search(/\S/);
}

const TAB_WIDTH = 4;

/** Whether one token's line starts clearly further right than another's. A single blank is usually a slip. */
export function isIndentedFrom(token: Token, other: Token): boolean {
  const width = (of: Token): number => {
    const indentation = of.span.file.lineText(lineOf(of)).slice(0, indentationOf(of));
    return indentation.replaceAll("\t", " ".repeat(TAB_WIDTH)).length;
  };
  return width(token) > width(other) + 1;
}

/** The index of the first token on a later line than that of `tokens[index]`, or `limit` if that comes first. */
export function nextLine(tokens: readonly Token[], index: number, limit = tokens.length): number {
  let next = index + 1;
  while (next < limit && !startsLine(tokens, next)) next++;
  return Math.min(next, limit);
}

/** The index of the first token on the line of `tokens[index]`. */
export function lineStart(tokens: readonly Token[], index: number): number {
  let first = index;
  while (!startsLine(tokens, first)) first--;
  return first;
}

export function startsLine(tokens: readonly Token[], index: number): boolean {
  const [before, token] = [tokens[index - 1], tokens[index]];
  return index === 0 || before.span.file !== token.span.file || lineOf(before) !== lineOf(token);
}

/** The opening brackets of `tokens[start..end)` that are still open at its end, outermost first. */
export function openBrackets(tokens: readonly Token[], start: number, end: number): Token[] {
  const open: Token[] = [];
  for (const token of tokens.slice(start, end)) {
    if (depthChange(token) > 0) open.push(token);
    else if (depthChange(token) < 0) open.pop();
  }
  return open;
}

/**
 * Whether an item that starts at `start`, and fails at `index`, leaves a bracket of this kind open for good. One that is
 * opened after all of these have closed is another mistake.
 */
export function lacksCloser(
  { tokens, start, index }: { readonly tokens: readonly Token[]; readonly start: number; readonly index: number },
  opener: string,
  closer = CLOSERS.get(opener),
): boolean {
  let depth = 0;
  for (let at = start; at < tokens.length && (at <= index || depth > 0); at++) {
    depth += Number(tokens[at].type === opener) - Number(tokens[at].type === closer);
  }
  return depth > 0;
}

/**
 * Counting alone blames the outermost brace for a missing `}`. Indentation knows better: the culprit is the first
 * brace whose partner starts a line further left than the brace's own line.
 */
export function misalignedBrace(tokens: readonly Token[], start: number, end: number): Token | undefined {
  const open: Token[] = [];
  for (let index = start; index < end; index++) {
    const token = tokens[index];
    if (token.type === "{") open.push(token);
    const opener = token.type === "}" ? open.pop() : undefined;
    if (opener && startsLine(tokens, index) && indentationOf(token) < indentationOf(opener)) return opener;
  }
  return undefined;
}

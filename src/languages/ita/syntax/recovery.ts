/** Goes on after a syntax error, to find the errors that do not follow from it. */
import { depthChange, indentationOf, openBrackets, startsLine } from "../../../syntax/brackets.ts";
import type { Failure } from "../../../syntax/errors.ts";
import type { Token } from "../../../syntax/token.ts";
import { startsTypeName } from "./vocabulary.ts";

/** The index of the first token after the failure that starts a line at the left margin, outside all brackets. */
export function nextItem({ tokens, start, index }: Failure): number {
  const margin = Math.min(indentationOf(tokens[0]), indentationOf(tokens[start]));
  let depth = 0;
  for (let next = start + 1; next < tokens.length; next++) {
    const [before, token] = [tokens[next - 1], tokens[next]];
    if (before.type === "{" || before.type === "}") depth += depthChange(before);
    const followsEnd = depth <= 0 && (before.type === "}" || before.type === ";");
    const startsItem = startsTypeName(token.type) || /^(typedef|static|extern|class|abstract|header)$/.test(token.type);
    if (next > index && followsEnd && startsItem && startsLine(tokens, next) && indentationOf(token) <= margin)
      return next;
  }
  return tokens.length;
}

const CONTROL_WORDS = new Set(["if", "else", "while", "do", "for", "switch"]);

/** Tokens `from` up to `to` are to be replaced by tokens of these types. */
interface Cut {
  readonly from: number;
  readonly to: number;
  readonly replacement: readonly string[];
}

/** The inside of the parentheses of the `if`, loop or `switch` that holds the failure. */
function conditionAround({ tokens, start, index }: Failure): Cut | undefined {
  const open = openBrackets(tokens, start, index);
  const opener = open.at(open.findLastIndex(({ type }) => type === "{") + 1);
  const from = opener ? tokens.lastIndexOf(opener, index) + 1 : 0;
  const word = tokens.at(from - 2)?.type ?? "";
  if (opener?.type !== "(" || !CONTROL_WORDS.has(word)) return undefined;
  for (let [to, depth] = [from, 1]; to < tokens.length && tokens[to].type !== "{"; to++) {
    depth += depthChange(tokens[to]);
    if (depth === 0) return { from, to, replacement: word === "for" ? [";", ";"] : ["identifier"] };
  }
  return undefined;
}

/** The plain statement or declaration that holds the failure, without its `;`. */
function statementAround({ tokens, start, index }: Failure): Cut | undefined {
  const isBoundary = (at: number): boolean => [";", "{", "}"].includes(tokens[at].type);
  let [from, to] = [index, index];
  while (from > start && !isBoundary(from - 1)) from--;
  while (to < tokens.length && !isBoundary(to)) to++;
  const isInBraces = openBrackets(tokens, start, from).at(-1)?.type === "{";
  const inside = tokens.slice(from, to);
  const isBalanced = inside.reduce((depth, token) => depth + depthChange(token), 0) === 0;
  const isPlain = isBalanced && !inside.some(({ type }) => CONTROL_WORDS.has(type));
  return isInBraces && isPlain && from < to && tokens.at(to)?.type === ";" ? { from, to, replacement: [] } : undefined;
}

/** The failed item, which ends at `end`, with the faulty part cut out, if that part's bounds are beyond doubt. */
export function withoutFault(failure: Failure, end: number): Token[] | undefined {
  const { tokens, start } = failure;
  const cut = conditionAround(failure) ?? statementAround(failure);
  if (!cut || cut.to < failure.index || cut.to - cut.from <= cut.replacement.length) return undefined;
  const filler = cut.replacement.map((type) => ({ ...tokens[cut.from], type }));
  return [...tokens.slice(start, cut.from), ...filler, ...tokens.slice(cut.to, end)];
}

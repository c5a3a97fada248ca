/** The walk must close scopes where the parser will, or one missing `}` would make every later type a local one. */
import { balance } from "../../../../syntax/balancing.ts";
import { BRACES } from "../../../../syntax/blocks.ts";
import { INVALID, isErrorToken, isErrorType } from "../../../../syntax/error-tokens.ts";
import type { Token } from "../../../../syntax/token.ts";
import type { PreprocessingToken } from "../lexer.ts";

function arePaired(tokens: readonly PreprocessingToken[]): boolean {
  let depth = 0;
  for (const { text } of tokens) {
    if (text === "{") depth++;
    else if (text === "}" && --depth < 0) return false;
  }
  return depth === 0;
}

/** Marks what balancing would change. The parser is still given the text as it is, so that it can report the mistake. */
export function withBracesPaired(tokens: readonly PreprocessingToken[]): readonly PreprocessingToken[] {
  if (arePaired(tokens)) return tokens;
  const typed = tokens.map(
    ({ text, span }): Token => ({ type: isErrorType(text) || text === INVALID ? "identifier" : text, text, span }),
  );
  let written = 0;
  return balance(typed, BRACES).flatMap((token): PreprocessingToken[] => {
    const { type, span, isSupplied } = token;
    if (isErrorToken(token)) return [];
    if (isSupplied)
      return [{ kind: "punctuator", text: type, span, followsSpace: false, startsLine: false, imbalance: "missing" }];
    const original = tokens[written++];
    return [type === INVALID ? { ...original, imbalance: "surplus" } : original];
  });
}

import { isErrorToken } from "../../src/syntax/error-tokens.ts";
import { Grammar } from "../../src/syntax/grammar.ts";
import type { Token } from "../../src/syntax/token.ts";

function textOf(part: Token | string): string {
  if (typeof part === "string") return part;
  return isErrorToken(part) ? `«${part.tokens.map(textOf).join("")}»` : part.text;
}

/** A rule's tree is the text of its parts. A quoted symbol is a token's type. */
export function grammarOf(...rules: string[]): Grammar {
  const ParserRules = rules.map((rule) => {
    const [name, , ...symbols] = rule.split(" ");
    return {
      name,
      symbols: symbols.map((symbol) => (symbol.startsWith("'") ? { type: symbol.slice(1, -1) } : symbol)),
      postprocess: (parts: (Token | string)[]) => parts.map(textOf).join(""),
    };
  });
  return new Grammar({ ParserRules });
}

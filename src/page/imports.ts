import { parse, type Token, tokTypes } from "acorn";

/** Whether a JavaScript module imports another, by a declaration or by `import("name")`. */
export function hasImports(text: string): boolean {
  const tokens: Token[] = [];
  try {
    const { body } = parse(text, { ecmaVersion: "latest", sourceType: "module", onToken: tokens });
    const isCall = ({ type }: Token, index: number): boolean =>
      type === tokTypes._import &&
      tokens[index + 1].type === tokTypes.parenL &&
      [tokTypes.string, tokTypes.backQuote].includes(tokens[index + 2].type);
    return body.some((statement) => "source" in statement && statement.source) || tokens.some(isCall);
  } catch {
    // A syntax error is reported when the module is loaded, in the engine's own words.
    return false;
  }
}

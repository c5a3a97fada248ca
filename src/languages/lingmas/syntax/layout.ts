import { each, type Layout, type Rule } from "../../../syntax/layout.ts";
import type { Lexeme } from "../../../syntax/notation.ts";
import { C_FAMILY_RULES, partnersOf, refineBraces, refineCases, refineDoLoops } from "../../shared/brace-layout.ts";

/** Nothing parts the pieces of a path, and the statement ends with or without its `;`. */
function refineImport(tokens: readonly Lexeme[], rules: Rule[], keyword: number): void {
  let last = keyword + 1;
  if (tokens[last]?.type === "<") {
    for (; last < tokens.length && tokens[last].type !== ">"; last++) rules[last] = { spacing: "prefix" };
    if (last < tokens.length) rules[last] = { spacing: "postfix" };
  }
  if (last < tokens.length && tokens[last + 1]?.type !== ";") rules[last] = { ...rules[last], ends: true };
}

export const LAYOUT: Layout = {
  indentation: 2,
  rules: {
    ...C_FAMILY_RULES,
    ...each("int float bool string", { spacing: "callable" }),
    catch: { spacing: "keyword", continues: true },
  },
  refine(tokens, rules): void {
    const partners = partnersOf(tokens);
    refineCases(tokens, rules);
    refineBraces(tokens, rules, partners);
    refineDoLoops(tokens, rules, partners);
    const types = new Set(
      tokens.filter((_, index) => /^(struct|enum)$/.test(tokens[index - 1]?.type)).map(({ text }) => text),
    );
    for (const [index, { type }] of tokens.entries()) {
      // `Student *first` passes a variable itself.
      if (type === "*" && types.has(tokens[index - 1]?.text)) rules[index] = { spacing: "prefix" };
      if (type === "import") refineImport(tokens, rules, index);
    }
  },
};

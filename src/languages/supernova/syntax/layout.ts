import { each, type Layout, type Rule } from "../../../syntax/layout.ts";
import type { Lexeme } from "../../../syntax/notation.ts";
import { BRACE_RULES } from "../../shared/brace-layout.ts";

/** The `)` of `(Name) -x` ends no operand if `Name` is a class. */
function refineCasts(tokens: readonly Lexeme[], rules: Rule[]): void {
  const classes = new Set(tokens.filter((_, index) => tokens[index - 1]?.type === "class").map(({ text }) => text));
  for (const [index, { type }] of tokens.entries()) {
    const isCast = type === ")" && tokens[index - 2]?.type === "(" && classes.has(tokens[index - 1].text);
    if (isCast) rules[index] = { spacing: "close", leadsOperand: true };
  }
}

export const LAYOUT: Layout = {
  indentation: 2,
  rules: {
    ...BRACE_RULES,
    ...each("and or instanceof", { spacing: "infix" }),
    "~": { spacing: "prefix" },
    print: { spacing: "callable" },
  },
  refine: refineCasts,
};

import { each, type Layout } from "../../../syntax/layout.ts";
import { C_FAMILY_RULES, partnersOf, refineBraces, refineCases, refineDoLoops } from "../../shared/brace-layout.ts";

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
      if (type !== "<" || tokens[index - 1]?.type !== "import") continue;
      // Nothing parts the pieces of a path.
      let end = index;
      for (; end < tokens.length && tokens[end].type !== ">"; end++) rules[end] = { spacing: "open" };
      if (end < tokens.length) rules[end] = { spacing: "close" };
    }
  },
};

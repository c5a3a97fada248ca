/** How C and Ita are laid out. It is done before preprocessing, so what a name stands for can only be guessed. */
import { each, type Layout } from "../../../../syntax/layout.ts";
import { C_FAMILY_RULES, partnersOf, refineBraces, refineCases } from "../../../shared/brace-layout.ts";
import { keepQuotedArguments, setAside } from "./directives.ts";
import { refineColons, refineHeads } from "./statements.ts";
import { refineTypes } from "./types.ts";

export const LAYOUT: Layout = {
  indentation: 4,
  rules: {
    ...C_FAMILY_RULES,
    ...each("-> ::", { spacing: "tight" }),
    ...each("sizeof _Alignof _Alignas _Static_assert _Generic typeof attribute initial init", { spacing: "callable" }),
    ...each("self super", { spacing: "operand" }),
    ...each("while for switch", { spacing: "keyword", head: "loop" }),
    ...each("pre pos at", { spacing: "keyword", isClause: true }),
    ...each("public private", { spacing: "keyword", label: { depth: 0 } }),
    if: { spacing: "keyword", head: "if" },
    do: { spacing: "keyword", head: "do", endsHead: true },
    else: { spacing: "keyword", continues: true, tail: "if", head: "else", endsHead: true },
    in: { spacing: "infix" },
  },
  setAside,
  refine(tokens, rules, program): void {
    const partners = partnersOf(tokens);
    refineHeads(tokens, rules, partners);
    refineCases(tokens, rules);
    refineColons(tokens, rules, partners);
    refineTypes(tokens, rules, partners, program);
    refineBraces(tokens, rules, partners);
    keepQuotedArguments(tokens, rules, partners, program);
  },
};

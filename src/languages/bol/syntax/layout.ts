import { startsLine } from "../../../syntax/brackets.ts";
import { COMMON_RULES, each, type Layout, type Rule } from "../../../syntax/layout.ts";
import type { Lexeme } from "../../../syntax/notation.ts";

const OPENER: Rule = { spacing: "keyword", opens: 1 };
const CLOSER: Rule = { spacing: "keyword", closes: true, ends: true };
/** A method's `vars` and `begin` line up with its heading. */
const METHOD_PART: Rule = { spacing: "keyword", label: { depth: 0 } };

/** These give a line its depth when they start it. Elsewhere they are names, or the text of a meta-action. */
const LINE_STARTS: Readonly<Record<string, Rule>> = {
  ...each("class method begin if", OPENER),
  ...each("end-class end-method end end-if", CLOSER),
  else: { spacing: "keyword", closes: true, opens: 1 },
};

function refine(tokens: readonly Lexeme[], rules: Rule[]): void {
  // `io.dump` prints a method's lines with their blanks.
  const keepsGap = tokens.some(({ text }, index) => text === "dump" && tokens[index - 2]?.text === "io");
  let isInHeading = false;
  for (const [index, { type }] of tokens.entries()) {
    const isName =
      ["then", "else"].includes(type) && (tokens[index - 1]?.type === "." || /^[.=]$/.test(tokens[index + 1]?.type));
    if (isName) rules[index] = { spacing: "operand" };
    if (!startsLine(tokens, index)) rules[index] = { spacing: rules[index].spacing, keepsGap };
    else if (isInHeading && (type === "vars" || type === "begin")) rules[index] = METHOD_PART;
    if (index + 1 < tokens.length && startsLine(tokens, index + 1)) rules[index] = { ...rules[index], ends: true };
    if (type === "method" || type === "begin") isInHeading = type === "method";
  }
}

export const LAYOUT: Layout = {
  indentation: 2,
  keepsLines: true,
  rules: {
    ...COMMON_RULES,
    ...LINE_STARTS,
    ...each("_insert _replace _delete _prototype", { spacing: "operand" }),
    ":": { spacing: "separator" },
  },
  refine,
};

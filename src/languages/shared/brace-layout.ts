/** The layout of languages whose blocks are in braces. */
import { depthChange } from "../../syntax/brackets.ts";
import { COMMON_RULES, each, type Rule } from "../../syntax/layout.ts";
import type { Lexeme } from "../../syntax/notation.ts";

export const BRACE_RULES: Readonly<Record<string, Rule>> = {
  ...COMMON_RULES,
  "{": { spacing: "infix", opens: 1, joins: true },
  "}": { spacing: "keyword", closes: true, ends: true },
  else: { spacing: "keyword", continues: true },
};

/** For those that also have C's operators, `switch` and `do`. */
export const C_FAMILY_RULES: Readonly<Record<string, Rule>> = {
  ...BRACE_RULES,
  ...each("* &", { spacing: "sign" }),
  ...each("++ --", { spacing: "affix" }),
  ...each("! ~", { spacing: "prefix" }),
  ...each("case default", { spacing: "keyword", label: { depth: 1, bodyDepth: 2 } }),
  "..": { spacing: "tight" },
  "...": { spacing: "keyword" },
};

export const LABEL_END: Rule = { spacing: "separator", endsLabel: true };

/** For each bracket, the index of its partner. */
export function partnersOf(tokens: readonly Lexeme[]): Map<number, number> {
  const partners = new Map<number, number>();
  const open: number[] = [];
  for (const [index, token] of tokens.entries()) {
    if (depthChange(token) > 0) open.push(index);
    const opener = depthChange(token) < 0 ? open.pop() : undefined;
    if (opener !== undefined) partners.set(opener, index).set(index, opener);
  }
  return partners;
}

/** Whether the brace at `index` follows one of `words`, with or without a name between. */
function follows(tokens: readonly Lexeme[], index: number, words: readonly string[]): boolean {
  return words.includes(tokens[index - (tokens[index - 1]?.kind === "name" ? 2 : 1)]?.type);
}

function holdsStatement(tokens: readonly Lexeme[], partners: ReadonlyMap<number, number>, opener: number): boolean {
  for (let index = opener + 1; index < (partners.get(opener) ?? 0); index = (partners.get(index) ?? index) + 1) {
    if (tokens[index].type === ";") return true;
  }
  return false;
}

/** Tells the braces of lists and of types from those of blocks. Casts must have been marked. */
export function refineBraces(tokens: readonly Lexeme[], rules: Rule[], partners: ReadonlyMap<number, number>): void {
  for (const [index, { type }] of tokens.entries()) {
    const [before, closer] = [rules[index - 1], partners.get(index)];
    if (type !== "{" || closer === undefined || before === undefined) continue;
    const followsOperator =
      ["infix", "sign", "open", "separator"].includes(before.spacing) || tokens[index - 1].type === "return";
    const startsStatement = before.opens !== undefined || before.ends || before.endsLabel || before.endsHead;
    const isValue = (followsOperator || before.leadsOperand) && !startsStatement;
    const isPadded = follows(tokens, index, ["enum"]);
    if (isPadded || (isValue && !holdsStatement(tokens, partners, index))) {
      rules[index] = { spacing: "open", isPadded, joins: true };
      rules[closer] = { spacing: "close", isPadded };
    } else if (isValue || follows(tokens, index, ["struct", "union"])) {
      rules[closer] = { spacing: "keyword", closes: true };
    }
  }
}

/** Marks the `:` of each `case` and `default`. */
export function refineCases(tokens: readonly Lexeme[], rules: Rule[]): void {
  let colons = 0;
  for (const [index, { type }] of tokens.entries()) {
    if (rules[index].label) colons = 1;
    else if (type === "?" && colons > 0) colons++;
    else if (type === ":" && colons > 0 && --colons === 0) rules[index] = LABEL_END;
  }
}

/** Marks the `while` that ends each `do` with a block. */
export function refineDoLoops(tokens: readonly Lexeme[], rules: Rule[], partners: ReadonlyMap<number, number>): void {
  for (const [index, { type }] of tokens.entries()) {
    const opener = type === "while" && tokens[index - 1]?.type === "}" ? partners.get(index - 1) : undefined;
    if (opener !== undefined && tokens[opener - 1]?.type === "do") rules[index] = { spacing: "keyword", tail: "do" };
  }
}

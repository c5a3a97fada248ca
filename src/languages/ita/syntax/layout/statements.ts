/** The brackets, colons and `while`s that have a part in the shape of a statement. */
import type { Rule } from "../../../../syntax/layout.ts";
import type { Lexeme } from "../../../../syntax/notation.ts";
import { LABEL_END } from "../../../shared/brace-layout.ts";

type Partners = ReadonlyMap<number, number>;

/** A `while` that follows a statement ends the latest `do` of its block. Any other heads a loop. */
export function refineHeads(tokens: readonly Lexeme[], rules: Rule[], partners: Partners): void {
  const unended = [0];
  for (const [index, { type }] of tokens.entries()) {
    if (type === "{") unended.push(0);
    if (type === "}" && unended.length > 1) unended.pop();
    const block = unended.length - 1;
    if (type === "identifier" && tokens[index - 1]?.type === "check") rules[index] = { spacing: "keyword" };
    if (type === "do") unended[block]++;
    if (type === "while" && unended[block] > 0 && /^[;}]$/.test(tokens[index - 1].type)) {
      unended[block]--;
      rules[index] = { spacing: "keyword", tail: "do" };
    }
    const closer = rules[index].head && !rules[index].endsHead ? partners.get(index + 1) : undefined;
    if (closer === undefined) continue;
    rules[closer] = { spacing: "close", leadsOperand: true, endsHead: true };
    // An empty body that has a line to itself was put there to be seen.
    if (tokens[closer + 1]?.type === ";") rules[closer + 1] = { spacing: "separator", ends: true };
  }
}

export function refineColons(tokens: readonly Lexeme[], rules: Rule[], partners: Partners): void {
  let questions = 0;
  for (const [index, { type }] of tokens.entries()) {
    if (type === "?") questions++;
    if (type === "default" && tokens[index - 1]?.type === ",")
      rules.splice(index, 2, { spacing: "keyword" }, { spacing: "separator" });
    if (type !== ":" || index === 0) continue;
    const [word, before] = [tokens[index - 1], rules[index - 2]];
    if (questions > 0 && !rules[index].endsLabel) {
      questions--;
    } else if (word.type === "public" || word.type === "private") {
      rules[index] = { spacing: "separator", ends: true };
    } else if (word.type === "invariant") {
      rules[index] = { spacing: "separator" };
      const closer = partners.get(index + 1);
      if (closer !== undefined) rules[closer] = { spacing: "close", ends: true };
    } else if (word.kind === "name" && (before?.ends || before?.endsLabel || before?.opens !== undefined)) {
      rules.splice(index - 1, 2, { spacing: "operand", label: { depth: 0 } }, { ...LABEL_END, ends: true });
    } else if (word.type === ">" || word.type === ")" || ["class", "<"].includes(tokens[index - 2]?.type)) {
      rules[index] = { ...rules[index], spacing: "separator" };
    }
  }
}

/** gcc's attributes. Most only advise a compiler and may stand almost anywhere, so the grammar never sees them. */
import type { PreprocessingToken } from "../lexer.ts";
import { walkGroup } from "./expressions.ts";
import type { Walk } from "./walk.ts";

type Tokens = readonly PreprocessingToken[];

/** Each word that starts a list of attributes, with the number of parentheses around the list. */
const LIST_WORDS: ReadonlyMap<string, number> = new Map([
  ["__attribute__", 2],
  ["__attribute", 2],
  ["__declspec", 1],
]);

/** Those that the checker obeys, then those that it refuses. */
const MEANINGFUL: ReadonlySet<string> = new Set([
  ..."align aligned cleanup constructor destructor may_alias noreturn packed weak".split(" "),
  ..."alias copy ifunc mode ms_struct naked scalar_storage_order transparent_union vector_size weakref".split(" "),
]);

/** `packed` for `__packed__`. */
export function attributeName(word: string): string {
  return word.replace(/^__(.+)__$/, "$1");
}

/** The index of the `)` that closes the `(` at `opening`, if there is one. */
function closingIndex(tokens: Tokens, opening: number): number | undefined {
  let depth = 0;
  for (let index = opening; index < tokens.length && tokens[index].text !== ";"; index++) {
    if (tokens[index].text === "(") depth++;
    if (tokens[index].text === ")") depth--;
    if (depth === 0) return index > opening ? index : undefined;
  }
  return undefined;
}

/** Each meaningful attribute of `word((list))`, in an `__attribute__((...))` of its own. */
function meaningfulIn(group: Tokens, parentheses: number): PreprocessingToken[] {
  const [word, open, close] = [{ ...group[0], text: "__attribute__" }, group[1], group[group.length - 1]];
  const list = group.slice(1 + parentheses, -parentheses);
  const kept: PreprocessingToken[] = [];
  for (let start = 0, end = 0; start < list.length; start = end + 1) {
    end = closingIndex(list, start + 1) ?? start;
    if (MEANINGFUL.has(attributeName(list[start].text))) {
      kept.push(word, open, open, ...list.slice(start, end + 1), close, close);
    }
  }
  return kept;
}

export function withoutAdvice(tokens: Tokens): PreprocessingToken[] {
  const kept: PreprocessingToken[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    const parentheses = LIST_WORDS.get(token.text);
    const end = parentheses && closingIndex(tokens, index + 1);
    if (parentheses && end) {
      kept.push(...meaningfulIn(tokens.slice(index, end + 1), parentheses));
      index = end;
    } else if (token.text !== "__extension__") {
      kept.push(token);
    }
  }
  return kept;
}

export function walkAttributes(walk: Walk, type: "attribute" | "declaratorAttribute"): void {
  while (walk.typeAt() === "attribute") {
    walk.take(type);
    if (!walk.takeIf("(") || !walk.takeIf("(")) return;
    walk.take("identifier");
    if (walk.typeAt() === "(") walkGroup(walk);
    if (walk.takeIf(")")) walk.takeIf(")");
  }
}

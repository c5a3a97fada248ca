/** Names the features of other C compilers that are not offered, so that they get more than a syntax error. */
import type { Text } from "../../../../diagnostics/text.ts";
import { features, messages } from "../messages.ts";
import type { Walk } from "./walk.ts";

const FEATURE_WORDS: ReadonlyMap<string, Text> = new Map([
  ...["asm", "__asm", "__asm__"].map((word) => [word, features.assembly] as const),
  ...["_Complex", "__complex__", "_Imaginary"].map((word) => [word, features.complex] as const),
  ...["typeof", "__typeof", "__typeof__", "_Generic", "_Atomic", "_Thread_local", "_Alignas", "__int128"].map(
    (word) => [word, features.keyword(word)] as const,
  ),
]);

/** `asm` and `typeof` are ordinary names unless they are used as the extensions are. */
function isUsedAsKeyword(walk: Walk, word: string): boolean {
  if (word.startsWith("_")) return true;
  const previous = walk.chunk.tokens.at(-1)?.type ?? "";
  const isDeclared =
    previous === "*" || previous === "typeName" || /^(void|int|char|long|float|double)$/.test(previous);
  return !isDeclared && walk.isUndeclaredAt(0) && ["(", "volatile", "{"].includes(walk.typeAt(1));
}

export function refuseUnsupported(walk: Walk): void {
  const word = walk.peek()?.text ?? "";
  const feature = FEATURE_WORDS.get(word);
  if (feature && isUsedAsKeyword(walk, word)) walk.refuse(messages.unsupportedFeature(feature));
}

/** At a `(`: whether `({ ...; })` follows. A list or a set literal in parentheses has no `;`. */
export function startsStatementExpression(walk: Walk): boolean {
  if (walk.typeAt() !== "(" || walk.typeAt(1) !== "{") return false;
  let offset = 2;
  while (!["", "}", "{", ";"].includes(walk.typeAt(offset))) offset++;
  return walk.typeAt(offset) === ";" || (walk.typeAt(offset) === "{" && walk.dialect === "c");
}

/** Names the features of other C compilers that are not offered, so that they get more than a syntax error. */
import type { Text } from "../../../../diagnostics/text.ts";
import { features, messages } from "../../messages/syntax.ts";
import { ASSEMBLY_QUALIFIERS } from "../vocabulary.ts";
import type { Walk } from "./walk.ts";

function featureOf(words: string, feature: Text): (readonly [string, Text])[] {
  return words.split(" ").map((word) => [word, feature]);
}

const FEATURE_WORDS: ReadonlyMap<string, Text> = new Map([
  ...featureOf("_Complex __complex __complex__ _Imaginary __real __real__ __imag __imag__", features.complex),
  ...featureOf("_Atomic", features.atomics),
  ...featureOf("_Thread_local __thread", features.threads),
  ...featureOf("__int128 __int128_t __uint128_t", features.wideIntegers),
]);

/** A program may have taken one of these words for a name of its own. */
export function refuseUnsupported(walk: Walk): void {
  const feature = FEATURE_WORDS.get(walk.peek()?.text ?? "");
  if (feature && walk.isUndeclaredAt(0)) walk.refuse(messages.unsupportedFeature(feature));
}

/** At an `asm`: refuses it unless its text is blank. */
export function refuseInstructions(walk: Walk): void {
  let offset = 1;
  while (ASSEMBLY_QUALIFIERS.has(walk.typeAt(offset))) offset++;
  let isBlank = walk.typeAt(offset++) === "(";
  for (; walk.typeAt(offset) === "string"; offset++) isBlank &&= /^"(\s|\\[nt])*"$/.test(walk.peek(offset)?.text ?? "");
  if (!isBlank) walk.refuse(messages.unsupportedFeature(features.assembly));
}

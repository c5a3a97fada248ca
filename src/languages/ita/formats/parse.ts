/** Splits a format into plain text and conversions, as runtime/lib/format does at run time. */

export interface Conversion {
  readonly kind: "conversion";
  /** As it was written. */
  readonly source: string;
  /** For `scanf`, the only flag is `*`, which discards the value. */
  readonly flags: string;
  /** Digits, `*`, or nothing. */
  readonly width: string;
  /** What follows the point, if there is one. */
  readonly precision?: string;
  readonly modifier: string;
  /** Empty if the format ends first. For a set that is never closed, too. */
  readonly letter: string;
}

export type Piece = Conversion | { readonly kind: "text"; readonly bytes: Uint8Array };

const MODIFIER = "(?<modifier>hh|ll|[hljztL]?)";
const PRINTED = new RegExp(
  `%(?<flags>[-+ #0']*)(?<width>\\*|\\d*)(?:\\.(?<precision>\\*|\\d*))?${MODIFIER}(?<letter>.?)`,
  "gsu",
);
/** A `]` that comes first in a set is a member of it. */
const SET = "\\[(?:\\^.|[^^])[^\\]]*\\]";
const SCANNED = new RegExp(`%(?<flags>\\*?)(?<width>\\d*)${MODIFIER}(?<letter>${SET}|[^[]?)`, "gsu");

/** The bytes before the first zero, each as one character, so that positions in the two agree. */
function charactersOf(format: Uint8Array): string {
  const end = format.indexOf(0);
  return Array.from(end < 0 ? format : format.subarray(0, end), (byte) => String.fromCharCode(byte)).join("");
}

export function parseFormat(format: Uint8Array, prints: boolean): Piece[] {
  const characters = charactersOf(format);
  const pieces: Piece[] = [];
  let start = 0;
  const addTextUpTo = (end: number): void => {
    if (end > start) pieces.push({ kind: "text", bytes: format.subarray(start, end) });
  };
  for (const match of characters.matchAll(prints ? PRINTED : SCANNED)) {
    const end = match.index + match[0].length;
    const { flags, width, precision, modifier, letter } = match.groups ?? {};
    // The first sign of `%%` stays with the text before it.
    addTextUpTo(letter === "%" ? match.index + 1 : match.index);
    if (letter !== "%") {
      const source = new TextDecoder().decode(format.subarray(match.index, end));
      pieces.push({ kind: "conversion", source, flags, width, precision, modifier, letter: letter.charAt(0) });
    }
    start = end;
  }
  addTextUpTo(characters.length);
  return pieces;
}

export function conversionsOf(format: Uint8Array, prints: boolean): Conversion[] {
  return parseFormat(format, prints).filter((piece) => piece.kind === "conversion");
}

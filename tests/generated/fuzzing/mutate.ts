/** Changes source text in ways that need no knowledge of its language. */
import type { Random } from "../random.ts";

const PIECE = /"[^"\n]*"|'[^'\n]*'|[\p{L}_][\p{L}\w]*|\d+(?:\.\d+)?|[-+*/<>=!&|:.#]{1,2}|\s+|./gsu;

const ODD_NUMBERS = [
  "0",
  "1",
  "-1",
  "255",
  "65536",
  "2147483647",
  "2147483648",
  "4294967296",
  "1.5",
  "1e999",
  "9".repeat(25),
];
const ODD_NAMES = ["constructor", "__proto__", "toString", "main", "ação"];
const ODD_TEXT = [..."(){}[]\"'\\#@;,\0\t\n“–\u00a0😀", "/*", "//", '""'];

export function piecesOf(text: string): string[] {
  return text.match(PIECE) ?? [];
}

function classOf(piece: string): string {
  if (/^[\p{L}_]/u.test(piece)) return "word";
  if (/^[\d"']/.test(piece)) return "literal";
  return /^[-+*/<>=!&|%^]/.test(piece) ? "operator" : "mark";
}

/** Swapping like for like often leaves a program that parses, and so reaches the checker. */
function mutatePieces(text: string, donor: string, random: Random): string {
  const pieces = piecesOf(text);
  const places = [...pieces.keys()].filter((index) => /\S/.test(pieces[index]));
  if (places.length === 0) return donor;
  const at = random.pick(places);
  const pickFrom = (source: string, fits: (piece: string) => boolean) =>
    random.pick([pieces[at], ...piecesOf(source).filter((piece) => /\S/.test(piece) && fits(piece))]);
  const isAlike = (piece: string) => classOf(piece) === classOf(pieces[at]);
  const isOperand = (piece: string) => ["word", "literal"].includes(classOf(piece));
  const replace = (replacement: string, length = 1) => pieces.toSpliced(at, length, replacement).join("");
  return random.weighted([
    [8, () => replace(pickFrom(text, isAlike))],
    [3, () => replace(pickFrom(donor, isAlike))],
    [isOperand(pieces[at]) ? 4 : 0, () => replace(pickFrom(text, isOperand))],
    [classOf(pieces[at]) === "literal" ? 6 : 0, () => replace(random.pick(ODD_NUMBERS))],
    [classOf(pieces[at]) === "word" ? 0.5 : 0, () => rename(pieces, pieces[at], random.pick(ODD_NAMES))],
    [2, () => replace("", random.between(1, 4))],
    [1, () => replace(`${pickFrom(donor, () => true)} ${pieces[at]}`)],
    [0.5, () => replace(random.pick(ODD_TEXT) + pieces[at])],
    [
      0.5,
      () =>
        replace(
          pieces
            .slice(at, at + random.between(1, 6))
            .join("")
            .repeat(random.pick([2, 3, 50])),
          0,
        ),
    ],
    [0.3, () => pieces.slice(0, at).join("")],
  ]);
}

function rename(pieces: readonly string[], name: string, newName: string): string {
  return pieces.map((piece) => (piece === name ? newName : piece)).join("");
}

function mutateLines(text: string, donor: string, random: Random): string {
  const lines = text.split("\n");
  const at = random.below(lines.length);
  const line = random.weighted([
    [2, () => lines.splice(at, 1).slice(1)],
    [2, () => lines.splice(at, 1)],
    [2, () => [lines[at]]],
    [1, () => [random.pick(donor.split("\n"))]],
  ]);
  return lines.toSpliced(random.below(lines.length + 1), 0, ...line).join("\n");
}

/** `text` with one change or a few, some of them taken from another program. */
export function mutate(text: string, donor: string, random: Random): string {
  let mutant = text;
  for (let changes = random.pick([1, 1, 1, 2, 2, 4]); changes > 0; changes--) {
    mutant = (random.chance(0.3) ? mutateLines : mutatePieces)(mutant, donor, random);
  }
  return mutant;
}

/** Which arguments a conversion takes. */
import type { Conversion } from "./parse.ts";

export type Pointee = "char" | "short" | "int" | "long" | "float" | "double" | "pointer" | "void" | "other";

/** An argument's type after promotion. Integers are told apart by size only. */
export type ArgumentKind = "int" | "long" | "double" | "other" | { readonly pointerTo: Pointee };

const INTEGER_LETTERS = /^[diuoxX]$/;
const REAL_LETTERS = /^[fFeEgGaA]$/;

function integerWith(modifier: string): "char" | "short" | "int" | "long" {
  if (modifier === "hh") return "char";
  if (modifier === "h") return "short";
  return ["l", "ll", "j", "L"].includes(modifier) ? "long" : "int";
}

/** The bytes of a printed integer that count. `%zu` takes them all: programs from 64-bit systems give it a `long`. */
export function printedSize({ modifier, letter }: Conversion): number {
  if (modifier === "z" && letter !== "d" && letter !== "i") return 8;
  return { char: 1, short: 2, int: 4, long: 8 }[integerWith(modifier)];
}

function printedValue(conversion: Conversion): ArgumentKind | undefined {
  const { letter, modifier } = conversion;
  if (INTEGER_LETTERS.test(letter)) return printedSize(conversion) === 8 ? "long" : "int";
  if (REAL_LETTERS.test(letter)) return "double";
  if (letter === "c") return "int";
  if (letter === "s") return { pointerTo: modifier === "l" ? "int" : "char" };
  if (letter === "p") return { pointerTo: "void" };
  return letter === "n" ? { pointerTo: integerWith(modifier) } : undefined;
}

function scannedValue({ letter, modifier }: Conversion): Pointee | undefined {
  if (INTEGER_LETTERS.test(letter) || letter === "n") return integerWith(modifier);
  if (REAL_LETTERS.test(letter)) return modifier === "" ? "float" : "double";
  if (letter === "p") return "pointer";
  return ["c", "s", "["].includes(letter) ? "char" : undefined;
}

/** In order, or undefined if there is no such conversion. */
export function needsOf(conversion: Conversion, prints: boolean): ArgumentKind[] | undefined {
  if (prints) {
    const value = printedValue(conversion);
    const stars = [conversion.width, conversion.precision].filter((amount) => amount === "*");
    return value && [...stars.map((): ArgumentKind => "int"), value];
  }
  const pointerTo = scannedValue(conversion);
  return pointerTo && (conversion.flags === "*" ? [] : [{ pointerTo }]);
}

/** An `int` fits where a `long` is needed, since arguments are widened: that is what makes `%lu` right for `sizeof`. */
export function fits(given: ArgumentKind, needed: ArgumentKind): boolean {
  if (typeof given === "string" || typeof needed === "string") {
    return given === needed || (given === "int" && needed === "long");
  }
  return given.pointerTo === needed.pointerTo || given.pointerTo === "void" || needed.pointerTo === "void";
}

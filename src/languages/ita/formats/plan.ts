/**
 * Turns a call that prints with a literal format into the steps of runtime/lib/format/format.h. The format is then
 * never parsed at run time, and the program links only the conversions that it uses.
 */
import { FORMAT_FUNCTIONS } from "./functions.ts";
import { type ArgumentKind, fits, needsOf, printedSize } from "./needs.ts";
import { type Conversion, parseFormat } from "./parse.ts";

type Representation = "i32" | "i64" | "f64" | "ref";

export type StepArgument =
  /** A parameter before the format. */
  | { readonly kind: "fixed"; readonly index: number }
  /** One after it. An integer is widened by its own signedness. */
  | { readonly kind: "argument"; readonly index: number; readonly as: Representation }
  | { readonly kind: "integer"; readonly value: number }
  /** The address of these bytes. */
  | { readonly kind: "text"; readonly bytes: Uint8Array };

/** A call of the library. All the arguments are evaluated before the first step, and the last gives the result. */
export interface Step {
  readonly callee: string;
  readonly arguments: readonly StepArgument[];
  readonly result: "void" | "i32";
}

/** The values of `FLAG_LEFT` and its fellows. */
const FLAGS: Readonly<Record<string, number>> = { "-": 1, "+": 2, " ": 4, "#": 8, "0": 16, "'": 0 };
const FLAG_UPPER = 32;
const NO_PRECISION = -1;
const LARGEST_AMOUNT = 2 ** 31 - 1;

const BASES: Readonly<Record<string, number>> = { u: 10, o: 8, x: 16 };
const REAL_STEPS: Readonly<Record<string, string>> = { f: "fixed", e: "scientific", g: "general", a: "hexadecimal" };

function integer(value: number): StepArgument {
  return { kind: "integer", value };
}

function print(what: string, ...operands: StepArgument[]): Step {
  return { callee: `__print_${what}`, arguments: operands, result: "void" };
}

function textStep(bytes: Uint8Array): Step {
  if (bytes.length === 1) return print("byte", integer(bytes[0]));
  return print("bytes", { kind: "text", bytes }, integer(bytes.length));
}

function flagsOf({ flags, letter }: Conversion): number {
  return [...flags].reduce((all, flag) => all | FLAGS[flag], letter === letter.toLowerCase() ? 0 : FLAG_UPPER);
}

/** The step for a conversion whose arguments start at `first`. `%n` and `%ls` have none. */
function conversionStep(conversion: Conversion, first: number): Step | undefined {
  let index = first;
  const next = (as: Representation): StepArgument => ({ kind: "argument", index: index++, as });
  const amount = (written: string): StepArgument =>
    written === "*" ? next("i32") : integer(Math.min(Number(written), LARGEST_AMOUNT));
  const field = [integer(flagsOf(conversion)), amount(conversion.width)];
  const precision = conversion.precision === undefined ? integer(NO_PRECISION) : amount(conversion.precision);
  const isPlain = conversion.flags === "" && conversion.width === "" && conversion.precision === undefined;
  const size = printedSize(conversion);
  const letter = conversion.letter.toLowerCase();
  switch (letter) {
    case "d":
    case "i":
      if (isPlain && size >= 4) return size === 4 ? print("int", next("i32")) : print("long", next("i64"));
      return print("signed", next("i64"), integer(size), ...field, precision);
    case "u":
    case "o":
    case "x":
      return print("unsigned", next("i64"), integer(size), integer(BASES[letter]), ...field, precision);
    case "c":
      return isPlain ? print("byte", next("i32")) : print("character", next("i32"), ...field);
    case "s":
      return conversion.modifier === "l" ? undefined : print("string", next("ref"), ...field, precision);
    case "p":
      return print("pointer", next("ref"), ...field);
    case "n":
      return undefined;
    default:
      return print(REAL_STEPS[letter], next("f64"), ...field, precision);
  }
}

/** `kinds` describes the arguments after the format. Undefined means that the call must stay an ordinary one. */
export function planFormat(name: string, format: Uint8Array, kinds: readonly ArgumentKind[]): Step[] | undefined {
  const { position = 0, destination } = FORMAT_FUNCTIONS.get(name) ?? {};
  if (destination === undefined) return undefined;
  const fixed = Array.from({ length: position }, (_, index): StepArgument => ({ kind: "fixed", index }));
  const steps: Step[] = [{ callee: destination, arguments: fixed, result: "void" }];
  let used = 0;
  for (const piece of parseFormat(format, true)) {
    const needs = piece.kind === "text" ? [] : needsOf(piece, true);
    if (!needs?.every((needed, index) => fits(kinds[used + index] ?? "other", needed))) return undefined;
    const step = piece.kind === "text" ? textStep(piece.bytes) : conversionStep(piece, used);
    if (step === undefined) return undefined;
    steps.push(step);
    used += needs.length;
  }
  return [...steps, { callee: "__print_finish", arguments: [], result: "i32" }];
}

/** The arguments that a printing function takes after that format. */
export function printedArguments(name: string, format: Uint8Array): ArgumentKind[] {
  if (FORMAT_FUNCTIONS.get(name)?.destination === undefined) return [];
  return parseFormat(format, true).flatMap((piece) => (piece.kind === "text" ? [] : (needsOf(piece, true) ?? [])));
}

/** Warnings for arguments that do not fit a literal format. */
import type { Message } from "../../../diagnostics/catalogue.ts";
import type { Text } from "../../../diagnostics/text.ts";
import { messages, PASS_ADDRESS, useConversion } from "../messages/formats.ts";
import { FORMAT_FUNCTIONS } from "./functions.ts";
import { type ArgumentKind, fits, needsOf, type Pointee } from "./needs.ts";
import { type Conversion, conversionsOf } from "./parse.ts";

export interface FormatWarning {
  /** Counts from the first argument after the format. Without one, the warning is about the format itself. */
  readonly argument?: number;
  readonly message: Message;
  /** What the help says to do: pass an address, or write the format's `index`th conversion in another way. */
  readonly fix?: "address" | { readonly index: number; readonly written: string; readonly meant: string };
}

const PRINTED_WITH = { int: "%d", long: "%ld", double: "%f", other: undefined };
const SCANNED_WITH: Partial<Record<Pointee, string>> = {
  char: "%c",
  short: "%hd",
  int: "%d",
  long: "%ld",
  float: "%f",
  double: "%lf",
};

function spell(kind: ArgumentKind): string {
  if (typeof kind === "string") return kind;
  return kind.pointerTo === "pointer" ? "void **" : `${kind.pointerTo} *`;
}

function conversionFor(given: ArgumentKind, prints: boolean): string | undefined {
  if (typeof given === "string") return PRINTED_WITH[given];
  if (!prints) return SCANNED_WITH[given.pointerTo];
  return given.pointerTo === "char" ? "%s" : "%p";
}

function adviceFor(given: ArgumentKind, prints: boolean): Text | undefined {
  if (!prints && typeof given === "string") return given === "other" ? undefined : PASS_ADDRESS;
  const conversion = conversionFor(given, prints);
  return conversion === undefined ? undefined : useConversion(conversion);
}

/** The flags and the width stay, and so does the precision of a real number. */
function fixFor(given: ArgumentKind, prints: boolean, piece: Conversion, index: number): FormatWarning["fix"] {
  if (adviceFor(given, prints) === PASS_ADDRESS) return "address";
  const letters = conversionFor(given, prints)?.slice(1);
  const precision = letters === "f" && piece.precision !== undefined ? `.${piece.precision}` : "";
  return letters === undefined
    ? undefined
    : { index, written: piece.source, meant: `%${piece.flags}${piece.width}${precision}${letters}` };
}

/** `kinds` and `typeNames` describe the arguments after the format. */
export function checkFormat(
  name: string,
  format: Uint8Array,
  kinds: readonly ArgumentKind[],
  typeNames: readonly string[],
): FormatWarning[] {
  const prints = FORMAT_FUNCTIONS.get(name)?.destination !== undefined;
  const warnings: FormatWarning[] = [];
  let argument = 0;
  for (const [index, piece] of conversionsOf(format, prints).entries()) {
    const needs = needsOf(piece, prints);
    if (needs === undefined) return [...warnings, { message: messages.unknownConversion(piece.source, name) }];
    for (const needed of needs) {
      const given = kinds.at(argument);
      if (given === undefined)
        return [...warnings, { message: messages.formatLacksArgument(piece.source, spell(needed)) }];
      if (!fits(given, needed)) {
        const message = messages.formatMismatch(
          piece.source,
          spell(needed),
          typeNames[argument],
          adviceFor(given, prints),
        );
        warnings.push({ argument, message, fix: needs.length === 1 ? fixFor(given, prints, piece, index) : undefined });
      }
      argument++;
    }
  }
  if (argument < kinds.length) warnings.push({ argument, message: messages.formatIgnoresArgument() });
  return warnings;
}

/** The conversions of a `scanf` format that store a string, each with the index of its argument after the format. */
export function scannedStrings(format: Uint8Array): { argument: number; source: string }[] {
  const storing = conversionsOf(format, false).filter(({ flags }) => flags === "");
  return storing.flatMap(({ letter, source }, argument) => (["s", "["].includes(letter) ? [{ argument, source }] : []));
}

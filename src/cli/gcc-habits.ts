/** Options as gcc spells them, so that a line from a course's notes or from a makefile works here. */
import type { Treatment, WarningOptions } from "../compiler/warnings.ts";
import { STANDARDS, type Standard } from "../languages/language.ts";
import { Refusal } from "./failure.ts";
import type { Flags } from "./flags.ts";
import { messages, oneOf } from "./messages.ts";
import type { ValueReader } from "./option-values.ts";
import type { OptionSpec } from "./options.ts";

/** The words that commander would read as a run of one-letter options, or as lacking a value. */
const SPELLINGS: readonly (readonly [pattern: RegExp, replacement: string])[] = [
  [/^-std=/, "--std="],
  [/^--?ansi$/, "--std=c89"],
  [/^--?pedantic(-errors)?$/, "-Wpedantic"],
  [/^-W$/, "-Wextra"],
  [/^-Og$/, "-O1"],
  [/^-g(gdb)?[123]?$/, "-g"],
];

/** A word that is the value of one of `options` is left as it is. */
export function respell(words: readonly string[], options: readonly OptionSpec[]): string[] {
  const takingValues = options.flatMap(({ flags }) => (flags.includes("<") ? flags.split(/,? /).slice(0, -1) : []));
  let isValue = false;
  return words.map((word) => {
    const spelt = isValue ? word : SPELLINGS.reduce((text, spelling) => text.replace(...spelling), word);
    isValue = !isValue && takingValues.includes(spelt);
    return spelt;
  });
}

/** gcc's names for the editions, without their `c`, `gnu` or `iso9899:`. */
const EDITIONS: Readonly<Record<Standard, RegExp>> = {
  c89: /^(89|90|1990|199409)$/,
  c99: /^(99|9x|1999|199x)$/,
  c11: /^(11|1x|2011)$/,
  c17: /^(17|18|2017|2018)$/,
  c23: /^(23|2x|2024)$/,
};

export const STANDARD: ValueReader = {
  expected: oneOf(STANDARDS),
  read(text): Standard | undefined {
    const [, year = ""] = /^(?:c|gnu|iso9899:)(.*)/i.exec(text) ?? [];
    return STANDARDS.find((standard) => EDITIONS[standard].test(year));
  },
};

/** For a family of gcc's flags, such as `-l`. It refuses by name those that `obeyed` does not match. */
function family(prefix: string, obeyed: RegExp): ValueReader {
  return {
    expected: { en: "a name", pt: "um nome" },
    read(text): string {
      if (!obeyed.test(text)) throw new Refusal(messages.unobeyedFlag(prefix + text));
      return text;
    },
  };
}

/** `-Wl,`, `-Wp,` and `-Wa,` are no warnings: they pass options to gcc's other programs. */
export const WARNING = family("-W", /^(?![lpa],)/);

export const LINKED_LIBRARY = family("-l", /^[mc]$/);

/** What is always so here, or changes nothing that a program can see. */
export const FEATURE = family(
  "-f",
  /^(wrapv|signed-char|common|no-strict-overflow|(no-)?(builtin|pic|PIC|pie|PIE|omit-frame-pointer)|diagnostics-.*)$/,
);

/** gcc's names for the warnings that have another code here. */
const OUR_CODES: ReadonlyMap<string, readonly string[]> = new Map([
  ["array-bounds", ["index-out-of-bounds"]],
  ["cpp", ["warning-directive"]],
  ["div-by-zero", ["division-by-zero"]],
  ["format", ["format-mismatch", "format-lacks-argument", "format-ignores-argument", "unknown-conversion"]],
  ["format-extra-args", ["format-ignores-argument"]],
  ["implicit-function-declaration", ["implicit-declaration"]],
  ["incompatible-pointer-types", ["incompatible-pointers"]],
  ["int-conversion", ["pointer-integer-mix"]],
  ["main", ["void-main"]],
  ["multichar", ["several-characters"]],
  ["parentheses", ["assignment-as-condition", "chained-comparison", "comparison-binds-first"]],
  ["return-local-addr", ["dangling-address"]],
  ["return-type", ["missing-return", "missing-return-value"]],
  ["sizeof-array-argument", ["size-of-parameter"]],
  ["uninitialized", ["read-before-set", "unset-variable"]],
  ["unused", ["unused-variable", "unused-value"]],
]);

/** What stands before a warning's name, the longest first. */
const PREFIXES: readonly (readonly [prefix: string, treatment: Treatment])[] = [
  ["no-error=", "show"],
  ["error=", "error"],
  ["no-", "ignore"],
];

/** As in gcc, `-w` beats the rest, and otherwise the last word on a warning does. `-Wall` finds them all on already. */
export function warningOptions({ w, W = [] }: Flags): WarningOptions {
  if (w) return { warnings: "ignore", warningsByCode: {} };
  const exceptions = W.flatMap((word) => {
    const [prefix, treatment] = PREFIXES.find(([start]) => word.startsWith(start)) ?? [];
    if (prefix === undefined || treatment === undefined) return [];
    const name = word.slice(prefix.length);
    return (OUR_CODES.get(name) ?? [name]).map((code) => [code, treatment] as const);
  });
  const areErrors = W.lastIndexOf("error") > W.lastIndexOf("no-error");
  return { warnings: areErrors ? "error" : "show", warningsByCode: Object.fromEntries(exceptions) };
}

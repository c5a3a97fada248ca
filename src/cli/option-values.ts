/** Reads the values of options. */
import type { Text } from "../diagnostics/text.ts";
import { LANGUAGES, languageAndExtension } from "../languages/registry.ts";
import { oneOf } from "./messages.ts";

export const OUTPUT_KINDS = ["wasm", "js", "html", "wat", "ir", "header"] as const;
export type OutputKind = (typeof OUTPUT_KINDS)[number];

export interface Setting {
  readonly name: string;
  readonly value: string;
}

export interface ValueReader {
  readonly expected: Text;
  /** Gives undefined for a value that it refuses. */
  read(text: string): unknown;
}

export function choice(choices: readonly (string | number)[]): ValueReader {
  return {
    expected: oneOf(choices.map(String)),
    read: (text) => choices.find((candidate) => String(candidate) === text.toLowerCase()),
  };
}

export function wholeNumber(least: number, greatest: number): ValueReader {
  return {
    expected: { en: `a whole number from ${least} to ${greatest}`, pt: `um número inteiro de ${least} a ${greatest}` },
    read: (text) =>
      /^\d+$/.test(text) && Number(text) >= least && Number(text) <= greatest ? Number(text) : undefined,
  };
}

const LONGEST_TIMEOUT = 1_000_000;

export const SECONDS: ValueReader = {
  expected: { en: "a number of seconds above zero", pt: "um número de segundos maior que zero" },
  read(text): number | undefined {
    const seconds = Number(text.replace(/,(?=\d\d?$)/, "."));
    return seconds > 0 && seconds <= LONGEST_TIMEOUT ? seconds : undefined;
  },
};

export const DEFINITION: ValueReader = {
  expected: { en: "NAME or NAME=VALUE", pt: "NOME ou NOME=VALOR" },
  read(text): Setting | undefined {
    const [, name, value = "1"] = /^([A-Za-z_]\w*(?:\([\w\s,.]*\))?)(?:=(.*))?$/.exec(text) ?? [];
    return name === undefined ? undefined : { name, value };
  },
};

export const VARIABLE: ValueReader = {
  expected: { en: "NAME=VALUE", pt: "NOME=VALOR" },
  read(text): Setting | undefined {
    const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
    return name === undefined ? undefined : { name, value };
  },
};

export const KINDS: ValueReader = {
  expected: { en: `a list of ${oneOf(OUTPUT_KINDS).en}`, pt: `uma lista de ${oneOf(OUTPUT_KINDS).pt}` },
  read(text): unknown[] | undefined {
    const kinds = text.split(",").map((kind) => choice(OUTPUT_KINDS).read(kind.trim()));
    return kinds.includes(undefined) ? undefined : kinds;
  },
};

export const LANGUAGE_NAMES = LANGUAGES.map(({ name }) => name);

/** A language's name, or one of its extensions. */
export const LANGUAGE: ValueReader = {
  expected: oneOf(LANGUAGE_NAMES),
  read: languageAndExtension,
};

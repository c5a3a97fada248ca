import type { Explanation, Explanations } from "../../diagnostics/catalogue.ts";
import { type Paint, painter } from "../../diagnostics/style.ts";
import { withSuggestion } from "../../diagnostics/suggest.ts";
import type { Locale, Text } from "../../diagnostics/text.ts";
import { usesColour } from "../../host/node/terminal.ts";
import { LANGUAGES } from "../../languages/registry.ts";
import type { Invocation } from "../commands.ts";
import { Refusal, STATUS } from "../failure.ts";
import { GENERAL_EXPLANATIONS } from "../general-explanations.ts";
import { messages } from "../messages.ts";
import { print } from "../terminal.ts";

const WIDTH = 80;
const WRONG: Text = { en: "Wrong:", pt: "Errado:" };
const MENDED: Text = { en: "Mended:", pt: "Corrigido:" };
const FLAGS: Text = { en: "With the options:", pt: "Com as opções:" };
const INPUT: Text = { en: "With the input:", pt: "Com a entrada:" };
const GENERAL: Text = { en: "any language", pt: "qualquer linguagem" };

interface Source {
  readonly language: string;
  readonly explanations: Explanations;
}

function wrap(text: string): string {
  return text.replace(new RegExp(`(?=.{${WIDTH + 1}})(.{1,${WIDTH}}) `, "g"), "$1\n");
}

function indent(text: string): string {
  return text
    .replace(/^\n+/, "")
    .trimEnd()
    .replace(/^(?=.)/gm, "    ");
}

function describeExample(example: Explanation["wrong"]): string {
  if (typeof example === "string") return indent(example);
  return Object.entries(example)
    .map(([name, text]) => `  ${name}\n${indent(text)}`)
    .join("\n");
}

function describe(
  title: string,
  { text, wrong, mended, flags, input }: Explanation,
  locale: Locale,
  paint: Paint,
): string[] {
  return [
    `${paint("strong", title)}\n${wrap(text[locale])}`,
    ...(flags === undefined ? [] : [`${paint("note", FLAGS[locale])} ${flags}`]),
    ...(input === undefined ? [] : [`${paint("note", INPUT[locale])}\n${indent(input)}`]),
    `${paint("error", WRONG[locale])}\n${describeExample(wrong)}`,
    `${paint("success", MENDED[locale])}\n${describeExample(mended)}`,
  ];
}

/** A code may be typed in either case, with either separator, and with its brackets. */
function simplify(code: string): string {
  return code.toLowerCase().replace(/[^a-z\d]/g, "");
}

/** Those that pass the test, or all of them if none does. */
function preferring<Item>(items: readonly Item[], test: (item: Item) => boolean): readonly Item[] {
  return items.some(test) ? items.filter(test) : items;
}

/** A code that several languages have is shown in each, or in the one that `--lang` names. */
function explain(wanted: string, sources: readonly Source[], { flags, locale }: Invocation, paint: Paint): string[] {
  const entries = sources.flatMap(({ language, explanations }) =>
    Object.entries(explanations).map(([code, explanation]) => ({ language, code, explanation })),
  );
  const isWanted = (code: string): boolean => simplify(code) === simplify(wanted);
  const matches = entries.filter(({ code }) => isWanted(code));
  const general = Object.keys(GENERAL_EXPLANATIONS).find(isWanted);
  if (general !== undefined && !matches.some(({ language }) => language === (flags.lang?.language.name ?? language))) {
    return [`${paint("strong", general)}\n${wrap(GENERAL_EXPLANATIONS[general][locale])}`];
  }
  if (matches.length === 0) {
    const codes = [...entries.map(({ code }) => code), ...Object.keys(GENERAL_EXPLANATIONS)];
    throw new Refusal(withSuggestion(messages.unknownCode(wanted), wanted, codes));
  }
  const inLanguage = preferring(matches, ({ language }) => language === flags.lang?.language.name);
  return preferring(inLanguage, ({ code }) => code === wanted).flatMap(({ language, code, explanation }) =>
    describe(`${code} (${language})`, explanation, locale, paint),
  );
}

function listCodes(sources: readonly Source[], locale: Locale, paint: Paint): string[] {
  return [{ language: GENERAL[locale], explanations: GENERAL_EXPLANATIONS }, ...sources].map(
    ({ language, explanations }) => `${paint("strong", language)}\n${wrap(Object.keys(explanations).sort().join(" "))}`,
  );
}

export async function perform(invocation: Invocation): Promise<number> {
  const { operands, flags, locale } = invocation;
  const sources = await Promise.all(
    LANGUAGES.map(async (language) => ({ language: language.name, ...(await language.explain()) })),
  );
  const paint = painter(usesColour("stdout"));
  const listed = sources.filter(({ language }) => language === (flags.lang?.language.name ?? language));
  const paragraphs =
    operands.length === 0 ? listCodes(listed, locale, paint) : explain(operands[0], sources, invocation, paint);
  print("stdout", `${paragraphs.join("\n\n")}\n`);
  return STATUS.success;
}

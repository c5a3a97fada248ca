import type { Explanation, Explanations } from "../../diagnostics/catalogue.ts";
import { type Paint, painter } from "../../diagnostics/style.ts";
import { withSuggestion } from "../../diagnostics/suggest.ts";
import type { Locale, Text } from "../../diagnostics/text.ts";
import { LANGUAGES } from "../../languages/registry.ts";
import type { Invocation } from "../commands.ts";
import { Refusal, STATUS } from "../failure.ts";
import { GENERAL_EXPLANATIONS } from "../general-explanations.ts";
import { messages } from "../messages.ts";
import { print, usesColour } from "../terminal.ts";

const WIDTH = 80;
const WRONG: Text = { en: "Wrong:", pt: "Errado:" };
const MENDED: Text = { en: "Mended:", pt: "Corrigido:" };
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

function describe(title: string, { text, wrong, mended }: Explanation, locale: Locale, paint: Paint): string[] {
  return [
    `${paint("strong", title)}\n${wrap(text[locale])}`,
    `${paint("error", WRONG[locale])}\n${describeExample(wrong)}`,
    `${paint("success", MENDED[locale])}\n${describeExample(mended)}`,
  ];
}

/** A code may be typed in either case, with either separator, and with its brackets. */
function simplify(code: string): string {
  return code.toLowerCase().replace(/[^a-z\d]/g, "");
}

function explain(wanted: string, sources: readonly Source[], locale: Locale, paint: Paint): string[] {
  const codes = [...sources.map(({ explanations }) => explanations), GENERAL_EXPLANATIONS].flatMap(Object.keys);
  const code = codes.includes(wanted) ? wanted : codes.find((known) => simplify(known) === simplify(wanted));
  if (code === undefined) throw new Refusal(withSuggestion(messages.unknownCode(wanted), wanted, codes));
  const paragraphs = sources
    .filter(({ explanations }) => Object.hasOwn(explanations, code))
    .flatMap(({ language, explanations }) => describe(`${code} (${language})`, explanations[code], locale, paint));
  return paragraphs.length > 0 ? paragraphs : [`${paint("strong", code)}\n${wrap(GENERAL_EXPLANATIONS[code][locale])}`];
}

function listCodes(sources: readonly Source[], locale: Locale, paint: Paint): string[] {
  return [{ language: GENERAL[locale], explanations: GENERAL_EXPLANATIONS }, ...sources].map(
    ({ language, explanations }) => `${paint("strong", language)}\n${wrap(Object.keys(explanations).sort().join(" "))}`,
  );
}

export async function perform({ operands: [code], flags, locale }: Invocation): Promise<number> {
  const languages = LANGUAGES.filter(({ name }) => name === (flags.lang ?? name));
  const sources = await Promise.all(
    languages.map(async (language) => ({ language: language.name, ...(await language.explain()) })),
  );
  const paint = painter(usesColour("stdout"));
  const paragraphs = code === undefined ? listCodes(sources, locale, paint) : explain(code, sources, locale, paint);
  print("stdout", `${paragraphs.join("\n\n")}\n`);
  return STATUS.success;
}

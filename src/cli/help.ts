/** Puts commander's help into the user's language. */
import type { Command } from "commander";
import { painter } from "../diagnostics/style.ts";
import type { Locale, Text } from "../diagnostics/text.ts";
import { usesColour } from "../host/node/terminal.ts";
import type { CommandSpec } from "./commands.ts";

export const HELP = {
  summary: {
    en: "Compiles Ita (and C), BOL, Supernova, Lingmas and LL to WebAssembly.",
    pt: "Compila Ita (e C), BOL, Supernova, Lingmas e LL para WebAssembly.",
  },
  help: { en: "show help", pt: "mostra a ajuda" },
  version: { en: "show the version", pt: "mostra a versão" },
} as const satisfies Record<string, Text>;

const PORTUGUESE_TITLES: Readonly<Record<string, string>> = {
  "Usage:": "Uso:",
  "Options:": "Opções:",
  "Commands:": "Comandos:",
  "Examples:": "Exemplos:",
};

/** The words between brackets, which stand for what the user will write. */
const PORTUGUESE_PLACEHOLDERS: Readonly<Record<string, string>> = {
  options: "opções",
  command: "comando",
  files: "arquivos",
  file: "arquivo",
  folder: "pasta",
  code: "código",
  name: "nome",
  value: "valor",
  level: "nível",
  warning: "aviso",
  which: "quais",
  seconds: "segundos",
  kinds: "tipos",
  count: "quantidade",
  port: "porta",
};

function title(text: string, locale: Locale): string {
  return painter(usesColour("stdout"))("strong", locale === "pt" ? (PORTUGUESE_TITLES[text] ?? text) : text);
}

function localisePlaceholders(text: string, locale: Locale): string {
  return locale === "pt" ? text.replace(/(?<=[<[=])\w+/g, (word) => PORTUGUESE_PLACEHOLDERS[word] ?? word) : text;
}

/** Subcommands added after this inherit it. */
export function localiseHelp(command: Command, locale: Locale): void {
  const plain = command.createHelp();
  command.helpOption("-h, --help", HELP.help[locale]).configureHelp({
    styleTitle: (text) => title(text, locale),
    commandUsage: (shown) => localisePlaceholders(plain.commandUsage(shown), locale),
    subcommandTerm: (shown) => localisePlaceholders(plain.subcommandTerm(shown).replace(" [options]", ""), locale),
    optionTerm: (option) => localisePlaceholders(option.flags, locale),
  });
}

export function addExamples(command: Command, examples: CommandSpec["examples"], locale: Locale): void {
  const width = Math.max(...examples.map(([line]) => line.length));
  const lines = examples.map(([line, effect]) => `  cruzeiro ${line.padEnd(width)}  # ${effect[locale]}`);
  command.addHelpText("after", () => ["", title("Examples:", locale), ...lines].join("\n"));
}

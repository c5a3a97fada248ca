import type { Locale } from "../diagnostics/text.ts";
import { platform } from "../host/node/platform.ts";

/** What follows `--` is the program's, whatever it looks like. */
export function splitWords(words: readonly string[]): { own: string[]; program: string[] } {
  const end = words.includes("--") ? words.indexOf("--") : words.length;
  return { own: words.slice(0, end), program: words.slice(end + 1) };
}

/** Known before the command line is parsed, because help and usage errors need it. */
export function chooseLocale(words: readonly string[]): Locale {
  const given = splitWords(words).own.flatMap((word) => word.split(/(?<=^--locale)=/));
  const option = given.includes("--locale") ? given[given.lastIndexOf("--locale") + 1] : undefined;
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  const name = option || LC_ALL || LC_MESSAGES || LANG || platform().defaultLocale();
  return /^pt(?![a-z])/i.test(name) ? "pt" : "en";
}

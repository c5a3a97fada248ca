import type { Locale } from "../diagnostics/text.ts";
import { PAGE_WORDS, type PageWords } from "./words.ts";

/** A failure that the page can explain in either locale. */
export class Trouble extends Error {
  constructor(readonly explain: (words: PageWords) => string) {
    super(explain(PAGE_WORDS.en));
  }
}

export function reasonOf(error: unknown, locale: Locale = "en"): string {
  if (error instanceof Trouble) return error.explain(PAGE_WORDS[locale]);
  return error instanceof Error ? error.message : String(error);
}

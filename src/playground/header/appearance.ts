/** The reader's language and theme. Each follows the browser until it is chosen here. */
import type { Locale } from "../../diagnostics/text.ts";
import { localeOf } from "../../page/words.ts";
import type { Store } from "../storage/store.ts";

export class Appearance {
  #locale: Locale;

  constructor(private readonly store: Store) {
    this.#locale = localeOf(store.read("locale") ?? navigator.language);
    document.documentElement.style.colorScheme = store.read("theme") ?? "";
  }

  get locale(): Locale {
    return this.#locale;
  }

  switchLocale(): void {
    this.#locale = this.#locale === "en" ? "pt" : "en";
    this.store.write("locale", this.#locale);
  }

  switchTheme(): void {
    const { style } = document.documentElement;
    const isDark = style.colorScheme
      ? style.colorScheme === "dark"
      : matchMedia("(prefers-color-scheme: dark)").matches;
    style.colorScheme = isDark ? "light" : "dark";
    this.store.write("theme", style.colorScheme);
  }
}

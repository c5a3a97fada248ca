export type Locale = "en" | "pt";

/** Words for the user, in every locale. A missing translation is a type error. */
export type Text = Readonly<Record<Locale, string>>;

/** Text that is the same in every locale, such as a piece of code. */
export function verbatim(words: string): Text {
  return { en: words, pt: words };
}

/** "a, b or c". */
export function alternatives(choices: readonly Text[]): Text {
  const join = (locale: Locale, or: string): string => {
    const words = choices.map((choice) => choice[locale]);
    return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} ${or} ${words.at(-1)}`;
  };
  return { en: join("en", "or"), pt: join("pt", "ou") };
}

import { catalogue, type Wording } from "../../../diagnostics/catalogue.ts";
import { didYouMean } from "../../../diagnostics/suggest.ts";
import type { Text } from "../../../diagnostics/text.ts";

/** What the parser calls the things that it expects. */
export const descriptions: Readonly<Record<string, Text>> = {
  Statement: { en: "a statement", pt: "um comando" },
  Expression: { en: "a value", pt: "um valor" },
  Term: { en: "a value", pt: "um valor" },
  Postfix: { en: "a value", pt: "um valor" },
  Type: { en: "a type", pt: "um tipo" },
  identifier: { en: "a name", pt: "um nome" },
  stringLiteral: { en: "a string", pt: "uma string" },
  BinaryOperator: { en: "an operator", pt: "um operador" },
};

export const syntaxMessages = catalogue({
  foreignSyntax: (mistake: Wording) => mistake,
  nameTooLong: (length: number, limit: number) => ({
    en: `this name has ${length} characters, and a name may have ${limit} at most`,
    pt: `este nome tem ${length} caracteres, e um nome pode ter no máximo ${limit}`,
    help: { en: "choose a shorter name", pt: "escolha um nome mais curto" },
  }),
  nameStart: (name: string) => ({
    en: `a name starts with a letter, but \`${name}\` starts with \`_\``,
    pt: `um nome começa com uma letra, mas \`${name}\` começa com \`_\``,
    help: { en: "put a letter first", pt: "coloque uma letra no início" },
  }),
  misspelledKeyword: (word: string, keyword: string) => ({
    en: `\`${word}\` is not a keyword`,
    pt: `\`${word}\` não é uma palavra-chave`,
    help: didYouMean(keyword),
  }),
  missingBraces: (keyword: string) => ({
    en: `the body of this \`${keyword}\` needs braces`,
    pt: `o corpo deste \`${keyword}\` precisa de chaves`,
    help: {
      en: "put it between `{` and `}`, even if it is a single statement",
      pt: "coloque-o entre `{` e `}`, mesmo que seja um só comando",
    },
  }),
});

import { catalogue } from "../diagnostics/catalogue.ts";
import type { Text } from "../diagnostics/text.ts";

export const END_OF_FILE: Text = { en: "the end of the file", pt: "o fim do arquivo" };

export const syntaxMessages = catalogue({
  unexpectedToken: (expected: Text, found: Text) => ({
    en: `expected ${expected.en}, found ${found.en}`,
    pt: `esperava ${expected.pt}, mas encontrou ${found.pt}`,
  }),
  missingToken: (missing: string, previous: string) => ({
    en: `missing \`${missing}\` after \`${previous}\``,
    pt: `falta \`${missing}\` depois de \`${previous}\``,
    help: { en: `add \`${missing}\` here`, pt: `acrescente \`${missing}\` aqui` },
  }),
  unclosedBracket: (opener: string, closer: string) => ({
    en: `this \`${opener}\` is never closed`,
    pt: `este \`${opener}\` nunca é fechado`,
    help: { en: `add the matching \`${closer}\``, pt: `acrescente o \`${closer}\` correspondente` },
  }),
  unmatchedBracket: (closer: string) => ({
    en: `this \`${closer}\` closes nothing`,
    pt: `este \`${closer}\` não fecha nada`,
    help: {
      en: "remove it, or add the opening bracket that is missing before it",
      pt: "remova-o ou acrescente a abertura que falta antes dele",
    },
  }),
  nestingTooDeep: (limit: number) => ({
    en: `brackets are nested more than ${limit} deep`,
    pt: `há mais de ${limit} níveis de parênteses, colchetes ou chaves`,
    help: {
      en: "move the inner part to a variable or a routine",
      pt: "mova a parte interna para uma variável ou rotina",
    },
  }),
});

export const syntaxNotes = {
  noticedHere: (closer: string): Text => ({
    en: `\`${closer}\` was needed before this`,
    pt: `\`${closer}\` era necessário antes disto`,
  }),
};

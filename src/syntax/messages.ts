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
    help: {
      en: `add \`${missing}\` here`,
      pt: `acrescente \`${missing}\` aqui`,
      edits: [{ at: "end", text: missing }],
    },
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
      edits: [{ at: "span", text: "" }],
    },
  }),
  sourceTooLong: (limit: number, unit: "tokens" | "lines") => ({
    en: `the source passes the limit of ${limit} ${unit} here`,
    pt: `aqui o código-fonte passa do limite de ${limit} ${unit === "tokens" ? "símbolos" : "linhas"}`,
    help: {
      en: "split the program, or have it read its data when it runs",
      pt: "divida o programa ou faça-o ler os dados ao executar",
    },
  }),
  nestingTooDeep: (limit: number) => ({
    en: `brackets or statements are nested more than ${limit} deep`,
    pt: `há mais de ${limit} níveis de parênteses, colchetes, chaves ou comandos`,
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

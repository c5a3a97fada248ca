import type { Wording } from "../diagnostics/catalogue.ts";

export const messages = {
  missingFile: (path: string): Wording => ({
    en: `the file \`${path}\` cannot be read`,
    pt: `o arquivo \`${path}\` não pode ser lido`,
    help: {
      en: "paths in the plugin's options start at the project's root",
      pt: "os caminhos nas opções do plugin partem da raiz do projeto",
    },
  }),
  nothingExported: (path: string): Wording => ({
    en: `\`${path}\` is imported as a library, and exports nothing`,
    pt: `\`${path}\` é importado como biblioteca e não exporta nada`,
    help: {
      en: "to import a whole program, give it `library: false` in the plugin's `byFile`",
      pt: "para importar um programa inteiro, dê a ele `library: false` no `byFile` do plugin",
    },
  }),
  typesNotWritten: (path: string, reason: string): Wording => ({
    en: `the types were not written to \`${path}\` (${reason})`,
    pt: `os tipos não foram escritos em \`${path}\` (${reason})`,
    help: { en: "`types: false` turns them off", pt: "`types: false` os desliga" },
  }),
  foreignTypes: (path: string): Wording => ({
    en: `\`${path}\` was not written by Cruzeiro, and is left as it is`,
    pt: `\`${path}\` não foi escrito pelo Cruzeiro e fica como está`,
    help: { en: "delete it, or set `types: false`", pt: "apague-o, ou use `types: false`" },
  }),
};

/** What an editor says of names, beyond their declarations. */
import type { Text } from "../../../diagnostics/text.ts";

/** Each ends the sentence "`x` cannot be renamed, because ...". */
export const obstacles = {
  selectedBy: (construct: string): Text => ({
    en: `\`${construct}\` selects it by this name`,
    pt: `\`${construct}\` o seleciona por este nome`,
  }),
  overridesLibrary: (method: string): Text => ({
    en: `it overrides the library's \`${method}\``,
    pt: `ele redefine \`${method}\`, da biblioteca`,
  }),
  sharedWithLibrary: (method: string): Text => ({
    en: `a call that may select it may select the library's \`${method}\` instead`,
    pt: `uma chamada que pode selecioná-lo pode também selecionar \`${method}\`, da biblioteca`,
  }),
  calledByLibrary: { en: "the library selects it by this name", pt: "a biblioteca o seleciona por este nome" },
  seenByJavascript: { en: "the routine's JavaScript uses this name", pt: "o JavaScript da rotina usa este nome" },
  namesFile: {
    en: "a module's files are found by its name",
    pt: "os arquivos de um módulo são encontrados pelo nome dele",
  },
  pseudofunction: {
    en: "the compiler calls a pseudofunction by its name",
    pt: "o compilador chama uma pseudofunção pelo nome",
  },
  knownToCompiler: { en: "the compiler knows it by this name", pt: "o compilador o conhece por este nome" },
  parameterSort: {
    en: "the name of a pseudofunction's parameter says what it takes",
    pt: "o nome de um parâmetro de pseudofunção diz o que ele recebe",
  },
} satisfies Record<string, Text | ((name: string) => Text)>;

export const summaries = {
  notApplicable: {
    en: "No routine or method answers this call. It fails with `NOT_APPLICABLE` if it is reached.",
    pt: "Nenhuma rotina ou método atende a esta chamada. Ela falha com `NOT_APPLICABLE` se for alcançada.",
  },
  builtIn: { en: "The compiler's own implementation.", pt: "A implementação do próprio compilador." },
  hostExport: { en: "An export of `System.mjs`.", pt: "Uma exportação de `System.mjs`." },
} satisfies Record<string, Text>;

import { catalogue } from "../../../diagnostics/catalogue.ts";
import type { Text } from "../../../diagnostics/text.ts";
import { write } from "../../shared/advice.ts";

export const packageProblems = {
  notAPackage: { en: "the imported file holds no package", pt: "o arquivo importado não contém um pacote" },
  bodyFirst: {
    en: "a package starts with its visible part",
    pt: "um pacote começa pela sua parte visível",
  },
  notItsBody: {
    en: "after a package's visible part comes its own body, and nothing else",
    pt: "depois da parte visível de um pacote vem o seu próprio corpo, e nada mais",
  },
  visibleStatement: {
    en: "a package's visible part holds only declarations; statements go in its body",
    pt: "a parte visível de um pacote só contém declarações; os comandos ficam no corpo",
  },
  outside: {
    en: "in a package's file, only `import` may stand outside the package",
    pt: "no arquivo de um pacote, só `import` pode ficar fora do pacote",
  },
} satisfies Record<string, Text>;

export const declarationMessages = catalogue({
  packageLayout: (problem: Text, name: string) => ({
    ...problem,
    help: {
      en: `a package's file holds \`package ${name} { declarations }\` and then \`package body ${name} { definitions }\``,
      pt: `o arquivo de um pacote contém \`package ${name} { declarações }\` e depois \`package body ${name} { definições }\``,
    },
  }),
  structWithoutFields: (name: string, owner?: string) => ({
    en: `the struct \`${name}\` is never given its fields`,
    pt: `a struct \`${name}\` nunca recebe seus campos`,
    help:
      owner === undefined
        ? write(`struct ${name} { ... };`)
        : {
            en: `write \`struct ${name} { ... };\` in \`package body ${owner}\``,
            pt: `escreva \`struct ${name} { ... };\` em \`package body ${owner}\``,
          },
  }),
  circularTypedef: (name: string) => ({
    en: `the type \`${name}\` is defined in terms of itself`,
    pt: `o tipo \`${name}\` é definido a partir de si mesmo`,
    help: {
      en: "put the existing type first, as in `typedef int meters;`",
      pt: "ponha o tipo existente primeiro, como em `typedef int metros;`",
    },
  }),
  constantField: () => ({
    en: "a field cannot be `const`",
    pt: "um campo não pode ser `const`",
    help: {
      en: "remove `const`; a whole struct variable may be a constant",
      pt: "remova `const`; uma variável struct inteira pode ser constante",
    },
  }),
  constantWithoutValue: (name: string) => ({
    en: `the constant \`${name}\` needs its value where it is declared`,
    pt: `a constante \`${name}\` precisa receber seu valor na declaração`,
    help: write(`${name} = ...`),
  }),
  unsharedVariable: (name: string) => ({
    en: `the files that include this do not share \`${name}\`: they give it different types or bounds`,
    pt: `os arquivos que incluem este não compartilham \`${name}\`: eles lhe dão tipos ou limites diferentes`,
    help: {
      en: "declare the types and constants that it uses once, in this header or in a package",
      pt: "declare uma só vez os tipos e as constantes que ela usa, neste cabeçalho ou em um pacote",
    },
  }),
  incompleteParameter: (word: string, lacksType: boolean) =>
    lacksType
      ? {
          en: `the parameter \`${word}\` needs a type`,
          pt: `o parâmetro \`${word}\` precisa de um tipo`,
          help: write(`int ${word}`),
        }
      : { en: "this parameter needs a name", pt: "este parâmetro precisa de um nome", help: write(`${word} x`) },
  parameterBounds: () => ({
    en: "these bounds are ignored: an array parameter keeps those of its argument",
    pt: "estes limites são ignorados: um parâmetro array mantém os do seu argumento",
    help: {
      en: "write `[]`, and ask `length`, `low` or `high`",
      pt: "escreva `[]` e consulte `length`, `low` ou `high`",
    },
  }),
  duplicateSubprogram: (name: string) => ({
    en: `\`${name}\` is already defined with these parameter types`,
    pt: `\`${name}\` já foi definido com estes tipos de parâmetros`,
    help: {
      en: "rename one of them: subprograms of one name must differ in their parameter types",
      pt: "renomeie um deles: subprogramas de mesmo nome devem diferir nos tipos dos parâmetros",
    },
  }),
  prototypeMismatch: (later: string, earlier: string) => ({
    en: `\`${later}\` does not agree with \`${earlier}\``,
    pt: `\`${later}\` não combina com \`${earlier}\``,
    help: {
      en: "give both the same result type, and a `*` on the same parameters",
      pt: "dê aos dois o mesmo tipo de resultado, e `*` nos mesmos parâmetros",
    },
  }),
  mainNeverCalled: () => ({
    en: "`main` is never called: a Lingmas program runs from the top of its file",
    pt: "`main` nunca é chamado: um programa Lingmas é executado a partir do início do arquivo",
    help: {
      en: "move its statements out of it, or add `main();` at the end of the file",
      pt: "tire os comandos de dentro dele, ou acrescente `main();` no fim do arquivo",
    },
  }),
});

import { catalogue, type Wording } from "../../../diagnostics/catalogue.ts";
import type { Text } from "../../../diagnostics/text.ts";
import { write } from "../../shared/advice.ts";

export const nameMessages = catalogue({
  undeclaredName: (name: string, help: Text) => ({
    en: `\`${name}\` is not declared`,
    pt: `\`${name}\` não foi declarado`,
    help,
  }),
  unknownType: (name: string, help: Text) => ({
    en: `there is no type \`${name}\``,
    pt: `não existe o tipo \`${name}\``,
    help,
  }),
  duplicateName: (name: string, earlier: string) => ({
    en: `\`${name}\` is already declared here${name === earlier ? "" : `, as \`${earlier}\`: names ignore case`}`,
    pt: `\`${name}\` já foi declarado aqui${name === earlier ? "" : `, como \`${earlier}\`: maiúsculas e minúsculas dão o mesmo nome`}`,
    help: {
      en: "choose another name or, to change a variable that exists, leave out the type",
      pt: "escolha outro nome ou, para alterar uma variável que já existe, omita o tipo",
    },
  }),
  ambiguousName: (name: string, first: string, second: string) => ({
    en: `both \`${first}\` and \`${second}\` give the name \`${name}\``,
    pt: `tanto \`${first}\` quanto \`${second}\` fornecem o nome \`${name}\``,
    help: {
      en: "rename it in one of the packages, or import only one of them",
      pt: "renomeie-o em um dos pacotes, ou importe só um deles",
    },
  }),
  notAValue: (what: Wording) => what,
  readBeforeSet: (name: string) => ({
    en: `\`${name}\` has no value yet, so reading it here fails with \`NullError\``,
    pt: `\`${name}\` ainda não tem valor, então lê-la aqui falha com \`NullError\``,
    help: {
      en: `give it a value first, as in \`${name} = ...\` in its declaration`,
      pt: `dê-lhe um valor antes, por exemplo com \`${name} = ...\` na declaração`,
    },
  }),
});

export const notValues = {
  subprogram: (name: string): Wording => ({
    en: `\`${name}\` is a subprogram, and a call needs parentheses`,
    pt: `\`${name}\` é um subprograma, e uma chamada precisa de parênteses`,
    help: write(`${name}(...)`),
  }),
  type: (name: string): Wording => ({
    en: `\`${name}\` is a type, not a value`,
    pt: `\`${name}\` é um tipo, não um valor`,
    help: {
      en: `use a variable of that type, declared as \`${name} x;\``,
      pt: `use uma variável desse tipo, declarada como \`${name} x;\``,
    },
  }),
  caught: (name: string): Wording => ({
    en: `\`${name}\` is a caught error, not a value`,
    pt: `\`${name}\` é um erro capturado, não um valor`,
    help: {
      en: `write \`${name}.message\` for its text, or \`throw ${name};\` to raise it again`,
      pt: `escreva \`${name}.message\` para obter seu texto, ou \`throw ${name};\` para lançá-lo de novo`,
    },
  }),
};

export const nameHelp = {
  declareFirst: (example: string): Text => ({
    en: `declare it before you use it, as in \`${example}\``,
    pt: `declare-o antes de usá-lo, como em \`${example}\``,
  }),
  importDraw: {
    en: "the standard package `draw` has it: add `import draw;`",
    pt: "o pacote padrão `draw` tem esse nome: acrescente `import draw;`",
  },
  defineSubprogram: (heading: string): Text => ({
    en: `define it, as in \`${heading} { ... }\`, or import the package that has it`,
    pt: `defina-o, como em \`${heading} { ... }\`, ou importe o pacote que o contém`,
  }),
  knownTypes: {
    en: "use `int`, `float`, `bool`, `string`, or a struct, enum or typedef of your own",
    pt: "use `int`, `float`, `bool`, `string`, ou uma struct, um enum ou um typedef seu",
  },
};

export const nameNotes = {
  declaredLater: {
    en: "it is declared here, later; move this declaration above its use",
    pt: "a declaração está aqui, mais adiante; mova-a para antes do uso",
  },
  definedLater: {
    en: "it is defined here, later in the block; move this definition, or write a prototype, above its use",
    pt: "a definição está aqui, mais adiante no bloco; mova-a, ou escreva um protótipo, antes do uso",
  },
  blockEnded: {
    en: "this one ended with its block; declare it outside the block to use it afterwards",
    pt: "esta declaração acabou com o seu bloco; declare-a fora do bloco para usá-la depois",
  },
  hiddenInPackage: (name: string): Text => ({
    en: `it is private to the body of \`${name}\`; declare it in \`package ${name} { ... }\` to make it visible`,
    pt: `o nome é privado do corpo de \`${name}\`; declare-o em \`package ${name} { ... }\` para torná-lo visível`,
  }),
  notImported: (name: string): Text => ({
    en: `imports are not passed on; add \`import ${name};\` to this file`,
    pt: `importações não são repassadas; acrescente \`import ${name};\` a este arquivo`,
  }),
};

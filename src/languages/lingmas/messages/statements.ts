import { catalogue } from "../../../diagnostics/catalogue.ts";
import { write } from "../../shared/advice.ts";
import { listed } from "./types.ts";

export const statementMessages = catalogue({
  missingReturn: (name: string, type: string) => ({
    en: `\`${name}\` must give a value of type \`${type}\`, but can end without a \`return\``,
    pt: `\`${name}\` deve devolver um valor do tipo \`${type}\`, mas pode terminar sem um \`return\``,
    help: {
      en: "add a `return` at its end, or make it `void` if it gives nothing back",
      pt: "acrescente um `return` no final, ou torne-o `void` se ele não devolve nada",
    },
  }),
  returnNeedsValue: (name: string, type: string) => ({
    en: `\`${name}\` must give a value of type \`${type}\`, and this \`return\` has none`,
    pt: `\`${name}\` deve devolver um valor do tipo \`${type}\`, e este \`return\` não tem nenhum`,
    help: { en: "put the value after `return`", pt: "coloque o valor depois de `return`" },
  }),
  procedureReturnsValue: (name: string, type: string) => ({
    en: `\`${name}\` is a procedure, and gives no value`,
    pt: `\`${name}\` é um procedimento, e não devolve valor`,
    help: {
      en: `write just \`return;\`, or define it as \`${type} ${name}(...)\``,
      pt: `escreva apenas \`return;\`, ou defina-o como \`${type} ${name}(...)\``,
    },
  }),
  returnOutsideSubprogram: () => ({
    en: "`return` is used only inside a subprogram",
    pt: "`return` só é usado dentro de um subprograma",
    help: {
      en: "remove it: a program ends at the end of its file",
      pt: "remova-o: um programa termina no fim do arquivo",
    },
  }),
  breakOutsideLoop: () => ({
    en: "`break` is used only inside a loop or a `switch`",
    pt: "`break` só é usado dentro de um laço ou de um `switch`",
    help: {
      en: "remove it, or write `return` to leave a subprogram",
      pt: "remova-o, ou escreva `return` para sair de um subprograma",
    },
  }),
  notTopLevel: (name: string) => ({
    en: `\`${name}\` cannot be declared inside a block`,
    pt: `\`${name}\` não pode ser declarado dentro de um bloco`,
    help: {
      en: "move it to the top level of the file, outside all braces",
      pt: "mova-o para o nível principal do arquivo, fora de todas as chaves",
    },
  }),
  switchType: (type: string) => ({
    en: `a \`switch\` takes an int, an enum or a string, found \`${type}\``,
    pt: `um \`switch\` recebe um int, um enum ou uma string, mas encontrou \`${type}\``,
    help: { en: "use `if` and `else if`", pt: "use `if` e `else if`" },
  }),
  caseNotConstant: () => ({
    en: "the value of a `case` must be known before the program runs",
    pt: "o valor de um `case` deve ser conhecido antes de o programa rodar",
    help: { en: "use a literal or a `const`, or else an `if`", pt: "use um literal ou uma `const`, ou então um `if`" },
  }),
  duplicateCase: (label: string) => ({
    en: `this \`switch\` already has a case for \`${label}\``,
    pt: `este \`switch\` já tem um caso para \`${label}\``,
    help: { en: "remove one of the two, or change its value", pt: "remova um dos dois, ou mude seu valor" },
  }),
  unknownError: (name: string, kinds: readonly string[]) => ({
    en: `there is no kind of error \`${name}\``,
    pt: `não existe o tipo de erro \`${name}\``,
    help: { en: `use one of ${listed(kinds)}`, pt: `use um destes: ${listed(kinds)}` },
  }),
  invalidThrow: () => ({
    en: "`throw` takes a kind of error with a message, or an error that was caught",
    pt: "`throw` recebe um tipo de erro com uma mensagem, ou um erro capturado",
    help: write('throw ValueError("...");'),
  }),
  unreachableCatch: (kind: string) => ({
    en: `this \`catch\` never runs: an earlier one takes \`${kind}\``,
    pt: `este \`catch\` nunca é executado: um anterior já trata \`${kind}\``,
    help: { en: "list each kind once, with `Error` last", pt: "liste cada tipo uma vez, com `Error` por último" },
  }),
  unusedValue: (isEquality: boolean) => ({
    en: "this value is worked out and then thrown away",
    pt: "este valor é calculado e depois descartado",
    help: isEquality
      ? { en: "write `=` to assign", pt: "escreva `=` para atribuir" }
      : { en: "assign it to a variable, or print it", pt: "atribua-o a uma variável, ou imprima-o" },
  }),
});

export const statementNotes = {
  endReached: { en: "a path reaches this end", pt: "um caminho chega a este fim" },
  firstCase: { en: "the first is here", pt: "o primeiro está aqui" },
};

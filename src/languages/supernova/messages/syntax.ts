import { catalogue } from "../../../diagnostics/catalogue.ts";
import { didYouMean } from "../../../diagnostics/suggest.ts";
import { writeInstead } from "../../shared/advice.ts";

export const syntaxErrors = catalogue({
  missingProgramName: () => ({
    en: "a program starts with its name and `{`",
    pt: "um programa começa com seu nome e `{`",
    help: {
      en: "put the classes and the commands inside `Name { ... }`",
      pt: "coloque as classes e os comandos dentro de `Nome { ... }`",
    },
  }),
  afterProgram: () => ({
    en: "nothing may follow the program's closing `}`",
    pt: "nada pode vir depois do `}` que fecha o programa",
    help: { en: "move this inside the braces", pt: "mova isto para dentro das chaves" },
  }),
  noClass: () => ({
    en: "a program needs at least one class",
    pt: "um programa precisa de pelo menos uma classe",
    help: {
      en: "add one before the commands; `class Main { }` will do",
      pt: "acrescente uma antes dos comandos; `class Main { }` basta",
    },
  }),
  classAfterCommands: () => ({
    en: "a class cannot be declared here",
    pt: "uma classe não pode ser declarada aqui",
    help: {
      en: "move it to the start of the program, outside other classes and before the commands",
      pt: "mova-a para o início do programa, fora de outras classes e antes dos comandos",
    },
  }),
  commandInClass: () => ({
    en: "a class holds only attributes, a constructor and methods",
    pt: "uma classe contém apenas atributos, um construtor e métodos",
    help: {
      en: "move this command into a method; to declare an attribute, put its type first",
      pt: "mova este comando para um método; para declarar um atributo, comece pelo tipo",
    },
  }),
  methodOutsideClass: () => ({
    en: "a method can be declared only directly inside a class",
    pt: "um método só pode ser declarado diretamente dentro de uma classe",
    help: { en: "move it into a class", pt: "mova-o para dentro de uma classe" },
  }),
  untypedParameter: (name: string) => ({
    en: `the parameter \`${name}\` needs a type`,
    pt: `o parâmetro \`${name}\` precisa de um tipo`,
    help: {
      en: `write it like \`int ${name}\``,
      pt: `escreva-o como \`int ${name}\``,
      edits: [{ at: "start", text: "int " }],
    },
  }),
  oneDeclaration: () => ({
    en: "`,` does not separate declarations or commands",
    pt: "`,` não separa declarações nem comandos",
    help: {
      en: "use `;`, and give each variable its own type: `int a = 1; int b = 2`",
      pt: "use `;` e dê a cada variável seu próprio tipo: `int a = 1; int b = 2`",
    },
  }),
  badName: (name: string) => ({
    en: `\`${name}\` is not a name: names start with a letter`,
    pt: `\`${name}\` não é um nome: nomes começam com uma letra`,
    help: { en: "put a letter first", pt: "comece com uma letra" },
  }),
  extraSemicolon: () => ({
    en: "there is nothing before this `;` for it to end",
    pt: "não há nada antes deste `;` para ele terminar",
    help: { en: "remove it", pt: "remova-o", edits: [{ at: "span", text: "" }] },
  }),
  misspelledKeyword: (found: string, keyword: string) => ({
    en: `\`${found}\` is not a word of Supernova`,
    pt: `\`${found}\` não é uma palavra de Supernova`,
    help: didYouMean(keyword),
  }),
  foreignOperator: (found: string, meant: string) => ({
    en: `\`${found}\` cannot be used here`,
    pt: `\`${found}\` não pode ser usado aqui`,
    help: writeInstead(meant),
  }),
  compoundAssignment: (operator: string) => ({
    en: "Supernova has no shorthand for changing a variable",
    pt: "Supernova não tem forma abreviada de alterar uma variável",
    help: {
      en: `write it in full, like \`n = n ${operator} 1\``,
      pt: `escreva por extenso, como \`n = n ${operator} 1\``,
    },
  }),
  missingArguments: (name: string, isEmpty: boolean) => ({
    en: `\`${name}\` needs parentheses here`,
    pt: `\`${name}\` precisa de parênteses aqui`,
    help: {
      en: `write \`${name}(...)\`, even with no arguments`,
      pt: `escreva \`${name}(...)\`, mesmo sem argumentos`,
      edits: isEmpty ? [{ at: "span", text: "()" }] : undefined,
    },
  }),
  missingBraces: () => ({
    en: "the body of an `if`, `else` or `while` goes between braces",
    pt: "o corpo de um `if`, `else` ou `while` fica entre chaves",
    help: { en: "write `{` here, and `}` after the body", pt: "escreva `{` aqui e `}` depois do corpo" },
  }),
  strayElse: () => ({
    en: "this `else` does not follow the `}` of an `if`",
    pt: "este `else` não vem logo depois do `}` de um `if`",
    help: { en: "remove what stands between them, even a `;`", pt: "remova o que houver entre eles, mesmo um `;`" },
  }),
  onlyWhile: (word: string) => ({
    en: `Supernova has no \`${word}\``,
    pt: `Supernova não tem \`${word}\``,
    help: { en: "write `while condition { ... }`", pt: "escreva `while condição { ... }`" },
  }),
  noModifiers: (word: string) => ({
    en: `Supernova has no \`${word}\``,
    pt: `Supernova não tem \`${word}\``,
    help: {
      en: "remove it: every member is public, and belongs to an object",
      pt: "remova a palavra: todo membro é público e pertence a um objeto",
      edits: [{ at: "span", text: "" }],
    },
  }),
  noFractions: () => ({
    en: "Supernova has no fractions",
    pt: "Supernova não tem números fracionários",
    help: { en: "use an integer, in a smaller unit if need be", pt: "use um inteiro, em uma unidade menor se preciso" },
  }),
  noArrays: () => ({
    en: "Supernova has no arrays",
    pt: "Supernova não tem vetores",
    help: { en: "link objects into a list", pt: "encadeie objetos em uma lista" },
  }),
});

import { catalogue, type Edit, type Help } from "../../../diagnostics/catalogue.ts";
import { didYouMean } from "../../../diagnostics/suggest.ts";
import type { Text } from "../../../diagnostics/text.ts";
import type { Span } from "../../../source/span.ts";
import { write, writeInstead } from "../../shared/advice.ts";

export const RECURSE: Text = {
  en: "use recursion: a method does one turn and calls itself, as in `r = self.turn(i)` and then `return r`",
  pt: "use recursão: um método dá uma volta e chama a si mesmo, como em `r = self.volta(i)` e depois `return r`",
};

export const ONE_COMPARISON: Text = {
  en: "write it like `if a ne 0 then`, and make any other test in another `if`",
  pt: "escreva-a como `if a ne 0 then` e faça qualquer outro teste em outro `if`",
};

export const syntaxErrors = catalogue({
  unexpectedInLine: (expected: Text, found: string) => ({
    en: `expected ${expected.en}, found \`${found}\``,
    pt: `esperava ${expected.pt}, mas encontrou \`${found}\``,
  }),
  missingInLine: (missing: Text, previous: string, help?: Help) => ({
    en: `missing ${missing.en} after \`${previous}\``,
    pt: `falta ${missing.pt} depois de \`${previous}\``,
    help,
  }),
  misspelledKeyword: (found: string, keyword: string, at?: Span) => ({
    en: `\`${found}\` is not a word of BOL`,
    pt: `\`${found}\` não é uma palavra de BOL`,
    help: didYouMean(keyword, at),
  }),
  leadingUnderscore: (name: string, meant: string | undefined) => ({
    en: `\`${name}\` is not a name: names start with a letter`,
    pt: `\`${name}\` não é um nome: nomes começam com uma letra`,
    help:
      meant === undefined
        ? { en: "remove the `_`", pt: "remova o `_`", edits: [{ at: "span", text: name.replace(/^_+/, "") }] }
        : didYouMean(meant),
  }),
  noComments: () => ({
    en: "BOL has no comments",
    pt: "BOL não tem comentários",
    help: { en: "remove this one", pt: "remova este", edits: [{ at: "span", text: "" }] },
  }),
  noStrings: () => ({
    en: "BOL has no strings",
    pt: "BOL não tem strings",
    help: {
      en: "its values are integers and objects: use a number",
      pt: "seus valores são inteiros e objetos: use um número",
    },
  }),
  noFractions: () => ({
    en: "BOL has no fractions",
    pt: "BOL não tem números fracionários",
    help: { en: "use an integer", pt: "use um inteiro" },
  }),
  noRemainder: () => ({
    en: "BOL has no `%`",
    pt: "BOL não tem `%`",
    help: {
      en: "take three lines: `r = a / b`, `r = r * b`, `r = a - r`",
      pt: "use três linhas: `r = a / b`, `r = r * b`, `r = a - r`",
    },
  }),
  noLoops: () => ({
    en: "BOL has no loops",
    pt: "BOL não tem laços",
    help: RECURSE,
  }),
  noInitialValues: (name: string, value: string) => ({
    en: "`vars` only lists names, which all start at 0",
    pt: "`vars` apenas lista nomes, e todos começam em 0",
    help: {
      en: `take two lines: \`vars ${name}\`, and among the statements \`${name} = ${value}\`, or \`self.${name} = ${value}\` for an attribute`,
      pt: `use duas linhas: \`vars ${name}\` e, entre os comandos, \`${name} = ${value}\`, ou \`self.${name} = ${value}\` para um atributo`,
    },
  }),
  noExtends: () => ({
    en: "a `class` line holds only the class's name",
    pt: "a linha `class` contém apenas o nome da classe",
    help: {
      en: "objects inherit through `child._prototype = parent`",
      pt: "objetos herdam por meio de `filho._prototype = pai`",
    },
  }),
  foreignPunctuation: (mark: string) => ({
    en: `BOL does not use \`${mark}\``,
    pt: `BOL não usa \`${mark}\``,
    help: {
      en: "remove it: a statement ends with its line, and blocks open and close with words",
      pt: "remova-o: um comando termina com a linha, e blocos abrem e fecham com palavras",
      edits: [{ at: "span", text: "" }],
    },
  }),
  comparisonSymbol: (symbol: string, word: string) => ({
    en: `BOL compares with words, not with \`${symbol}\``,
    pt: `BOL compara com palavras, não com \`${symbol}\``,
    help: writeInstead(word),
  }),
  compoundCondition: () => ({
    en: "a condition is exactly one comparison",
    pt: "uma condição é exatamente uma comparação",
    help: ONE_COMPARISON,
  }),
  oneStatementPerLine: () => ({
    en: "an `if` line ends at `then`",
    pt: "a linha do `if` termina em `then`",
    help: { en: "move the rest to the next line", pt: "mova o resto para a linha seguinte" },
  }),
  compoundAssignment: (name: string, operator: string, edits: readonly Edit[]) => ({
    en: "BOL has no shorthand for changing a variable",
    pt: "BOL não tem forma abreviada de alterar uma variável",
    help: {
      en: `write it in full, like \`${name} = ${name} ${operator} 1\``,
      pt: `escreva por extenso, como \`${name} = ${name} ${operator} 1\``,
      edits,
    },
  }),
  tooManyOperations: () => ({
    en: "only a name, an attribute or an integer may stand here, with no parentheses or further operation",
    pt: "aqui só cabe um nome, um atributo ou um inteiro, sem parênteses nem outra operação",
    help: {
      en: "work out each step into a variable, on a line of its own",
      pt: "calcule cada passo em uma variável, em sua própria linha",
    },
  }),
  negatedName: (name: string, edits?: readonly Edit[]) => ({
    en: "a sign may stand only before a number",
    pt: "um sinal só pode vir antes de um número",
    help: { ...write(`0 - ${name}`), edits },
  }),
  chainedAccess: () => ({
    en: "a `.` may follow only a variable or `self`",
    pt: "um `.` só pode vir depois de uma variável ou de `self`",
    help: {
      en: "put the inner object in a variable first",
      pt: "guarde antes o objeto intermediário em uma variável",
    },
  }),
  callWithoutReceiver: (name: string, receiver: string, edits?: readonly Edit[]) => ({
    en: `the call of \`${name}\` needs an object before it`,
    pt: `a chamada de \`${name}\` precisa de um objeto antes dela`,
    help: { ...write(`${receiver}.${name}(...)`), edits },
  }),
  newWithArguments: (name: string, edits?: readonly Edit[]) => ({
    en: "`new` takes no parentheses: BOL has no constructors",
    pt: "`new` não leva parênteses: BOL não tem construtores",
    help: {
      en: `write \`new ${name}\`, then assign the attributes`,
      pt: `escreva \`new ${name}\` e depois atribua os atributos`,
      edits,
    },
  }),
  returnWithoutValue: () => ({
    en: "`return` needs a value",
    pt: "`return` precisa de um valor",
    help: { ...write("return 0"), edits: [{ at: "span", text: " 0" }] },
  }),
  malformedMetaAction: () => ({
    en: "this is not the form of a meta-action",
    pt: "esta não é a forma de uma meta-ação",
    help: {
      en: "write `Class.method._insert(1): line`, `Class.method._replace(1): line` or `Class.method._delete(1):`",
      pt: "escreva `Classe.metodo._insert(1): linha`, `Classe.metodo._replace(1): linha` ou `Classe.metodo._delete(1):`",
    },
  }),
  nestedIf: () => ({
    en: "an `if` cannot stand inside another",
    pt: "um `if` não pode ficar dentro de outro",
    help: {
      en: "close the first with `end-if`, or move this test to a method of its own",
      pt: "feche o primeiro com `end-if` ou mova este teste para um método próprio",
    },
  }),
  withoutIf: (word: string) => ({
    en: `this \`${word}\` belongs to no \`if\``,
    pt: `este \`${word}\` não pertence a nenhum \`if\``,
    help: {
      en: "remove it: an `if` has at most one `else`, then one `end-if`",
      pt: "remova-o: um `if` tem no máximo um `else` e depois um `end-if`",
      edits: [{ at: "span", text: "" }],
    },
  }),
  unclosedBlock: (opener: string, closer: string, edits?: readonly Edit[]) => ({
    en: `this \`${opener}\` is never closed`,
    pt: `este \`${opener}\` nunca é fechado`,
    help: { en: `add a line with \`${closer}\``, pt: `acrescente uma linha com \`${closer}\``, edits },
  }),
  wrongCloser: (found: string, opener: string, closer: string) => ({
    en: `\`${found}\` does not close \`${opener}\``,
    pt: `\`${found}\` não fecha \`${opener}\``,
    help: writeInstead(closer),
  }),
  missingBegin: (edits: readonly Edit[]) => ({
    en: "statements come after `begin`",
    pt: "os comandos vêm depois de `begin`",
    help: { en: "add a line with `begin` before this one", pt: "acrescente uma linha com `begin` antes desta", edits },
  }),
  misplacedVars: () => ({
    en: "a class, a method or the main block has one `vars` line, at its start",
    pt: "uma classe, um método ou o bloco principal tem uma só linha `vars`, no início",
    help: {
      en: "list all the names on one line there; in the main block it follows `begin`, or `main()`",
      pt: "liste ali todos os nomes em uma linha; no bloco principal ela vem depois de `begin` ou de `main()`",
    },
  }),
  misplacedLine: () => ({
    en: "this line is outside the block that it belongs in",
    pt: "esta linha está fora do bloco a que pertence",
    help: {
      en: "methods go in a class, and statements in a method or between the main `begin` and `end`",
      pt: "métodos ficam em uma classe, e comandos em um método ou entre o `begin` e o `end` principais",
    },
  }),
  afterMainBlock: () => ({
    en: "nothing may follow the main block's `end`",
    pt: "nada pode vir depois do `end` do bloco principal",
    help: {
      en: "move classes above the main block, and statements into it",
      pt: "mova as classes para cima do bloco principal e os comandos para dentro dele",
    },
  }),
  missingMainBlock: () => ({
    en: "the program has no main block",
    pt: "o programa não tem bloco principal",
    help: {
      en: "after the classes, add `begin`, the statements to run, and `end`",
      pt: "depois das classes, acrescente `begin`, os comandos a executar e `end`",
    },
  }),
});

export const syntaxNotes = {
  openedHere: (opener: string): Text => ({ en: `the \`${opener}\` is here`, pt: `o \`${opener}\` está aqui` }),
  neededBefore: (closer: string): Text => ({
    en: `\`${closer}\` was needed before this`,
    pt: `\`${closer}\` era necessário antes disto`,
  }),
};

import { catalogue } from "../../../diagnostics/catalogue.ts";
import { didYouMean } from "../../../diagnostics/suggest.ts";
import type { Text } from "../../../diagnostics/text.ts";
import type { Span } from "../../../source/span.ts";
import { write, writeInstead } from "../../shared/advice.ts";
import { replacing } from "../../shared/edits.ts";

export const DESCRIPTIONS: Readonly<Record<string, Text>> = {
  statement: { en: "a command", pt: "um comando" },
  expression: { en: "an expression", pt: "uma expressão" },
  term: { en: "an operand", pt: "um operando" },
  operand: { en: "an operand", pt: "um operando" },
  declaration: { en: "a declaration", pt: "uma declaração" },
  identifier: { en: "a name", pt: "um nome" },
  infix: { en: "an operator", pt: "um operador" },
  implementation: { en: "an implementation string", pt: "uma cadeia de implementação" },
  beginPseudofunctions: { en: "a pragma", pt: "um pragma" },
  endPseudofunctions: { en: "`(*$ END_PSEUDOFUNCTIONS *)`", pt: "`(*$ END_PSEUDOFUNCTIONS *)`" },
};

export const messages = catalogue({
  llvmAssembly: () => ({
    en: "this file is LLVM assembly, not a module of the language LL",
    pt: "este arquivo é código do LLVM, e não um módulo da linguagem LL",
  }),
  blocksTooDeep: (limit: number) => ({
    en: `commands or tuples are nested more than ${limit} deep`,
    pt: `há mais de ${limit} níveis de comandos ou tuplas aninhados`,
    help: { en: "move the inner part to a routine", pt: "mova a parte interna para uma rotina" },
  }),
  missingHeading: () => ({
    en: "a file starts with the heading of its module",
    pt: "um arquivo começa pelo cabeçalho do seu módulo",
    help: {
      en: "write `module Main is` before this",
      pt: "escreva `module Main is` antes disto",
      edits: replacing("start", "module Main is\n"),
    },
  }),
  missingBegin: () => ({
    en: "this command stands among the declarations",
    pt: "este comando está no meio das declarações",
    help: {
      en: "write `begin` before the module's commands",
      pt: "escreva `begin` antes dos comandos do módulo",
      edits: replacing("start", "begin\n"),
    },
  }),
  missingEndmodule: () => ({
    en: "the module is never closed",
    pt: "o módulo nunca é fechado",
    help: {
      en: "add `endmodule` at the end of the file",
      pt: "acrescente `endmodule` no fim do arquivo",
      edits: replacing("end", "\nendmodule"),
    },
  }),
  textAfterModule: () => ({
    en: "there is more text after `endmodule`",
    pt: "há mais texto depois de `endmodule`",
    help: {
      en: "a file holds one module: remove this, or move it into the module",
      pt: "um arquivo contém um só módulo: remova isto, ou mova para dentro do módulo",
    },
  }),
  lateClause: (word: string) => ({
    en: `\`${word}\` comes after a declaration`,
    pt: `\`${word}\` aparece depois de uma declaração`,
    help: {
      en: "move imports and exports to the top, just after `is`",
      pt: "mova importações e exportações para o início, logo depois de `is`",
    },
  }),
  lateDeclaration: () => ({
    en: "this declaration stands among the module's commands",
    pt: "esta declaração está no meio dos comandos do módulo",
    help: { en: "move it before `begin`", pt: "mova-a para antes de `begin`" },
  }),
  globalVariable: () => ({
    en: "LL has no global variables",
    pt: "LL não tem variáveis globais",
    help: {
      en: "move this after `begin`; to share state between routines, use a constant such as `const Count is {0}`",
      pt: "mova isto para depois de `begin`; para compartilhar estado entre rotinas, use uma constante como `const Total is {0}`",
    },
  }),
  lateVariable: () => ({
    en: "`var` is allowed only at the start of a body",
    pt: "`var` só é permitido no início de um corpo",
    help: {
      en: "move it before the first command, or drop it: assigning a variable declares it",
      pt: "mova-o para antes do primeiro comando, ou remova-o: atribuir a uma variável já a declara",
    },
  }),
  missingVar: (name: string) => ({
    en: `\`${name}\` is given a type outside a \`var\` declaration`,
    pt: `\`${name}\` recebe um tipo fora de uma declaração \`var\``,
    help: {
      en: `each declaration has its own \`var\`, at the start of the body: \`var ${name}: ...;\``,
      pt: `cada declaração tem o seu próprio \`var\`, no início do corpo: \`var ${name}: ...;\``,
    },
  }),
  missingParameterList: (name: string) => ({
    en: `\`${name}\` needs parentheses, even with no parameters`,
    pt: `\`${name}\` precisa de parênteses, mesmo sem parâmetros`,
    help: writeInstead(`${name}()`),
  }),
  severalCaseValues: () => ({
    en: "an arm of `case` has just one value",
    pt: "cada opção de `case` tem um só valor",
    help: {
      en: "write an arm for each value, or use `if` with `or`",
      pt: "escreva uma opção para cada valor, ou use `if` com `or`",
    },
  }),
  needlessBegin: () => ({
    en: "only a module's commands start with `begin`",
    pt: "só os comandos de um módulo começam com `begin`",
    help: { en: "remove `begin`", pt: "remova `begin`", edits: replacing("span", "") },
  }),
  wrongCloser: (found: string, opener: string, closer: string) => ({
    en: `\`${found}\` does not close \`${opener}\``,
    pt: `\`${found}\` não fecha \`${opener}\``,
    help: writeInstead(closer),
  }),
  elseIf: (written: Span) => ({
    en: "`else if` opens a second `if`, which is never closed",
    pt: "`else if` abre um segundo `if`, que nunca é fechado",
    help: writeInstead("elsif", written),
  }),
  foreignSyntax: (found: string, instead: string) => ({
    en: `LL has no \`${found}\``,
    pt: `LL não tem \`${found}\``,
    // Some are whole examples, which cannot take the place of one word.
    help: /[ .]/.test(instead) ? write(instead) : writeInstead(instead),
  }),
  misspeltKeyword: (found: string, meant: string) => ({
    en: `\`${found}\` is not a keyword`,
    pt: `\`${found}\` não é uma palavra reservada`,
    help: didYouMean(meant),
  }),
  singleQuotes: (text: string) => ({
    en: "single quotes hold an implementation string, which is no value",
    pt: "aspas simples delimitam uma cadeia de implementação, que não é um valor",
    help: {
      en: 'write a string between double quotes: `"..."`',
      pt: 'escreva a cadeia entre aspas duplas: `"..."`',
      edits: replacing("span", JSON.stringify(text.slice(1, -1).replaceAll("''", "'")).replaceAll("\\\\", "\\")),
    },
  }),
  singleBrackets: () => ({
    en: "single square brackets only select an element",
    pt: "colchetes simples apenas selecionam um elemento",
    help: { en: "write an array as `{1, 2}`", pt: "escreva um vetor como `{1, 2}`" },
  }),
  assignmentAsCondition: () => ({
    en: "`:=` assigns, and cannot be part of a condition",
    pt: "`:=` atribui, e não pode fazer parte de uma condição",
    help: { en: "write `=` to compare", pt: "escreva `=` para comparar", edits: replacing("span", "=") },
  }),
});

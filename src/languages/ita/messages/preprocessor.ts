import { catalogue } from "../../../diagnostics/catalogue.ts";
import { endingOnCommandLine } from "../../../diagnostics/command-line.ts";
import type { Text } from "../../../diagnostics/text.ts";
import { MOST_GENERATED_TOKENS, MOST_NESTED_INCLUDES, MOST_NESTED_MACRO_CALLS } from "../preprocessor/limits.ts";

export const messages = catalogue({
  unknownDirective: (name: string) => ({
    en: `unknown directive \`#${name}\``,
    pt: `diretiva desconhecida: \`#${name}\``,
    help: { en: "a comment starts with `//`", pt: "um comentário começa com `//`" },
  }),
  errorDirective: (text: string) => ({ en: `#error ${text}`, pt: `#error ${text}` }),
  warningDirective: (text: string) => ({ en: `#warning ${text}`, pt: `#warning ${text}` }),
  badLineDirective: () => ({
    en: "`#line` takes a line number and, if you like, a file name in quotes",
    pt: "`#line` recebe um número de linha e, opcionalmente, um nome de arquivo entre aspas",
  }),
  layoutIgnored: (request: string) => ({
    en: `\`${request}\` is not supported, and has no effect`,
    pt: `\`${request}\` não é suportado e não tem efeito`,
  }),
  badPragma: (pragma: "pack" | "_Pragma") => ({
    en: `this \`${pragma}\` is not understood, and has no effect`,
    pt: `este \`${pragma}\` não foi entendido e não tem efeito`,
    help:
      pragma === "pack"
        ? {
            en: "write `pack(N)`, `pack()`, `pack(push, N)` or, after a push, `pack(pop)`; N is 1, 2, 4, 8 or 16",
            pt: "escreva `pack(N)`, `pack()`, `pack(push, N)` ou, depois de um push, `pack(pop)`; N é 1, 2, 4, 8 ou 16",
          }
        : { en: "give it one string, in parentheses", pt: "dê a ele uma string, entre parênteses" },
  }),

  badInclude: () => ({
    en: "`#include` needs a file name",
    pt: "`#include` precisa de um nome de arquivo",
    help: {
      en: 'write `#include <stdio.h>` for a standard header, or `#include "list.h"` for one of yours',
      pt: 'escreva `#include <stdio.h>` para um cabeçalho padrão, ou `#include "lista.h"` para um dos seus',
    },
  }),
  headerNotFound: (name: string) => ({
    en: `cannot find \`${name}\``,
    pt: `não foi possível encontrar \`${name}\``,
    help: endingOnCommandLine(
      {
        en: "it is no standard header; if it is yours, write its name in quotes",
        pt: "ele não é um cabeçalho padrão; se for seu, escreva o nome entre aspas",
      },
      { en: ", or name its folder with `-I`", pt: ", ou indique a pasta dele com `-I`" },
    ),
  }),
  unavailableFunction: (name: string, reason: Text) => ({
    en: `\`${name}\` is not available: ${reason.en}`,
    pt: `\`${name}\` não está disponível: ${reason.pt}`,
  }),
  unitNotFound: (header: string, source: string) => ({
    en: `cannot find \`${source}\`, from which \`${header}\` is derived`,
    pt: `não foi possível encontrar \`${source}\`, do qual \`${header}\` é derivado`,
    help: endingOnCommandLine(
      { en: "put it beside this file", pt: "coloque-o ao lado deste arquivo" },
      { en: ", or name its folder with `-I`", pt: ", ou indique a pasta dele com `-I`" },
    ),
  }),
  includesTooDeep: () => ({
    en: `\`#include\` is nested more than ${MOST_NESTED_INCLUDES} deep`,
    pt: `há mais de ${MOST_NESTED_INCLUDES} níveis de \`#include\``,
    help: {
      en: "if headers include each other, start each with `#pragma once`",
      pt: "se os cabeçalhos incluem uns aos outros, comece cada um com `#pragma once`",
    },
  }),

  unclosedConditional: (name: string) => ({
    en: `this \`#${name}\` is never closed`,
    pt: `este \`#${name}\` nunca é fechado`,
    help: { en: "add `#endif` where it ends", pt: "acrescente `#endif` onde ele termina" },
  }),
  unmatchedDirective: (name: string) => ({
    en: `this \`#${name}\` belongs to no \`#if\``,
    pt: `este \`#${name}\` não pertence a nenhum \`#if\``,
    help: { en: "remove it, or add the `#if` before it", pt: "remova-o ou acrescente o `#if` antes dele" },
  }),
  directiveAfterElse: (name: string) => ({
    en: `\`#${name}\` cannot come after \`#else\``,
    pt: `\`#${name}\` não pode vir depois de \`#else\``,
    help: { en: "`#else` must be the last branch", pt: "`#else` deve ser o último ramo" },
  }),
  badCondition: (found: string | undefined) => ({
    en: found ? `\`${found}\` does not fit in this condition` : "this condition is not complete",
    pt: found ? `\`${found}\` não cabe nesta condição` : "esta condição está incompleta",
    help: {
      en: "`#if` takes integers, macros, `defined NAME` and C's operators",
      pt: "`#if` aceita inteiros, macros, `defined NOME` e os operadores de C",
    },
  }),
  conditionDividesByZero: () => ({ en: "this condition divides by zero", pt: "esta condição divide por zero" }),

  macroNameExpected: (after: string) => ({
    en: `\`${after}\` needs the name of a macro`,
    pt: `\`${after}\` precisa do nome de uma macro`,
  }),
  badMacroParameters: () => ({
    en: "a macro's parameters are different names, separated by commas",
    pt: "os parâmetros de uma macro são nomes diferentes, separados por vírgulas",
    help: {
      en: "give them no types; if the `(` starts the macro's value, put a space before it",
      pt: "não lhes dê tipos; se o `(` começa o valor da macro, ponha um espaço antes dele",
    },
  }),
  misplacedMacroOperator: (operator: "#" | "##") =>
    operator === "#"
      ? { en: "`#` must be followed by a parameter", pt: "`#` deve ser seguido de um parâmetro" }
      : { en: "`##` needs a token on each side", pt: "`##` precisa de um símbolo de cada lado" },
  macroRedefined: (name: string) => ({
    en: `the macro \`${name}\` is defined again, differently`,
    pt: `a macro \`${name}\` é definida de novo, de outra forma`,
    help: { en: `write \`#undef ${name}\` first`, pt: `escreva \`#undef ${name}\` antes` },
  }),
  macroArgumentCount: (name: string, wanted: number, given: number) => ({
    en: `the macro \`${name}\` takes ${wanted} argument${wanted === 1 ? "" : "s"}, but is given ${given}`,
    pt: `a macro \`${name}\` recebe ${wanted} argumento${wanted === 1 ? "" : "s"}, mas a chamada tem ${given}`,
    help:
      given > wanted
        ? {
            en: "an argument that holds a comma needs parentheses around it",
            pt: "um argumento que contém vírgula precisa estar entre parênteses",
          }
        : undefined,
  }),
  unclosedMacroCall: (name: string) => ({
    en: `this call of the macro \`${name}\` is never closed`,
    pt: `esta chamada da macro \`${name}\` nunca é fechada`,
    help: { en: "add the matching `)`", pt: "acrescente o `)` correspondente" },
  }),
  badPaste: (left: string, right: string) => ({
    en: `\`##\` cannot make one token of \`${left}\` and \`${right}\``,
    pt: `\`##\` não consegue formar um só símbolo com \`${left}\` e \`${right}\``,
    help: { en: "remove the `##`", pt: "remova o `##`" },
  }),
  macroCallsTooDeep: () => ({
    en: `macro calls are nested more than ${MOST_NESTED_MACRO_CALLS} deep`,
    pt: `há mais de ${MOST_NESTED_MACRO_CALLS} níveis de chamadas de macro`,
  }),
  expansionTooLarge: () => ({
    en: `macros and repeated inclusions make more than ${MOST_GENERATED_TOKENS} tokens in this unit`,
    pt: `macros e inclusões repetidas geram mais de ${MOST_GENERATED_TOKENS} símbolos nesta unidade`,
    help: { en: "use functions or loops in their place", pt: "use funções ou laços no lugar delas" },
  }),
});

export const notes = {
  macroDefinedHere: { en: "the macro is defined here", pt: "a macro é definida aqui" },
} satisfies Record<string, Text>;

import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { beforeMain, MAIN } from "./examples.ts";

const DOUBLINGS = Array.from(
  "ABCDEFG",
  (name, level) => `#define ${name} ${(level === 0 ? "1, " : `${"ABCDEFG"[level - 1]} `).repeat(10).trim()}`,
);

export const preprocessorExplanations: Explanations = {
  "unknown-directive": beforeMain(
    "A line that starts with `#` is a directive for the preprocessor, and it knows only C's.",
    "Uma linha que começa com `#` é uma diretiva para o pré-processador, que só conhece as de C.",
    "#defnie SIZE 10",
    "#define SIZE 10",
  ),
  "error-directive": beforeMain(
    "The program stops its own compilation with `#error`, usually because a setting is missing.",
    "O programa interrompe a própria compilação com `#error`, em geral porque falta uma configuração.",
    "#ifndef SIZE\n#error SIZE is not set\n#endif",
    "#define SIZE 10\n#ifndef SIZE\n#error SIZE is not set\n#endif",
  ),
  "warning-directive": beforeMain(
    "The program asks for this warning itself, with `#warning`.",
    "O próprio programa pede este aviso, com `#warning`.",
    "#warning not finished",
    "",
  ),
  "bad-line-directive": beforeMain(
    "`#line` sets what `__LINE__` and `__FILE__` give from the next line on.",
    "`#line` define o que `__LINE__` e `__FILE__` valem a partir da linha seguinte.",
    '#line "parser.y"',
    '#line 1 "parser.y"',
  ),
  "layout-ignored": beforeMain(
    "Another compiler would change the program's layout or linking for this request. Here it does nothing.",
    "Outro compilador mudaria a disposição ou a ligação do programa por causa deste pedido. Aqui ele não faz nada.",
    "#pragma scalar_storage_order big-endian\nstruct entry { int value; };",
    "struct entry { int value; };",
  ),
  "bad-pragma": beforeMain(
    "`#pragma pack` limits the alignment of members to a small power of two, written as a number. `_Pragma` takes a pragma as a string.",
    "`#pragma pack` limita o alinhamento dos membros a uma pequena potência de dois, escrita como número. `_Pragma` recebe um pragma como string.",
    "#pragma pack(3)",
    "#pragma pack(2)",
  ),
  "unavailable-function": {
    text: {
      en: "A module is one process with one thread, and has no network. Do the work in the program itself, one step after another.",
      pt: "Um módulo é um processo com uma só thread, e não tem rede. Faça o trabalho no próprio programa, um passo depois do outro.",
    },
    wrong: { "main.c": "void work(void) {}\nint main(void) {\n  if (fork() == 0) work();\n}\n" },
    mended: { "main.c": "void work(void) {}\nint main(void) {\n  work();\n}\n" },
  },
  "bad-include": beforeMain(
    "The name after `#include` goes between `<` and `>`, or between double quotes.",
    "O nome depois de `#include` vai entre `<` e `>`, ou entre aspas duplas.",
    "#include stdio.h",
    "#include <stdio.h>",
  ),
  "header-not-found": beforeMain(
    "A header is looked for beside the including file, in the `-I` folders, then among the standard ones. Those for processes, threads and sockets do not exist here.",
    "Um cabeçalho é procurado ao lado do arquivo que o inclui, nas pastas de `-I` e entre os cabeçalhos padrão. Os de processos, threads e sockets não existem aqui.",
    "#include <studio.h>",
    "#include <stdio.h>",
  ),
  "unit-not-found": {
    text: {
      en: "`x.ih` is derived from the public part of `x.ita`, so that file must exist.",
      pt: "`x.ih` é derivado da parte pública de `x.ita`, então esse arquivo precisa existir.",
    },
    wrong: { "main.ita": `#include "stacks.ih"\n${MAIN}`, "stack.ita": "public:\nint depth;\n" },
    mended: { "main.ita": `#include "stack.ih"\n${MAIN}`, "stack.ita": "public:\nint depth;\n" },
  },
  "includes-too-deep": {
    text: {
      en: "A header that includes itself, directly or through others, would never end.",
      pt: "Um cabeçalho que inclui a si mesmo, diretamente ou por meio de outros, nunca terminaria.",
    },
    wrong: { "main.c": `#include "a.h"\n${MAIN}`, "a.h": '#include "a.h"\n' },
    mended: { "main.c": `#include "a.h"\n${MAIN}`, "a.h": '#pragma once\n#include "a.h"\n' },
  },
  "unclosed-conditional": beforeMain(
    "Each `#if`, `#ifdef` and `#ifndef` needs an `#endif` in the same file.",
    "Cada `#if`, `#ifdef` e `#ifndef` precisa de um `#endif` no mesmo arquivo.",
    "#ifndef SIZE\n#define SIZE 10",
    "#ifndef SIZE\n#define SIZE 10\n#endif",
  ),
  "unmatched-directive": beforeMain(
    "`#elif`, `#else` and `#endif` continue an `#if` of the same file.",
    "`#elif`, `#else` e `#endif` continuam um `#if` do mesmo arquivo.",
    "#define SIZE 10\n#endif",
    "#ifndef SIZE\n#define SIZE 10\n#endif",
  ),
  "directive-after-else": beforeMain(
    "`#else` takes every case that is left, so no branch can follow it.",
    "`#else` fica com todos os casos restantes, então nenhum ramo pode vir depois dele.",
    "#if A\n#else\n#elif B\n#endif",
    "#if A\n#elif B\n#else\n#endif",
  ),
  "bad-condition": beforeMain(
    "`#if` is decided before the program is compiled, so it knows integers and macros, but no variables or types.",
    "O `#if` é decidido antes de o programa ser compilado: ele conhece inteiros e macros, mas não variáveis nem tipos.",
    "#if LEVEL = 2\n#endif",
    "#if LEVEL == 2\n#endif",
  ),
  "condition-divides-by-zero": beforeMain(
    "In an `#if`, a name that is not a macro counts as 0.",
    "Em um `#if`, um nome que não é macro vale 0.",
    "#if 64 / STEP > 4\n#endif",
    "#define STEP 8\n#if 64 / STEP > 4\n#endif",
  ),
  "macro-name-expected": beforeMain(
    "A macro's name is written like a variable's.",
    "O nome de uma macro se escreve como o de uma variável.",
    "#define 10 SIZE",
    "#define SIZE 10",
  ),
  "bad-macro-parameters": beforeMain(
    "A `(` that touches a macro's name opens its parameters, which are names with no types.",
    "Um `(` colado ao nome de uma macro abre os parâmetros dela, que são nomes sem tipos.",
    "#define TWICE(int n) (2 * (n))",
    "#define TWICE(n) (2 * (n))",
  ),
  "misplaced-macro-operator": beforeMain(
    "In a macro, `#p` makes a string of the argument, and `a ## b` joins two tokens.",
    "Em uma macro, `#p` transforma o argumento em string, e `a ## b` junta dois símbolos.",
    "#define NAME(x) #y",
    "#define NAME(x) #x",
  ),
  "macro-redefined": beforeMain(
    "The new definition replaces the old one from here on, which is seldom meant.",
    "A nova definição substitui a antiga daqui em diante, o que raramente é intencional.",
    "#define SIZE 10\n#define SIZE 20",
    "#define SIZE 10\n#undef SIZE\n#define SIZE 20",
  ),
  "macro-argument-count": beforeMain(
    "A macro takes one argument for each parameter. Only parentheses hide a comma from it; braces do not.",
    "Uma macro recebe um argumento por parâmetro. Só parênteses escondem dela uma vírgula; chaves não.",
    "#define SUM(a, b) ((a) + (b))\nint total = SUM(1);",
    "#define SUM(a, b) ((a) + (b))\nint total = SUM(1, 2);",
  ),
  "unclosed-macro-call": beforeMain(
    "The file ended while the macro's arguments were still being read.",
    "O arquivo terminou enquanto os argumentos da macro ainda eram lidos.",
    "#define TWICE(n) (2 * (n))\nint four = TWICE(2;",
    "#define TWICE(n) (2 * (n))\nint four = TWICE(2);",
  ),
  "bad-paste": beforeMain(
    "`##` must give a single token. Tokens that only stand side by side do not need it.",
    "`##` precisa resultar em um único símbolo. Símbolos que apenas ficam lado a lado não precisam dele.",
    "#define MINUS(n) - ## n\nint low = MINUS(1);",
    "#define MINUS(n) -n\nint low = MINUS(1);",
  ),
  "expansion-too-large": beforeMain(
    "Macros that use other macros many times grow exponentially, so their output is limited.",
    "Macros que usam outras macros várias vezes crescem exponencialmente, por isso o resultado é limitado.",
    `${DOUBLINGS.join("\n")}\n#define ALL(list) { list }\nint ones[] = ALL(G);`,
    `${DOUBLINGS.slice(0, 2).join("\n")}\nint ones[] = { B };`,
  ),
  "macro-calls-too-deep": beforeMain(
    "There is a limit to how deep macro calls may stand inside each other's arguments.",
    "Há um limite para a profundidade de chamadas de macro dentro dos argumentos de outras.",
    `#define F(n) n\nint one = ${"F(".repeat(501)}1${")".repeat(501)};`,
    "#define F(n) n\nint one = F(F(1));",
  ),
};

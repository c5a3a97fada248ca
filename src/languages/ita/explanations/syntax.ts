import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { explainCommon } from "../../shared/explanations.ts";
import { beforeMain, inC, insideMain, MAIN } from "./examples.ts";
import { preprocessorExplanations } from "./preprocessor.ts";

export const syntaxExplanations: Explanations = {
  ...preprocessorExplanations,
  "bad-number": beforeMain(
    "Whatever starts with a digit is read as a number, with all the letters that touch it.",
    "Tudo o que começa com um dígito é lido como número, junto com as letras coladas a ele.",
    "int 2nd;",
    "int second;",
  ),
  "bad-octal": beforeMain(
    "An integer that starts with 0 is in base 8: `010` is eight.",
    "Um inteiro que começa com 0 está na base 8: `010` vale oito.",
    "int month = 09;",
    "int month = 9;",
  ),
  "mixed-case-suffix": beforeMain(
    "The suffix of a `long long` is `LL` or `ll`.",
    "O sufixo de um `long long` é `LL` ou `ll`.",
    "long long total = 1Ll;",
    "long long total = 1LL;",
  ),
  "integer-too-large": explainCommon("integer-too-large", `double grains = «100000000000000000000¦1e20»;\n${MAIN}`, {
    en: "Without one, they reach 18446744073709551615.",
    pt: "Sem sinal, chegam a 18446744073709551615.",
  }),
  "escape-out-of-range": beforeMain(
    "`\\x` takes all the hexadecimal digits after it, and their value must fit in a byte.",
    "`\\x` consome todos os dígitos hexadecimais seguintes, e o valor deles precisa caber em um byte.",
    'char word[] = "\\x41BC";',
    'char word[] = "\\x41" "BC";',
  ),
  "empty-character": beforeMain(
    "There is an empty string, but no empty character.",
    "Existe a string vazia, mas não existe caractere vazio.",
    "char end = '';",
    "char end = '\\0';",
  ),
  "several-characters": beforeMain(
    "Single quotes make a character and double quotes a string. An accented letter takes two bytes, so it is a string.",
    "Aspas simples formam um caractere, e aspas duplas, uma string. Uma letra acentuada ocupa dois bytes, então é uma string.",
    "char *name = 'Maria';",
    'char *name = "Maria";',
  ),
  "portugol-word": explainCommon(
    "portugol-word",
    "int main(void) {\n  int n = 1;\n  «se¦if» (n > 0) { n = 0; }\n  return n;\n}\n",
  ),
  "reserved-word": explainCommon("reserved-word", `int «result¦total»;\n${MAIN}`, {
    en: "A `.ita` file adds Ita's to C's; `result`, `state`, `pos`, `set` and `init` are the easiest to trip on.",
    pt: "Um arquivo `.ita` soma as de Ita às de C; `result`, `state`, `pos`, `set` e `init` são as que mais enganam.",
  }),
  "misspelt-keyword": insideMain(
    "A word that is almost a keyword is read as a name. Keywords are in lower case.",
    "Uma palavra que é quase uma palavra reservada é lida como nome. As palavras reservadas são em minúsculas.",
    "retrun 0;",
    "return 0;",
  ),
  "unsupported-feature": insideMain(
    "Ita has C11's language and gcc's daily forms. Complex numbers, atomics, threads, assembly, nested functions and a few attributes are refused, and never ignored.",
    "Ita tem a linguagem de C11 e as formas usuais do gcc. Números complexos, atômicos, threads, assembly, funções aninhadas e alguns atributos são recusados, e nunca ignorados.",
    "_Atomic int count = 0;\nreturn count;",
    "int count = 0;\nreturn count;",
  ),
  "persistent-has-no-meaning": beforeMain(
    "Ita's report reserves `persistent`, but never says what it does.",
    "O relatório de Ita reserva `persistent`, mas não diz o que ela faz.",
    "persistent int visits;",
    "int visits;",
  ),
  "conflicting-specifiers": beforeMain(
    "A declaration names one type. `signed`, `unsigned` and `short` go only with integers.",
    "Uma declaração indica um só tipo. `signed`, `unsigned` e `short` só combinam com inteiros.",
    "unsigned float weight;",
    "float weight;",
  ),
  "two-storage-classes": beforeMain(
    "A declaration has at most one of `typedef`, `extern`, `static`, `auto` and `register`.",
    "Uma declaração tem no máximo um entre `typedef`, `extern`, `static`, `auto` e `register`.",
    "extern static int count;",
    "int count;",
  ),
  "missing-type": beforeMain(
    "In Ita every variable, parameter and function states its type. Only a `.c` file may leave `int` unsaid, though a function that is defined with no type gets just a warning.",
    "Em Ita, toda variável, parâmetro e função declara seu tipo. Só um arquivo `.c` pode omitir o `int`, embora uma função definida sem tipo receba apenas um aviso.",
    "twice(int n) { return 2 * n; }",
    "int twice(int n) { return 2 * n; }",
  ),
  "type-too-deep": beforeMain(
    "There is a limit to the pointers, dimensions and calls in one declarator.",
    "Há um limite para os ponteiros, as dimensões e as chamadas de um só declarador.",
    `int ${"*".repeat(257)}far;`,
    "int **near;",
  ),
  "missing-parameter-list": beforeMain(
    "A function has parentheses after its name even when it takes nothing.",
    "Uma função tem parênteses depois do nome mesmo quando não recebe nada.",
    "int one { return 1; }",
    "int one(void) { return 1; }",
  ),
  "not-parameter": inC(
    beforeMain(
      "In an old-style definition, the declarations before the `{` give types to the parameters, and do nothing else.",
      "Em uma definição no estilo antigo, as declarações antes do `{` dão tipos aos parâmetros, e nada mais.",
      "int twice(n) int m; { return 2 * n; }",
      "int twice(n) int n; { return 2 * n; }",
    ),
  ),
  "import-needs-prototype": beforeMain(
    "`#pragma import` says that the JavaScript host supplies the function declared on the next line.",
    "`#pragma import` diz que o hospedeiro JavaScript fornece a função declarada na linha seguinte.",
    "#pragma import\ndouble now;",
    "#pragma import\ndouble now(void);",
  ),
  "clause-out-of-order": beforeMain(
    "After the parameters come `: Super(...)`, `at`, `pre` and `pos`, in that order and at most once each.",
    "Depois dos parâmetros vêm `: Super(...)`, `at`, `pre` e `pos`, nessa ordem e no máximo uma vez cada.",
    "int digit(int n) pre (n >= 0) pre (n <= 9) { return n; }",
    "int digit(int n) pre (n >= 0 && n <= 9) { return n; }",
  ),
  "deferred-with-body": beforeMain(
    "A deferred method has only a prototype and contracts. Subclasses implement it.",
    "Um método postergado tem apenas protótipo e contratos. As subclasses o implementam.",
    "abstract class Shape { public: deferred int area(void) { return 0; } }",
    "abstract class Shape { public: deferred int area(void); }",
  ),
  "second-invariant": beforeMain(
    "A class states all that must hold of its objects in one expression.",
    "Uma classe declara em uma só expressão tudo o que deve valer para seus objetos.",
    "class Digit {\n    int n;\n    init() {}\n    invariant: (n >= 0)\n    invariant: (n <= 9)\n}",
    "class Digit {\n    int n;\n    init() {}\n    invariant: (n >= 0 && n <= 9)\n}",
  ),
  "test-needs-parentheses": insideMain(
    "`in` and `is` bind more loosely than `&&` and `||`: `a && x in s` means `(a && x) in s`.",
    "`in` e `is` têm precedência menor que `&&` e `||`: `a && x in s` significa `(a && x) in s`.",
    "int n = 3;\nreturn n in {1, 2} && n > 0;",
    "int n = 3;\nreturn (n in {1, 2}) && n > 0;",
  ),
  "misplaced-token": insideMain(
    "This is not how C or Ita writes it, though another language may. The message's help shows the usual form.",
    "Não é assim que se escreve em C ou Ita, embora possa ser em outra linguagem. A ajuda da mensagem mostra a forma usual.",
    "return 1 <> 1;",
    "return 1 != 1;",
  ),
  "else-without-if": insideMain(
    "`else` comes straight after the one statement that its `if` governs. A lone `;` is a statement too.",
    "O `else` vem logo depois do único comando que seu `if` controla. Um `;` sozinho também é um comando.",
    "if (1 < 2);\n    return 0;\nelse\n    return 1;",
    "if (1 < 2)\n    return 0;\nelse\n    return 1;",
  ),
  "condition-needs-parentheses": insideMain(
    "The parentheses around a condition are part of the statement, and hold all of it.",
    "Os parênteses em volta de uma condição fazem parte do comando e envolvem a condição inteira.",
    "if 1 > 2 return 1;\nreturn 0;",
    "if (1 > 2) return 1;\nreturn 0;",
  ),
  "bad-for-header": insideMain(
    "A `for` has a start, a condition and a step, separated by `;`. Any of them may be empty.",
    "Um `for` tem início, condição e passo, separados por `;`. Qualquer um deles pode ficar vazio.",
    "for (int i = 0, i < 3, i++) {}\nreturn 0;",
    "for (int i = 0; i < 3; i++) {}\nreturn 0;",
  ),
  "statement-outside-function": beforeMain(
    "Outside functions there are only declarations. Statements run from `main`.",
    "Fora das funções há apenas declarações. Os comandos são executados a partir de `main`.",
    'puts("hello");',
    'void greet(void) { puts("hello"); }',
  ),
  "nested-function": beforeMain(
    "Functions are defined at the top level of a file, or as methods of a class.",
    "Funções são definidas no nível mais externo do arquivo, ou como métodos de uma classe.",
    "int two(void) {\n    int one(void) { return 1; }\n    return one() + one();\n}",
    "int one(void) { return 1; }\nint two(void) {\n    return one() + one();\n}",
  ),
  "unended-definition": beforeMain(
    "A struct, union or enum is a declaration, and variables may follow its `}`, so a `;` must end it.",
    "Um struct, union ou enum é uma declaração, e variáveis podem vir depois do `}`, então um `;` precisa encerrá-la.",
    "struct point { int x, y; }",
    "struct point { int x, y; };",
  ),
};

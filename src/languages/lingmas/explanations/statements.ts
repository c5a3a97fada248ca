/** The form of statements, and the paths through them. */

import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { explain } from "../../shared/explain.ts";
import { explainCommon } from "../../shared/explanations.ts";

export const STATEMENT_EXPLANATIONS: Explanations = {
  "foreign-syntax": explain(
    "This is how another language, or mathematics, says it. The message's help gives the Lingmas way.",
    "É assim que outra linguagem, ou a matemática, escreve isso. A ajuda da mensagem mostra como é em Lingmas.",
    "print(2 «**¦^» 10);",
  ),
  "misspelled-keyword": explain(
    "The word is close to a keyword, and stands where one would.",
    "A palavra é parecida com uma palavra-chave, e está onde uma delas estaria.",
    "int n = 0;\n«whlie¦while» (n < 3) { n++; }",
  ),
  "missing-braces": explain(
    "The body of an `if`, an `else` or a loop always goes between braces.",
    "O corpo de um `if`, de um `else` ou de um laço sempre fica entre chaves.",
    'if (2 > 1) «¦{ »print("yes");«¦ }»',
  ),
  "missing-return": explain(
    "Every path through a function ends in `return` or `throw`. The compiler does not work out which conditions can be true.",
    "Todo caminho de uma função termina em `return` ou `throw`. O compilador não deduz quais condições podem ser verdadeiras.",
    "int sign(int n) {\n  if (n < 0) { return -1; } else «if (n >= 0) ¦»{ return 1; }\n}\nprint(sign(5));",
  ),
  "return-needs-value": explain(
    "A function's `return` gives its result.",
    "O `return` de uma função fornece o seu resultado.",
    "int zero() { return«¦ 0»; }\nprint(zero());",
  ),
  "procedure-returns-value": explain(
    "A subprogram that gives a value is a function, and starts with the type of that value.",
    "Um subprograma que devolve um valor é uma função, e começa com o tipo desse valor.",
    "«void¦int» twice(int n) { return 2 * n; }",
  ),
  "return-outside-subprogram": explain(
    "There is no `main` to return from: a program ends at the end of its file.",
    "Não há um `main` de onde retornar: um programa termina no fim do arquivo.",
    'print("done");«\nreturn 0;¦»',
  ),
  "break-outside-loop": explain(
    "`break` leaves the innermost loop or `switch`. It does not leave an `if` or a subprogram.",
    "`break` sai do laço ou `switch` mais interno. Ele não sai de um `if` nem de um subprograma.",
    "void show(int n) {\n  if (n < 0) { «break¦return»; }\n  print(n);\n}\nshow(1);",
  ),
  "switch-type": explain(
    "A `switch` chooses among ints, enum members or strings.",
    "Um `switch` escolhe entre ints, membros de enum ou strings.",
    'float mark = 10.0;\nswitch («mark¦int(mark)») { case 10: print("perfect"); }',
  ),
  "case-not-constant": explain(
    "A `case` is a literal, an enum member, or a constant made from them.",
    "Um `case` é um literal, um membro de enum ou uma constante formada por eles.",
    '«¦const »int top = 10;\nswitch (10) { case top: print("perfect"); }',
  ),
  "duplicate-case": explain(
    "A `switch` has one `case` for each value, and one `default` at most.",
    "Um `switch` tem um `case` para cada valor, e no máximo um `default`.",
    'switch (2) {\n  case 1: print("one"); break;\n  case «1¦2»: print("two");\n}',
  ),
  "unknown-error": explain(
    "The kinds of error are fixed. `Error` stands for all of them.",
    "Os tipos de erro são fixos. `Error` vale por todos eles.",
    "try { print(1 / 0); } catch («ZeroDivision¦DivError» e) { print(e.message); }",
  ),
  "invalid-throw": explain(
    "`throw` takes a kind of error with its message, or the variable of a `catch`.",
    "`throw` recebe um tipo de erro com sua mensagem, ou a variável de um `catch`.",
    'try { throw «"too young"¦ValueError("too young")»; } catch (Error e) { print(e.message); }',
  ),
  "missing-throw": explain(
    "An error is not a value: it exists only when it is thrown.",
    "Um erro não é um valor: ele só existe quando é lançado.",
    'try { «¦throw »ValueError("too young"); } catch (Error e) { print(e.message); }',
  ),
  "unreachable-catch": explain(
    "The first `catch` that fits is the one that runs, and `Error` fits every kind.",
    "O primeiro `catch` que serve é o que roda, e `Error` serve para todos os tipos.",
    'try { print(1 / 0); }\ncatch («Error¦DivError» e) { print("first"); }\ncatch («DivError¦Error» e) { print("second"); }',
  ),
  "unreachable-code": explainCommon(
    "unreachable-code",
    'int one() {\n  «return 1;\n  print("called");¦print("called");\n  return 1;»\n}\nprint(one());',
  ),
  "unused-value": explain(
    "The statement works out a value and does nothing with it.",
    "O comando calcula um valor e não faz nada com ele.",
    "int n = 1;\nn «+¦+=» 1;",
  ),
};

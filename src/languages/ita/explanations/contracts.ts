/** Explanations of the errors about contracts and `rescue` blocks. */
import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { after, beforeMain } from "./examples.ts";

export const contractExplanations: Explanations = {
  "invariant-needs-init": beforeMain(
    "An invariant must hold from the moment that an object is made, and seeing to that is the job of `init`.",
    "Um invariante deve valer desde o momento em que o objeto é criado, e garantir isso é tarefa do `init`.",
    "class Die { int sides; invariant: (sides > 0) }",
    "class Die { int sides; public: init() { sides = 6; } invariant: (sides > 0) }",
  ),
  "contract-on-special": beforeMain(
    "`init` must make the invariant true and `finish` may rely on it. They have no other contract, but may `check` what they need.",
    "`init` deve tornar o invariante verdadeiro e `finish` pode contar com ele. Eles não têm outro contrato, mas podem usar `check`.",
    "class Die { public: init(int sides) pre (sides > 0) {} }",
    "class Die { public: init(int sides) { check 1 (sides > 0); } }",
  ),
  "repeated-contract": after(
    "int half(int n) pre (n >= 0);",
    beforeMain(
      "A routine has one contract, on its prototype or on its definition.",
      "Uma rotina tem um só contrato, em seu protótipo ou em sua definição.",
      "int half(int n) pre (n >= 0) { return n / 2; }",
      "int half(int n) { return n / 2; }",
    ),
  ),
  "redefined-precondition": after(
    "class Account { public: void take(int sum) pre (sum > 0) {} }",
    beforeMain(
      "A caller knows only the superclass's precondition, so a redefinition cannot ask for another. It may promise more, with a `pos`.",
      "Quem chama só conhece a pré-condição da superclasse, então uma redefinição não pode exigir outra. Ela pode prometer mais, com um `pos`.",
      "class Savings: Account { public: void take(int sum) pre (sum > 9) {} }",
      "class Savings: Account { public: void take(int sum) {} }",
    ),
  ),
  "outside-postcondition": beforeMain(
    "`result` is what a routine returns, and `initial(e)` what `e` was on entry. Both exist for the postcondition alone.",
    "`result` é o que uma rotina retorna, e `initial(e)` é o valor de `e` na entrada. Os dois só existem para a pós-condição.",
    "int square(int n) pre (result >= 0) { return n * n; }",
    "int square(int n) pos (result >= 0) { return n * n; }",
  ),
  "result-in-initial": beforeMain(
    "`initial(e)` is worked out before the body runs, and `result` only after it.",
    "`initial(e)` é calculado antes de o corpo ser executado, e `result` só depois.",
    "int next(int n) pos (initial(result > n)) { return ++n; }",
    "int next(int n) pos (result > initial(n)) { return ++n; }",
  ),
  "result-of-void": after(
    "int total;",
    beforeMain(
      "The postcondition of a `void` routine speaks of what it changed.",
      "A pós-condição de uma rotina `void` fala do que ela alterou.",
      "void add(int n) pos (result == total) { total += n; }",
      "void add(int n) pos (total == initial(total) + n) { total += n; }",
    ),
  ),
  "outside-rescue": beforeMain(
    "`retry` and `exception` are about the exception that is being handled, and there is one only in a `rescue` block.",
    "`retry` e `exception` se referem à exceção que está sendo tratada, e só existe uma dentro de um bloco `rescue`.",
    "void work(int n) { if (n < 0) { n = 0; retry; } }",
    "void work(int n) pre (n >= 0) {} rescue { n = 0; retry; }",
  ),
  "return-in-rescue": beforeMain(
    "A `rescue` block either mends the cause and runs the body again with `retry`, or reaches its end, and the routine fails.",
    "Um bloco `rescue` ou corrige a causa e executa o corpo de novo com `retry`, ou chega ao fim, e a rotina falha.",
    "int half(int n) pre (n >= 0) { return n / 2; }\nrescue { return 0; }",
    "int half(int n) pre (n >= 0) { return n / 2; }\nrescue { n = 0; retry; }",
  ),
  "goto-across-rescue": beforeMain(
    "Only an exception enters a `rescue` block, and only `retry` leads from it to the body.",
    "Só uma exceção entra em um bloco `rescue`, e só `retry` leva dele ao corpo.",
    "void work(int n) { again: check 1 (n > 0); }\nrescue { n = 1; goto again; }",
    "void work(int n) { check 1 (n > 0); }\nrescue { n = 1; retry; }",
  ),
};

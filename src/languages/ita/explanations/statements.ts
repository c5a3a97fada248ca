/** Explanations of the errors about statements, and about the paths through them. */

import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { explainCommon } from "../../shared/explanations.ts";
import { after, beforeMain, insideMain, mainWith } from "./examples.ts";

export const statementExplanations: Explanations = {
  "missing-left-operand": insideMain(
    "`&&` joins two conditions. With nothing on its left it takes the address of a label, for `goto *`.",
    "`&&` junta duas condições. Sem nada à esquerda, ele toma o endereço de um rótulo, para `goto *`.",
    "int mark = 7;\nif (mark > 5 && && mark) return 1;",
    "int mark = 7;\nif (mark > 5 && mark < 9) return 1;",
  ),
  "jump-into-scope": insideMain(
    "An array whose length varies gets its memory when its declaration runs, so no `goto` or `case` may skip that and land where the array can be used. Nor may one land inside a `({ ... })`.",
    "Um vetor de tamanho variável recebe sua memória quando a declaração é executada, então nenhum `goto` ou `case` pode pulá-la e chegar aonde o vetor pode ser usado. Também não se pode chegar ao meio de um `({ ... })`.",
    "int n = 3;\nswitch (n) {\ncase 1: int v[n]; v[0] = 1; break;\ncase 2: break;\n}",
    "int n = 3;\nswitch (n) {\ncase 1: { int v[n]; v[0] = 1; break; }\ncase 2: break;\n}",
  ),
  "empty-case-range": insideMain(
    "`case first ... last` takes the values from the first up to the last.",
    "`case primeiro ... ultimo` aceita os valores do primeiro até o último, em ordem crescente.",
    "switch (7) { case 10 ... 5: return 1; }",
    "switch (7) { case 5 ... 10: return 1; }",
  ),
  "misplaced-jump": after(
    "int count;",
    insideMain(
      "`break` leaves the loop or `switch` around it, and `continue` starts the loop's next round. An `if` is neither.",
      "`break` sai do laço ou `switch` em que está, e `continue` começa a próxima volta do laço. Um `if` não é nenhum dos dois.",
      "if (count == 0) break;",
      "if (count == 0) return 0;",
    ),
  ),
  "case-outside-switch": after(
    "int choice;",
    insideMain(
      "`case` and `default` mark places inside the braces of a `switch`.",
      "`case` e `default` marcam lugares dentro das chaves de um `switch`.",
      'switch (choice) { case 1: puts("one"); }\ndefault: puts("other");',
      'switch (choice) {\ncase 1: puts("one"); break;\ndefault: puts("other");\n}',
    ),
  ),
  "duplicate-case": after(
    "int choice;",
    insideMain(
      "A `switch` jumps to one place for each value. Note that `case 1 || 2:` is `case 1:`; write `case 1: case 2:`.",
      "Um `switch` desvia para um só lugar para cada valor. Note que `case 1 || 2:` é `case 1:`; escreva `case 1: case 2:`.",
      'switch (choice) { case 1: case 1: puts("few"); }',
      'switch (choice) { case 1: case 2: puts("few"); }',
    ),
  ),
  "unknown-label": insideMain(
    "`goto` jumps to a label of the same routine.",
    "`goto` desvia para um rótulo da mesma rotina.",
    "goto done;\nreturn 0;",
    "goto done;\ndone: return 0;",
  ),
  "unwanted-return-value": beforeMain(
    "A `void` routine gives nothing back to its caller.",
    "Uma rotina `void` não devolve nada a quem a chamou.",
    "void twice(int n) { return 2 * n; }",
    "int twice(int n) { return 2 * n; }",
  ),
  "missing-return-value": beforeMain(
    "A routine with a result type must give a value at every `return`.",
    "Uma rotina com tipo de retorno deve fornecer um valor em todo `return`.",
    "int half(int n) { if (n < 0) return; return n / 2; }",
    "int half(int n) { if (n < 0) return 0; return n / 2; }",
  ),
  "missing-return": beforeMain(
    "Some path through the routine reaches its closing brace, and the caller then gets no meaningful value.",
    "Algum caminho pela rotina chega à chave final, e quem a chamou fica sem um valor que faça sentido.",
    "int sign(int n) { if (n < 0) return -1; }",
    "int sign(int n) { if (n < 0) return -1; return n > 0; }",
  ),
  "unreachable-code": explainCommon("unreachable-code", mainWith('«return 0;\n¦»puts("done");«¦\nreturn 0;»')),
  "misspelt-default": after(
    "int choice;",
    insideMain(
      "Any name with a `:` after it is a label, so a misspelt `default` is valid, and is never reached.",
      "Qualquer nome seguido de `:` é um rótulo, então um `default` escrito errado é válido, e nunca é alcançado.",
      'switch (choice) { defualt: puts("other"); }',
      'switch (choice) { default: puts("other"); }',
    ),
  ),
  "empty-body": after(
    "int count;",
    insideMain(
      "A `;` alone is a statement that does nothing. After `if (...)`, `while (...)` or `for (...)` it is all that the condition controls.",
      "Um `;` sozinho é um comando que não faz nada. Depois de `if (...)`, `while (...)` ou `for (...)`, ele é tudo o que a condição controla.",
      'if (count > 0);\n    puts("some");',
      'if (count > 0)\n    puts("some");',
    ),
  ),
  "unused-variable": explainCommon("unused-variable", mainWith("int total = 0;\nreturn «0¦total»;")),
  "read-before-set": insideMain(
    "A number or a pointer declared in a block starts with no particular value. Only sets and references start empty.",
    "Um número ou ponteiro declarado em um bloco começa sem valor definido. Só conjuntos e referências começam vazios.",
    "int total;\ntotal += 5;",
    "int total = 0;\ntotal += 5;",
  ),
  "unused-value": after(
    "set seen;",
    insideMain(
      "An operator such as `+` or `==` makes a new value and changes nothing, so alone it has no effect.",
      "Um operador como `+` ou `==` produz um novo valor e não altera nada, então sozinho não tem efeito.",
      "seen + {3};",
      "seen += {3};",
    ),
  ),
  "dangling-address": beforeMain(
    "A routine's variables end when it returns, and the next call reuses their memory.",
    "As variáveis de uma rotina deixam de existir quando ela retorna, e a próxima chamada reutiliza sua memória.",
    'char *name(void) { char text[] = "Ana"; return text; }',
    'char *name(void) { static char text[] = "Ana"; return text; }',
  ),
};

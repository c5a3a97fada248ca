/** Explanations of the run-time errors. */
import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { after, insideMain, wholeProgram } from "./examples.ts";

export const faultExplanations: Explanations = {
  PRECONDITION: after(
    "int half(int n) pre (n % 2 == 0) { return n / 2; }",
    insideMain(
      "A routine was called when its `pre` was false. The fault is the caller's.",
      "Uma rotina foi chamada com seu `pre` falso. A falha é de quem chamou.",
      'printf("%d\\n", half(7));',
      'printf("%d\\n", half(8));',
    ),
  ),
  POSCONDITION: wholeProgram(
    "A routine ended with its `pos` false. The fault is the routine's.",
    "Uma rotina terminou com seu `pos` falso. A falha é da rotina.",
    'int size(int n) pos (result >= 0) { return n; }\nint main(void) { printf("%d\\n", size(-3)); }',
    'int size(int n) pos (result >= 0) { return n < 0 ? -n : n; }\nint main(void) { printf("%d\\n", size(-3)); }',
  ),
  PRE_INVARIANT: wholeProgram(
    "An object was called while its invariant was false. `self.m()` checks the invariant and `m()` does not, so a method that is half done calls the second way.",
    "Um objeto foi chamado com seu invariante falso. `self.m()` verifica o invariante e `m()` não, então um método que está pela metade chama da segunda forma.",
    "class Die {\n    int sides;\n    void reset(void) { sides = 6; }\npublic:\n    init() { self.reset(); }\n    invariant: (sides > 0)\n}\nint main(void) { new Die; }",
    "class Die {\n    int sides;\n    void reset(void) { sides = 6; }\npublic:\n    init() { reset(); }\n    invariant: (sides > 0)\n}\nint main(void) { new Die; }",
  ),
  POS_INVARIANT: after(
    "class Die {\n    int sides;\npublic:\n    init(int count) { sides = count; }\n    invariant: (sides > 0)\n}",
    insideMain(
      "A method or an `init` ended with its object's invariant false.",
      "Um método ou um `init` terminou com o invariante de seu objeto falso.",
      "new Die(0);",
      "new Die(6);",
    ),
  ),
  CHECK: after(
    "enum { NEGATIVE = 1 };\nint balance = 5;",
    insideMain(
      "The condition of a `check` was false, and no `rescue` block retried. A `rescue` reads the check's code as `exception`.",
      "A condição de um `check` era falsa, e nenhum bloco `rescue` usou `retry`. Um `rescue` lê o código do check em `exception`.",
      "balance -= 8;\ncheck NEGATIVE (balance >= 0);",
      "balance -= 3;\ncheck NEGATIVE (balance >= 0);",
    ),
  ),
  VOID_CALL: after(
    "class Clock { public: int hour; }",
    insideMain(
      "A member was used through a null reference, or after `delete`. Declaring a reference makes no object: `new` does.",
      "Um membro foi usado por meio de uma referência nula, ou depois de `delete`. Declarar uma referência não cria um objeto: quem cria é `new`.",
      "Clock watch;\nreturn watch.hour;",
      "Clock watch = new Clock;\nreturn watch.hour;",
    ),
  ),
  TYPE_FAILURE: after(
    "class Animal {}\nclass Dog: Animal { public: void bark(void) {} }",
    insideMain(
      "A guard met null or an object of another class, or a redefined attribute was given an object that does not fit it. `is` asks without failing.",
      "Uma guarda encontrou uma referência nula ou um objeto de outra classe, ou um atributo redefinido recebeu um objeto que não serve. `is` pergunta sem falhar.",
      "Animal pet = new Animal;\n((Dog) pet).bark();",
      "Animal pet = new Animal;\nif (pet is Dog) ((Dog) pet).bark();",
    ),
  ),
  STATE_FAILURE: after(
    "class Door {\npublic:\n    int angle;\n    state ajar = angle > 0;\n    void shut(void) at ajar { angle = 0; }\n}",
    insideMain(
      "A method has variants by state, and the object was in none of their states.",
      "Um método tem variantes por estado, e o objeto não estava em nenhum desses estados.",
      "Door door = new Door;\ndoor.shut();",
      "Door door = new Door;\nif (door.ajar) door.shut();",
    ),
  ),
  DEFERRED_VIOLATION: after(
    "abstract class Shape { public: deferred int area(void); }",
    wholeProgram(
      "A deferred method was called on an object whose class never gave it a body.",
      "Um método postergado foi chamado em um objeto cuja classe nunca lhe deu um corpo.",
      "class Dot: Shape {}\nint main(void) { return (new Dot).area(); }",
      "class Dot: Shape { public: int area(void) { return 0; } }\nint main(void) { return (new Dot).area(); }",
    ),
  ),
  DIVISION_BY_ZERO: after(
    "int total, count;",
    insideMain(
      "An integer was divided by zero, with `/` or `%`. No `rescue` block sees this error.",
      "Um inteiro foi dividido por zero, com `/` ou `%`. Nenhum bloco `rescue` trata este erro.",
      "return total / count;",
      "return count == 0 ? 0 : total / count;",
    ),
  ),
  NULL_POINTER: after(
    "int *total;",
    insideMain(
      "The program read, wrote or called through a null pointer, or gave one to a library function that needs a real one. If it should not have been null, `--checked` shows whether it was never set, or was overwritten.",
      "O programa leu, escreveu ou chamou por meio de um ponteiro nulo, ou passou um a uma função da biblioteca que exige um ponteiro válido. Se ele não deveria ser nulo, `--checked` mostra se ficou sem valor inicial ou foi sobrescrito.",
      "*total = 0;",
      "total = malloc(sizeof(int));\n*total = 0;",
    ),
  ),
  SET_RANGE: after(
    "int step = -1;\nset steps;",
    insideMain(
      "A set was given a member outside 0 to 16777215.",
      "Um conjunto recebeu um elemento fora do intervalo de 0 a 16777215.",
      "steps += {step};",
      "steps += {step + 1};",
    ),
  ),
  ASSERTION: after(
    "#include <assert.h>\nint count;",
    insideMain(
      "The condition of C's `assert` was false. Unlike a `check`, it cannot be rescued.",
      "A condição do `assert` de C era falsa. Ao contrário de um `check`, ele não pode ser tratado por `rescue`.",
      "assert(count > 0);",
      "count++;\nassert(count > 0);",
    ),
  ),
  ABORT: insideMain(
    "The program called `abort`. To end with a status of your own, call `exit`.",
    "O programa chamou `abort`. Para terminar com um código de saída próprio, chame `exit`.",
    "abort();",
    "exit(0);",
  ),
};

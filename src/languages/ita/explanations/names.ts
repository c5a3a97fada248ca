/** Explanations of the errors about names, and about joining units. */
import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { after, beforeMain, inC, insideMain, wholeProgram } from "./examples.ts";

export const nameExplanations: Explanations = {
  "public-after-static": inC(
    beforeMain(
      "A global variable is either private to its file or public. Its first declaration decides, and the others should agree.",
      "Uma variável global é privada de seu arquivo ou é pública. A primeira declaração decide, e as outras devem concordar.",
      "static int total;\nint total = 3;",
      "static int total;\nstatic int total = 3;",
    ),
  ),
  "undeclared-name": insideMain(
    "A name must be declared before it is used, and is known only to the end of its block. Capitals matter.",
    "Um nome deve ser declarado antes de ser usado, e só vale até o fim de seu bloco. Maiúsculas e minúsculas são diferentes.",
    "total = 0;\nreturn total;",
    "int total = 0;\nreturn total;",
  ),
  "unknown-type": beforeMain(
    "A declaration starts with a type: one of C's, `set`, or a class or `typedef` that stands earlier in the file.",
    "Uma declaração começa com um tipo: um dos de C, `set`, ou uma classe ou `typedef` que apareça antes no arquivo.",
    'string name = "Ana";',
    'char *name = "Ana";',
  ),
  "missing-include": inC(
    wholeProgram(
      "In a `.c` file, each name of the standard library comes from a header. A `.ita` file has them all already.",
      "Em um arquivo `.c`, cada nome da biblioteca padrão vem de um cabeçalho. Um arquivo `.ita` já tem todos eles.",
      "int main(void) { return EXIT_SUCCESS; }",
      "#include <stdlib.h>\nint main(void) { return EXIT_SUCCESS; }",
    ),
  ),
  "implicit-declaration": inC(
    wholeProgram(
      "C lets a function be called before it is declared, but then cannot check the call, and guesses that it returns `int`.",
      "C permite chamar uma função antes de declará-la, mas então não confere a chamada e supõe que ela retorna `int`.",
      "int main(void) { return zero(); }\nint zero(void) { return 0; }",
      "int zero(void);\nint main(void) { return zero(); }\nint zero(void) { return 0; }",
    ),
  ),
  "used-before-declared": inC(
    wholeProgram(
      "A function that is called before it is declared is taken to return `int`, and this one does not.",
      "Supõe-se que uma função chamada antes de ser declarada retorna `int`, e esta não retorna.",
      "int main(void) { return half(1) > 1; }\ndouble half(int n) { return n / 2.0; }",
      "double half(int n);\nint main(void) { return half(1) > 1; }\ndouble half(int n) { return n / 2.0; }",
    ),
  ),
  "private-to-unit": {
    text: {
      en: "In a `.ita` file declarations are private until `public:`, and only the public ones reach its `.ih` header.",
      pt: "Em um arquivo `.ita` as declarações são privadas até aparecer `public:`, e só as públicas vão para seu cabeçalho `.ih`.",
    },
    wrong: {
      "main.ita": '#include "numbers.ih"\nint main(void) { return zero(); }\n',
      "numbers.ita": "int zero(void) { return 0; }\n",
    },
    mended: {
      "main.ita": '#include "numbers.ih"\nint main(void) { return zero(); }\n',
      "numbers.ita": "public:\nint zero(void) { return 0; }\n",
    },
  },
  "redeclared-name": insideMain(
    "A block, a class or a struct can declare each name only once. Writing the type again makes a new declaration.",
    "Um bloco, uma classe ou uma struct só pode declarar cada nome uma vez. Repetir o tipo faz uma nova declaração.",
    "int count = 1;\nint count = 0;\nreturn count;",
    "int count = 1;\ncount = 0;\nreturn count;",
  ),
  redefinition: beforeMain(
    "A function, a variable or a type may be declared many times, but is defined once in the whole program.",
    "Uma função, variável ou tipo pode ter várias declarações, mas só uma definição no programa inteiro.",
    "int one(void) { return 1; }\nint one(void) { return 1; }",
    "int one(void);\nint one(void) { return 1; }",
  ),
  "conflicting-types": beforeMain(
    "All the declarations of a variable or a function must give it the same type. Overloads differ in their parameters, never only in their result.",
    "Todas as declarações de uma variável ou função devem dar a ela o mesmo tipo. Funções polissêmicas diferem nos parâmetros, nunca só no retorno.",
    "int half(int n);\ndouble half(int n) { return n / 2.0; }",
    "double half(int n);\ndouble half(int n) { return n / 2.0; }",
  ),
  "static-after-public": inC(
    beforeMain(
      "The first declaration of a name decides whether other files see it, and `static` cannot take that back.",
      "A primeira declaração de um nome decide se outros arquivos o enxergam, e `static` não pode voltar atrás.",
      "int one(void);\nstatic int one(void) { return 1; }",
      "static int one(void);\nstatic int one(void) { return 1; }",
    ),
  ),
  "never-defined": wholeProgram(
    "A prototype or an `extern` only promises a definition. One of the program's files must hold it.",
    "Um protótipo ou um `extern` apenas promete uma definição. Um dos arquivos do programa precisa contê-la.",
    "int zero(void);\nint main(void) { return zero(); }",
    "int zero(void) { return 0; }\nint main(void) { return zero(); }",
  ),
  "not-exported": {
    text: {
      en: "`--exports` offers JavaScript what a header declares, and one of the library's files must define each of those.",
      pt: "`--exports` oferece ao JavaScript o que um cabeçalho declara, e um dos arquivos da biblioteca precisa definir cada nome.",
    },
    wrong: {
      "kit.c": "static int zero(void) { return 0; }\nint one(void) { return zero() + 1; }",
      "kit.h": "int zero(void);",
    },
    mended: { "kit.c": "int zero(void) { return 0; }", "kit.h": "int zero(void);" },
    flags: "--library --exports kit.h",
  },
  "not-a-type": beforeMain(
    "This name stands where a type is needed, but it names a variable or a function.",
    "Este nome está onde é preciso um tipo, mas é o nome de uma variável ou função.",
    "class Clock {}\nClock watch;\nvoid wind(void) { watch = new watch; }",
    "class Clock {}\nClock watch;\nvoid wind(void) { watch = new Clock; }",
  ),
  "type-as-value": after(
    "class Clock { public: int hour; }",
    insideMain(
      "Members belong to objects, not to their class, and a type's name has no value.",
      "Os membros pertencem aos objetos, e não à classe, e o nome de um tipo não tem valor.",
      "return Clock.hour;",
      "Clock watch = new Clock;\nreturn watch.hour;",
    ),
  ),
  "missing-tag-keyword": after(
    "struct point { int x, y; };",
    beforeMain(
      "The name of a struct, union or enum is a type only together with its keyword. A class's name is one by itself.",
      "O nome de uma struct, union ou enum só é um tipo junto com sua palavra-chave. O nome de uma classe é um tipo por si só.",
      "point origin;",
      "struct point origin;",
    ),
  ),
  "wrong-tag-keyword": after(
    "struct point { int x, y; };",
    beforeMain(
      "Structs, unions and enums share one set of names, and each name keeps the keyword that declared it.",
      "Structs, unions e enums compartilham os mesmos nomes, e cada nome mantém a palavra-chave com que foi declarado.",
      "union point origin;",
      "struct point origin;",
    ),
  ),
  "missing-main": wholeProgram(
    "A program starts by calling `main`. Only a build with `--library` can do without it.",
    "Um programa começa chamando `main`. Só uma compilação com `--library` pode dispensá-la.",
    "int Main(void) { return 0; }",
    "int main(void) { return 0; }",
  ),
  "invalid-main": wholeProgram(
    "`main` returns `int`. It takes nothing, or the number of the command's arguments and the list of them.",
    "`main` retorna `int`. Ela não recebe nada, ou recebe o número de argumentos do comando e a lista deles.",
    "int main(char *argv[]) { return 0; }",
    "int main(int argc, char *argv[]) { return 0; }",
  ),
  "void-main": wholeProgram(
    "What `main` returns is the program's exit status, in which 0 means success.",
    "O que `main` retorna é o código de saída do programa, em que 0 indica sucesso.",
    'void main(void) { puts("hello"); }',
    'int main(void) { puts("hello"); return 0; }',
  ),
  "invalid-import": beforeMain(
    "`#pragma import` marks the prototype of a function that JavaScript supplies. It has a fixed list of parameters, and takes no struct by value.",
    "`#pragma import` marca o protótipo de uma função fornecida pelo JavaScript. Ela tem uma lista fixa de parâmetros e não recebe struct por valor.",
    "#pragma import\nvoid report(const char *text, ...);",
    "#pragma import\nvoid report(const char *text, int value);",
  ),
};

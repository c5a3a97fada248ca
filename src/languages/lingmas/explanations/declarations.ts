/** Types, subprograms and packages, as they are declared. */
import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { explain } from "../../shared/explain.ts";

export const DECLARATION_EXPLANATIONS: Explanations = {
  "package-layout": explain(
    "An imported file holds one package: its visible part, and then its body.",
    "Um arquivo importado contém um pacote: sua parte visível e, depois, seu corpo.",
    {
      "main.lgm": "import dice;\nprint(roll());",
      "dice.lgm": "«¦package dice { int roll(); }\n»package body dice { int roll() { return 4; } }",
    },
  ),
  "struct-without-fields": explain(
    "`struct name;` only announces a struct. Its fields follow in the same file: for an abstract type, in the package's body.",
    "`struct nome;` apenas anuncia uma struct. Seus campos vêm depois, no mesmo arquivo: em um tipo abstrato, no corpo do pacote.",
    {
      "main.lgm": "import dice;\ndie d;\nprint(d == d);",
      "dice.lgm": "package dice { struct die; }\npackage body dice { «¦struct die { int face = 1; }; »}",
    },
  ),
  "abstract-type": explain(
    "A struct that a package only names, as `struct name;`, is abstract: other files use it through the package's subprograms, and cannot see its fields.",
    "Uma struct que um pacote apenas nomeia, como `struct nome;`, é abstrata: os outros arquivos a usam pelos subprogramas do pacote, e não enxergam seus campos.",
    {
      "main.lgm": "import dice;\ndie d;\nprint(«d.face¦top(d)»);",
      "dice.lgm":
        "package dice { struct die; int top(die d); }\npackage body dice {\n  struct die { int face = 1; };\n  int top(die d) { return d.face; }\n}",
    },
  ),
  "circular-typedef": explain(
    "`typedef` makes a new type from one that exists without it.",
    "`typedef` cria um tipo novo a partir de outro que exista sem ele.",
    "typedef «meters¦int» meters;\nprint(meters(3));",
  ),
  "constant-field": explain(
    "A field may have a default, but only a whole variable can be a constant.",
    "Um campo pode ter um valor padrão, mas só uma variável inteira pode ser constante.",
    "struct die { «const ¦»int sides = 6; };\nprint(die());",
  ),
  "constant-without-value": explain(
    "A constant cannot be assigned later, so its declaration gives its value.",
    "Uma constante não pode receber valor depois, então a declaração já o fornece.",
    "const int sides«¦ = 6»;\nprint(sides);",
  ),
  "unshared-variable": explain(
    "A header's variable is one for all the files that include it. If they give it different types or bounds, each of those has a variable of its own.",
    "A variável de um cabeçalho é uma só para todos os arquivos que o incluem. Se eles lhe dão tipos ou limites diferentes, cada um deles tem sua própria variável.",
    {
      "main.lgm": 'import dice;\nstruct die { «float¦int» face; };\n#include "last.lgm"\nroll();\nprint(last);',
      "last.lgm": "die last;",
      "dice.lgm":
        'package dice { void roll(); }\npackage body dice {\n  struct die { int face; };\n  #include "last.lgm"\n  void roll() { last.face = 4; }\n}',
    },
  ),
  "incomplete-parameter": explain(
    "Each parameter of a definition has a type and a name of its own.",
    "Cada parâmetro de uma definição tem seu próprio tipo e seu próprio nome.",
    "int add(int a, «¦int »b) { return a + b; }\nprint(add(1, 2));",
  ),
  "parameter-bounds": explain(
    "An array parameter has the bounds of its argument, whatever its brackets say.",
    "Um parâmetro array tem os limites do seu argumento, não importa o que haja entre os colchetes.",
    "int first(int v[«10¦»]) { return v[low(v)]; }\nprint(first({7, 8}));",
  ),
  "duplicate-subprogram": explain(
    "Subprograms may share a name only if their parameter types differ. The result type does not count.",
    "Subprogramas só podem ter o mesmo nome se os tipos dos parâmetros forem diferentes. O tipo do resultado não conta.",
    "int half(int n) { return n / 2; }\nfloat half(«int¦float» n) { return float(n) / 2.0; }\nprint(half(5));",
  ),
  "prototype-mismatch": explain(
    "A definition repeats its prototype's result type, and passes the same parameters by reference.",
    "Uma definição repete o tipo do resultado do seu protótipo, e passa os mesmos parâmetros por referência.",
    "void show(int «*¦»n);\nvoid show(int n) { print(n); }",
  ),
  "main-never-called": explain(
    "A program runs from the top of its file. `main` is an ordinary name, and runs only if it is called.",
    "Um programa é executado a partir do início do arquivo. `main` é um nome comum, e só roda se for chamado.",
    'void main() { print("hello"); }«¦\nmain();»',
  ),
  "not-top-level": explain(
    "Imports and packages stand outside every block.",
    "Importações e pacotes ficam fora de qualquer bloco.",
    "«void show() {\n  import draw;¦import draw;\nvoid show() {»\n  print(1);\n}\nshow();",
  ),
};

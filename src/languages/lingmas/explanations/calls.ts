/** Calls of subprograms, constructors and built-ins. */
import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { explain } from "../../shared/explain.ts";

export const CALL_EXPLANATIONS: Explanations = {
  "argument-count": explain(
    "A call gives one argument for each parameter.",
    "Uma chamada passa um argumento para cada parâmetro.",
    "int add(int a, int b) { return a + b; }\nprint(add(1«¦, 2»));",
  ),
  "no-matching-overload": explain(
    "Among the subprograms of one name, a call chooses the one whose parameter types are exactly those of its arguments.",
    "Entre os subprogramas de mesmo nome, uma chamada escolhe aquele cujos parâmetros têm exatamente os tipos dos argumentos.",
    "void show(float x) { print(x); }\nvoid show(string s) { print(s); }\nshow(1«¦.0»);",
  ),
  "ambiguous-call": explain(
    "A list such as `{}` may fit several types, and then it does not choose among overloads.",
    "Uma lista como `{}` pode servir para vários tipos, e então não escolhe entre as sobrecargas.",
    "void show(int v[]) { print(v); }\nvoid show(float v[]) { print(v); }\n«show({})¦int none[] = {};\nshow(none)»;",
  ),
  "never-defined": explain(
    "A prototype announces a subprogram. One that is called needs a body too.",
    "Um protótipo anuncia um subprograma. Se ele é chamado, precisa também de um corpo.",
    "int twice(int n)«;¦ { return 2 * n; }»\nprint(twice(4));",
  ),
  "not-callable": explain(
    "Parentheses after a name make a call, and this name is a variable's. An index goes between brackets.",
    "Parênteses depois de um nome fazem uma chamada, e este nome é de uma variável. Um índice fica entre colchetes.",
    "int v[] = {7};\nprint(v«(0)¦[0]»);",
  ),
  "reference-needs-place": explain(
    "A parameter marked `*` stands for the caller's own variable, element or field, so its argument must be one.",
    "Um parâmetro marcado com `*` representa a própria variável, elemento ou campo de quem chama, então o argumento deve ser um deles.",
    "void bump(int *n) { n++; }\n«bump(1)¦int count = 1;\nbump(count)»;",
  ),
  "repeated-reference": explain(
    "Two reference parameters may not be names for the same variable.",
    "Dois parâmetros por referência não podem ser nomes da mesma variável.",
    "void add(int *total, int «*¦»amount) { total += amount; }\nint n = 1;\nadd(n, n);",
  ),
  "named-argument": explain(
    "Arguments go by position. Only a struct's constructor takes the names of its fields.",
    "Os argumentos são passados por posição. Só o construtor de uma struct aceita os nomes dos campos.",
    "int twice(int n) { return 2 * n; }\nprint(twice(«n = ¦»4));",
  ),
  "unnamed-after-named": explain(
    "In a constructor, values in field order come first, and named ones after them.",
    "Em um construtor, primeiro vêm os valores na ordem dos campos, e depois os que têm nome.",
    "struct point { int x; int y; };\nprint(point(x = 1, «¦y = »2));",
  ),
  "repeated-field": explain(
    "A constructor gives each field one value at most.",
    "Um construtor dá no máximo um valor a cada campo.",
    "struct point { int x; int y; };\nprint(point(x = 1, «x¦y» = 2));",
  ),
  "needs-sequence": explain(
    "`length`, `low` and `high` measure arrays and strings.",
    "`length`, `low` e `high` medem arrays e strings.",
    "print(length(«1822¦string(1822)»));",
  ),
  "no-extras": explain(
    "`argcount` and `arg` read the arguments that a `...` stands for.",
    "`argcount` e `arg` leem os argumentos que um `...` representa.",
    "int count(«¦...») { return argcount(); }\nprint(count());",
  ),
  "format-mismatch": explain(
    "Each conversion in a format takes one argument: `%d` an `int`, `%f` a `float` and `%s` a `string`.",
    "Cada conversão de um formato recebe um argumento: `%d` um `int`, `%f` um `float` e `%s` uma `string`.",
    'printf("«%d¦%.1f»\\n", 7.5);',
  ),
  "format-in-print": explain(
    "`print` writes its arguments one after another. It is `printf` that fills in a format.",
    "`print` escreve seus argumentos um após o outro. Quem preenche um formato é `printf`.",
    'print«¦f»("%d points\\n", 10);',
  ),
};

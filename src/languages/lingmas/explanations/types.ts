/** Expressions and their types. */

import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { explain } from "../../shared/explain.ts";
import { explainCommon } from "../../shared/explanations.ts";

export const TYPE_EXPLANATIONS: Explanations = {
  "type-mismatch": explain(
    "Lingmas never converts a value by itself, not even an `int` to a `float`. Write the value in the type that is wanted, or convert it with `int(...)`, `float(...)` or `string(...)`.",
    "Lingmas nunca converte um valor por conta própria, nem mesmo de `int` para `float`. Escreva o valor no tipo esperado, ou converta-o com `int(...)`, `float(...)` ou `string(...)`.",
    "float price = 5«¦.0»;\nprint(price);",
  ),
  "wrong-operands": explain(
    "Both sides of an operator have the same type, and it is one that the operator takes.",
    "Os dois lados de um operador têm o mesmo tipo, e ele deve ser um dos que o operador aceita.",
    "int count = 4;\nprint(10.0 / «count¦float(count)»);",
  ),
  "assignment-as-value": explain(
    "`=` is a statement that changes a variable. `==` asks whether two values are equal.",
    "`=` é um comando que altera uma variável. `==` pergunta se dois valores são iguais.",
    'int n = 1;\nif (n «=¦==» 1) { print("one"); }',
  ),
  "integer-too-large": explainCommon("integer-too-large", "print(10000000000000000000«¦.0»);", {
    en: "A `float` reaches much further, with about 16 exact digits.",
    pt: "Um `float` vai muito mais longe, com cerca de 16 dígitos exatos.",
  }),
  "not-a-value": explain(
    "The name is that of a subprogram, a type or a caught error. A subprogram gives a value only when it is called, with parentheses.",
    "O nome é de um subprograma, de um tipo ou de um erro capturado. Um subprograma só fornece um valor quando é chamado, com parênteses.",
    "int answer() { return 42; }\nprint(answer«¦()»);",
  ),
  "no-result": explain(
    "A procedure does something, and gives nothing back. Only a function's call has a value.",
    "Um procedimento faz algo, e não devolve nada. Só a chamada de uma função tem valor.",
    'void greet() { print("hello"); }\n«print(greet())¦greet()»;',
  ),
  "misplaced-null": explain(
    "`null` says that a variable, an element or a field has no value. It can be stored and tested for, and nothing more.",
    "`null` indica que uma variável, um elemento ou um campo não tem valor. Ele pode ser guardado e testado, e nada mais.",
    "int[] nothing() { return «null¦{}»; }\nprint(nothing());",
  ),
  "untyped-list": explain(
    "A list takes its type from its elements or from where it goes. This one has neither.",
    "Uma lista tira seu tipo dos elementos ou do lugar para onde vai. Esta não tem nem um nem outro.",
    "«print({})¦int none[] = {};\nprint(none)»;",
  ),
  "wrong-length": explain(
    "A list gives every element of an array: none is filled in or left over.",
    "Uma lista fornece todos os elementos de um array: nenhum é completado nem sobra.",
    "int counts[3] = {0«¦, 0, 0»};\nprint(counts);",
  ),
  "array-cannot-grow": explain(
    "An array's bounds are fixed once it has them. A longer array goes in a new variable, or in a struct that is assigned as a whole.",
    "Os limites de um array são fixos depois de definidos. Um array maior vai para uma nova variável, ou para uma struct atribuída por inteiro.",
    "int v[] = {1};\n«v¦int longer[]» = v + {2};\nprint(«v¦longer»);",
  ),
  "unknown-field": explain(
    "Only the fields that a struct's definition lists can follow a `.`.",
    "Só os campos listados na definição de uma struct podem vir depois de um `.`.",
    'struct pet { string name; };\npet dog = pet("Rex");\nprint(dog.«nome¦name»);',
  ),
  "too-many-fields": explain(
    "A constructor takes at most one value for each field.",
    "Um construtor recebe no máximo um valor para cada campo.",
    "struct point { int x; int y; };\nprint(point(1, 2«, 3¦»));",
  ),
  "not-indexable": explain(
    "Brackets choose an element of an array or a character of a string.",
    "Colchetes escolhem um elemento de um array ou um caractere de uma string.",
    "int year = 1822;\nprint(«year¦string(year)»[0]);",
  ),
  "not-assignable": explain(
    "Only a variable, an element or a field can be changed, and it stands on the left of the `=`.",
    "Só uma variável, um elemento ou um campo pode ser alterado, e ele fica à esquerda do `=`.",
    "int n = 1;\n«n + 1 = n¦n = n + 1»;",
  ),
  "constant-changed": explain(
    "A constant keeps its first value, and so do its elements and fields.",
    "Uma constante mantém seu primeiro valor, assim como seus elementos e campos.",
    "«const ¦»int lives = 3;\nlives--;",
  ),
  "string-is-immutable": explain(
    "The characters of a string cannot be changed. Build a new string from slices, and assign that.",
    "Os caracteres de uma string não podem ser alterados. Construa uma nova string com fatias e atribua-a.",
    'string word = "gato";\n«word[0] = "r"¦word = "r" + word[1..high(word)]»;\nprint(word);',
  ),
  "invalid-conversion": explain(
    "`int(...)` takes a float, a string or an enum; `float(...)` an int or a string; `string(...)` anything. A `bool` comes from a comparison.",
    "`int(...)` recebe um float, uma string ou um enum; `float(...)`, um int ou uma string; `string(...)`, qualquer coisa. Um `bool` vem de uma comparação.",
    "int n = 1;\nprint(«bool(n)¦n != 0»);",
  ),
};

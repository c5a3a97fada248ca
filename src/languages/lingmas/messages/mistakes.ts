/** How Lingmas says what people bring from C, Python, Java and Pascal, or from mathematics. */

import type { Help, Wording } from "../../../diagnostics/catalogue.ts";
import type { Text } from "../../../diagnostics/text.ts";
import { write, writeInstead } from "../../shared/advice.ts";
import { replacing } from "../../shared/edits.ts";

export function otherSpelling(found: string, wanted: string): Wording {
  return { en: `Lingmas has no \`${found}\``, pt: `Lingmas não tem \`${found}\``, help: writeInstead(wanted) };
}

export const mistakes = {
  hashComment: {
    en: "`#` does not start a comment",
    pt: "`#` não inicia um comentário",
    help: { en: "start a comment with `//`", pt: "comece um comentário com `//`" },
  },
  define: { en: "Lingmas has no `#define`", pt: "Lingmas não tem `#define`", help: write("const int size = 10;") },
  systemHeader: {
    en: 'Lingmas has no system headers, and `#include` takes a file of your own, as in `#include "shapes.h"`',
    pt: 'Lingmas não tem cabeçalhos de sistema, e `#include` recebe um arquivo seu, como em `#include "formas.h"`',
    help: {
      en: "remove this line: `printf`, `scanf`, `sqrt` and the like are built in",
      pt: "remova esta linha: `printf`, `scanf`, `sqrt` e afins já vêm na linguagem",
    },
  },
  functionKeyword: (word: string) => ({
    en: `a subprogram starts with its result type, not with \`${word}\``,
    pt: `um subprograma começa com o tipo do resultado, não com \`${word}\``,
    help: write("int twice(int n) { return 2 * n; }"),
  }),
  missingResultType: (name: string) => ({
    en: `the definition of \`${name}\` needs a result type`,
    pt: `a definição de \`${name}\` precisa do tipo do resultado`,
    help: {
      en: `write \`int ${name}(...)\`, or \`void ${name}(...)\` if it gives nothing back`,
      pt: `escreva \`int ${name}(...)\`, ou \`void ${name}(...)\` se ele não devolve nada`,
    },
  }),
  streams: {
    en: "Lingmas has no `cout` or `cin`",
    pt: "Lingmas não tem `cout` nem `cin`",
    help: {
      en: 'write with `print(x);` and read with `scanf("%d", x);`',
      pt: 'escreva com `print(x);` e leia com `scanf("%d", x);`',
    },
  },
  printWithoutParentheses: {
    en: "`print` needs parentheses around what it writes",
    pt: "`print` precisa de parênteses em volta do que escreve",
    help: write('print("hello");'),
  },
  finally: {
    en: "Lingmas has no `finally`",
    pt: "Lingmas não tem `finally`",
    help: { en: "put these statements after the last `catch`", pt: "coloque estes comandos depois do último `catch`" },
  },
  conditionalOperator: {
    en: "Lingmas has no `? :` operator",
    pt: "Lingmas não tem o operador `? :`",
    help: write("if (condition) { x = a; } else { x = b; }"),
  },
  bitOperator: (operator: string) => ({
    en: `Lingmas has no \`${operator}\``,
    pt: `Lingmas não tem \`${operator}\``,
    help: {
      en: "use `*`, `/` and the power operator, as in `x = x * 2^3`",
      pt: "use `*`, `/` e o operador de potência, como em `x = x * 2^3`",
    },
  }),
  newOperator: {
    en: "Lingmas has no `new`",
    pt: "Lingmas não tem `new`",
    help: {
      en: "build a struct with `point(1, 2)`, and declare an array with `int v[10];`",
      pt: "construa uma struct com `ponto(1, 2)`, e declare um array com `int v[10];`",
    },
  },
  conditionParentheses: (keyword: string) => ({
    en: `what follows \`${keyword}\` goes between parentheses`,
    pt: `o que vem depois de \`${keyword}\` fica entre parênteses`,
    help: write(`${keyword} (...) { ... }`),
  }),
  catchWithoutKind: {
    en: "`catch` names the kind of error that it takes",
    pt: "`catch` indica o tipo de erro que trata",
    help: write("catch (Error e) { ... }"),
  },
  forEach: {
    en: "a `for` has a start, a condition and a step, with `;` between them",
    pt: "um `for` tem um início, uma condição e um passo, separados por `;`",
    help: write("for (int i = 0; i < n; i++) { ... }"),
  },
  elseWithCondition: {
    en: "`else` takes no condition",
    pt: "`else` não recebe condição",
    help: write("else if (...)"),
  },
  strayElse: {
    en: "this `else` does not follow the block of an `if`",
    pt: "este `else` não vem logo depois do bloco de um `if`",
    help: {
      en: "put it straight after that block's `}`, with no `;` between them",
      pt: "coloque-o logo depois do `}` desse bloco, sem `;` entre eles",
    },
  },
  semicolonBeforeBlock: (keyword: string) => ({
    en: `this \`;\` stands where the block of the \`${keyword}\` should start`,
    pt: `este \`;\` está onde deveria começar o bloco do \`${keyword}\``,
    help: {
      en: "remove the `;`, and put the body between `{` and `}`",
      pt: "remova o `;` e ponha o corpo entre `{` e `}`",
    },
  }),
  typedefStruct: {
    en: "`typedef` takes the name of a type, and a struct or an enum needs no `typedef`",
    pt: "`typedef` recebe o nome de um tipo, e uma struct ou um enum não precisa de `typedef`",
    help: write("struct point { int x; int y; };"),
  },
  structKeyword: (keyword: string, name: string) => ({
    en: `\`${keyword}\` is written only where the type is defined`,
    pt: `\`${keyword}\` só é escrito onde o tipo é definido`,
    help: { en: `write just \`${name}\``, pt: `escreva apenas \`${name}\`` },
  }),
  pointer: {
    en: "Lingmas has no pointers",
    pt: "Lingmas não tem ponteiros",
    help: {
      en: "remove the `*`: it only marks a parameter, or an argument, that is passed by reference",
      pt: "remova o `*`: ele só marca um parâmetro, ou um argumento, passado por referência",
    },
  },
  addressOf: {
    en: "Lingmas has no `&`",
    pt: "Lingmas não tem `&`",
    help: {
      en: "remove the `&`: `scanf` and reference parameters take the variable itself",
      pt: "remova o `&`: `scanf` e os parâmetros por referência recebem a própria variável",
    },
  },
  dereference: (name: string) => ({
    en: `\`${name}\` is not a pointer: it stands for the caller's variable itself`,
    pt: `\`${name}\` não é um ponteiro: ele representa a própria variável de quem chamou`,
    help: { en: `write just \`${name}\` throughout the body`, pt: `escreva apenas \`${name}\` em todo o corpo` },
  }),
  sizedInteger: (word: string) => ({
    en: `Lingmas has no \`${word}\`: an \`int\` always has 64 bits and a sign`,
    pt: `Lingmas não tem \`${word}\`: um \`int\` sempre tem 64 bits e sinal`,
    help: { en: "write just `int`", pt: "escreva apenas `int`" },
  }),
  enumValues: {
    en: "the members of an enum take no values: they count from 0",
    pt: "os membros de um enum não recebem valores: eles são contados a partir de 0",
    help: { en: "remove the `=` and its value, or use a `const`", pt: "remova o `=` e o valor, ou use uma `const`" },
  },
  commaBeforeType: {
    en: "a `,` goes only between names of one type",
    pt: "a `,` só separa nomes de um mesmo tipo",
    help: { en: "end each declaration with `;`", pt: "termine cada declaração com `;`" },
  },
  typeInCall: {
    en: "a call gives its arguments without their types",
    pt: "uma chamada passa os argumentos sem os seus tipos",
    help: { en: "remove the type", pt: "remova o tipo" },
  },
  emptyBrackets: (name: string) => ({
    en: "empty brackets belong only in a declaration",
    pt: "colchetes vazios só aparecem em uma declaração",
    help: {
      en: `write \`${name}\` for the whole array, or \`${name}[i]\` for one element`,
      pt: `escreva \`${name}\` para o array inteiro, ou \`${name}[i]\` para um elemento`,
    },
  }),
  semicolonBeforeBody: (name: string) => ({
    en: `the \`;\` after the parameters of \`${name}\` cuts it off from its body`,
    pt: `o \`;\` depois dos parâmetros de \`${name}\` o separa do seu corpo`,
    help: { en: "remove the `;`", pt: "remova o `;`" },
  }),
  qualifiedName: (owner: string, name: string) => ({
    en: `the names of \`${owner}\` are written by themselves`,
    pt: `os nomes de \`${owner}\` são escritos sozinhos`,
    help: writeInstead(name),
  }),
  typelessVariable: (word: string) => ({
    en: `a declaration starts with a type, not with \`${word}\``,
    pt: `uma declaração começa com um tipo, não com \`${word}\``,
    help: write("int x = 1;"),
  }),
  referenceParameter: {
    en: "a reference parameter is marked with `*`, not `&`",
    pt: "um parâmetro por referência é marcado com `*`, não com `&`",
    help: write("int *x"),
  },
  voidParameters: {
    en: "`void` is not a parameter",
    pt: "`void` não é um parâmetro",
    help: { en: "leave the parentheses empty: `()`", pt: "deixe os parênteses vazios: `()`" },
  },
  sizeBeforeName: {
    en: "an array's brackets go after its name",
    pt: "os colchetes de um array vêm depois do nome",
    help: write("int v[10];"),
  },
  floatDigits: (meant: string) => ({
    en: "a float has digits on both sides of its point",
    pt: "um float tem dígitos dos dois lados do ponto",
    help: write(meant),
  }),
  decimalComma: (meant: string) => ({
    en: "a float is written with a point, not a comma",
    pt: "um float é escrito com ponto, não com vírgula",
    help: write(meant),
  }),
  digitFirst: {
    en: "a name starts with a letter, not a digit",
    pt: "um nome começa com uma letra, não com um dígito",
    help: { en: "move the digits to the end of the name", pt: "mova os dígitos para o fim do nome" },
  },
  implicitProduct: {
    en: "an operator is missing after this number",
    pt: "falta um operador depois deste número",
    help: { en: "a product needs `*`, as in `2 * x`", pt: "um produto precisa de `*`, como em `2 * x`" },
  },
  cast: (type: string) => ({
    en: "a conversion is written like a call",
    pt: "uma conversão é escrita como uma chamada",
    help: write(`${type}(x)`),
  }),
  squareList: {
    en: "the elements of an array go between braces",
    pt: "os elementos de um array ficam entre chaves",
    help: write("{1, 2, 3}"),
  },
  method: (name: string) => ({
    en: "Lingmas has no methods or qualified names",
    pt: "Lingmas não tem métodos nem nomes qualificados",
    help: foreignHelp(name) ?? {
      en: `call \`${name}(...)\` on its own, with all that it needs as arguments`,
      pt: `chame \`${name}(...)\` sozinho, passando como argumentos tudo de que ele precisa`,
    },
  }),
  indexList: {
    en: "each index has its own brackets",
    pt: "cada índice tem seus próprios colchetes",
    help: write("m[i][j]"),
  },
  linkField: (meant: string) => ({
    en: "a field holds a struct itself, even one of its own type: it takes neither `struct` nor `*`",
    pt: "um campo contém a própria struct, mesmo que seja do seu próprio tipo: não leva `struct` nem `*`",
    help: write(`${meant};`),
  }),
  colonSlice: {
    en: "a slice is written with `..`, and includes both ends",
    pt: "uma fatia é escrita com `..`, e inclui as duas pontas",
    help: write("v[first..last]"),
  },
  chainedAssignment: {
    en: "an assignment is a statement, and has no value",
    pt: "uma atribuição é um comando, e não tem valor",
    help: {
      en: "give each assignment a statement of its own, or write `==` to compare",
      pt: "ponha cada atribuição em um comando próprio, ou escreva `==` para comparar",
    },
  },
  continue: {
    en: "Lingmas has no `continue`",
    pt: "Lingmas não tem `continue`",
    help: {
      en: "put the rest of the loop's body inside an `if` with the opposite condition",
      pt: "coloque o resto do corpo do laço dentro de um `if` com a condição oposta",
    },
  },
  goto: {
    en: "Lingmas has no `goto`",
    pt: "Lingmas não tem `goto`",
    help: { en: "use a loop, `break` or `return`", pt: "use um laço, `break` ou `return`" },
  },
} satisfies Record<string, Wording | ((...details: string[]) => Wording)>;

function replacements(groups: Readonly<Record<string, string>>): ReadonlyMap<string, string> {
  return new Map(Object.entries(groups).flatMap(([code, names]) => names.split(" ").map((name) => [name, code])));
}

/** Other languages' names, in lower case, each with what to write in its place. */
export const FOREIGN_TYPES = replacements({
  int: "integer long short unsigned byte inteiro",
  float: "double real decimal number",
  bool: "boolean logico",
  string: "char str text character texto",
});

export const FOREIGN_VALUES = replacements({
  null: "none nil undefined nullptr nulo",
  true: "verdadeiro",
  false: "falso",
  "length(x)": "len size strlen sizeof count tamanho",
  "print(...)": "println puts write writeln echo escreva",
  "readline()": "input gets fgets read readln getline leia",
  "string(x)": "str tostring",
  "int(x)": "atoi parseint trunc",
  "float(x)": "atof parsefloat double",
  "random(n)": "rand randint randrange",
  "seed(x)": "srand",
  "x ^ y": "pow",
  "abs(x)": "fabs",
  "int(floor(x + 0.5))": "round",
  "a == b": "strcmp",
  "a + b": "strcat concat",
  "int longer[] = v + {x};": "append push",
});

/** What to write for a call that another language has. */
export function foreignHelp(name: string): Text | undefined {
  const code = FOREIGN_VALUES.get(name.toLowerCase());
  return code === undefined ? undefined : write(code);
}

/** `foreignHelp`, for a diagnostic on the name that is called. Where only the name differs, an editor can change it. */
export function foreignCall(name: string): Help | undefined {
  const help = foreignHelp(name);
  const builtin = /^(\w+)\([x.]*\)$/.exec(FOREIGN_VALUES.get(name) ?? "")?.[1];
  return help && { ...help, edits: builtin === undefined ? undefined : replacing("span", builtin) };
}

/** Words that other languages put where Lingmas expects a type, and that stand for none. */
export const TYPELESS_WORDS: ReadonlyMap<string, Wording> = new Map([
  ["goto", mistakes.goto],
  ...["def", "func", "function"].map((word) => [word, mistakes.functionKeyword(word)] as const),
  ...["auto", "let", "var"].map((word) => [word, mistakes.typelessVariable(word)] as const),
]);

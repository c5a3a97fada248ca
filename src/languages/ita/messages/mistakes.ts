import { catalogue, type Edit, type Help } from "../../../diagnostics/catalogue.ts";
import type { Text } from "../../../diagnostics/text.ts";

const REMOVE: readonly Edit[] = [{ at: "span", text: "" }];

export const mistakeMessages = catalogue({
  misplacedToken: (token: string, help: Help) => ({
    en: `\`${token.slice(0, 40)}\` does not belong here`,
    pt: `\`${token.slice(0, 40)}\` não cabe aqui`,
    help,
  }),
  elseWithoutIf: (hasStraySemicolon: boolean) => ({
    en: "this `else` follows no `if`",
    pt: "este `else` não vem depois de um `if`",
    help: hasStraySemicolon
      ? { en: "remove the `;` after the condition", pt: "remova o `;` depois da condição" }
      : {
          en: "`if` governs one statement: put several between `{` and `}`, with no `;` after the `}`",
          pt: "o `if` controla um só comando: ponha vários entre `{` e `}`, sem `;` depois do `}`",
        },
  }),
  conditionNeedsParentheses: (word: string) => ({
    en: `all that \`${word}\` tests goes inside one pair of parentheses`,
    pt: `tudo o que \`${word}\` testa fica dentro de um só par de parênteses`,
    help: { en: "put `(` and `)` around the whole of it", pt: "ponha `(` e `)` em volta de tudo" },
  }),
  badForHeader: () => ({
    en: "a `for` has three parts, with a `;` after the first two",
    pt: "um `for` tem três partes, com `;` depois das duas primeiras",
    help: { en: "write it like `for (i = 0; i < n; i++)`", pt: "escreva-o como `for (i = 0; i < n; i++)`" },
  }),
  statementOutsideFunction: () => ({
    en: "this statement is outside every function",
    pt: "este comando está fora de qualquer função",
    help: {
      en: "move it into a function, or remove a `}` that ends the function too early",
      pt: "mova-o para dentro de uma função, ou remova um `}` que fecha a função cedo demais",
    },
  }),
  nestedFunction: (name: string) => ({
    en: `\`${name}\` cannot be defined here, inside another definition`,
    pt: `\`${name}\` não pode ser definida aqui, dentro de outra definição`,
    help: { en: "move it outside the braces", pt: "mova-a para fora das chaves" },
  }),
  unendedDefinition: () => ({
    en: "missing `;` after the definition of this type",
    pt: "falta `;` depois da definição deste tipo",
    help: { en: "add `;` here", pt: "acrescente `;` aqui", edits: [{ at: "end", text: ";" }] },
  }),
});

export const hints = {
  writeInstead: (code: string, at: Edit["at"] = "span"): Help => ({
    en: `write \`${code}\` in its place`,
    pt: `escreva \`${code}\` no lugar`,
    edits: [{ at, text: code }],
  }),
  macroHolds: (name: string, token: string): Text => ({
    en: `it comes from the macro \`${name}\`: remove the \`${token}\` from its \`#define\``,
    pt: `ele vem da macro \`${name}\`: remova o \`${token}\` do \`#define\``,
  }),
  accessIsLabel: (word: string): Text => ({
    en: `write \`${word}:\`, which holds for all the declarations after it`,
    pt: `escreva \`${word}:\`, que vale para todas as declarações seguintes`,
  }),
  semicolonEndsIf: { en: "this `;` ends the `if`", pt: "este `;` encerra o `if`" },
  semicolonBeforeBody: {
    en: "remove it: a `;` makes this a prototype, and leaves the body with no function",
    pt: "remova-o: o `;` faz disto um protótipo e deixa o corpo sem função",
    edits: REMOVE,
  },
  elseTakesNoCondition: {
    en: "`else` takes no condition: write `else if (...)`",
    pt: "`else` não recebe condição: escreva `else if (...)`",
    edits: [{ at: "start", text: "if " }],
  },
  lengthAfterName: {
    en: "the brackets go after the name: `int values[10]`",
    pt: "os colchetes vêm depois do nome: `int valores[10]`",
  },
  oneBracketPerDimension: {
    en: "each dimension has brackets of its own: `[3][4]`",
    pt: "cada dimensão tem seus próprios colchetes: `[3][4]`",
  },
  decimalPoint: {
    en: "decimals take a point: `3.14`",
    pt: "decimais são escritos com ponto: `3.14`",
    edits: [{ at: "span", text: "." }],
  },
  setRange: {
    en: "a range in a set has two dots, `1..5`; an array's elements are given one by one",
    pt: "um intervalo em um conjunto tem dois pontos, `1..5`; os elementos de um vetor são dados um a um",
  },
  fieldInitializer: {
    en: "a field has no initial value: give it one where a variable of this type is declared",
    pt: "um campo não tem valor inicial: dê o valor onde uma variável deste tipo é declarada",
  },
  typeInCall: {
    en: "a call gives only values: remove the type",
    pt: "uma chamada passa apenas valores: remova o tipo",
    edits: REMOVE,
  },
  oneTypePerDeclaration: {
    en: "one type serves the whole list, as in `int a, b;`; for another type, put `;` in place of the `,`",
    pt: "um tipo vale para a lista toda, como em `int a, b;`; para outro tipo, troque a `,` por `;`",
  },
  newBeforeDot: { en: "write `(new A(...)).member`", pt: "escreva `(new A(...)).membro`" },
  clauseWord: (clause: string): Help => ({
    en: `Ita's word is \`${clause}\`: write \`${clause}${clause === "invariant" ? ":" : ""} (condition)\``,
    pt: `a palavra de Ita é \`${clause}\`: escreva \`${clause}${clause === "invariant" ? ":" : ""} (condição)\``,
    edits: [{ at: "span", text: clause }],
  }),
  clauseInBody: (clause: string): Text => ({
    en: `Ita's word is \`${clause}\`, and it stands outside the body; inside one, write \`check 1 (condition);\``,
    pt: `a palavra de Ita é \`${clause}\`, e fica fora do corpo; dentro dele, escreva \`check 1 (condição);\``,
  }),
  oldValue: (name: string): Text => ({
    en: `the value on entry is \`initial(${name})\``,
    pt: `o valor na entrada é \`initial(${name})\``,
  }),
  noImplies: { en: "write `a implies b` as `!(a) || (b)`", pt: "escreva `a implies b` como `!(a) || (b)`" },
  noTry: {
    en: "Ita raises with `check CODE (condition);`, and handles in a `rescue` block after the routine's body",
    pt: "Ita levanta exceções com `check CÓDIGO (condição);`, e as trata em um bloco `rescue` depois do corpo da rotina",
  },
  contractInC: {
    en: "C has no contracts: give the file the extension `.ita`, or use `assert`",
    pt: "C não tem contratos: dê ao arquivo a extensão `.ita`, ou use `assert`",
  },
  scopeInExpression: {
    en: "call a method through a reference, `a.f()`, or the superclass's with `super.f()`",
    pt: "chame um método por uma referência, `a.f()`, ou o da superclasse com `super.f()`",
  },
  oneSuperclass: { en: "a class has only one superclass", pt: "uma classe tem uma só superclasse" },
  checkNeedsCode: {
    en: "`check` takes the exception's code first: `check 1 (x > 0);`",
    pt: "`check` recebe primeiro o código da exceção: `check 1 (x > 0);`",
  },
  contractInBody: {
    en: "a contract goes after the parameters and before the `{`, with no `;`",
    pt: "um contrato fica depois dos parâmetros e antes do `{`, sem `;`",
  },
  contractAfterBody: (clause: string): Text => ({
    en: `write \`${clause} (condition)\` before the body, between the parameters and the \`{\``,
    pt: `escreva \`${clause} (condição)\` antes do corpo, entre os parâmetros e o \`{\``,
  }),
  invariantForm: { en: "write `invariant: (condition)`", pt: "escreva `invariant: (condição)`" },
  rescueInBody: {
    en: "`rescue` goes after the `}` that ends the routine",
    pt: "`rescue` fica depois do `}` que encerra a rotina",
  },
  plainInheritance: {
    en: "name only the superclass: `class B: A`",
    pt: "indique só a superclasse: `class B: A`",
    edits: REMOVE,
  },
  initMethod: {
    en: "Ita's constructors are named `init`",
    pt: "em Ita, os construtores se chamam `init`",
    edits: [{ at: "span", text: "init" }],
  },
  finishMethod: { en: "Ita's destructor is named `finish`", pt: "em Ita, o destrutor se chama `finish`" },
  semicolonBeforeContract: {
    en: "remove it: `pre` and `pos` follow the parameters directly",
    pt: "remova-o: `pre` e `pos` vêm logo depois dos parâmetros",
    edits: REMOVE,
  },
  noVirtual: {
    en: "remove it: in Ita every method is bound dynamically",
    pt: "remova-o: em Ita, todo método tem ligação dinâmica",
    edits: REMOVE,
  },
  noConstMethods: {
    en: "remove it: Ita has no `const` methods",
    pt: "remova-o: Ita não tem métodos `const`",
    edits: REMOVE,
  },
  classAtTopLevel: {
    en: "a class is declared outside every function and class",
    pt: "uma classe é declarada fora de qualquer função ou classe",
  },
  noBitAttributes: {
    en: "an attribute cannot be a bit-field: remove the width, or put the field in a struct",
    pt: "um atributo não pode ser um campo de bits: remova a largura ou ponha o campo em uma struct",
  },
  escapeInQuotes: {
    en: "an escape such as `\\n` goes inside the quotes",
    pt: "um escape como `\\n` fica dentro das aspas",
  },
  textInQuotes: { en: "text goes between double quotes", pt: "um texto fica entre aspas duplas" },
  oneWordName: {
    en: "a name is one word: join its parts with `_`, or put a `,` between two names",
    pt: "um nome é uma só palavra: junte as partes com `_`, ou ponha `,` entre dois nomes",
  },
  noThen: {
    en: "remove it: the statement follows the `)`",
    pt: "remova-o: o comando vem logo depois do `)`",
    edits: REMOVE,
  },
  noReferenceParameters: {
    en: "to change the caller's variable, take a pointer, `int *a`, and call with `&x`",
    pt: "para alterar a variável de quem chama, receba um ponteiro, `int *a`, e chame com `&x`",
  },
  noDefaultArguments: {
    en: "a parameter has no default value: give one in each call",
    pt: "um parâmetro não tem valor padrão: passe um em cada chamada",
  },
  newInC: {
    en: "C has no `new`: allocate with `malloc(count * sizeof(type))`",
    pt: "C não tem `new`: aloque com `malloc(quantidade * sizeof(tipo))`",
  },
  classInC: {
    en: "C has no classes: give the file the extension `.ita`, or use a `struct`",
    pt: "C não tem classes: dê ao arquivo a extensão `.ita`, ou use uma `struct`",
  },
  noProtected: {
    en: "members are `public` or `private`; make the subclass a `friend` to let it see private ones",
    pt: "os membros são `public` ou `private`; torne a subclasse `friend` para que ela veja os privados",
  },
} satisfies Record<string, Help | ((...details: never[]) => Help)>;

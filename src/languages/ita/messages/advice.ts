/** Words that several messages share: second places, and likely fixes. */
import type { Note } from "../../../diagnostics/diagnostic.ts";
import type { Text } from "../../../diagnostics/text.ts";
import type { Span } from "../../../source/span.ts";

export const notes = {
  declaredHere: (name: string, span: Span): Note => ({
    span,
    text: { en: `\`${name}\` is declared here`, pt: `a declaração de \`${name}\` está aqui` },
  }),
  declaredLater: (name: string, span: Span): Note => ({
    span,
    text: { en: `\`${name}\` is declared only further down`, pt: `a declaração de \`${name}\` só vem mais abaixo` },
  }),
  earlierDeclaration: (span: Span): Note => ({
    span,
    text: { en: "the earlier declaration is here", pt: "a declaração anterior está aqui" },
  }),
  firstUse: (span: Span): Note => ({
    span,
    text: { en: "it first appears here", pt: "a primeira ocorrência está aqui" },
  }),
  freedHere: (span: Span): Note => ({ span, text: { en: "it is freed here", pt: "ele é liberado aqui" } }),
  jumpedOver: (span: Span): Note => ({
    span,
    text: { en: "the jump would skip this", pt: "o desvio pularia isto" },
  }),
  redefinedMember: (span: Span): Note => ({
    span,
    text: { en: "the superclass declares it here", pt: "a declaração da superclasse está aqui" },
  }),
  candidate: (signature: string, span: Span): Note => ({
    span,
    text: { en: `there is \`${signature}\``, pt: `existe \`${signature}\`` },
  }),
};

export const hints = {
  singleQuotes: {
    en: "write one character in single quotes, as in `'a'`",
    pt: "escreva um caractere entre aspas simples, como em `'a'`",
  },
  doubleQuotes: {
    en: 'write a string in double quotes, as in `"a"`',
    pt: 'escreva uma string entre aspas duplas, como em `"a"`',
  },
  takeAddress: { en: "put `&` before it to take its address", pt: "coloque `&` antes para obter o endereço" },
  dereference: {
    en: "put `*` before it to get what it points to",
    pt: "coloque `*` antes para obter o valor apontado",
  },
  callIt: { en: "add `(...)` to call the function", pt: "acrescente `(...)` para chamar a função" },
  useFields: { en: "apply the operator to the fields, one by one", pt: "aplique o operador aos campos, um a um" },
  useFmod: { en: "`%` is for integers: use `fmod(x, y)`", pt: "`%` é para inteiros: use `fmod(x, y)`" },
  usePow: {
    en: "`^` is the exclusive or of integers: for a power, use `pow(x, y)`",
    pt: "`^` é o ou exclusivo de inteiros: para potência, use `pow(x, y)`",
  },
  useStrcat: {
    en: "to join strings, use `strcat` or `snprintf`",
    pt: "para juntar strings, use `strcat` ou `snprintf`",
  },
  wrapInBraces: {
    en: "put the number in braces to make a set of it, as in `{n}`",
    pt: "coloque o número entre chaves para formar um conjunto, como em `{n}`",
  },
  setOperators: {
    en: "sets have `+`, `-`, `*`, `/`, `==` and `!=`; `a - b == {}` tests for a subset",
    pt: "conjuntos têm `+`, `-`, `*`, `/`, `==` e `!=`; `a - b == {}` testa se é subconjunto",
  },
  compareWithEmptySet: {
    en: "write `s != {}` to test whether a set has members",
    pt: "escreva `s != {}` para testar se um conjunto tem elementos",
  },
  useNull: { en: "write `NULL` for no object", pt: "escreva `NULL` para indicar nenhum objeto" },
  boundTheParameter: {
    en: "a value of an unbounded generic type can only be assigned and compared with `==`; a bound, as in `<T: C>`, gives it the members of `C`",
    pt: "um valor de tipo genérico irrestrito só pode ser atribuído e comparado com `==`; uma restrição, como em `<T: C>`, dá a ele os membros de `C`",
  },
  genericsAreInvariant: {
    en: "instances of a generic class fit each other only when their arguments are the same",
    pt: "instâncias de uma classe genérica só são compatíveis quando seus argumentos são os mesmos",
  },
  referenceNeedsNoStar: {
    en: "a variable of a class type is a reference already: declare it without `*`",
    pt: "uma variável cujo tipo é uma classe já é uma referência: declare-a sem `*`",
  },
  referenceOperators: {
    en: "references have only `==` and `!=`; use the objects' attributes or methods",
    pt: "referências só têm `==` e `!=`; use os atributos ou métodos dos objetos",
  },
  matrixParameter: (columns: number): Text => ({
    en: `a matrix is not an array of pointers: receive it as \`m[][${columns}]\``,
    pt: `uma matriz não é um vetor de ponteiros: receba-a como \`m[][${columns}]\``,
  }),
  typeOfEachParameter: (name: string): Text => ({
    en: `if this is the parameter's name, write its type before it, as in \`int ${name}\``,
    pt: `se este é o nome do parâmetro, escreva o tipo antes dele, como em \`int ${name}\``,
  }),
  useOwnTag: (name: string): Text => ({
    en: `the \`typedef\` gives this name only at its end: start it with \`struct ${name} {\`, and write \`struct ${name}\` here`,
    pt: `o \`typedef\` só dá este nome no final: comece-o com \`struct ${name} {\` e escreva \`struct ${name}\` aqui`,
  }),
  useAnObject: (name: string, owner: string): Text => ({
    en: `\`${name}\` is a member of the class \`${owner}\`: reach it through an object, as in \`object.${name}\``,
    pt: `\`${name}\` é um membro da classe \`${owner}\`: acesse-o por meio de um objeto, como em \`objeto.${name}\``,
  }),
  nameOfTheLibrary: {
    en: "the standard library has a function of this name: choose another",
    pt: "a biblioteca padrão tem uma função com este nome: escolha outro",
  },
  readsAsVariable: {
    en: "remove the `()`: an attribute or a state is read as a variable is",
    pt: "remova o `()`: um atributo ou um estado é lido como uma variável",
  },
  createWithNew: {
    en: "an object is made with `new`, as in `a = new A;`",
    pt: "um objeto é criado com `new`, como em `a = new A;`",
  },
  stringsAreArrays: {
    en: "a string is a `char *` or an array of `char`",
    pt: "uma string é um `char *` ou um vetor de `char`",
  },
  declareEarlier: (name: string, kind: "class" | "function" | "declaration"): Text =>
    ({
      class: {
        en: `move the class up; if only references to it are needed here, announce it with \`class ${name};\``,
        pt: `mova a classe para cima; se aqui só há referências para ela, anuncie-a com \`class ${name};\``,
      },
      function: {
        en: "move the function up, or put its prototype before this use",
        pt: "mova a função para cima, ou coloque seu protótipo antes deste uso",
      },
      declaration: { en: "move the declaration before this use", pt: "mova a declaração para antes deste uso" },
    })[kind],
  useGuard: (type: string): Text => ({
    en: `if the object is known to be a \`${type}\`, say so with the guard \`(${type})\``,
    pt: `se o objeto é com certeza um \`${type}\`, diga isso com a guarda \`(${type})\``,
  }),
};

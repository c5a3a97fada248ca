/** Messages about operators, conversions and calls. */
import { catalogue } from "../../../diagnostics/catalogue.ts";
import type { Text } from "../../../diagnostics/text.ts";
import { hints } from "./advice.ts";

function castIfMeant(type: string): Text {
  return {
    en: `if you mean it, write the cast \`(${type})\``,
    pt: `se a intenção é essa, escreva a conversão \`(${type})\``,
  };
}

const ARRAY_MEMBERS = {
  en: "choose an element first, as in `a[i].x`; an array's length is `sizeof a / sizeof a[0]`",
  pt: "escolha antes um elemento, como em `a[i].x`; o tamanho de um vetor é `sizeof a / sizeof a[0]`",
};

const ONLY_RECORDS_HAVE_MEMBERS = { en: "only structs, unions and objects do", pt: "só structs, unions e objetos têm" };

export const expressionMessages = catalogue({
  noSelection: (type: string) => ({
    en: `this \`_Generic\` has no choice for \`${type}\``,
    pt: `este \`_Generic\` não tem opção para \`${type}\``,
    help: { en: "add one for that type, or a `default`", pt: "acrescente uma para esse tipo, ou um `default`" },
  }),
  ambiguousSelection: (type: string) => ({
    en: `this \`_Generic\` has two choices for \`${type}\``,
    pt: `este \`_Generic\` tem duas opções para \`${type}\``,
    help: {
      en: "remove one: `size_t` is `unsigned int` here",
      pt: "remova uma: aqui `size_t` é `unsigned int`",
    },
  }),
  typeMismatch: (from: string, to: string, help?: Text) => ({
    en: `this is of type \`${from}\`, but \`${to}\` is needed`,
    pt: `isto é do tipo \`${from}\`, mas é preciso \`${to}\``,
    help,
  }),
  pointerIntegerMix: (from: string, to: string, help?: Text) => ({
    en: `pointers and integers do not mix: this is of type \`${from}\`, but \`${to}\` is needed`,
    pt: `ponteiros e inteiros não se misturam: isto é do tipo \`${from}\`, mas é preciso \`${to}\``,
    help: help ?? castIfMeant(to),
  }),
  incompatiblePointers: (from: string, to: string, help?: Text) => ({
    en: `this pointer is of type \`${from}\`, but \`${to}\` is needed`,
    pt: `este ponteiro é do tipo \`${from}\`, mas é preciso \`${to}\``,
    help: help ?? castIfMeant(to),
  }),
  constDropped: (from: string, to: string) => ({
    en: `this is of type \`${from}\`, and as \`${to}\` it could be used to change what is read-only`,
    pt: `isto é do tipo \`${from}\` e, como \`${to}\`, permitiria alterar o que é somente para leitura`,
    help: {
      en: "make the receiving pointer a pointer to `const`, or work on a copy",
      pt: "declare o ponteiro que recebe como ponteiro para `const`, ou trabalhe com uma cópia",
    },
  }),
  invalidCast: (from: string, to: string) => ({
    en: `\`${from}\` cannot be cast to \`${to}\``,
    pt: `\`${from}\` não pode ser convertido para \`${to}\``,
    help: {
      en: "casts go between numbers, between pointers and integers, and between classes",
      pt: "há conversões entre números, entre ponteiros e inteiros, e entre classes",
    },
  }),
  voidValue: () => ({
    en: "this is `void`, so it has no value to use",
    pt: "isto é `void`, então não há valor para usar",
    help: {
      en: "give the function a result type and a `return`, or call it in a statement of its own",
      pt: "dê à função um tipo de retorno e um `return`, ou chame-a em um comando à parte",
    },
  }),
  notACondition: (type: string, help?: Text) => ({
    en: `a value of type \`${type}\` cannot be a condition`,
    pt: `um valor do tipo \`${type}\` não pode ser uma condição`,
    help: help ?? {
      en: "compare it, or one of its parts, with something",
      pt: "compare-o, ou uma de suas partes, com algo",
    },
  }),
  integerExpected: (type: string) => ({
    en: `an integer is needed here, not \`${type}\``,
    pt: `aqui é preciso um inteiro, e não \`${type}\``,
    help: {
      en: type.includes("char") ? "strings are compared with `strcmp`" : "use an `int`, or convert with `(int)`",
      pt: type.includes("char") ? "strings são comparadas com `strcmp`" : "use um `int`, ou converta com `(int)`",
    },
  }),
  constantExpected: () => ({
    en: "a constant is needed here",
    pt: "aqui é preciso uma constante",
    help: {
      en: "use a literal, a macro or an enumerator: a variable, even a `const` one, is not a constant",
      pt: "use um literal, uma macro ou um enumerador: uma variável, mesmo `const`, não é uma constante",
    },
  }),
  invalidOperand: (operator: string, type: string) => ({
    en: `\`${operator}\` does not apply to \`${type}\``,
    pt: `\`${operator}\` não se aplica a \`${type}\``,
    help: {
      en: operator === "~" ? "it takes an integer" : "it takes a number",
      pt: operator === "~" ? "ele exige um inteiro" : "ele exige um número",
    },
  }),
  invalidOperands: (operator: string, left: string, right: string, help?: Text) => ({
    en: `\`${operator}\` does not apply to \`${left}\` and \`${right}\``,
    pt: `\`${operator}\` não se aplica a \`${left}\` e \`${right}\``,
    help,
  }),
  branchMismatch: (first: string, second: string) => ({
    en: `the branches of \`?:\` have the types \`${first}\` and \`${second}\`, which have nothing in common`,
    pt: `os ramos de \`?:\` têm os tipos \`${first}\` e \`${second}\`, que não têm nada em comum`,
    help: { en: "make them the same type, or use an `if`", pt: "faça-os ter o mesmo tipo, ou use um `if`" },
  }),
  notAPointer: (type: string) => ({
    en: `this is of type \`${type}\`, which is not a pointer`,
    pt: `isto é do tipo \`${type}\`, que não é um ponteiro`,
    help: { en: "`*` and `->` apply only to pointers", pt: "`*` e `->` só se aplicam a ponteiros" },
  }),
  notAnArray: (type: string) => ({
    en: `this is of type \`${type}\`, which cannot be indexed`,
    pt: `isto é do tipo \`${type}\`, que não pode ser indexado`,
    help: {
      en: type.endsWith("set") ? "test for a member with `x in s`" : "`[...]` applies only to arrays and pointers",
      pt: type.endsWith("set") ? "teste a pertinência com `x in s`" : "`[...]` só se aplica a vetores e ponteiros",
    },
  }),
  noAddress: () => ({
    en: "this is a temporary value, so it has no address",
    pt: "isto é um valor temporário, então não tem endereço",
    help: {
      en: "store it in a variable, and take the address of that",
      pt: "guarde-o em uma variável e use o endereço dela",
    },
  }),
  bitFieldHasNoAddress: () => ({
    en: "a bit-field has no address and no size in bytes",
    pt: "um campo de bits não tem endereço nem tamanho em bytes",
    help: { en: "copy it to a variable first", pt: "copie-o antes para uma variável" },
  }),
  hasNoMembers: (type: string, name: string, kind: string) => ({
    en: `\`${type}\` has no members, so it has no \`${name}\``,
    pt: `\`${type}\` não tem membros, então não tem \`${name}\``,
    help: kind === "parameter" ? hints.boundTheParameter : kind === "array" ? ARRAY_MEMBERS : ONLY_RECORDS_HAVE_MEMBERS,
  }),
  unknownMember: (type: string, name: string) => ({
    en: `\`${type}\` has no member named \`${name}\``,
    pt: `\`${type}\` não tem um membro chamado \`${name}\``,
    help: {
      en: "declare the member, or use one that the type has",
      pt: "declare o membro, ou use um que o tipo tenha",
    },
  }),
  wrongMemberOperator: (operator: string, type: string, mended: string) => ({
    en: `\`${type}\` is ${operator === "." ? "" : "not "}a pointer, so \`${operator}\` does not reach its members`,
    pt: `\`${type}\` ${operator === "." ? "" : "não "}é um ponteiro, então \`${operator}\` não alcança seus membros`,
    help: { en: `write \`${mended}\``, pt: `escreva \`${mended}\``, edits: [{ at: "span", text: mended }] },
  }),
  notAssignable: () => ({
    en: "this is not a variable, so it cannot be changed",
    pt: "isto não é uma variável, então não pode ser alterado",
    help: {
      en: "to compare two values, write `==`; in an assignment, the variable goes on the left",
      pt: "para comparar dois valores, escreva `==`; em uma atribuição, a variável fica à esquerda",
    },
  }),
  arrayAssignment: (isText: boolean) => ({
    en: "an array cannot be assigned as a whole",
    pt: "um vetor não pode receber uma atribuição por inteiro",
    help: {
      en: isText ? "copy a string with `strcpy(target, source)`" : "assign its elements one by one, or use `memcpy`",
      pt: isText ? "copie uma string com `strcpy(destino, origem)`" : "atribua os elementos um a um, ou use `memcpy`",
    },
  }),
  constAssignment: (target: string) => ({
    en: `\`${target}\` is read-only, so it cannot be changed`,
    pt: `\`${target}\` é somente para leitura, então não pode ser alterado`,
    help: {
      en: "remove `const` from its declaration, or change a copy",
      pt: "remova `const` de sua declaração, ou altere uma cópia",
    },
  }),
  notCallable: (name: string, type: string) => ({
    en: `\`${name}\` is of type \`${type}\`, not a function, so it cannot be called`,
    pt: `\`${name}\` é do tipo \`${type}\`, e não uma função, então não pode ser chamado`,
    help: {
      en: "remove the parentheses; to multiply, write `*`, and to index, `[...]`",
      pt: "remova os parênteses; para multiplicar, escreva `*`, e para indexar, `[...]`",
    },
  }),
  argumentCount: (name: string, wanted: number, given: number, takesMore: boolean) => ({
    en: `\`${name}\` takes ${takesMore ? "at least " : ""}${wanted} argument${wanted === 1 ? "" : "s"}, but is given ${given}`,
    pt: `\`${name}\` espera ${takesMore ? "pelo menos " : ""}${wanted} argumento${wanted === 1 ? "" : "s"}, mas recebe ${given}`,
    help: { en: "pass one value for each parameter", pt: "passe um valor para cada parâmetro" },
  }),
  noMatchingOverload: (call: string) => ({
    en: `no overload fits the call \`${call}\``,
    pt: `nenhuma versão da função corresponde à chamada \`${call}\``,
    help: { en: "change the arguments to fit one of them", pt: "ajuste os argumentos para corresponderem a uma delas" },
  }),
  ambiguousCall: (call: string) => ({
    en: `more than one overload fits the call \`${call}\``,
    pt: `mais de uma versão da função corresponde à chamada \`${call}\``,
    help: {
      en: "pass a variable of the exact type of the parameter",
      pt: "passe uma variável do tipo exato do parâmetro",
    },
  }),
  overloadConflict: (added: string, other: string) => ({
    en: `\`${added}\` conflicts with \`${other}\`: a call that fits one would fit the other`,
    pt: `\`${added}\` conflita com \`${other}\`: uma chamada que serve para uma serviria para a outra`,
    help: {
      en: "give one of them another name; a redefinition may widen a parameter's class, but not narrow it",
      pt: "dê outro nome a uma delas; uma redefinição pode usar uma superclasse como parâmetro, mas não uma subclasse",
    },
  }),
  unchosenOverload: (name: string) => ({
    en: `\`${name}\` is overloaded, and nothing here says which version is meant`,
    pt: `\`${name}\` tem várias versões, e nada aqui diz qual delas usar`,
    help: {
      en: "call it, or give it to a pointer that has the type of one version",
      pt: "chame a função, ou atribua-a a um ponteiro que tenha o tipo de uma das versões",
    },
  }),
  notVariadic: () => ({
    en: "`va_start` is used in a function that has no `...`",
    pt: "`va_start` é usado em uma função que não tem `...`",
    help: { en: "end the function's parameters with `, ...`", pt: "termine os parâmetros da função com `, ...`" },
  }),
  misplacedSetjmp: () => ({
    en: "`setjmp` can only be called in the body of a routine",
    pt: "`setjmp` só pode ser chamada no corpo de uma rotina",
    help: { en: "move it out of the contract or the `rescue` block", pt: "tire-a do contrato ou do bloco `rescue`" },
  }),
  setExpected: (type: string) => ({
    en: `\`in\` needs a set on its right, not \`${type}\``,
    pt: `\`in\` exige um conjunto à direita, e não \`${type}\``,
    help: {
      en: "write the members in braces, as in `x in {1, 2, 3}`",
      pt: "escreva os elementos entre chaves, como em `x in {1, 2, 3}`",
    },
  }),
  memberOutOfRange: (member: bigint, largest: number) => ({
    en: `${member} cannot be a member of a set`,
    pt: `${member} não pode ser elemento de um conjunto`,
    help: { en: `members go from 0 to ${largest}`, pt: `os elementos vão de 0 a ${largest}` },
  }),
  assignmentAsCondition: () => ({
    en: "this `=` assigns, and its value is used as a condition",
    pt: "este `=` atribui, e seu valor é usado como condição",
    help: {
      en: "write `==` to compare; if you mean to assign, add another pair of parentheses",
      pt: "escreva `==` para comparar; se a intenção é atribuir, acrescente mais um par de parênteses",
      edits: [{ at: "span", text: "==" }],
    },
  }),
  chainedComparison: () => ({
    en: "this compares the 0 or 1 that the comparison before it gives",
    pt: "isto compara o 0 ou 1 que resulta da comparação anterior",
    help: { en: "write `a < b && b < c`", pt: "escreva `a < b && b < c`" },
  }),
  comparisonBindsFirst: (operator: string) => ({
    en: `the comparison on the right is done before this \`${operator}\``,
    pt: `a comparação à direita é feita antes deste \`${operator}\``,
    help: {
      en: `add parentheses, as in \`(a ${operator} b) == c\``,
      pt: `acrescente parênteses, como em \`(a ${operator} b) == c\``,
    },
  }),
  constantAlternative: (subject: string, operator: string, constant: string) => ({
    en: `\`${constant}\` is a condition of its own here, and it is always true`,
    pt: `aqui \`${constant}\` é uma condição à parte, que é sempre verdadeira`,
    help: {
      en: `write \`${subject} ${operator} ${constant}\``,
      pt: `escreva \`${subject} ${operator} ${constant}\``,
      edits: [{ at: "span", text: `${subject} ${operator} ${constant}` }],
    },
  }),
  truncatedDivision: (dividend: bigint, divisor: bigint) => ({
    en: `this divides two integers, and so gives ${dividend / divisor}`,
    pt: `isto divide dois inteiros, e por isso dá ${dividend / divisor}`,
    help: { en: `write \`${dividend}.0 / ${divisor}\``, pt: `escreva \`${dividend}.0 / ${divisor}\`` },
  }),
  selfAssignment: (name: string, hidesAttribute: boolean) => ({
    en: `this assigns \`${name}\` to itself`,
    pt: `isto atribui \`${name}\` a si mesma`,
    help: hidesAttribute
      ? {
          en: `the attribute is \`self.${name}\``,
          pt: `o atributo é \`self.${name}\``,
          edits: [{ at: "start", text: "self." }],
        }
      : { en: "one of the two should be another variable", pt: "uma das duas deveria ser outra variável" },
  }),
  functionAsCondition: (name: string) => ({
    en: `\`${name}\` is not called here, so this condition is always true`,
    pt: `\`${name}\` não é chamada aqui, então esta condição é sempre verdadeira`,
    help: hints.callIt,
  }),
  stringComparison: (operator: string) => ({
    en: `\`${operator}\` compares the addresses of these strings, not their characters`,
    pt: `\`${operator}\` compara os endereços destas strings, e não seus caracteres`,
    help: { en: `write \`strcmp(a, b) ${operator} 0\``, pt: `escreva \`strcmp(a, b) ${operator} 0\`` },
  }),
  sizeOfParameter: (name: string) => ({
    en: `\`${name}\` is a parameter, so this is the size of a pointer and not of the array`,
    pt: `\`${name}\` é um parâmetro, então este é o tamanho de um ponteiro, e não do vetor`,
    help: { en: "pass the array's length as another parameter", pt: "passe o tamanho do vetor em outro parâmetro" },
  }),
  divisionByZero: () => ({
    en: "this divides by zero, which will stop the program",
    pt: "isto divide por zero, o que vai interromper o programa",
    help: { en: "change the divisor", pt: "altere o divisor" },
  }),
});

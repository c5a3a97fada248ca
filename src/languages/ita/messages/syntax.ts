import { catalogue, type Message } from "../../../diagnostics/catalogue.ts";
import { didYouMean } from "../../../diagnostics/suggest.ts";
import { type Text, verbatim } from "../../../diagnostics/text.ts";
import { commonMessages } from "../../shared/messages.ts";
import { ITA_WORDS } from "../syntax/vocabulary.ts";

const LONGEST_QUOTED = 60;

function quotable(code: string): string {
  return code.length > LONGEST_QUOTED || code.includes("\n") ? "..." : code;
}

export const messages = catalogue({
  badNumber: (text: string) => ({
    en: `\`${quotable(text)}\` is not a number`,
    pt: `\`${quotable(text)}\` não é um número`,
    help: {
      en: "a name cannot start with a digit, and a product needs its `*`, as in `2 * x`",
      pt: "um nome não pode começar com dígito, e um produto precisa do `*`, como em `2 * x`",
    },
  }),
  badOctal: (text: string, decimal: string) => ({
    en: `\`${quotable(text)}\` starts with 0, which makes it octal, and octal has no digit 8 or 9`,
    pt: `\`${quotable(text)}\` começa com 0, o que o torna octal, e octal não tem os dígitos 8 e 9`,
    help: {
      en: `write \`${quotable(decimal)}\``,
      pt: `escreva \`${quotable(decimal)}\``,
      edits: [{ at: "span", text: decimal }],
    },
  }),
  mixedCaseSuffix: (text: string) => ({
    en: `the two \`l\`s of \`${quotable(text)}\` differ in case, which other compilers refuse`,
    pt: `os dois \`l\` de \`${quotable(text)}\` misturam maiúscula e minúscula, o que outros compiladores recusam`,
    help: { en: "write `LL`", pt: "escreva `LL`", edits: [{ at: "span", text: text.replace(/ll/i, "LL") }] },
  }),
  escapeOutOfRange: (sequence: string) => ({
    en: `\`${quotable(sequence)}\` does not fit in a character`,
    pt: `\`${quotable(sequence)}\` não cabe em um caractere`,
    help: {
      en: 'an escape takes all the digits after it; end it by splitting the string: `"\\x41" "B"`',
      pt: 'um escape consome todos os dígitos seguintes; encerre-o dividindo a string: `"\\x41" "B"`',
    },
  }),
  emptyCharacter: () => ({
    en: "there is no character between these quotes",
    pt: "não há nenhum caractere entre estas aspas",
    help: {
      en: "write `'\\0'` for the character that ends a string, or `' '` for a space",
      pt: "escreva `'\\0'` para o caractere que termina uma string, ou `' '` para um espaço",
    },
  }),
  severalCharacters: (inside: string) => ({
    en: "single quotes hold one character, of one byte",
    pt: "aspas simples guardam um só caractere, de um byte",
    help: {
      en: `a string takes double quotes: \`"${quotable(inside)}"\``,
      pt: `uma string leva aspas duplas: \`"${quotable(inside)}"\``,
      edits: [{ at: "span", text: `"${inside.replace(/\\.|"/g, (found) => (found === '"' ? '\\"' : found))}"` }],
    },
  }),

  misspeltKeyword: (word: string, meant: string) => ({
    en: `\`${word}\` is neither a keyword nor a type`,
    pt: `\`${word}\` não é palavra reservada nem tipo`,
    help: didYouMean(meant),
  }),
  unsupportedFeature: (feature: Text) => ({
    en: `Cruzeiro does not support ${feature.en}`,
    pt: `o Cruzeiro não aceita ${feature.pt}`,
  }),
  persistentHasNoMeaning: () => ({
    en: "`persistent` is reserved, but Ita's report gives it no meaning",
    pt: "`persistent` é uma palavra reservada, mas o relatório de Ita não lhe dá significado",
    help: { en: "remove it", pt: "remova-a" },
  }),

  conflictingSpecifiers: () => ({
    en: "these words do not name one type",
    pt: "estas palavras não formam um único tipo",
    help: {
      en: "keep one type, such as `int`, `unsigned long` or `double`",
      pt: "mantenha um só tipo, como `int`, `unsigned long` ou `double`",
    },
  }),
  twoStorageClasses: (first: string, second: string) => ({
    en: `\`${second}\` cannot be added to \`${first}\``,
    pt: `\`${second}\` não pode ser acrescentado a \`${first}\``,
    help: { en: "keep one of them", pt: "mantenha só um deles" },
  }),
  missingType: (name: string | undefined) => ({
    en: name ? `\`${name}\` is declared with no type` : "a type is missing here",
    pt: name ? `\`${name}\` está sendo declarado sem tipo` : "falta um tipo aqui",
    help: {
      en: `write its type first, as in \`int ${name ?? "x"}\``,
      pt: `escreva o tipo antes, como em \`int ${name ?? "x"}\``,
    },
  }),
  typeTooDeep: (limit: number) => ({
    en: `this type has more than ${limit} levels of pointers, arrays and functions`,
    pt: `este tipo tem mais de ${limit} níveis de ponteiros, vetores e funções`,
  }),
  missingParameterList: (name: string) => ({
    en: `\`${name}\` is defined like a function, but has no list of parameters`,
    pt: `\`${name}\` está definido como uma função, mas não tem lista de parâmetros`,
    help: {
      en: `write \`${name}(void)\` for a function, or put \`=\` before a variable's values`,
      pt: `escreva \`${name}(void)\` para uma função, ou ponha \`=\` antes dos valores de uma variável`,
    },
  }),
  notParameter: (name: string) => ({
    en: `only the types of parameters go before the \`{\`, once each, and this declares \`${name}\``,
    pt: `antes do \`{\` vão apenas os tipos dos parâmetros, uma vez cada, e isto declara \`${name}\``,
    help: { en: "declare local variables after the `{`", pt: "declare as variáveis locais depois do `{`" },
  }),
  importNeedsPrototype: () => ({
    en: "`#pragma import` must be followed by a function's prototype",
    pt: "`#pragma import` deve ser seguido do protótipo de uma função",
    help: {
      en: "the host supplies the function, so write no body: `double now(void);`",
      pt: "o hospedeiro fornece a função, então não escreva o corpo: `double agora(void);`",
    },
  }),

  clauseOutOfOrder: (clause: string, earlier: string) => ({
    en: `\`${clause}\` cannot come after \`${earlier}\``,
    pt: `\`${clause}\` não pode vir depois de \`${earlier}\``,
    help: {
      en: "the order is `: Super(...)`, `at`, `pre`, `pos`, once each; join conditions with `&&`",
      pt: "a ordem é `: Super(...)`, `at`, `pre`, `pos`, uma vez cada; junte condições com `&&`",
    },
  }),
  deferredWithBody: () => ({
    en: "a `deferred` method has no body: its subclasses give it one",
    pt: "um método `deferred` não tem corpo: são as subclasses que lhe dão um",
    help: {
      en: "put `;` in the body's place, or remove `deferred`",
      pt: "troque o corpo por `;` ou remova `deferred`",
    },
  }),
  secondInvariant: () => ({
    en: "a class has only one invariant",
    pt: "uma classe tem um só invariante",
    help: { en: "join the conditions with `&&`", pt: "junte as condições com `&&`" },
  }),
  testNeedsParentheses: (test: string, neighbour: string, meant: string) => ({
    en: `\`${test}\` binds more loosely than \`||\`, so it needs parentheses beside \`${neighbour}\``,
    pt: `\`${test}\` tem precedência menor que \`||\`, então precisa de parênteses ao lado de \`${neighbour}\``,
    help: { en: `write \`(${quotable(meant)})\``, pt: `escreva \`(${quotable(meant)})\`` },
  }),
});

/** Ita's own words surprise those who know C. */
export function reservedWordMessage(word: string): Message {
  const help = {
    en: `Ita reserves it, though C does not: choose another name, such as \`${word}_\``,
    pt: `Ita a reserva, embora C não: escolha outro nome, como \`${word}_\``,
  };
  return commonMessages.reservedWord(word, ITA_WORDS.has(word) ? help : undefined);
}

export const features = {
  assembly: { en: "inline assembly", pt: "assembly embutido" },
  assemblyName: { en: "naming a register or a symbol with `asm`", pt: "nomear um registrador ou símbolo com `asm`" },
  complex: { en: "complex numbers (`_Complex`)", pt: "números complexos (`_Complex`)" },
  atomics: { en: "atomics (`_Atomic`)", pt: "tipos atômicos (`_Atomic`)" },
  threads: { en: "threads (`_Thread_local`)", pt: "threads (`_Thread_local`)" },
  wideIntegers: { en: "128-bit integers (`__int128`)", pt: "inteiros de 128 bits (`__int128`)" },
  variableMember: { en: "members of variable length", pt: "membros de tamanho variável" },
  jumpInAssertion: {
    en: "labels and jumps outside a routine's body",
    pt: "rótulos e desvios fora do corpo de uma rotina",
  },
  attribute: (name: string): Text => ({ en: `the attribute \`${name}\``, pt: `o atributo \`${name}\`` }),
  undefinedWeak: { en: "`weak` names that nothing defines", pt: "nomes `weak` que nada define" },
  builtin: (name: string): Text => verbatim(`\`${name}\``),
};

export const notes = {
  firstInvariant: { en: "the first is here", pt: "o primeiro está aqui" },
} satisfies Record<string, Text>;

const NAME: Text = { en: "a name", pt: "um nome" };

/** For "expected X". Earlier entries win. */
export const DESCRIPTIONS: Readonly<Record<string, Text>> = {
  item: { en: "a declaration", pt: "uma declaração" },
  member: { en: "a member", pt: "um membro" },
  field: { en: "a member", pt: "um membro" },
  blockItem: { en: "a statement", pt: "um comando" },
  statement: { en: "a statement", pt: "um comando" },
  operand: { en: "an expression", pt: "uma expressão" },
  innerOperand: { en: "an expression", pt: "uma expressão" },
  castOperand: { en: "an expression", pt: "uma expressão" },
  operation: { en: "an operator", pt: "um operador" },
  declarator: NAME,
  identifier: NAME,
  specifier: { en: "a type", pt: "um tipo" },
  typeName: { en: "the name of a class", pt: "o nome de uma classe" },
  string: { en: "a string", pt: "uma string" },
};

export const UNMENTIONED: readonly string[] = ["attribute", "declaratorAttribute", "statements"];

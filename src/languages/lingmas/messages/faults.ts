/** The errors of a running program. Each `hole` is a value that is known only then. */
import type { Text } from "../../../diagnostics/text.ts";
import { hole } from "../../../ir/faults.ts";
import type { ErrorKind } from "../check/tree.ts";

export interface Problem extends Text {
  readonly error: ErrorKind;
}

const [FIRST, SECOND, THIRD, FOURTH] = [hole(0), hole(1), hole(2), hole(3)];

export const problems = {
  noValue: (place: string) => ({
    error: "NullError",
    en: `\`${place}\` has no value yet; assign it before you read it`,
    pt: `\`${place}\` ainda não tem valor; atribua-lhe um antes de ler`,
  }),
  noLink: (place: string) => ({
    error: "NullError",
    en: `\`${place}\` is null, and null cannot be copied or passed by value; test \`${place} != null\` first`,
    pt: `\`${place}\` é null, e null não pode ser copiado nem passado por valor; teste \`${place} != null\` antes`,
  }),
  noFields: (place: string) => ({
    error: "NullError",
    en: `\`${place}\` is null, so it has no fields to read; test \`${place} != null\` first`,
    pt: `\`${place}\` é null, então não tem campos para ler; teste \`${place} != null\` antes`,
  }),
  noElement: (place: string) => ({
    error: "NullError",
    en: `\`${place}\`, at index ${FIRST}, has no value yet; assign it before you read it`,
    pt: `\`${place}\`, no índice ${FIRST}, ainda não tem valor; atribua-lhe um antes de ler`,
  }),
  noArray: (array: string) => ({
    error: "NullError",
    en: `the array \`${array}\` has no value yet, and so no elements; give it a size or assign a whole array first`,
    pt: `o array \`${array}\` ainda não tem valor, e por isso não tem elementos; dê-lhe um tamanho ou atribua antes um array inteiro`,
  }),
  index: (sequence: string) => ({
    error: "IndexError",
    en: `index ${FIRST} is outside the bounds ${SECOND}..${THIRD} of \`${sequence}\`, whose length is ${FOURTH}`,
    pt: `o índice ${FIRST} está fora dos limites ${SECOND}..${THIRD} de \`${sequence}\`, cujo tamanho é ${FOURTH}`,
  }),
  slice: (sequence: string) => ({
    error: "IndexError",
    en: `the slice ${FIRST}..${SECOND} does not fit the bounds ${THIRD}..${FOURTH} of \`${sequence}\``,
    pt: `a fatia ${FIRST}..${SECOND} não cabe nos limites ${THIRD}..${FOURTH} de \`${sequence}\``,
  }),
  negativeSize: () => ({
    error: "IndexError",
    en: `an array cannot have ${FIRST} elements`,
    pt: `um array não pode ter ${FIRST} elementos`,
  }),
  badBounds: () => ({
    error: "IndexError",
    en: `an array cannot have the bounds ${FIRST}..${SECOND}: they start at 0 or above, and go upwards`,
    pt: `um array não pode ter os limites ${FIRST}..${SECOND}: eles começam em 0 ou mais, e são crescentes`,
  }),
  lengthMismatch: () => ({
    error: "IndexError",
    en: `an array of length ${FIRST} does not fit one of length ${SECOND}, whose bounds are fixed`,
    pt: `um array de tamanho ${FIRST} não cabe em um de tamanho ${SECOND}, cujos limites são fixos`,
  }),
  divisionByZero: (divisor: string) => ({
    error: "DivError",
    en: `division by zero: the divisor \`${divisor}\` is 0`,
    pt: `divisão por zero: o divisor \`${divisor}\` vale 0`,
  }),
  overflow: (operator: string) => ({
    error: "OverflowError",
    en: `the result of this \`${operator}\` does not fit in an \`int\`, which holds about ±9.2e18`,
    pt: `o resultado deste \`${operator}\` não cabe em um \`int\`, que vai até cerca de ±9.2e18`,
  }),
  floatTooLarge: () => ({
    error: "OverflowError",
    en: `${FIRST} does not fit in an \`int\``,
    pt: `${FIRST} não cabe em um \`int\``,
  }),
  negativeExponent: () => ({
    error: "ValueError",
    en: `the exponent of an \`int\` cannot be negative, and is ${FIRST}; use floats`,
    pt: `o expoente de um \`int\` não pode ser negativo, e vale ${FIRST}; use floats`,
  }),
  notANumber: (type: string) => ({
    error: "ValueError",
    en: `${FIRST} cannot be converted to \`${type}\``,
    pt: `${FIRST} não pode ser convertido para \`${type}\``,
  }),
  noMember: (type: string, count: number) => ({
    error: "ValueError",
    en: `\`${type}\` has no member ${FIRST}: they are numbered 0..${count - 1}`,
    pt: `\`${type}\` não tem o membro ${FIRST}: eles são numerados 0..${count - 1}`,
  }),
  outsideDomain: (name: string) => ({
    error: "ValueError",
    en: `\`${name}\` is not defined for ${FIRST}`,
    pt: `\`${name}\` não está definido para ${FIRST}`,
  }),
  notOneCharacter: () => ({
    error: "ValueError",
    en: `\`ord\` takes one character, and ${FIRST} has ${SECOND}`,
    pt: `\`ord\` recebe um caractere, e ${FIRST} tem ${SECOND}`,
  }),
  noCharacter: () => ({
    error: "ValueError",
    en: `no character has the code ${FIRST}`,
    pt: `nenhum caractere tem o código ${FIRST}`,
  }),
  nothingToDraw: () => ({
    error: "ValueError",
    en: `\`random(n)\` gives 0 to n - 1, so n must be at least 1, and is ${FIRST}`,
    pt: `\`random(n)\` dá de 0 a n - 1, então n deve ser pelo menos 1, e vale ${FIRST}`,
  }),
  formatMismatch: (types: readonly string[]) => ({
    error: "ValueError",
    en: `the format ${FIRST} does not fit the arguments \`(${types.join(", ")})\``,
    pt: `o formato ${FIRST} não serve para os argumentos \`(${types.join(", ")})\``,
  }),
  assertion: (condition: string) => ({
    error: "AssertError",
    en: `the assertion \`${condition}\` is false`,
    pt: `a asserção \`${condition}\` é falsa`,
  }),
  thrown: (error: ErrorKind) => ({ error, en: FIRST, pt: FIRST }),
} satisfies Record<string, (...details: never[]) => Problem>;

/** What a debugger calls the statements that are in no subprogram. */
export const TOP_LEVEL: Text = { en: "program", pt: "programa" };

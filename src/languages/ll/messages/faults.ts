/** The run-time errors. `hole(n)` stands for a value that is known only when the error happens. */
import type { Text } from "../../../diagnostics/text.ts";
import { hole } from "../../../ir/faults.ts";
import { argumentCount } from "../../shared/advice.ts";
import { DIVISION_BY_ZERO } from "../../shared/arithmetic.ts";
import type { Restriction, Selector } from "../check/entities.ts";
import type { Subject } from "../check/tree.ts";
import { symbolOf } from "../syntax/operators.ts";
import { describeSelector, wrongCount } from "./bodies.ts";

export interface Complaint extends Text {
  readonly code: string;
  readonly note?: Text;
}

function complaint(code: string, en: string, pt: string, note?: Text): Complaint {
  return { code, en, pt, note };
}

function describeMethod(selector: Selector): Text {
  const symbol = symbolOf(selector.name);
  if (symbol !== undefined) return { en: `operator \`${symbol}\``, pt: `operador \`${symbol}\`` };
  const { en, pt } = describeSelector(selector);
  const isBrackets = selector.name === "Value" || selector.name === "Update";
  return isBrackets ? { en: `${en}, which \`[]\` calls`, pt: `${pt}, que \`[]\` chama` } : { en, pt };
}

function describeSubject({ role, name }: Subject): Text {
  switch (role) {
    case "variable":
      return { en: `\`${name}\``, pt: `\`${name}\`` };
    case "parameter":
      return { en: `the argument \`${name}\``, pt: `o argumento \`${name}\`` };
    case "receiver":
      return { en: `the first argument of \`${name}\``, pt: `o primeiro argumento de \`${name}\`` };
    case "result":
      return { en: `the result of \`${name}\``, pt: `o resultado de \`${name}\`` };
    case "condition":
      return { en: "a condition", pt: "uma condição" };
  }
}

export const faultNotes = {
  undefinedReceiver: {
    en: "a variable, or an element of `array.New(n)`, is `undefined` until it is assigned",
    pt: "uma variável, ou um elemento de `array.New(n)`, é `undefined` até receber um valor",
  },
  realMethod: { en: "convert an integer with `ToReal(n)`", pt: "converta um inteiro com `ToReal(n)`" },
  toString: { en: "convert the other operand with `ToString(x)`", pt: "converta o outro operando com `ToString(x)`" },
  immutable: { en: "strings and tuples cannot be changed", pt: "cadeias e tuplas não podem ser alteradas" },
  realPosition: {
    en: "`/` always gives a real: divide integers with `div`",
    pt: "`/` sempre produz um real: divida inteiros com `div`",
  },
  bothSides: (operator: string): Text => ({
    en: `\`${operator}\` evaluates both sides, whatever its left side gives: test that side in an \`if\` of its own`,
    pt: `\`${operator}\` avalia os dois lados, qualquer que seja o valor do esquerdo: teste esse lado em um \`if\` à parte`,
  }),
  namesake: {
    en: "these are two types of one name, declared in different modules",
    pt: "são dois tipos de mesmo nome, declarados em módulos diferentes",
  },
} as const;

export const faults = {
  noMethod: (selector: Selector, note?: Text): Complaint => {
    const { en, pt } = describeMethod(selector);
    return complaint(
      "NOT_APPLICABLE",
      `the type \`${hole(0)}\` has no ${en}`,
      `o tipo \`${hole(0)}\` não tem ${pt}`,
      note,
    );
  },
  wrongCount: (selector: Selector, arities: readonly number[]): Complaint => {
    const { en, pt, help } = wrongCount(selector, arities);
    return complaint("NOT_APPLICABLE", en, pt, help);
  },
  notIterator: complaint(
    "NOT_APPLICABLE",
    `\`forall\` needs an iterator, and \`${hole(0)}\` is none: walk a collection with \`forall x in Values(a)\``,
    `\`forall\` precisa de um iterador, e \`${hole(0)}\` não é um: percorra uma coleção com \`forall x in Values(a)\``,
    {
      en: "an iterator has the functions `Empty` and `Next`, as `1..n`, `Values(a)`, `Items(a)` and `Keys(d)` do",
      pt: "um iterador tem as funções `Empty` e `Next`, como `1..n`, `Values(a)`, `Items(a)` e `Keys(d)`",
    },
  ),
  wrongArity: (given: number): Complaint =>
    complaint(
      "NOT_APPLICABLE",
      `the routine that this reference leads to does not take ${argumentCount(given).en}`,
      `a rotina a que esta referência leva não recebe ${argumentCount(given).pt}`,
    ),
  restriction: (subject: Subject, { type, isExact }: Restriction, note?: Text): Complaint => {
    const { en, pt } = describeSubject(subject);
    const wanted = `\`${type.title}\``;
    const isStrict = isExact && type.module.isStandard === false;
    return complaint(
      "TYPE_RESTRICTION",
      `${en} must be ${isStrict ? "exactly " : ""}of type ${wanted}, and not \`${hole(0)}\``,
      `${pt} deve ser ${isStrict ? "exatamente " : ""}do tipo ${wanted}, e não \`${hole(0)}\``,
      note,
    );
  },
  constructorResult: (type: string): Complaint =>
    complaint(
      "TYPE_RESTRICTION",
      `a constructor of \`${type}\` must return an object of that type or of one of its supertypes, and not \`${hole(0)}\``,
      `um construtor de \`${type}\` deve devolver um objeto desse tipo ou de um de seus supertipos, e não \`${hole(0)}\``,
    ),
  wrongOperand: (name: string, note?: Text): Complaint =>
    complaint(
      "TYPE_RESTRICTION",
      `\`${symbolOf(name) ?? name}\` cannot take an operand of type \`${hole(0)}\` here`,
      `\`${symbolOf(name) ?? name}\` não aceita aqui um operando do tipo \`${hole(0)}\``,
      note,
    ),
  noResult: (name: string): Complaint =>
    complaint(
      "NO_RESULT",
      `the function \`${name}\` ended without \`return\``,
      `a função \`${name}\` terminou sem \`return\``,
    ),
  position: complaint(
    "INDEX_OUT_OF_RANGE",
    `position ${hole(0)} is outside 1..${hole(1)}`,
    `a posição ${hole(0)} está fora de 1..${hole(1)}`,
  ),
  substring: complaint(
    "INDEX_OUT_OF_RANGE",
    `positions ${hole(0)}..${hole(1)} are not a stretch of 1..${hole(2)}`,
    `as posições ${hole(0)}..${hole(1)} não são um trecho de 1..${hole(2)}`,
  ),
  divisionByZero: complaint("DIVISION_BY_ZERO", DIVISION_BY_ZERO.en, DIVISION_BY_ZERO.pt),
  overflow: complaint(
    "INTEGER_OVERFLOW",
    "the result does not fit in an integer",
    "o resultado não cabe em um inteiro",
  ),
  negativeExponent: complaint(
    "BAD_VALUE",
    `an integer cannot be raised to ${hole(0)}: make the base a real`,
    `um inteiro não pode ser elevado a ${hole(0)}: use um real como base`,
  ),
  negativeRoot: complaint(
    "BAD_VALUE",
    "a negative number has no square root",
    "um número negativo não tem raiz quadrada",
  ),
  notANumber: complaint("BAD_VALUE", "NaN cannot be made an integer", "NaN não pode ser convertido em inteiro"),
  negativeLength: complaint(
    "BAD_VALUE",
    `an array cannot have ${hole(0)} elements`,
    `um vetor não pode ter ${hole(0)} elementos`,
  ),
  malformedInteger: complaint("BAD_VALUE", `${hole(0)} is not an integer`, `${hole(0)} não é um inteiro`),
  malformedReal: complaint("BAD_VALUE", `${hole(0)} is not a number`, `${hole(0)} não é um número`),
  endOfInput: complaint("BAD_VALUE", "there is no more input to read", "não há mais entrada para ler", {
    en: "ask `EndOfInput()` first",
    pt: "consulte antes `EndOfInput()`",
  }),
};

/** What the standard modules may fail with, through a primitive of the same name. Each hole is an argument. */
export const libraryFaults: Readonly<Record<string, Complaint>> = {
  implSystemError: complaint("SYSTEM_ERROR", hole(0), hole(0)),
  failExhausted: complaint(
    "INDEX_OUT_OF_RANGE",
    "the iterator has no more elements",
    "o iterador não tem mais elementos",
  ),
  failEmpty: complaint("INDEX_OUT_OF_RANGE", `the \`${hole(0)}\` is empty`, `não há elementos em \`${hole(0)}\``),
  failMissingKey: complaint(
    "INDEX_OUT_OF_RANGE",
    `there is no key \`${hole(0)}\``,
    `não existe a chave \`${hole(0)}\``,
  ),
  failMissingVertex: complaint(
    "INDEX_OUT_OF_RANGE",
    `there is no vertex \`${hole(0)}\``,
    `não existe o vértice \`${hole(0)}\``,
  ),
  failMissingEdge: complaint(
    "INDEX_OUT_OF_RANGE",
    `there is no edge from \`${hole(0)}\` to \`${hole(1)}\``,
    `não existe aresta de \`${hole(0)}\` para \`${hole(1)}\``,
  ),
  failNotText: complaint(
    "TYPE_RESTRICTION",
    `\`ToString\` must give a string, and gave \`${hole(0)}\``,
    `\`ToString\` deve devolver uma cadeia, e devolveu \`${hole(0)}\``,
  ),
  failDomain: complaint(
    "BAD_VALUE",
    `\`${hole(0)}\` is not defined for ${hole(1)}`,
    `\`${hole(0)}\` não é definida para ${hole(1)}`,
  ),
  failCycle: complaint("BAD_VALUE", "the graph has a cycle", "o grafo tem um ciclo"),
  failFewVertices: complaint(
    "BAD_VALUE",
    "a polygon needs three vertices or more",
    "um polígono precisa de três vértices ou mais",
  ),
  failNotPlace: complaint(
    "DRAW_ERROR",
    `a place is a \`point\` or a pair of numbers, and this \`${hole(0)}\` is neither`,
    `um lugar é um \`point\` ou um par de números, e este \`${hole(0)}\` não é`,
  ),
  failNotShape: complaint(
    "DRAW_ERROR",
    `cannot draw \`${hole(0)}\`: shapes are points, segments, polygons, graphs, and collections of them`,
    `não é possível desenhar \`${hole(0)}\`: as figuras são pontos, segmentos, polígonos, grafos e coleções deles`,
  ),
  failHost: complaint("HOST_ERROR", `JavaScript threw ${hole(0)}`, `o JavaScript lançou ${hole(0)}`),
  failPromise: complaint(
    "HOST_ERROR",
    "JavaScript gave a promise, and LL cannot wait for one",
    "o JavaScript devolveu uma promessa, e LL não pode esperar por ela",
  ),
};

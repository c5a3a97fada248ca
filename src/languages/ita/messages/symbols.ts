/** What an editor says of names: headings, summaries of what the language provides, and reasons not to rename. */
import type { Text } from "../../../diagnostics/text.ts";
import type { EXCEPTION_CODES } from "../check/tree/exception-codes.ts";

const CLAUSES = {
  pre: { en: "Precondition", pt: "Pré-condição" },
  pos: { en: "Postcondition", pt: "Pós-condição" },
  invariant: { en: "Invariant", pt: "Invariante" },
} satisfies Record<string, Text>;

/** `ancestor` is the class that the clause is inherited from, if it is. */
export function clauseHeading(clause: keyof typeof CLAUSES, ancestor?: string): Text {
  const { en, pt } = CLAUSES[clause];
  return ancestor === undefined ? { en, pt } : { en: `${en}, from ${ancestor}`, pt: `${pt}, de ${ancestor}` };
}

export const summaries = {
  self: { en: "The object that the method was called on.", pt: "O objeto sobre o qual o método foi chamado." },
  super: {
    en: "The current object, with the methods of its superclass.",
    pt: "O objeto corrente, com os métodos de sua superclasse.",
  },
  result: { en: "The value that the routine returns.", pt: "O valor que a rotina retorna." },
  exception: { en: "The code of the exception being handled.", pt: "O código da exceção que está sendo tratada." },
  copy: {
    en: "Copies the attributes of `source` into the object `target`.",
    pt: "Copia os atributos de `source` para o objeto `target`.",
  },
  clone: {
    en: "Makes `target` refer to a new object, with the class and the attributes of `source`.",
    pt: "Faz `target` referenciar um novo objeto, com a classe e os atributos de `source`.",
  },
  equal: {
    en: "Whether two objects have equal attributes.",
    pt: "Diz se dois objetos têm atributos iguais.",
  },
  functionName: { en: "The name of the current function.", pt: "O nome da função corrente." },
  predefined: { en: "Defined by the compiler.", pt: "Definido pelo compilador." },
  commandLine: { en: "Defined by the option `-D`.", pt: "Definido pela opção `-D`." },
} satisfies Record<string, Text>;

export const EXCEPTION_SUMMARIES: Readonly<Record<keyof typeof EXCEPTION_CODES, Text>> = {
  PRE_INVARIANT: {
    en: "The invariant was false on entry to a method.",
    pt: "O invariante era falso na entrada de um método.",
  },
  POS_INVARIANT: {
    en: "The invariant was false on exit from a method.",
    pt: "O invariante era falso na saída de um método.",
  },
  PRECONDITION: { en: "A precondition was false.", pt: "Uma pré-condição era falsa." },
  POSCONDITION: { en: "A postcondition was false.", pt: "Uma pós-condição era falsa." },
  ROUTINE_FAILURE: { en: "A routine that was called failed.", pt: "Uma rotina chamada falhou." },
  VOID_CALL: {
    en: "A null reference or a deleted object was used.",
    pt: "Uma referência nula ou um objeto destruído foi usado.",
  },
  TYPE_FAILURE: { en: "A type guard failed.", pt: "Uma guarda de tipo falhou." },
  STATE_FAILURE: {
    en: "A method has no variant for the object's state.",
    pt: "Um método não tem variante para o estado do objeto.",
  },
  DEFERRED_VIOLATION: {
    en: "A `deferred` method with no implementation was called.",
    pt: "Um método `deferred` sem implementação foi chamado.",
  },
};

/** Each ends the sentence "`x` cannot be renamed, because ...". */
export const reasons = {
  entryPoint: { en: "the program starts there", pt: "é ali que o programa começa" },
  special: { en: "the language gives this name its meaning", pt: "é a linguagem que dá sentido a este nome" },
  imported: { en: "the host supplies it by this name", pt: "o hospedeiro a fornece por este nome" },
  pasted: { en: "a macro makes another name of it with `##`", pt: "uma macro forma outro nome com ele, usando `##`" },
  notAlwaysMacro: {
    en: "a macro's body also uses this name where it is no macro",
    pt: "o corpo de uma macro também usa este nome onde ele não é uma macro",
  },
  weak: { en: "another file may replace it by this name", pt: "outro arquivo pode substituí-lo por este nome" },
  inString: { en: "a string names it", pt: "uma string o nomeia" },
} satisfies Record<string, Text>;

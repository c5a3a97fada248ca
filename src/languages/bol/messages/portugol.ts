import { write, writeInstead } from "../../shared/advice.ts";
import { closeWith, type PortugolAdvice, translated } from "../../shared/portugol.ts";
import { ONE_COMPARISON, RECURSE } from "./syntax.ts";

const UNTYPED = {
  en: "declare names with no type, as in `vars a, b`: each holds an integer or an object",
  pt: "declare os nomes sem tipo, como em `vars a, b`: cada um guarda um inteiro ou um objeto",
};

export const PORTUGOL_ADVICE: PortugolAdvice = {
  program: {
    en: "the main block goes from a line `begin` to a line `end`",
    pt: "o bloco principal vai de uma linha `begin` a uma linha `end`",
  },
  routine: translated("method", "method twice(n)"),
  return: writeInstead("return"),
  if: translated("if", "if n gt 0 then"),
  afterIf: writeInstead("then"),
  else: writeInstead("else"),
  endIf: writeInstead("end-if"),
  switch: { en: "write an `if` for each case", pt: "escreva um `if` para cada caso" },
  while: RECURSE,
  for: RECURSE,
  afterLoop: RECURSE,
  repeat: RECURSE,
  endLoop: RECURSE,
  break: write("return 0"),
  end: closeWith("`end-if`, `end-method`, `end-class`, `end`"),
  write: translated("io.print", "io.print(n)"),
  read: {
    en: "BOL has no input: assign the value, as in `n = 5`",
    pt: "BOL não tem entrada: atribua o valor, como em `n = 5`",
  },
  integer: UNTYPED,
  real: UNTYPED,
  text: UNTYPED,
  character: UNTYPED,
  boolean: UNTYPED,
  void: UNTYPED,
  true: writeInstead("1"),
  false: writeInstead("0"),
  and: ONE_COMPARISON,
  or: ONE_COMPARISON,
  not: ONE_COMPARISON,
};

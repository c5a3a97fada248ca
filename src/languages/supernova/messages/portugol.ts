import { write, writeInstead } from "../../shared/advice.ts";
import { BRACE_ADVICE, type PortugolAdvice, translated } from "../../shared/portugol.ts";
import { advice } from "./check.ts";

export const PORTUGOL_ADVICE: PortugolAdvice = {
  ...BRACE_ADVICE,
  program: write("Name { classes commands }"),
  switch: write("if n == 1 { ... } else if n == 2 { ... } else { ... }"),
  for: write("while i < n { ...; i = i + 1 }"),
  repeat: write("while n > 0 { ... }"),
  break: advice.noBreak,
  write: translated("print", 'print("n = ", n)'),
  read: advice.input,
  real: { en: "use `int`: Supernova has no fractions", pt: "use `int`: Supernova não tem números fracionários" },
  text: writeInstead("string"),
  character: writeInstead("char"),
  boolean: writeInstead("boolean"),
  and: writeInstead("and"),
  or: writeInstead("or"),
  not: writeInstead("not"),
};

import { write, writeInstead } from "../../shared/advice.ts";
import { closeWith, type PortugolAdvice, translated } from "../../shared/portugol.ts";

export const PORTUGOL_ADVICE: PortugolAdvice = {
  program: write("module Main is begin ... endmodule"),
  routine: {
    en: "write `function` or `procedure`, as in `function Twice(n) is return 2 * n endfunction`",
    pt: "escreva `function` ou `procedure`, como em `function Dobro(n) is return 2 * n endfunction`",
  },
  return: writeInstead("return"),
  if: translated("if", "if n > 0 then ... endif"),
  afterIf: writeInstead("then"),
  else: writeInstead("else"),
  endIf: writeInstead("endif"),
  switch: write("case n of | 1 => ... else ... endcase"),
  while: translated("while", "while n > 0 do ... endwhile"),
  for: write("forall i in 1..n do ... endforall"),
  afterLoop: writeInstead("do"),
  repeat: write("repeat ... until n = 0"),
  break: writeInstead("exit"),
  endLoop: closeWith("`endwhile`, `endforall`"),
  end: closeWith("`endcase`, `endfunction`, `endprocedure`, `endmodule`"),
  write: {
    en: "write `WriteLn(x)` or `Write(x)`, after `from IO import all`",
    pt: "escreva `WriteLn(x)` ou `Write(x)`, depois de `from IO import all`",
  },
  read: {
    en: "write `n := ReadInteger()` or `line := ReadLine()`, after `from IO import all`",
    pt: "escreva `n := ReadInteger()` ou `linha := ReadLine()`, depois de `from IO import all`",
  },
  integer: translated("integer", "var n: integer"),
  real: write("var x: real"),
  text: translated("string", "var name: string"),
  character: translated("string", "var letter: string"),
  boolean: translated("boolean", "var done: boolean"),
  void: write("procedure P() is ... endprocedure"),
  true: writeInstead("true"),
  false: writeInstead("false"),
  and: writeInstead("and"),
  or: writeInstead("or"),
  not: writeInstead("not"),
};

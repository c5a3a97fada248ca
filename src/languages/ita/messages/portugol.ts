import { write, writeInstead } from "../../shared/advice.ts";
import { BRACE_ADVICE, type PortugolAdvice, translated } from "../../shared/portugol.ts";

export const PORTUGOL_ADVICE: PortugolAdvice = {
  ...BRACE_ADVICE,
  program: write("int main(void) { ... }"),
  write: translated("printf", 'printf("n = %d\\n", n);'),
  read: write('scanf("%d", &n);'),
  real: writeInstead("double"),
  text: write("char name[40]"),
  character: writeInstead("char"),
  boolean: writeInstead("int"),
  true: writeInstead("1"),
  false: writeInstead("0"),
};

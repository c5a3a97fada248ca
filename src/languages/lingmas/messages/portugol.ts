import { writeInstead } from "../../shared/advice.ts";
import { BRACE_ADVICE, type PortugolAdvice, translated } from "../../shared/portugol.ts";

export const PORTUGOL_ADVICE: PortugolAdvice = {
  ...BRACE_ADVICE,
  program: {
    en: "leave it out: a file's statements run from the top",
    pt: "omita-a: os comandos de um arquivo rodam a partir do início",
  },
  write: translated("print", 'print("n = ", n);'),
  read: {
    en: 'write `scanf("%d", n);`, or `line = readline();`',
    pt: 'escreva `scanf("%d", n);` ou `linha = readline();`',
  },
  real: writeInstead("float"),
  text: writeInstead("string"),
  character: writeInstead("string"),
  boolean: writeInstead("bool"),
};

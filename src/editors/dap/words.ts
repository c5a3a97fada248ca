import type { Text } from "../../diagnostics/text.ts";

/** What the user types in the console to end the input. */
export const END_OF_INPUT = "^D";

export const WORDS = {
  raised: { en: "Raised exceptions", pt: "Exceções lançadas" },
  locals: { en: "Locals", pt: "Locais" },
  globals: { en: "Globals", pt: "Globais" },
  written: { en: "Output and files, at this step", pt: "Saída e arquivos, neste passo" },
  thread: { en: "program", pt: "programa" },
  noProgram: {
    en: "`launch` needs `program`: the path of a source file, or a list of them",
    pt: "`launch` precisa de `program`: o caminho de um arquivo de código-fonte, ou uma lista deles",
  },
  notLaunched: { en: "no program has been launched", pt: "nenhum programa foi iniciado" },
  launchedTwice: { en: "a program has been launched already", pt: "um programa já foi iniciado" },
  running: { en: "the program is running; pause it first", pt: "o programa está em execução; pause-o antes" },
  noException: { en: "the program has not stopped at an exception", pt: "o programa não parou em uma exceção" },
  foreignFile: { en: "this file is not part of the program", pt: "este arquivo não faz parte do programa" },
  unsupported: (request: string): Text => ({
    en: `\`${request}\` is not supported`,
    pt: `\`${request}\` não tem suporte`,
  }),
  malformed: (request: string): Text => ({
    en: `the arguments of \`${request}\` are not as the protocol has them`,
    pt: `os argumentos de \`${request}\` não seguem o protocolo`,
  }),
  awaitsInput: {
    en: `The program is waiting for input. Type a line in the debug console, or ${END_OF_INPUT} to end the input.`,
    pt: `O programa espera pela entrada. Digite uma linha no console de depuração, ou ${END_OF_INPUT} para encerrá-la.`,
  },
} as const;

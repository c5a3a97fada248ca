import { catalogue } from "../diagnostics/catalogue.ts";

export const messages = catalogue({
  emptyFile: () => ({
    en: "this file is empty; write a program in it, and check that you saved it",
    pt: "este arquivo está vazio; escreva um programa nele e confira se o salvou",
  }),
  binaryFile: () => ({
    en: "this is a binary file, not source code; save the program as plain text (UTF-8)",
    pt: "este arquivo é binário, não é código-fonte; salve o programa como texto simples (UTF-8)",
  }),
  fileTooLarge: (megabytes: number) => ({
    en: `this file is larger than the limit of ${megabytes} MB; split it into several files`,
    pt: `este arquivo passa do limite de ${megabytes} MB; divida-o em vários arquivos`,
  }),
  programTooLarge: () => ({
    en: "the program is too large or too deeply nested for the compiler's memory",
    pt: "o programa é grande ou aninhado demais para a memória do compilador",
    help: { en: "split it into smaller routines", pt: "divida-o em rotinas menores" },
  }),
});

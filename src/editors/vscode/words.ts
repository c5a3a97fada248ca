import type { Text } from "../../diagnostics/text.ts";

export const WORDS = {
  description: {
    en: "Ita (and C), BOL, Supernova, Lingmas and LL, with their compiler inside",
    pt: "Ita (e C), BOL, Supernova, Lingmas e LL, com o compilador incluído",
  },
  run: { en: "Run", pt: "Executar" },
  restricted: { en: "Programs are checked, but not run.", pt: "Os programas são verificados, mas não executados." },
  useForC: { en: "Use Cruzeiro for `.c` and `.h` files.", pt: "Usar o Cruzeiro nos arquivos `.c` e `.h`." },
  useForLL: {
    en: "Take `.ll` files for LL, and not for LLVM's assembly.",
    pt: "Tratar os arquivos `.ll` como LL, e não como código do LLVM.",
  },
  locale: {
    en: "The language of messages. `auto` follows the editor.",
    pt: "O idioma das mensagens. `auto` acompanha o editor.",
  },
  includeDirectories: {
    en: "Further folders with headers and modules, as `-I`. They are relative to the workspace.",
    pt: "Outras pastas com cabeçalhos e módulos, como em `-I`. São relativas ao espaço de trabalho.",
  },
  defines: { en: "Macros to define, as `-D`.", pt: "Macros a definir, como em `-D`." },
  checked: {
    en: "Run C and Ita with `--checked`, which stops at each memory mistake and says why. Programs are slower with it.",
    pt: "Executar C e Ita com `--checked`, que interrompe o programa em cada erro de memória e explica o motivo. Os programas ficam mais lentos.",
  },
  runArguments: {
    en: "What Run adds to `cruzeiro run`, a word an item: options, further files, or `--` and the program's arguments.",
    pt: "O que Executar acrescenta a `cruzeiro run`, uma palavra por item: opções, outros arquivos, ou `--` e os argumentos do programa.",
  },
  simpleTerminal: {
    en: "Give programs their input a line at a time, through a pipe. This is always so on Windows.",
    pt: "Entregar a entrada aos programas linha a linha, por um pipe. No Windows é sempre assim.",
  },
  program: {
    en: "The source file, or all the units with the main one first. By default, the file being edited.",
    pt: "O arquivo de código-fonte, ou todas as unidades, com a principal primeiro. Por padrão, o arquivo em edição.",
  },
  args: { en: "The program's arguments.", pt: "Os argumentos do programa." },
  stdin: {
    en: "The text of its input. Without it, the input is typed in the debug console.",
    pt: "O texto da entrada. Sem ele, a entrada é digitada no console de depuração.",
  },
  cwd: {
    en: "Its working folder. By default, that of the main file.",
    pt: "A pasta de trabalho. Por padrão, a do arquivo principal.",
  },
  stopOnEntry: { en: "Stop at the first statement.", pt: "Parar no primeiro comando." },
  saveFirst: { en: "Save the file, and then run it.", pt: "Salve o arquivo e depois execute-o." },
} as const satisfies Record<string, Text>;

export function ended(status: number | null): Text {
  if (status === null) return { en: "Stopped. Press Enter to close.", pt: "Interrompido. Tecle Enter para fechar." };
  return {
    en: `Ended with status ${status}. Press Enter to close.`,
    pt: `Terminou com o código ${status}. Tecle Enter para fechar.`,
  };
}

/** Headers that programs written for other compilers ask for, with what to do in their absence. */
import type { Text } from "../../../diagnostics/text.ts";

function replacedBy(header: string): Text {
  return { en: `include \`<${header}>\` in its place`, pt: `inclua \`<${header}>\` no lugar dele` };
}

const ADVICE: readonly (readonly [RegExp, Text])[] = [
  [/^(malloc|alloca)\.h$/, replacedBy("stdlib.h")],
  [/^(memory|strings)\.h$/, replacedBy("string.h")],
  [
    /^(iostream(\.h)?|iomanip|fstream|vector|algorithm|bits\/stdc\+\+\.h)$/,
    {
      en: "it belongs to C++; here input and output are `scanf` and `printf`, from `<stdio.h>`",
      pt: "ele é de C++; aqui, a entrada e a saída são `scanf` e `printf`, de `<stdio.h>`",
    },
  ],
  [
    /^(conio|windows|dos|unistd|signal|pthread|fcntl|termios|sys\/\w+)\.h$/,
    {
      en: "it needs an operating system, and a module has only files and a clock: remove it, and the calls that use it",
      pt: "ele depende de um sistema operacional, e um módulo só tem arquivos e relógio: remova-o, com as chamadas que o usam",
    },
  ],
  [
    /^(complex|tgmath)\.h$/,
    {
      en: "complex numbers (`_Complex`) are not supported: use a struct of two `double`s",
      pt: "não há suporte a números complexos (`_Complex`): use uma struct com dois `double`",
    },
  ],
];

export function adviceOnHeader(name: string): Text | undefined {
  return ADVICE.find(([pattern]) => pattern.test(name))?.[1];
}

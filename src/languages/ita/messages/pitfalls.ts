/** Uses of the library that compile, and then go wrong. */

import { catalogue } from "../../../diagnostics/catalogue.ts";
import { endingOnCommandLine } from "../../../diagnostics/command-line.ts";

export const pitfallMessages = catalogue({
  freedPointer: (pointer: string, isFreedAgain: boolean) => ({
    en: isFreedAgain ? `\`${pointer}\` is freed a second time` : `\`${pointer}\` is used after it was freed`,
    pt: isFreedAgain ? `\`${pointer}\` é liberado pela segunda vez` : `\`${pointer}\` é usado depois de liberado`,
    help: isFreedAgain
      ? { en: "remove one of the calls of `free`", pt: "remova uma das chamadas de `free`" }
      : {
          en: "call `free` last, after copying what you still need to a variable",
          pt: "chame `free` por último, depois de copiar para uma variável o que ainda for preciso",
        },
  }),
  pointerSizeAllocated: (wanted: string) => ({
    en: `this is the size of a pointer, but the block is to hold \`${wanted}\``,
    pt: `este é o tamanho de um ponteiro, mas o bloco deve guardar \`${wanted}\``,
    help: {
      en: `write \`sizeof(${wanted})\`, times the number of elements`,
      pt: `escreva \`sizeof(${wanted})\`, vezes o número de elementos`,
      edits: [{ at: "span", text: `sizeof(${wanted})` }],
    },
  }),
  stringIntoCharacter: (conversion: string, target: string) => ({
    en: `\`${conversion}\` stores a string and its final zero, but \`${target}\` holds a single \`char\``,
    pt: `\`${conversion}\` guarda uma string e seu zero final, mas em \`${target}\` só cabe um \`char\``,
    help: {
      en: 'read one character with `" %c"`, or a word into an array of `char`',
      pt: 'leia um caractere com `" %c"`, ou uma palavra em um vetor de `char`',
    },
  }),
  unboundedInput: () => ({
    en: "`gets` does not know the size of the array, and writes past its end when the line is long",
    pt: "`gets` não sabe o tamanho do vetor, e escreve além do fim dele quando a linha é longa",
    help: {
      en: "write `fgets(text, sizeof text, stdin)`, which also keeps the line's `\\n`",
      pt: "escreva `fgets(texto, sizeof texto, stdin)`, que também guarda o `\\n` da linha",
    },
  }),
  flushedInput: () => ({
    en: "`fflush(stdin)` drops the rest of the line only on a terminal; with input from a file or a pipe it does nothing",
    pt: "`fflush(stdin)` só descarta o resto da linha em um terminal; com a entrada vinda de arquivo ou pipe, não faz nada",
    help: endingOnCommandLine(
      {
        en: 'start the next format with a space, as in `" %c"`',
        pt: 'comece o próximo formato com um espaço, como em `" %c"`',
      },
      { en: ", or use `--windows`", pt: ", ou use `--windows`" },
    ),
  }),
});

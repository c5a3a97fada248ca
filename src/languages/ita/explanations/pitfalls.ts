/** Explanations of the warnings about calls of the library. */
import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { after, insideMain } from "./examples.ts";

const NODE = "struct node { int value; struct node *next; };";

export const pitfallExplanations: Explanations = {
  "freed-pointer": after(
    `${NODE}\nstruct node *list;`,
    insideMain(
      "After `free`, the block's bytes may be anything, or belong to another block. The warning is given only where every path has freed the pointer.",
      "Depois de `free`, os bytes do bloco podem ser qualquer coisa, ou pertencer a outro bloco. O aviso só é dado onde todos os caminhos liberaram o ponteiro.",
      "while (list != NULL) {\n    free(list);\n    list = list->next;\n}",
      "while (list != NULL) {\n    struct node *next = list->next;\n    free(list);\n    list = next;\n}",
    ),
  ),
  "pointer-size-allocated": after(
    NODE,
    insideMain(
      "A pointer has the same few bytes whatever it points to. A block needs the size of what it holds.",
      "Um ponteiro tem os mesmos poucos bytes, aponte para o que apontar. Um bloco precisa do tamanho daquilo que guarda.",
      "struct node *first = malloc(sizeof(struct node *));\nfree(first);",
      "struct node *first = malloc(sizeof(struct node));\nfree(first);",
    ),
  ),
  "string-into-character": insideMain(
    "Even a word of one letter takes two bytes, as a string ends in a zero. The second one overwrites a neighbouring variable.",
    "Mesmo uma palavra de uma letra ocupa dois bytes, pois uma string termina em zero. O segundo sobrescreve uma variável vizinha.",
    'char answer;\nscanf("%s", &answer);',
    'char answer;\nscanf(" %c", &answer);',
  ),
  "unbounded-input": insideMain(
    "No array is long enough for every line, so C11 removed `gets`. `fgets` is told where to stop.",
    "Nenhum vetor é grande o bastante para qualquer linha, e por isso o C11 removeu `gets`. `fgets` sabe onde parar.",
    "char name[40];\ngets(name);",
    "char name[40];\nfgets(name, sizeof name, stdin);",
  ),
  "flushed-input": insideMain(
    "C defines `fflush` only for output. A program that counts on it to drop input works when typed at, and fails when a judge feeds it a file.",
    "C só define `fflush` para saídas. Um programa que conta com ele para descartar a entrada funciona no teclado, e falha quando um juiz lhe dá um arquivo.",
    'char answer;\nfflush(stdin);\nscanf("%c", &answer);',
    'char answer;\nscanf(" %c", &answer);',
  ),
};

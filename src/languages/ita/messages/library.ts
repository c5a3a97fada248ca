/** What an editor says of the functions of the C library that a first course uses. */
import type { Text } from "../../../diagnostics/text.ts";
import { DRAWING_SUMMARIES } from "../../shared/drawing-summaries.ts";

const SUMMARIES: Readonly<Record<string, Text>> = {
  ...DRAWING_SUMMARIES,
  printf: {
    en: "Writes text to the standard output, with each `%` of `format` replaced by an argument.",
    pt: "Escreve um texto na saída padrão, trocando cada `%` de `format` por um argumento.",
  },
  fprintf: { en: "As `printf`, but writes to `file`.", pt: "Como `printf`, mas escreve em `file`." },
  sprintf: {
    en: "As `printf`, but writes to the string `target`, which must have room.",
    pt: "Como `printf`, mas escreve na string `target`, que precisa ter espaço.",
  },
  snprintf: {
    en: "As `sprintf`, but writes at most `capacity` bytes, the final zero included.",
    pt: "Como `sprintf`, mas escreve no máximo `capacity` bytes, incluindo o zero final.",
  },
  scanf: {
    en: "Reads values into the addresses after `format`. Returns how many it stored, or `EOF`.",
    pt: "Lê valores para os endereços depois de `format`. Retorna quantos guardou, ou `EOF`.",
  },
  fscanf: { en: "As `scanf`, but reads from `file`.", pt: "Como `scanf`, mas lê de `file`." },
  sscanf: { en: "As `scanf`, but reads from `string`.", pt: "Como `scanf`, mas lê de `string`." },
  puts: { en: "Writes a string, and then a line's end.", pt: "Escreve uma string e depois um fim de linha." },
  fputs: {
    en: "Writes a string to `file`, and adds nothing.",
    pt: "Escreve uma string em `file`, sem acrescentar nada.",
  },
  putchar: { en: "Writes one character.", pt: "Escreve um caractere." },
  fputc: { en: "Writes one character to `file`.", pt: "Escreve um caractere em `file`." },
  getchar: {
    en: "Reads one character. Returns `EOF` when there are no more.",
    pt: "Lê um caractere. Retorna `EOF` quando não há mais.",
  },
  fgetc: {
    en: "Reads one character from `file`. Returns `EOF` when there are no more.",
    pt: "Lê um caractere de `file`. Retorna `EOF` quando não há mais.",
  },
  fgets: {
    en: "Reads a line with its `\\n`, up to `capacity - 1` bytes. Returns `NULL` when there is none.",
    pt: "Lê uma linha com seu `\\n`, até `capacity - 1` bytes. Retorna `NULL` quando não há nenhuma.",
  },
  fopen: {
    en: 'Opens a file to read ("r"), write ("w") or append ("a"). Returns `NULL` if it cannot.',
    pt: 'Abre um arquivo para ler ("r"), escrever ("w") ou acrescentar ("a"). Retorna `NULL` se não consegue.',
  },
  fclose: { en: "Writes what is pending, and closes the file.", pt: "Escreve o que está pendente e fecha o arquivo." },
  fflush: { en: "Writes what is pending.", pt: "Escreve o que está pendente." },
  fread: {
    en: "Reads `count` items of `size` bytes. Returns how many it read.",
    pt: "Lê `count` itens de `size` bytes. Retorna quantos leu.",
  },
  fwrite: {
    en: "Writes `count` items of `size` bytes. Returns how many it wrote.",
    pt: "Escreve `count` itens de `size` bytes. Retorna quantos escreveu.",
  },
  fseek: {
    en: "Moves to `offset` bytes from `SEEK_SET`, `SEEK_CUR` or `SEEK_END`.",
    pt: "Vai para `offset` bytes a partir de `SEEK_SET`, `SEEK_CUR` ou `SEEK_END`.",
  },
  ftell: { en: "The position in the file, in bytes.", pt: "A posição no arquivo, em bytes." },
  feof: {
    en: "Whether a read has already failed at the end of the file.",
    pt: "Diz se uma leitura já falhou no fim do arquivo.",
  },
  malloc: {
    en: "Allocates `size` bytes, with no particular values. Returns `NULL` if there is no room.",
    pt: "Aloca `size` bytes, sem valores definidos. Retorna `NULL` se não há espaço.",
  },
  calloc: {
    en: "Allocates `count` items of `size` bytes, all zero. Returns `NULL` if there is no room.",
    pt: "Aloca `count` itens de `size` bytes, todos zerados. Retorna `NULL` se não há espaço.",
  },
  realloc: {
    en: "Changes the size of a block, which may move. Returns `NULL`, and keeps it, if there is no room.",
    pt: "Muda o tamanho de um bloco, que pode mudar de lugar. Retorna `NULL`, e o mantém, se não há espaço.",
  },
  free: {
    en: "Gives back an allocated block, which must not be used again.",
    pt: "Devolve um bloco alocado, que não pode mais ser usado.",
  },
  exit: {
    en: "Ends the program. A `status` of 0 means success.",
    pt: "Encerra o programa. Um `status` 0 indica sucesso.",
  },
  atoi: { en: "The integer that a string starts with, or 0.", pt: "O inteiro com que uma string começa, ou 0." },
  atof: {
    en: "The real number that a string starts with, or 0.",
    pt: "O número real com que uma string começa, ou 0.",
  },
  strtol: {
    en: "The integer that a string starts with. Unless `end` is `NULL`, `*end` is set to what follows it.",
    pt: "O inteiro com que uma string começa. Se `end` não é `NULL`, `*end` recebe o que vem depois dele.",
  },
  abs: {
    en: "The absolute value of an integer. For a real number, use `fabs`.",
    pt: "O valor absoluto de um inteiro. Para um número real, use `fabs`.",
  },
  rand: { en: "A pseudo-random number from 0 to `RAND_MAX`.", pt: "Um número pseudoaleatório de 0 a `RAND_MAX`." },
  srand: { en: "Chooses the sequence that `rand` gives.", pt: "Escolhe a sequência que `rand` produz." },
  qsort: {
    en: "Sorts an array. `compare` gets the addresses of two items, and returns less than 0 if the first comes first.",
    pt: "Ordena um vetor. `compare` recebe os endereços de dois itens e retorna menos que 0 se o primeiro vem antes.",
  },
  bsearch: {
    en: "Finds `key` in a sorted array. Returns the item's address, or `NULL`.",
    pt: "Procura `key` em um vetor ordenado. Retorna o endereço do item, ou `NULL`.",
  },
  strlen: { en: "The number of bytes before the final zero.", pt: "O número de bytes antes do zero final." },
  strcpy: {
    en: "Copies a string to `target`, which must have room.",
    pt: "Copia uma string para `target`, que precisa ter espaço.",
  },
  strncpy: {
    en: "Copies at most `size` bytes. A longer string is left with no final zero.",
    pt: "Copia no máximo `size` bytes. Uma string mais longa fica sem o zero final.",
  },
  strcat: {
    en: "Adds `source` to the end of `target`, which must have room.",
    pt: "Acrescenta `source` ao fim de `target`, que precisa ter espaço.",
  },
  strcmp: {
    en: "Returns 0 if the strings are equal, less than 0 if `left` comes first, and else more than 0.",
    pt: "Retorna 0 se as strings são iguais, menos que 0 se `left` vem antes, e mais que 0 se vem depois.",
  },
  strncmp: { en: "As `strcmp`, for at most `limit` bytes.", pt: "Como `strcmp`, para no máximo `limit` bytes." },
  strchr: {
    en: "The address of the first `wanted` in a string, or `NULL`.",
    pt: "O endereço do primeiro `wanted` em uma string, ou `NULL`.",
  },
  strstr: {
    en: "The address of the first `pattern` in a string, or `NULL`.",
    pt: "O endereço do primeiro `pattern` em uma string, ou `NULL`.",
  },
  strtok: {
    en: "Cuts the next word out of a string, which it changes. Pass `NULL` to go on in the same string.",
    pt: "Separa a próxima palavra de uma string, que é alterada. Passe `NULL` para continuar na mesma string.",
  },
  strdup: {
    en: "A copy of a string, in a block that must be freed.",
    pt: "Uma cópia de uma string, em um bloco que deve ser liberado.",
  },
  memcpy: {
    en: "Copies `size` bytes. If the two places overlap, use `memmove`.",
    pt: "Copia `size` bytes. Se as duas áreas se sobrepõem, use `memmove`.",
  },
  memset: { en: "Sets each of `size` bytes to `byte`.", pt: "Dá o valor `byte` a cada um de `size` bytes." },
  sqrt: { en: "The square root.", pt: "A raiz quadrada." },
  pow: { en: "`base` raised to `exponent`.", pt: "`base` elevado a `exponent`." },
  fabs: { en: "The absolute value of a real number.", pt: "O valor absoluto de um número real." },
  floor: { en: "Rounds down.", pt: "Arredonda para baixo." },
  ceil: { en: "Rounds up.", pt: "Arredonda para cima." },
  fmod: { en: "The remainder of `x / y`, with the sign of `x`.", pt: "O resto de `x / y`, com o sinal de `x`." },
  log: {
    en: "The natural logarithm. For base 10, use `log10`.",
    pt: "O logaritmo natural. Para a base 10, use `log10`.",
  },
  sin: { en: "The sine of an angle in radians.", pt: "O seno de um ângulo em radianos." },
  cos: { en: "The cosine of an angle in radians.", pt: "O cosseno de um ângulo em radianos." },
  time: { en: "The seconds since the start of 1970.", pt: "Os segundos desde o início de 1970." },
};

export function librarySummary(name: string): Text | undefined {
  return Object.hasOwn(SUMMARIES, name) ? SUMMARIES[name] : undefined;
}

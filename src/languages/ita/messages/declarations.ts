/** Messages about types, declarations and initialisers. */
import { catalogue } from "../../../diagnostics/catalogue.ts";

export const declarationMessages = catalogue({
  incompleteType: (type: string) => ({
    en: `the size of \`${type}\` is not known here`,
    pt: `o tamanho de \`${type}\` não é conhecido aqui`,
    help: {
      en: "define the type in full before this use, or use a pointer to it",
      pt: "defina o tipo por completo antes deste uso, ou use um ponteiro para ele",
    },
  }),
  incompleteElement: (type: string) => ({
    en: `an array cannot have elements of type \`${type}\`, whose size is not known`,
    pt: `um vetor não pode ter elementos do tipo \`${type}\`, cujo tamanho não é conhecido`,
    help: {
      en: "only the first length may be left out, as in `int m[][3]`; a struct must be defined first",
      pt: "só a primeira dimensão pode ser omitida, como em `int m[][3]`; uma struct deve ser definida antes",
    },
  }),
  incompleteField: (name: string, type: string, kind: string) => ({
    en: `the member \`${name}\` has the type \`${type}\`, whose size is not known here`,
    pt: `o membro \`${name}\` tem o tipo \`${type}\`, cujo tamanho não é conhecido aqui`,
    help: {
      en: kind === "array" ? "give the array a length" : `make it a pointer: \`*${name}\``,
      pt: kind === "array" ? "dê um tamanho ao vetor" : `transforme-o em ponteiro: \`*${name}\``,
    },
  }),
  voidVariable: (name: string) => ({
    en: `\`${name}\` cannot have the type \`void\``,
    pt: `\`${name}\` não pode ter o tipo \`void\``,
    help: { en: "give it the type of the values that it will hold", pt: "use o tipo dos valores que serão guardados" },
  }),
  missingLength: (name: string) => ({
    en: `the array \`${name}\` has no length`,
    pt: `o vetor \`${name}\` não tem tamanho`,
    help: {
      en: "write one between the brackets, or give the array an initialiser",
      pt: "escreva um entre os colchetes, ou dê um inicializador ao vetor",
    },
  }),
  variableLengthArray: () => ({
    en: "this array's length must be a constant: only a function's automatic variables may have one that varies",
    pt: "o tamanho deste vetor deve ser constante: só as variáveis automáticas de uma função podem ter tamanho variável",
    help: {
      en: "use a length from `#define` or `enum` (a `const` variable is not a constant), or allocate with `malloc`",
      pt: "use um tamanho dado por `#define` ou `enum` (uma variável `const` não é uma constante), ou aloque com `malloc`",
    },
  }),
  initializedVariableArray: () => ({
    en: "an array whose length is not a constant cannot have an initialiser",
    pt: "um vetor cujo tamanho não é constante não pode ter inicializador",
    help: {
      en: "fill it with a loop or `memset`, or take its length from `#define` (a `const` variable is not a constant)",
      pt: "preencha-o com um laço ou `memset`, ou dê o tamanho com `#define` (uma variável `const` não é uma constante)",
    },
  }),
  recodedBytes: () => ({
    en: "this file is in Windows-1252, but its strings become UTF-8, where an accented letter takes two bytes",
    pt: "este arquivo está em Windows-1252, mas suas strings viram UTF-8, em que uma letra acentuada ocupa dois bytes",
    help: {
      en: "for an exact byte, write its number, as in `\\xe7`",
      pt: "para um byte exato, escreva o número dele, como em `\\xe7`",
    },
  }),
  invalidAlignment: (greatest: number) => ({
    en: `an alignment must be a power of two, up to ${greatest}`,
    pt: `um alinhamento deve ser uma potência de dois, até ${greatest}`,
  }),
  invalidIndexRange: (most: number) => ({
    en: `a range of indexes must go upwards, and cover at most ${most} elements`,
    pt: `um intervalo de índices deve ser crescente e cobrir no máximo ${most} elementos`,
  }),
  negativeLength: (length: bigint) => ({
    en: `an array cannot have ${length} elements`,
    pt: `um vetor não pode ter ${length} elementos`,
    help: { en: "give it a positive length", pt: "dê a ele um tamanho positivo" },
  }),
  typeTooLarge: (type: string) => ({
    en: `\`${type}\` would take 2 GB or more`,
    pt: `\`${type}\` ocuparia 2 GB ou mais`,
    help: {
      en: "make it smaller: all of a program's memory is at most that large",
      pt: "diminua-o: toda a memória de um programa tem no máximo esse tamanho",
    },
  }),
  invalidResult: (type: string) => ({
    en: `a function cannot return \`${type}\``,
    pt: `uma função não pode retornar \`${type}\``,
    help: {
      en: "return a pointer to it, or put it inside a struct",
      pt: "retorne um ponteiro para ele, ou coloque-o dentro de uma struct",
    },
  }),
  invalidBitWidth: (least: number, most: number) => ({
    en: `the width of this bit-field must be from ${least} to ${most}`,
    pt: `a largura deste campo de bits deve ser de ${least} a ${most}`,
  }),
  misplacedSpecifier: (word: string) => ({
    en: `\`${word}\` has no meaning in this declaration`,
    pt: `\`${word}\` não tem sentido nesta declaração`,
    help: { en: `remove \`${word}\``, pt: `remova \`${word}\`` },
  }),
  misplacedInitializer: (name: string) => ({
    en: `this declaration of \`${name}\` makes no variable, so it cannot have an initialiser`,
    pt: `esta declaração de \`${name}\` não cria uma variável, então não pode ter inicializador`,
    help: { en: "remove the `=` and what follows it", pt: "remova o `=` e o que vem depois dele" },
  }),
  initializedMember: (isInClass: boolean) => ({
    en: "a member cannot have an initialiser",
    pt: "um membro não pode ter inicializador",
    help: {
      en: isInClass ? "assign the value in an `init`" : "give the value where a variable of the type is declared",
      pt: isInClass ? "atribua o valor em um `init`" : "dê o valor onde uma variável do tipo é declarada",
    },
  }),
  initializerNotConstant: () => ({
    en: "a global or static variable must be initialised with a constant",
    pt: "uma variável global ou estática deve ser inicializada com uma constante",
    help: {
      en: "declare it with no initialiser, and assign this value inside a function",
      pt: "declare-a sem inicializador e atribua este valor dentro de uma função",
    },
  }),
  tooManyInitializers: (type: string) => ({
    en: `there are more values here than \`${type}\` can hold`,
    pt: `há mais valores aqui do que cabem em \`${type}\``,
    help: {
      en: "remove the extra values, or make room for them",
      pt: "remova os valores a mais, ou abra espaço para eles",
    },
  }),
  arrayNeedsBraces: () => ({
    en: "an array is initialised with a list in braces",
    pt: "um vetor é inicializado com uma lista entre chaves",
    help: {
      en: "write `{ first, second, ... }`; to copy another array, use `memcpy` or `strcpy`",
      pt: "escreva `{ primeiro, segundo, ... }`; para copiar outro vetor, use `memcpy` ou `strcpy`",
    },
  }),
  stringTooLong: (needed: number, length: number) => ({
    en: `this string needs ${needed} elements, with its final zero, but the array has ${length}`,
    pt: `esta string precisa de ${needed} elementos, contando o zero final, mas o vetor tem ${length}`,
    help: { en: "make the array longer, or leave its length out", pt: "aumente o vetor, ou omita seu tamanho" },
  }),
  indexOutOfBounds: (index: bigint, length?: number) => ({
    en: `the index ${index} is outside the array${length === undefined ? "" : `, which has ${length} elements`}`,
    pt: `o índice ${index} está fora do vetor${length === undefined ? "" : `, que tem ${length} elementos`}`,
    help: { en: "indexes go from 0 to the length less one", pt: "os índices vão de 0 até o tamanho menos um" },
  }),
  misplacedBraces: () => ({
    en: "a list in braces can only initialise a variable where it is declared",
    pt: "uma lista entre chaves só pode inicializar uma variável em sua declaração",
    help: {
      en: "assign the parts one by one, or write the type first, as in `(struct point){1, 2}`",
      pt: "atribua as partes uma a uma, ou escreva o tipo antes, como em `(struct point){1, 2}`",
    },
  }),
  misplacedRange: () => ({
    en: "a range with `..` can only be part of a set",
    pt: "um intervalo com `..` só pode fazer parte de um conjunto",
    help: { en: "list the values one by one", pt: "liste os valores um a um" },
  }),
  staticAssertionFailed: (text?: string) => ({
    en: `this static assertion is false${text === undefined ? "" : `: ${text}`}`,
    pt: `esta asserção estática é falsa${text === undefined ? "" : `: ${text}`}`,
  }),
});

/** Explanations of the errors about types, declarations and initialisers. */
import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { after, beforeMain, inC, insideMain, wholeProgram } from "./examples.ts";

export const declarationExplanations: Explanations = {
  "incomplete-type": beforeMain(
    "A struct that is only named, and not defined, has no size and no members yet. Only pointers to it can be used.",
    "Uma struct apenas citada, e não definida, ainda não tem tamanho nem membros. Só é possível usar ponteiros para ela.",
    "struct point origin;",
    "struct point { int x, y; };\nstruct point origin;",
  ),
  "incomplete-element": beforeMain(
    "To find an element, the compiler needs the size of those before it. So only the first length of an array may be left out.",
    "Para achar um elemento, o compilador precisa do tamanho dos anteriores. Por isso só a primeira dimensão de um vetor pode ser omitida.",
    "int corner(int grid[][]) { return grid[0][0]; }",
    "int corner(int grid[][3]) { return grid[0][0]; }",
  ),
  "incomplete-field": beforeMain(
    "A member is stored inside its struct, so its size must be known. A struct cannot hold itself, but can point to itself.",
    "Um membro fica dentro de sua struct, então seu tamanho deve ser conhecido. Uma struct não pode conter a si mesma, mas pode apontar para si mesma.",
    "struct node { int value; struct node next; };",
    "struct node { int value; struct node *next; };",
  ),
  "void-variable": beforeMain(
    "`void` means no value at all, so nothing can be stored in it.",
    "`void` significa nenhum valor, então nada pode ser guardado nele.",
    "void total;",
    "int total;",
  ),
  "missing-length": beforeMain(
    "An array has a fixed length, which is written in its brackets or counted from its initialiser.",
    "Um vetor tem tamanho fixo, escrito entre os colchetes ou contado a partir de seu inicializador.",
    "int marks[];",
    "int marks[10];",
  ),
  "variable-length-array": beforeMain(
    "A global or static array exists before the program runs, so its length must be known when it is compiled. In C, a `const` variable is not such a constant.",
    "Um vetor global ou estático existe antes de o programa rodar, então seu tamanho deve ser conhecido na compilação. Em C, uma variável `const` não é uma constante desse tipo.",
    "const int count = 10;\nint marks[count];",
    "enum { count = 10 };\nint marks[count];",
  ),
  "initialized-variable-array": insideMain(
    "An initialiser is laid out when the program is compiled, and this array's length is known only when it runs.",
    "Um inicializador é montado na compilação, e o tamanho deste vetor só é conhecido na execução.",
    "int count = 10;\nint marks[count] = {0};",
    "int count = 10;\nint marks[count];\nmemset(marks, 0, sizeof marks);",
  ),
  "not-valid-c": insideMain(
    "C does not allow this, and gcc stops at it. Cruzeiro goes on with the plain meaning, but the program would not compile elsewhere.",
    "C não permite isto, e o gcc para aqui. O Cruzeiro continua com o sentido evidente, mas o programa não compilaria em outro lugar.",
    "register int count = 0;\nint *where = &count;\nreturn *where;",
    "int count = 0;\nint *where = &count;\nreturn *where;",
  ),
  "invalid-alignment": beforeMain(
    "An alignment says that an address is a multiple of some number, which must be 1, 2, 4, 8 and so on.",
    "Um alinhamento diz que um endereço é múltiplo de certo número, que deve ser 1, 2, 4, 8 e assim por diante.",
    "_Alignas(12) char buffer[48];",
    "_Alignas(16) char buffer[48];",
  ),
  "invalid-index-range": beforeMain(
    "`[first ... last] = value` gives the value to each element from the first index to the last. For millions of them, use a loop.",
    "`[primeiro ... ultimo] = valor` dá o valor a cada elemento, do primeiro índice ao último. Para milhões deles, use um laço.",
    "int marks[10] = {[9 ... 0] = 7};",
    "int marks[10] = {[0 ... 9] = 7};",
  ),
  "negative-length": beforeMain(
    "The number in an array's brackets is how many elements it has.",
    "O número entre os colchetes de um vetor é a quantidade de elementos que ele tem.",
    "int marks[-1];",
    "int marks[1];",
  ),
  "type-too-large": beforeMain(
    "Addresses have 32 bits, and no one variable can take 2 GB or more.",
    "Os endereços têm 32 bits, e nenhuma variável pode ocupar 2 GB ou mais.",
    "int grid[100000][100000];",
    "int grid[1000][1000];",
  ),
  "invalid-result": beforeMain(
    "Arrays and functions are not values that can be copied, so a function cannot return one.",
    "Vetores e funções não são valores que se possam copiar, então uma função não pode retorná-los.",
    "typedef int Pair[2];\nPair origin(void);",
    "typedef struct { int items[2]; } Pair;\nPair origin(void);",
  ),
  "invalid-bit-width": beforeMain(
    "A bit-field has at least one bit, and no more than its type has. Only one with no name may have none.",
    "Um campo de bits tem pelo menos um bit, e não mais do que o seu tipo. Só um campo sem nome pode ter zero.",
    "struct flags { unsigned mask: 40; };",
    "struct flags { unsigned long mask: 40; };",
  ),
  "misplaced-specifier": beforeMain(
    "Each storage class has its places: `auto` and `register` in blocks, `static` and `extern` on variables and functions.",
    "Cada classe de armazenamento tem seu lugar: `auto` e `register` em blocos, `static` e `extern` em variáveis e funções.",
    "register int total;",
    "int total;",
  ),
  "misplaced-initializer": beforeMain(
    "Only the definition of a variable has an initialiser. A `typedef`, a prototype and a block's `extern` define none.",
    "Só a definição de uma variável tem inicializador. Um `typedef`, um protótipo e um `extern` em um bloco não definem nenhuma.",
    "typedef int Count = 0;",
    "typedef int Count;\nCount total = 0;",
  ),
  "initialized-member": beforeMain(
    "A class or a struct describes its objects, and holds no values itself. `new` sets every attribute to zero, and `init` does the rest.",
    "Uma classe ou struct descreve seus objetos, e não guarda valores. `new` zera todos os atributos, e `init` faz o resto.",
    "class Die { int sides = 6; }",
    "class Die { int sides; public: init() { sides = 6; } }",
  ),
  "initializer-not-constant": wholeProgram(
    "Global and static variables get their values before any code runs, so those must be constants.",
    "Variáveis globais e estáticas recebem seus valores antes de qualquer código ser executado, então eles devem ser constantes.",
    "class Die {}\nDie die = new Die;\nint main(void) { return 0; }",
    "class Die {}\nDie die;\nint main(void) { die = new Die; return 0; }",
  ),
  "too-many-initializers": beforeMain(
    "An initialiser may have fewer values than the variable has parts, and the rest are zero. It may not have more.",
    "Um inicializador pode ter menos valores do que as partes da variável, e o resto fica zero. Não pode ter mais.",
    "int primes[2] = {2, 3, 5};",
    "int primes[] = {2, 3, 5};",
  ),
  "array-needs-braces": beforeMain(
    "An array takes a list of values in braces. Only an array of characters may take a string instead.",
    "Um vetor recebe uma lista de valores entre chaves. Só um vetor de caracteres pode receber uma string no lugar dela.",
    "int marks[10] = 0;",
    "int marks[10] = {0};",
  ),
  "string-too-long": beforeMain(
    "A string takes one element for each byte, and one more for the zero that ends it.",
    "Uma string ocupa um elemento para cada byte, e mais um para o zero que a termina.",
    'char word[3] = "hello";',
    'char word[6] = "hello";',
  ),
  "index-out-of-bounds": insideMain(
    "The indexes of an array of n elements go from 0 to n - 1. Any other reaches memory that belongs to something else.",
    "Os índices de um vetor de n elementos vão de 0 a n - 1. Qualquer outro alcança memória que pertence a outra coisa.",
    "int marks[3];\nmarks[3] = 7;",
    "int marks[3];\nmarks[2] = 7;",
  ),
  "misplaced-braces": inC(
    after(
      "struct point { int x, y; };",
      insideMain(
        "In C a list in braces is an initialiser, not a value. With its type before it, it is a compound literal, which is one.",
        "Em C, uma lista entre chaves é um inicializador, e não um valor. Com o tipo na frente, ela é um literal composto, que é um valor.",
        "struct point corner;\ncorner = {1, 2};",
        "struct point corner;\ncorner = (struct point){1, 2};",
      ),
    ),
  ),
  "misplaced-range": beforeMain(
    "`first..last` stands for several members of a set. Arrays and structs have no such shorthand.",
    "`primeiro..ultimo` representa vários elementos de um conjunto. Vetores e structs não têm essa abreviação.",
    "int digits[10] = {0..9};",
    "set digits = {0..9};",
  ),
  "static-assertion-failed": beforeMain(
    "The program states a condition that must hold when it is compiled. Here `int` and pointers have 4 bytes, and `long` has 8.",
    "O programa declara uma condição que deve valer na compilação. Aqui `int` e ponteiros têm 4 bytes, e `long` tem 8.",
    '_Static_assert(sizeof(void *) == 8, "pointer size");',
    '_Static_assert(sizeof(void *) == 4, "pointer size");',
  ),
};

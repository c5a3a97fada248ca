/** Explanations of what only a checked run reports. */
import type { Explanation, Explanations } from "../../../diagnostics/catalogue.ts";
import { after, insideMain, mainWith, wholeProgram } from "./examples.ts";

function checked(explanation: Explanation): Explanation {
  return { ...explanation, flags: "--checked" };
}

const NODE = "typedef struct node { int value; struct node *next; } Node;";

export const checkedExplanations: Explanations = {
  OUT_OF_BOUNDS: checked(
    insideMain(
      "The program read or wrote outside the array, variable or block that its pointer came from. An array of N elements has the indices 0 to N - 1, a string needs one byte more for its final zero, and `malloc` takes the size of what the pointer points to. A plain run goes on, with whatever lies beside it.",
      "O programa leu ou escreveu fora do vetor, da variável ou do bloco de onde o ponteiro veio. Um vetor de N elementos tem os índices de 0 a N - 1, uma string precisa de um byte a mais para o zero final, e `malloc` recebe o tamanho daquilo para que o ponteiro aponta. Uma execução comum segue adiante, com o que houver ao lado.",
      'int marks[5];\nfor (int i = 0; i <= 5; i++) marks[i] = 10;\nprintf("%d\\n", marks[0]);',
      'int marks[5];\nfor (int i = 0; i < 5; i++) marks[i] = 10;\nprintf("%d\\n", marks[0]);',
    ),
  ),
  USE_AFTER_FREE: checked(
    after(
      NODE,
      insideMain(
        "The program used a block after `free` took it back, or after `realloc` replaced it. Every pointer to the block is dead from then on, so read what you need first, and keep the pointer that `realloc` gives.",
        "O programa usou um bloco depois que `free` o liberou, ou depois que `realloc` o substituiu. Daí em diante nenhum ponteiro para o bloco vale mais, então leia antes o que for preciso, e guarde o ponteiro que `realloc` devolve.",
        "Node *top = calloc(1, sizeof(Node));\nNode *old = top;\nfree(old);\ntop = top->next;",
        "Node *top = calloc(1, sizeof(Node));\nNode *old = top;\ntop = top->next;\nfree(old);",
      ),
    ),
  ),
  USE_AFTER_SCOPE: checked(
    wholeProgram(
      "The program used the address of a local variable whose block or call had ended. What must outlive a call belongs to the caller, or comes from `malloc`.",
      "O programa usou o endereço de uma variável local cujo bloco ou chamada já havia terminado. O que precisa durar mais que uma chamada deve pertencer a quem chama, ou vir de `malloc`.",
      `void greet(char **text) {\n    char words[] = "hello";\n    *text = words;\n}\n${mainWith("char *text;\ngreet(&text);\nputs(text);").trimEnd()}`,
      `void greet(char *text) {\n    strcpy(text, "hello");\n}\n${mainWith("char text[6];\ngreet(text);\nputs(text);").trimEnd()}`,
    ),
  ),
  UNSET_VALUE: checked(
    after(
      NODE,
      insideMain(
        "A value that was never set decided a branch, or was an address, an operand or printed. Local variables and blocks from `malloc` start with no value, and a `scanf` that fails sets nothing. Only copying such a value is allowed.",
        "Um valor que nunca foi definido decidiu um desvio, serviu de endereço ou de operando, ou foi impresso. Variáveis locais e blocos de `malloc` começam sem valor, e um `scanf` que falha não define nada. Só é permitido copiar um valor assim.",
        'Node *node = malloc(sizeof(Node));\nnode->value = 1;\nif (node->next == NULL) puts("last");\nfree(node);',
        'Node *node = malloc(sizeof(Node));\nnode->value = 1;\nnode->next = NULL;\nif (node->next == NULL) puts("last");\nfree(node);',
      ),
    ),
  ),
  READ_ONLY: checked(
    insideMain(
      "The program wrote to a string literal, or to a `const` object. A pointer to a literal does not copy it; an array that a literal initialises is a copy, and may be changed.",
      "O programa escreveu em uma string literal, ou em um objeto `const`. Um ponteiro para uma string literal não a copia; um vetor inicializado com ela é uma cópia, e pode ser alterado.",
      "char *name = \"ana\";\nname[0] = 'A';\nputs(name);",
      "char name[] = \"ana\";\nname[0] = 'A';\nputs(name);",
    ),
  ),
  OVERFLOW: checked(
    insideMain(
      "The result of signed arithmetic did not fit its type, and wrapped round. This is a warning, given once for each place, and the program goes on. An `int` holds up to 2147483647: use `long long` for more, or `unsigned` where wrapping is meant.",
      "O resultado de uma operação com sinal não coube no seu tipo, e deu a volta. Isto é um aviso, dado uma vez em cada lugar, e o programa continua. Um `int` vai até 2147483647: use `long long` para valores maiores, ou `unsigned` quando dar a volta for a intenção.",
      'int product = 1;\nfor (int n = 2; n <= 13; n++) product *= n;\nprintf("%d\\n", product);',
      'long long product = 1;\nfor (int n = 2; n <= 13; n++) product *= n;\nprintf("%lld\\n", product);',
    ),
  ),
  LEAK: checked(
    insideMain(
      "When the program ended, there were blocks that it had not freed and that no pointer led to any more. This is a warning, at the place where they were allocated. Call `free` before the last pointer to a block is overwritten or goes out of scope.",
      "Quando o programa terminou, havia blocos que ele não liberou e aos quais nenhum ponteiro levava mais. Isto é um aviso, no lugar em que eles foram alocados. Chame `free` antes que o último ponteiro para um bloco seja sobrescrito ou saia de escopo.",
      'for (int n = 0; n < 3; n++) {\n    char *line = malloc(20);\n    sprintf(line, "line %d", n);\n    puts(line);\n}',
      'for (int n = 0; n < 3; n++) {\n    char *line = malloc(20);\n    sprintf(line, "line %d", n);\n    puts(line);\n    free(line);\n}',
    ),
  ),
};

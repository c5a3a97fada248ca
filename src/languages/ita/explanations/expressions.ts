/** Explanations of the errors about operators, conversions and calls. */
import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { after, beforeMain, insideMain } from "./examples.ts";

export const expressionExplanations: Explanations = {
  "no-selection": insideMain(
    "`_Generic` chooses by the exact type of its first operand, with no conversion.",
    "`_Generic` escolhe pelo tipo exato de seu primeiro operando, sem conversão.",
    "return _Generic(1.5, int: 1, float: 2);",
    "return _Generic(1.5, int: 1, double: 2);",
  ),
  "ambiguous-selection": insideMain(
    "Each choice of a `_Generic` must be for a different type. A typedef is only another name for its type.",
    "Cada opção de um `_Generic` deve ser para um tipo diferente. Um typedef é só outro nome para o seu tipo.",
    "return _Generic(1u, unsigned: 1, size_t: 2);",
    "return _Generic(1u, unsigned: 1, long: 2);",
  ),
  "type-mismatch": after(
    "class Animal {}\nclass Dog: Animal {}",
    insideMain(
      "A value can be assigned, passed or returned only where its type fits: any number for a number, and an object for its class or a superclass.",
      "Um valor só pode ser atribuído, passado ou retornado onde seu tipo serve: qualquer número para um número, e um objeto para sua classe ou uma superclasse.",
      "Animal pet = new Dog;\nDog dog = pet;\nreturn !dog;",
      "Animal pet = new Dog;\nDog dog = (Dog) pet;\nreturn !dog;",
    ),
  ),
  "pointer-integer-mix": beforeMain(
    "A pointer is an address, not a number. `&` gives a variable's address, `*` the value at one, and a string in double quotes is a pointer too.",
    "Um ponteiro é um endereço, e não um número. `&` dá o endereço de uma variável, `*` o valor que está em um, e uma string entre aspas duplas também é um ponteiro.",
    'char letter = "a";',
    "char letter = 'a';",
  ),
  "incompatible-pointers": after(
    "double price;",
    beforeMain(
      "A pointer's type says how to read the bytes that it points to, so it must agree with what is there.",
      "O tipo de um ponteiro diz como ler os bytes apontados, então deve corresponder ao que está lá.",
      "int *place = &price;",
      "double *place = &price;",
    ),
  ),
  "const-dropped": after(
    "const int limit = 10;",
    beforeMain(
      "What is read-only must stay so when it is reached through a pointer. An attribute is read-only outside its class.",
      "O que é somente para leitura deve continuar assim quando acessado por um ponteiro. Um atributo é somente para leitura fora de sua classe.",
      "int *place = &limit;",
      "const int *place = &limit;",
    ),
  ),
  "invalid-cast": after(
    "struct price { int cents; } tea;",
    insideMain(
      "A cast converts one number or pointer to another, or guards a reference. It cannot take a struct, a set or an object apart.",
      "Uma conversão transforma um número ou ponteiro em outro, ou guarda uma referência. Ela não desmonta uma struct, um conjunto ou um objeto.",
      "return (int) tea;",
      "return tea.cents;",
    ),
  ),
  "void-value": after(
    'void greet(void) { puts("hello"); }',
    insideMain(
      "A `void` function returns nothing, so a call of it cannot be part of an expression.",
      "Uma função `void` não retorna nada, então sua chamada não pode fazer parte de uma expressão.",
      "int answer = greet();\nreturn answer;",
      "greet();\nreturn 0;",
    ),
  ),
  "not-a-condition": after(
    "set seen;",
    insideMain(
      "A condition is a number, a pointer or a reference, and is true unless it is zero or null. Sets and structs are not conditions.",
      "Uma condição é um número, um ponteiro ou uma referência, e é verdadeira se não for zero nem nula. Conjuntos e structs não são condições.",
      'if (seen) puts("some");',
      'if (seen != {}) puts("some");',
    ),
  ),
  "integer-expected": after(
    "int marks[4];",
    insideMain(
      "Indexes, lengths, the members of a set and the subject of a `switch` are integers.",
      "Índices, tamanhos, elementos de conjuntos e o valor testado por um `switch` são inteiros.",
      "return marks[sqrt(4)];",
      "return marks[(int) sqrt(4)];",
    ),
  ),
  "constant-expected": beforeMain(
    "A `case`, an enumerator and the code of a `check` must be known when the program is compiled.",
    "Um `case`, um enumerador e o código de um `check` devem ser conhecidos na compilação.",
    "int first = 1;\nenum { JANUARY = first };",
    "#define FIRST 1\nenum { JANUARY = FIRST };",
  ),
  "invalid-operand": after(
    "set even = {0, 2, 4};",
    insideMain(
      "`-`, `+`, `++` and `--` work on numbers, and `~` on integers. A set has no complement: subtract it from a range.",
      "`-`, `+`, `++` e `--` se aplicam a números, e `~` a inteiros. Um conjunto não tem complemento: subtraia-o de um intervalo.",
      "set odd = ~even;\nreturn 0 in odd;",
      "set odd = {0..5} - even;\nreturn 0 in odd;",
    ),
  ),
  "invalid-operands": after(
    "set seen;",
    insideMain(
      "Each operator takes certain types: `%` and the bit operators need integers, and the operators on sets need two sets.",
      "Cada operador aceita certos tipos: `%` e os operadores de bits exigem inteiros, e os operadores de conjuntos exigem dois conjuntos.",
      "seen = seen + 3;",
      "seen = seen + {3};",
    ),
  ),
  "branch-mismatch": after(
    "int found;",
    insideMain(
      "`?:` has one type, whichever branch is chosen, so both must fit it.",
      "`?:` tem um só tipo, qualquer que seja o ramo escolhido, então os dois devem servir para ele.",
      'puts(found ? "yes" : 0.0);',
      'puts(found ? "yes" : "no");',
    ),
  ),
  "not-a-pointer": after(
    "int total;",
    insideMain(
      "`*p` is what the pointer `p` points to. A variable that is not a pointer is used by its name alone.",
      "`*p` é o valor apontado pelo ponteiro `p`. Uma variável que não é ponteiro é usada só pelo nome.",
      "return *total;",
      "return total;",
    ),
  ),
  "not-an-array": after(
    "int marks[4];",
    insideMain(
      "Each `[...]` takes one dimension off an array or a pointer, and there is none left here.",
      "Cada `[...]` tira uma dimensão de um vetor ou ponteiro, e aqui não resta nenhuma.",
      "return marks[1][2];",
      "return marks[1];",
    ),
  ),
  "no-address": after(
    "int total;",
    insideMain(
      "Only what is stored has an address: a variable, an element, a field. The result of a calculation has none.",
      "Só o que está armazenado tem endereço: uma variável, um elemento, um campo. O resultado de um cálculo não tem.",
      "int *place = &(total + 1);\nreturn !place;",
      "int next = total + 1;\nint *place = &next;\nreturn !place;",
    ),
  ),
  "bit-field-has-no-address": after(
    "struct { unsigned day: 5; } date;",
    insideMain(
      "Addresses and sizes count whole bytes, and a bit-field may start and end inside one.",
      "Endereços e tamanhos contam bytes inteiros, e um campo de bits pode começar e terminar no meio de um.",
      'sscanf("7", "%u", &date.day);',
      'unsigned day;\nsscanf("7", "%u", &day);\ndate.day = day;',
    ),
  ),
  "has-no-members": after(
    "int marks[4];",
    insideMain(
      "Only structs, unions and objects have members. Arrays, strings and sets do not know their own length.",
      "Só structs, unions e objetos têm membros. Vetores, strings e conjuntos não sabem o próprio tamanho.",
      'printf("%zu\\n", marks.length);',
      'printf("%zu\\n", sizeof marks / sizeof marks[0]);',
    ),
  ),
  "unknown-member": after(
    "class Animal {}\nclass Dog: Animal { public: void bark(void) {} }",
    insideMain(
      "A member is looked up in the declared type of what stands before the `.`, whatever object it holds when the program runs.",
      "Um membro é procurado no tipo declarado do que vem antes do `.`, seja qual for o objeto que ele guarde na execução.",
      "Animal pet = new Dog;\npet.bark();",
      "Animal pet = new Dog;\n((Dog) pet).bark();",
    ),
  ),
  "wrong-member-operator": after(
    "class Clock { public: int hour; }",
    insideMain(
      "`.` follows a struct or a reference to an object, and `->` follows a pointer.",
      "`.` vem depois de uma struct ou de uma referência para objeto, e `->` vem depois de um ponteiro.",
      "Clock watch = new Clock;\nreturn watch->hour;",
      "Clock watch = new Clock;\nreturn watch.hour;",
    ),
  ),
  "not-assignable": after(
    "int count;",
    insideMain(
      "The left of `=` must name a place that holds a value. Often `==` was meant.",
      "O lado esquerdo de `=` deve indicar um lugar que guarda um valor. Muitas vezes a intenção era `==`.",
      'if (count % 2 = 0) puts("even");',
      'if (count % 2 == 0) puts("even");',
    ),
  ),
  "array-assignment": after(
    "char name[10];",
    insideMain(
      "After its declaration, an array changes one element at a time. `strcpy` and `memcpy` do that for you.",
      "Depois de declarado, um vetor muda um elemento de cada vez. `strcpy` e `memcpy` fazem isso por você.",
      'name = "Ana";',
      'strcpy(name, "Ana");',
    ),
  ),
  "const-assignment": insideMain(
    "What is `const` keeps the value that it was declared with. String literals are read-only too.",
    "O que é `const` mantém o valor com que foi declarado. Strings literais também são somente para leitura.",
    "const int limit = 10;\nlimit = 20;",
    "int limit = 10;\nlimit = 20;",
  ),
  "not-callable": after(
    "int width;",
    insideMain(
      "Parentheses after an expression call it. A multiplication is always written with `*`.",
      "Parênteses depois de uma expressão indicam uma chamada. Uma multiplicação sempre se escreve com `*`.",
      "return 2(width + width);",
      "return 2 * (width + width);",
    ),
  ),
  "argument-count": after(
    "int add(int a, int b) { return a + b; }",
    insideMain(
      "A call gives one argument for each parameter. Parameters have no default values, but a function may be overloaded.",
      "Uma chamada fornece um argumento para cada parâmetro. Parâmetros não têm valor padrão, mas uma função pode ter várias versões.",
      "return add(0);",
      "return add(0, 0);",
    ),
  ),
  "no-matching-overload": after(
    "void show(int n) {}\nvoid show(int n, int width) {}",
    insideMain(
      "Of the functions that share a name, a call runs the one whose parameters its arguments fit, in number and in type.",
      "Entre as funções de mesmo nome, uma chamada executa aquela cujos parâmetros correspondem aos argumentos, em número e em tipo.",
      'show("seven");',
      "show(7);",
    ),
  ),
  "ambiguous-call": after(
    "class Cat {}\nclass Dog {}\nvoid feed(Cat cat) {}\nvoid feed(Dog dog) {}",
    insideMain(
      "A call must fit exactly one overload: Ita does not look for the closest. `NULL` fits every class.",
      "Uma chamada deve corresponder a exatamente uma versão: Ita não procura a mais próxima. `NULL` serve para qualquer classe.",
      "feed(NULL);",
      "Dog none = NULL;\nfeed(none);",
    ),
  ),
  "overload-conflict": beforeMain(
    "Overloads must differ so that no call fits both. Numbers convert to one another, and a subclass fits its superclass, so those do not tell two apart.",
    "As versões de uma função devem diferir de modo que nenhuma chamada sirva para duas. Números se convertem entre si, e uma subclasse serve por sua superclasse, então isso não as distingue.",
    "void show(int n) {}\nvoid show(double x) {}",
    "void show(int n) {}\nvoid show(double x, int places) {}",
  ),
  "unchosen-overload": after(
    "void show(int n) {}\nvoid show(int n, int width) {}",
    beforeMain(
      "An overloaded name stands for several functions. The type of the pointer that receives it says which.",
      "Um nome polissêmico representa várias funções. O tipo do ponteiro que o recebe diz qual delas.",
      "void *action = show;",
      "void (*action)(int) = show;",
    ),
  ),
  "not-variadic": after(
    "#include <stdarg.h>",
    beforeMain(
      "`va_start` finds the arguments that were passed for `...`, so the function must have one.",
      "`va_start` localiza os argumentos passados para `...`, então a função precisa ter um.",
      "void sum(int count) { va_list rest; va_start(rest, count); va_end(rest); }",
      "void sum(int count, ...) { va_list rest; va_start(rest, count); va_end(rest); }",
    ),
  ),
  "misplaced-setjmp": after(
    "#include <setjmp.h>\njmp_buf start;",
    beforeMain(
      "`setjmp` marks a place in a routine's body to come back to. Contracts and `rescue` blocks cannot be re-entered.",
      "`setjmp` marca um lugar do corpo de uma rotina para onde voltar. Não é possível reentrar em contratos nem em blocos `rescue`.",
      "void work(void) {} rescue { setjmp(start); }",
      "void work(void) { setjmp(start); }",
    ),
  ),
  "set-expected": after(
    "int day;",
    insideMain(
      "`x in s` asks whether the integer `x` is a member of the set `s`. It does not search arrays or strings.",
      "`x in s` pergunta se o inteiro `x` pertence ao conjunto `s`. Ele não procura em vetores nem em strings.",
      "int weekend[] = {1, 7};\nreturn day in weekend;",
      "set weekend = {1, 7};\nreturn day in weekend;",
    ),
  ),
  "member-out-of-range": beforeMain(
    "The members of a set are integers from 0 to 16777215.",
    "Os elementos de um conjunto são inteiros de 0 a 16777215.",
    "set steps = {-1, 0, 1};",
    "set steps = {0, 1, 2};",
  ),
  "assignment-as-condition": after(
    "int count;",
    insideMain(
      "`=` changes the variable, and the condition then tests its new value. `==` compares.",
      "`=` altera a variável, e a condição então testa seu novo valor. `==` compara.",
      'if (count = 0) puts("none");',
      'if (count == 0) puts("none");',
    ),
  ),
  "chained-comparison": after(
    "int mark;",
    insideMain(
      "`a < b < c` means `(a < b) < c`, which compares 0 or 1 with `c`.",
      "`a < b < c` significa `(a < b) < c`, que compara 0 ou 1 com `c`.",
      'if (0 <= mark <= 10) puts("valid");',
      'if (0 <= mark && mark <= 10) puts("valid");',
    ),
  ),
  "comparison-binds-first": after(
    "int count;",
    insideMain(
      "`==` and `!=` bind more tightly than `&`, `|` and `^`, so `a & b == c` means `a & (b == c)`.",
      "`==` e `!=` têm precedência sobre `&`, `|` e `^`, então `a & b == c` significa `a & (b == c)`.",
      'if (count & 1 == 0) puts("even");',
      'if ((count & 1) == 0) puts("even");',
    ),
  ),
  "constant-alternative": after(
    "int day;",
    insideMain(
      "Each side of `||` is a whole condition, and any number but zero is true. A set lists alternatives more briefly: `day in {1, 7}`.",
      "Cada lado de `||` é uma condição completa, e qualquer número diferente de zero é verdadeiro. Um conjunto lista alternativas de forma mais curta: `day in {1, 7}`.",
      'if (day == 1 || 7) puts("weekend");',
      'if (day == 1 || day == 7) puts("weekend");',
    ),
  ),
  "truncated-division": beforeMain(
    "The quotient of two integers is an integer, whatever is done with it afterwards.",
    "O quociente de dois inteiros é um inteiro, seja o que for feito com ele depois.",
    "double half = 1 / 2;",
    "double half = 1.0 / 2;",
  ),
  "self-assignment": beforeMain(
    "Assigning a variable to itself does nothing. A parameter hides an attribute of the same name, which `self` still reaches.",
    "Atribuir uma variável a si mesma não faz nada. Um parâmetro esconde o atributo de mesmo nome, que continua acessível por `self`.",
    "class Die { int sides; public: init(int sides) { sides = sides; } }",
    "class Die { int sides; public: init(int sides) { self.sides = sides; } }",
  ),
  "function-as-condition": after(
    "int is_empty(void) { return 1; }",
    insideMain(
      "With no parentheses, a function's name is its address, which is never null.",
      "Sem parênteses, o nome de uma função é seu endereço, que nunca é nulo.",
      'if (is_empty) puts("empty");',
      'if (is_empty()) puts("empty");',
    ),
  ),
  "string-comparison": after(
    'char answer[] = "yes";',
    insideMain(
      "A string is a pointer to its first character, so `==` asks whether two strings are in the same place.",
      "Uma string é um ponteiro para seu primeiro caractere, então `==` pergunta se duas strings estão no mesmo lugar.",
      'if (answer == "yes") puts("agreed");',
      'if (strcmp(answer, "yes") == 0) puts("agreed");',
    ),
  ),
  "division-by-zero": after(
    "int total;",
    insideMain(
      "An integer division by zero has no result, and stops the program.",
      "Uma divisão inteira por zero não tem resultado, e interrompe o programa.",
      "return total / 0;",
      "return total / 2;",
    ),
  ),
  "size-of-parameter": beforeMain(
    "An array is passed as a pointer to its first element, so `sizeof` of the parameter is that of a pointer.",
    "Um vetor é passado como ponteiro para seu primeiro elemento, então o `sizeof` do parâmetro é o de um ponteiro.",
    "int last(int marks[]) { return marks[sizeof marks / sizeof marks[0] - 1]; }",
    "int last(int marks[], int count) { return marks[count - 1]; }",
  ),
};

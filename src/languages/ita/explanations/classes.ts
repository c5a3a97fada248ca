/** Explanations of the errors about classes and objects. */
import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { after, beforeMain, insideMain, wholeProgram } from "./examples.ts";

export const classExplanations: Explanations = {
  "class-expected": after(
    "struct point { int x, y; };\ntypedef struct point Point;",
    insideMain(
      "`new`, `is`, inheritance and generic bounds work with classes only.",
      "`new`, `is`, herança e restrições genéricas só funcionam com classes.",
      "Point *corner = new Point;\nreturn !corner;",
      "Point *corner = malloc(sizeof(Point));\nreturn !corner;",
    ),
  ),
  "reference-expected": insideMain(
    "`delete`, `is`, `copy`, `clone` and `equal` work on references to objects. Pointers have C's own functions.",
    "`delete`, `is`, `copy`, `clone` e `equal` se aplicam a referências para objetos. Ponteiros têm as funções do próprio C.",
    "int *marks = malloc(40);\ndelete marks;",
    "int *marks = malloc(40);\nfree(marks);",
  ),
  "class-only-announced": after(
    "class Owner;",
    beforeMain(
      "After `class B;` references to `B` can be declared, but its members are known only from its definition on. Classes that use each other define a method outside its class.",
      "Depois de `class B;` é possível declarar referências para `B`, mas seus membros só são conhecidos a partir da definição. Classes que usam uma à outra definem um método fora da classe.",
      "class Dog { Owner owner; int age(void) { return owner.age; } }\nclass Owner { public: int age; }",
      "class Dog { Owner owner; int age(void); }\nclass Owner { public: int age; }\nint Dog::age(void) { return owner.age; }",
    ),
  ),
  "own-superclass": beforeMain(
    "The name after the `:` is the class that this one extends, which must be another.",
    "O nome depois do `:` é a classe que esta estende, que deve ser outra.",
    "class Dog: Dog {}",
    "class Animal {}\nclass Dog: Animal {}",
  ),
  "unknown-friend": beforeMain(
    "A friend may be defined later, but some class of the program should have that name.",
    "Uma classe friend pode ser definida depois, mas alguma classe do programa deveria ter esse nome.",
    "class Node friend Lsit {}\nclass List {}",
    "class Node friend List {}\nclass List {}",
  ),
  "outside-class": beforeMain(
    "`init`, `finish`, `deferred` and `at` describe methods, so they need a class.",
    "`init`, `finish`, `deferred` e `at` descrevem métodos, então precisam de uma classe.",
    "deferred double area(void);",
    "abstract class Shape { deferred double area(void); }",
  ),
  "misplaced-self": after(
    "class Clock { int hour; public: int now(void); }",
    beforeMain(
      "`self` is the object on which a method was called. A plain function has none.",
      "`self` é o objeto sobre o qual um método foi chamado. Uma função comum não tem um.",
      "int now(void) { return self.hour; }",
      "int Clock::now(void) { return self.hour; }",
    ),
  ),
  "misplaced-super": after(
    "class Animal { public: init(int legs) {} }",
    beforeMain(
      "`super.m()` runs the superclass's version of a method. The superclass's `init` is named in the head of the subclass's.",
      "`super.m()` executa a versão de um método que está na superclasse. O `init` da superclasse é indicado no cabeçalho do `init` da subclasse.",
      "class Dog: Animal { public: init() { super(4); } }",
      "class Dog: Animal { public: init(): Animal(4) {} }",
    ),
  ),
  "misplaced-qualifier": beforeMain(
    "`Class::` goes before the name of a method that is defined outside its class, and nowhere else.",
    "`Classe::` vem antes do nome de um método definido fora de sua classe, e em nenhum outro lugar.",
    "class Clock { int Clock::now(void) { return 12; } }",
    "class Clock { int now(void) { return 12; } }",
  ),
  "static-member": beforeMain(
    "Ita has no class variables or class methods. A `static` variable in a method is shared by all the objects.",
    "Ita não tem variáveis nem métodos de classe. Uma variável `static` em um método é compartilhada por todos os objetos.",
    "class Ticket { static int last; int next(void) { return ++last; } }",
    "class Ticket { int next(void) { static int last; return ++last; } }",
  ),
  "global-in-class": after(
    "int rate = 5;",
    beforeMain(
      "A class sees the program's types but not its variables and functions, so it depends on nothing that it does not name.",
      "Uma classe enxerga os tipos do programa, mas não suas variáveis e funções, para não depender de nada que ela não declare.",
      "class Account { int fee(void) { return rate; } }",
      "class Account { int fee(void) { extern int rate; return rate; } }",
    ),
  ),
  "private-member": wholeProgram(
    "Members are private until `public:`, `init` and `finish` too. Only the class and its friends use them, and a subclass is no exception.",
    "Os membros são privados até aparecer `public:`, inclusive `init` e `finish`. Só a classe e suas friends os usam, e uma subclasse não é exceção.",
    "class Clock { int hour; }\nint main(void) { return (new Clock).hour; }",
    "class Clock { public: int hour; }\nint main(void) { return (new Clock).hour; }",
  ),
  "read-only-attribute": after(
    "class Clock {\npublic:\n    int hour;\n    void adjust(int now) { hour = now; }\n}",
    insideMain(
      "Others may read a public attribute, but only the object's own methods change it. That is what lets a class keep its invariant.",
      "Outros podem ler um atributo público, mas só os métodos do próprio objeto o alteram. É isso que permite a uma classe manter seu invariante.",
      "Clock watch = new Clock;\nwatch.hour = 7;",
      "Clock watch = new Clock;\nwatch.adjust(7);",
    ),
  ),
  "method-as-value": after(
    "class Stack { public: int size(void) { return 0; } }",
    insideMain(
      "A call needs its parentheses even when it has no arguments. There are no pointers to methods.",
      "Uma chamada precisa dos parênteses mesmo sem argumentos. Não existem ponteiros para métodos.",
      "return (new Stack).size;",
      "return (new Stack).size();",
    ),
  ),
  "special-call": after(
    'class Log { public: finish() { puts("closed"); } }',
    insideMain(
      "`init` runs as part of `new`, and `finish` as part of `delete`.",
      "`init` é executado como parte de `new`, e `finish` como parte de `delete`.",
      "Log diary = new Log;\ndiary.finish();",
      "Log diary = new Log;\ndelete diary;",
    ),
  ),
  "invalid-special": beforeMain(
    "`init` and `finish` return nothing, and `finish` takes nothing, because `delete` has no arguments to give it.",
    "`init` e `finish` não retornam nada, e `finish` não recebe nada, porque `delete` não tem argumentos para passar.",
    "class Log { public: finish(int code) {} }",
    "class Log { public: finish() {} }",
  ),
  "no-init": after(
    "class Animal { public: init(int legs) {} }\nclass Dog: Animal {}",
    insideMain(
      "The arguments of `new` go to an `init` of that very class. A subclass does not inherit its superclass's.",
      "Os argumentos de `new` vão para um `init` da própria classe. Uma subclasse não herda os de sua superclasse.",
      "return !new Dog(4);",
      "return !new Dog;",
    ),
  ),
  "invalid-super-init": after(
    "class Animal { public: init() {} }\nclass Dog: Animal { public: init(): Animal() {} }",
    beforeMain(
      "An `init` may start by running one of its direct superclass, which in turn sees to its own.",
      "Um `init` pode começar executando um `init` de sua superclasse direta, que por sua vez cuida da dela.",
      "class Puppy: Dog { public: init(): Animal() {} }",
      "class Puppy: Dog { public: init(): Dog() {} }",
    ),
  ),
  "new-of-abstract": after(
    "abstract class Shape {}\nclass Square: Shape {}",
    insideMain(
      "An abstract class describes what its subclasses share. References may have its type, but objects may not.",
      "Uma classe abstrata descreve o que suas subclasses têm em comum. Referências podem ter o seu tipo, mas objetos não.",
      "Shape tile = new Shape;\nreturn !tile;",
      "Shape tile = new Square;\nreturn !tile;",
    ),
  ),
  "new-of-parameter": beforeMain(
    "A generic class does not know how to make a `T`: it may be abstract, need arguments, or not be a class.",
    "Uma classe genérica não sabe criar um `T`: ele pode ser abstrato, exigir argumentos ou nem ser uma classe.",
    "class Box<T> { T item; public: init() { item = new T; } }",
    "class Box<T> { T item; public: init(T first) { item = first; } }",
  ),
  "deferred-in-concrete-class": beforeMain(
    "A deferred method has no body, so the class that declares it cannot have objects, and must say so.",
    "Um método postergado não tem corpo, então a classe que o declara não pode ter objetos, e deve dizer isso.",
    "class Shape { public: deferred double area(void); }",
    "abstract class Shape { public: deferred double area(void); }",
  ),
  "unimplemented-method": after(
    "abstract class Shape { public: deferred double area(void); }",
    beforeMain(
      "A class that is not abstract should give a body to each deferred method that it inherits.",
      "Uma classe que não é abstrata deveria dar um corpo a cada método postergado que herda.",
      "class Dot: Shape {}",
      "class Dot: Shape { public: double area(void) { return 0; } }",
    ),
  ),
  "no-such-prototype": after(
    "class Clock { public: void adjust(int hour); }",
    beforeMain(
      "A method defined outside its class must match a prototype inside it, in name, parameters and result.",
      "Um método definido fora da classe deve corresponder a um protótipo dentro dela, no nome, nos parâmetros e no retorno.",
      "void Clock::adjust(double hour) {}",
      "void Clock::adjust(int hour) {}",
    ),
  ),
  "private-redefinition": beforeMain(
    "A subclass inherits private members but cannot reach them, and so cannot redefine them, unless it is a friend.",
    "Uma subclasse herda os membros privados, mas não os alcança, e portanto não pode redefini-los, a menos que seja friend.",
    "class Animal { void speak(void) {} }\nclass Dog: Animal { void speak(void) {} }",
    "class Animal friend Dog { void speak(void) {} }\nclass Dog: Animal { void speak(void) {} }",
  ),
  "member-kind-changed": after(
    "class List { public: int size; }",
    beforeMain(
      "An inherited name keeps its kind, so that code written for the superclass works on the subclass.",
      "Um nome herdado mantém sua natureza, para que o código escrito para a superclasse funcione com a subclasse.",
      "class Queue: List { public: int size(void) { return 0; } }",
      "class Queue: List { public: int length(void) { return size; } }",
    ),
  ),
  "attribute-not-narrowed": after(
    "class Node { public: Node next; }",
    beforeMain(
      "Declaring an inherited attribute again redefines it. Whoever reads it through the superclass must still get a value of the old type.",
      "Declarar de novo um atributo herdado o redefine. Quem o lê pela superclasse ainda precisa receber um valor do tipo antigo.",
      "class Link: Node { public: int next; }",
      "class Link: Node { public: Link next; }",
    ),
  ),
  "result-not-narrowed": after(
    "class Shape { public: double area(void) { return 0; } }",
    beforeMain(
      "A redefinition may run wherever the original is called, so it returns the same type or a subclass of it.",
      "Uma redefinição pode ser executada onde quer que o original seja chamado, então retorna o mesmo tipo ou uma subclasse dele.",
      "class Tile: Shape { public: int area(void) { return 1; } }",
      "class Tile: Shape { public: double area(void) { return 1; } }",
    ),
  ),
  "unknown-state": beforeMain(
    "`at` names a state of the class, which is a condition declared with `state`.",
    "`at` indica um estado da classe, que é uma condição declarada com `state`.",
    "class Door { int angle; void push(void) at shut {} }",
    "class Door { int angle; state shut = angle == 0; void push(void) at shut {} }",
  ),
  "mixed-variants": beforeMain(
    "Either a method has one body, or each of its bodies has a state. The first whose state holds is run.",
    "Ou um método tem um só corpo, ou cada um de seus corpos tem um estado. É executado o primeiro cujo estado for verdadeiro.",
    "class Door {\n    int angle;\n    state shut = angle == 0;\n    void push(void) at shut {}\n    void push(void) {}\n}",
    "class Door {\n    int angle;\n    state shut = angle == 0;\n    state any = 1;\n    void push(void) at shut {}\n    void push(void) at any {}\n}",
  ),
  "variant-mismatch": beforeMain(
    "The variant is chosen when the program runs, so the caller must be able to treat them all alike.",
    "A variante é escolhida durante a execução, então quem chama precisa poder tratar todas da mesma forma.",
    "class Door {\n    state shut = 1;\n    state ajar = 0;\n    int push(void) at shut { return 1; }\n    void push(void) at ajar {}\n}",
    "class Door {\n    state shut = 1;\n    state ajar = 0;\n    int push(void) at shut { return 1; }\n    int push(void) at ajar { return 0; }\n}",
  ),
  "generic-argument-count": after(
    "class Box<T> { T item; }",
    beforeMain(
      "A generic class is a type only with one argument for each of its parameters, after `new` too.",
      "Uma classe genérica só é um tipo com um argumento para cada um de seus parâmetros, inclusive depois de `new`.",
      "Box gift;",
      "Box<int> gift;",
    ),
  ),
  "invalid-generic-argument": after(
    "class Box<T> { T item; }",
    beforeMain(
      "A generic class assigns and passes values of its parameter, which `void`, arrays and functions do not allow.",
      "Uma classe genérica atribui e passa valores de seu parâmetro, o que `void`, vetores e funções não permitem.",
      "Box<void> gift;",
      "Box<void *> gift;",
    ),
  ),
  "bound-not-met": after(
    "class Animal {}\nclass Dog: Animal {}\nclass Cage<T: Animal> {}",
    beforeMain(
      "`<T: C>` lets the generic class use the members of `C`, so the argument must be `C` or a subclass of it.",
      "`<T: C>` permite à classe genérica usar os membros de `C`, então o argumento deve ser `C` ou uma subclasse dela.",
      "Cage<int> kennel;",
      "Cage<Dog> kennel;",
    ),
  ),
  "irregular-recursion": beforeMain(
    "Inside a generic class, its own name is always followed by its own parameters, in their order.",
    "Dentro de uma classe genérica, seu próprio nome é sempre seguido de seus próprios parâmetros, na mesma ordem.",
    "class List<T> { List<int> rest; }",
    "class List<T> { List<T> rest; }",
  ),
  "endless-instances": after(
    "class List<T> { void split(void); }\nclass Pair<T> { List<List<T>> halves; }",
    beforeMain(
      "Each use of a generic class makes an instance of it. These classes would each need a larger instance of the other, without end.",
      "Cada uso de uma classe genérica cria uma instância dela. Cada uma destas classes precisaria de uma instância maior da outra, sem fim.",
      "void List<T>::split(void) { new Pair<T>; }",
      "void List<T>::split(void) { new Pair<int>; }",
    ),
  ),
  "generic-announced": beforeMain(
    "`class B;` announces a plain class. A generic one has no announcement, and is defined before it is used.",
    "`class B;` anuncia uma classe comum. Uma classe genérica não tem anúncio, e é definida antes de ser usada.",
    "class Box;\nclass Box<T> { T item; }",
    "class Box<T> { T item; }",
  ),
  "generic-variadic-argument": beforeMain(
    "A generic class is checked once for every possible `T`, and no format of `printf` suits them all.",
    "Uma classe genérica é verificada uma só vez para todo `T` possível, e nenhum formato de `printf` serve para todos.",
    'class Box<T> { T item; void show(void) { printf("%d", item); } }',
    "class Box<T> { T item; void show(void (*print)(T)) { print(item); } }",
  ),
};

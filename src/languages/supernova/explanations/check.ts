/** The errors and warnings in a program that parses. */

import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { explain } from "../../shared/explain.ts";
import { explainCommon } from "../../shared/explanations.ts";
import { commands, program, withBox } from "./examples.ts";

export const CHECK_EXPLANATIONS: Explanations = {
  "duplicate-name": {
    text: {
      en: "A name is declared once among the classes, in a class, or in a parameter list.",
      pt: "Um nome é declarado uma só vez entre as classes, em uma classe ou em uma lista de parâmetros.",
    },
    wrong: program("class Box { int size = 1; int size = 2 }"),
    mended: program("class Box { int size = 1; int weight = 2 }"),
  },
  "hidden-variable": explain(
    "A type before a name makes a new variable. The earlier one of that name can no longer be reached.",
    "Um tipo antes de um nome cria uma nova variável. A anterior com esse nome não pode mais ser acessada.",
    commands("int n = 1;", "«int ¦»n = n + 1"),
  ),
  "unrelated-classes": explain(
    "`==` asks whether two values are the same object. Neither class extends the other, so they never are.",
    "`==` pergunta se dois valores são o mesmo objeto. Nenhuma das classes estende a outra, então nunca são.",
    program("class Cat { int age = 3 }", "class Dog { int age = 3 }", "print(new Cat()«¦.age» == new Dog()«¦.age»)"),
  ),
  "never-returns-value": explain(
    "A method may have a result type and no `return`, as in the report's grammar. It can then be called only as a command.",
    "Um método pode ter tipo de resultado e nenhum `return`, como na gramática do relatório. Então ele só pode ser chamado como um comando.",
    program("class Box { int size = 1; int grow() { size = size + 1«¦; return size» } }", "print(new Box().grow())"),
  ),
  "inherited-name": {
    text: {
      en: "A subclass may declare an inherited name again only to override a method.",
      pt: "Uma subclasse só pode declarar de novo um nome herdado para sobrescrever um método.",
    },
    wrong: program("class Pet { int legs = 4 }", "class Bird extends Pet { int legs = 2 }"),
    mended: program("class Pet { int legs = 4 }", "class Bird extends Pet { Bird() { legs = 2 } }"),
  },
  "no-overloading": {
    text: {
      en: "A class has one constructor, and one method of each name.",
      pt: "Uma classe tem um só construtor e um só método de cada nome.",
    },
    wrong: program("class Main { show(int n) { } show(string s) { } }"),
    mended: program("class Main { showNumber(int n) { } showText(string s) { } }"),
  },
  "override-mismatch": {
    text: {
      en: "An override has exactly the parameter types and the result of the method that it replaces.",
      pt: "Um método sobrescrito tem exatamente os tipos de parâmetros e de resultado do método que substitui.",
    },
    wrong: program(
      "class Pet { int legs() { return 4 } }",
      'class Bird extends Pet { string legs() { return "two" } }',
    ),
    mended: program("class Pet { int legs() { return 4 } }", "class Bird extends Pet { int legs() { return 2 } }"),
  },
  "inheritance-cycle": {
    text: {
      en: "Following `extends` must lead to a class that has none.",
      pt: "Seguir os `extends` deve levar a uma classe que não tenha nenhum.",
    },
    wrong: program("class Egg extends Hen { }", "class Hen extends Egg { }"),
    mended: program("class Egg { }", "class Hen extends Egg { }"),
  },
  "unknown-class": {
    text: {
      en: "A name used as a type must be a class of the program. Upper and lower case differ.",
      pt: "Um nome usado como tipo deve ser uma classe do programa. Maiúsculas e minúsculas são diferentes.",
    },
    wrong: commands('String s = "a"'),
    mended: commands('string s = "a"'),
  },
  "undeclared-name": {
    text: {
      en: "A variable is visible from its declaration to the end of its block.",
      pt: "Uma variável é visível da sua declaração até o fim do seu bloco.",
    },
    wrong: commands("if true { int n = 1 }", "print(n)"),
    mended: commands("int n = 1;", "print(n)"),
  },
  "unknown-member": {
    text: {
      en: "Members are found by an expression's declared class, whatever its object turns out to be.",
      pt: "Os membros são procurados na classe declarada da expressão, seja qual for o objeto.",
    },
    wrong: withBox("print(box.width)"),
    mended: withBox("print(box.size)"),
  },
  "class-as-value": {
    text: {
      en: "Attributes and methods belong to objects; nothing is static.",
      pt: "Atributos e métodos pertencem a objetos; nada é estático.",
    },
    wrong: withBox("print(Box.size)"),
    mended: withBox("print(box.size)"),
  },
  "variable-named-as-class": {
    text: {
      en: "A variable with a class's name would make `(Name) - 1` ambiguous.",
      pt: "Uma variável com o nome de uma classe tornaria `(Nome) - 1` ambíguo.",
    },
    wrong: commands("int Main = 1"),
    mended: commands("int main = 1"),
  },
  "later-attribute": {
    text: {
      en: "Initialisers run in order, from the superclass down.",
      pt: "Os inicializadores são executados em ordem, a partir da superclasse.",
    },
    wrong: program("class Box { int area = side * side; int side = 2 }"),
    mended: program("class Box { int side = 2; int area = side * side }"),
  },
  "this-outside-class": {
    text: {
      en: "The program's own commands belong to no object.",
      pt: "Os comandos do próprio programa não pertencem a nenhum objeto.",
    },
    wrong: withBox("print(this.size)"),
    mended: withBox("print(box.size)"),
  },
  "void-value": {
    text: {
      en: "`void` says that a method returns nothing. It has no values.",
      pt: "`void` indica que um método não retorna nada. Ele não tem valores.",
    },
    wrong: commands("void n = 1"),
    mended: commands("int n = 1"),
  },
  "classe-without-object": {
    text: {
      en: "`classe x = e` gives `x` the class of `e`, so `e` must have one.",
      pt: "`classe x = e` dá a `x` a classe de `e`, então `e` precisa ter uma.",
    },
    wrong: commands("classe m = null"),
    mended: commands("Main m = null"),
  },
  "circular-classe": {
    text: {
      en: "An attribute's class cannot be worked out from the attribute itself.",
      pt: "A classe de um atributo não pode ser deduzida do próprio atributo.",
    },
    wrong: program("class Link { classe next = this.next }"),
    mended: program("class Link { Link next = null }"),
  },
  "missing-initial-value": {
    text: {
      en: "Only attributes may start undefined.",
      pt: "Só atributos podem começar indefinidos.",
    },
    wrong: commands("int n"),
    mended: commands("int n = 0"),
  },
  "type-mismatch": {
    text: {
      en: "An object of a subclass, or `null`, may stand for a class. There is no other conversion.",
      pt: "Um objeto de uma subclasse, ou `null`, pode ocupar o lugar de uma classe. Não há outra conversão.",
    },
    wrong: commands('int n = "1"'),
    mended: commands("int n = 1"),
  },
  "wrong-operands": {
    text: {
      en: "Arithmetic and ordering take integers, `++` takes strings and chars, and `==` takes values of one type.",
      pt: "A aritmética e a ordem exigem inteiros, `++` exige strings e chars, e `==` exige valores de um mesmo tipo.",
    },
    wrong: commands('print("n = " + 1)'),
    mended: commands('print("n = ", 1)'),
  },
  "wrong-argument-count": {
    text: {
      en: "A call gives one argument for each parameter.",
      pt: "Uma chamada fornece um argumento para cada parâmetro.",
    },
    wrong: withBox("box.grow()"),
    mended: withBox("box.grow(1)"),
  },
  "wrong-argument": {
    text: {
      en: "Arguments go to parameters in order, and each must fit its type.",
      pt: "Os argumentos vão para os parâmetros em ordem, e cada um deve servir para o tipo do seu.",
    },
    wrong: withBox("box.grow(true)"),
    mended: withBox("box.grow(1)"),
  },
  "not-an-object": {
    text: {
      en: "Integers, booleans, strings and chars are not objects.",
      pt: "Inteiros, booleanos, strings e chars não são objetos.",
    },
    wrong: commands('print("a".equals("b"))'),
    mended: commands('print("a" == "b")'),
  },
  "not-a-method": {
    text: {
      en: "Only methods and method values can be called.",
      pt: "Só métodos e valores de método podem ser chamados.",
    },
    wrong: withBox("print(box.size())"),
    mended: withBox("print(box.size)"),
  },
  "class-name-expected": {
    text: {
      en: "`instanceof` tests an object against a class's name.",
      pt: "`instanceof` compara um objeto com o nome de uma classe.",
    },
    wrong: withBox('print(box instanceof "Box")'),
    mended: withBox("print(box instanceof Box)"),
  },
  "no-result": {
    text: {
      en: "A method with no result type is called for what it does.",
      pt: "Um método sem tipo de resultado é chamado pelo que faz.",
    },
    wrong: withBox("print(box.grow(1))"),
    mended: withBox("box.grow(1);", "print(box.size)"),
  },
  "not-assignable": {
    text: {
      en: "The left of `=` is a variable or an attribute.",
      pt: "À esquerda de `=` fica uma variável ou um atributo.",
    },
    wrong: withBox("box.grow = 2"),
    mended: withBox("box.size = 2"),
  },
  "not-a-command": {
    text: {
      en: "Of all expressions, only calls and `new` are also commands.",
      pt: "Das expressões, só as chamadas e `new` também são comandos.",
    },
    wrong: withBox("box.size"),
    mended: withBox("print(box.size)"),
  },
  "return-outside-method": {
    text: {
      en: "The program's own commands run to their end.",
      pt: "Os comandos do próprio programa são executados até o fim.",
    },
    wrong: commands("print(1);", "return"),
    mended: commands("print(1)"),
  },
  "return-needs-value": {
    text: {
      en: "A method with a result type gives a value at every `return`.",
      pt: "Um método com tipo de resultado fornece um valor em todo `return`.",
    },
    wrong: program("class Main { int one() { return } }"),
    mended: program("class Main { int one() { return 1 } }"),
  },
  "return-takes-no-value": {
    text: {
      en: "A method gives a value only if it declares its type.",
      pt: "Um método só devolve um valor se declarar o tipo dele.",
    },
    wrong: program("class Main { one() { return 1 } }"),
    mended: program("class Main { int one() { return 1 } }"),
  },
  "missing-return": {
    text: {
      en: "In a method that has a result and a `return`, every path ends in `return`. Only `while true` counts as never ending.",
      pt: "Em um método que tem resultado e algum `return`, todo caminho termina em `return`. Só `while true` conta como sem fim.",
    },
    wrong: program("class Main { int sign(int n) { if n > 0 { return 1 } } }"),
    mended: program("class Main { int sign(int n) { if n > 0 { return 1 } return 0 } }"),
  },
  "integer-too-large": explainCommon("integer-too-large", commands("print(922337203685477580«8¦7»)")),
  "not-one-character": {
    text: {
      en: "Single quotes make a `char`, and double quotes a `string`.",
      pt: "Aspas simples formam um `char`, e aspas duplas, uma `string`.",
    },
    wrong: commands("print('hello')"),
    mended: commands('print("hello")'),
  },
  "unused-variable": explainCommon("unused-variable", commands("int n = 1;", "print(«1¦n»)")),
  "unreachable-code": explainCommon(
    "unreachable-code",
    program("class Main { show() { «return; print(1)¦print(1); return» } }"),
  ),
};

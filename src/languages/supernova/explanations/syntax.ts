/** The errors in spelling and syntax. */

import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { explainCommon } from "../../shared/explanations.ts";
import { commands, program } from "./examples.ts";

export const SYNTAX_EXPLANATIONS: Explanations = {
  "stray-character": {
    text: {
      en: "Outside strings and comments, this character is not part of the language.",
      pt: "Fora de strings e comentários, este caractere não faz parte da linguagem.",
    },
    wrong: commands("print(@1)"),
    mended: commands("print(1)"),
  },
  "pasted-character": {
    text: {
      en: "Documents replace plain characters with typographic ones. Supernova accepts curly quotes and dashes, but no others.",
      pt: "Documentos trocam caracteres simples por tipográficos. Supernova aceita aspas curvas e travessões, mas não os outros.",
    },
    wrong: commands("print(2 × 3)"),
    mended: commands("print(2 * 3)"),
  },
  "non-ascii-name": {
    text: {
      en: "Names are made of the letters A to Z, digits and `_`.",
      pt: "Nomes são formados pelas letras de A a Z, dígitos e `_`.",
    },
    wrong: commands("int preço = 1"),
    mended: commands("int preco = 1"),
  },
  "unclosed-string": {
    text: {
      en: "A string or a char ends on the line where it starts.",
      pt: "Uma string ou um char termina na linha em que começa.",
    },
    wrong: commands('print("hello)'),
    mended: commands('print("hello")'),
  },
  "unclosed-comment": {
    text: {
      en: "A comment that starts with `/*` runs to the next `*/`.",
      pt: "Um comentário que começa com `/*` vai até o próximo `*/`.",
    },
    wrong: commands("/* nothing yet"),
    mended: commands("/* nothing yet */"),
  },
  "unknown-escape": {
    text: {
      en: "In a string, a backslash starts an escape, such as `\\n`. A backslash itself is written twice.",
      pt: "Em uma string, a barra invertida inicia uma sequência de escape, como `\\n`. A própria barra se escreve duas vezes.",
    },
    wrong: commands('print("a\\b")'),
    mended: commands('print("a\\\\b")'),
  },
  "unexpected-token": {
    text: {
      en: "The grammar has no place for this token here.",
      pt: "A gramática não tem lugar para este símbolo aqui.",
    },
    wrong: commands("print(1 + )"),
    mended: commands("print(1 + 2)"),
  },
  "missing-token": {
    text: {
      en: "`;` separates commands, and attributes. It is optional after the last one and after `}`.",
      pt: "`;` separa comandos, e também atributos. É opcional depois do último e depois de `}`.",
    },
    wrong: commands("print(1)", "print(2)"),
    mended: commands("print(1);", "print(2)"),
  },
  "unclosed-bracket": {
    text: {
      en: "Every `(` and `{` has a partner.",
      pt: "Todo `(` e `{` tem um par.",
    },
    wrong: commands("print((1 + 2) * 3"),
    mended: commands("print((1 + 2) * 3)"),
  },
  "unmatched-bracket": {
    text: {
      en: "A closing bracket has no opening one before it.",
      pt: "Um fechamento não tem abertura antes dele.",
    },
    wrong: commands("print(1))"),
    mended: commands("print(1)"),
  },
  "missing-program-name": {
    text: {
      en: "A program is `Name { classes commands }`.",
      pt: "Um programa é `Nome { classes comandos }`.",
    },
    wrong: "class Main { }\nprint(1)\n",
    mended: commands("print(1)"),
  },
  "after-program": {
    text: {
      en: "The program's braces hold all of it.",
      pt: "As chaves do programa contêm o programa inteiro.",
    },
    wrong: "Example { class Main { } }\nprint(1)\n",
    mended: commands("print(1)"),
  },
  "no-class": {
    text: {
      en: "The language requires at least one class, even if nothing uses it.",
      pt: "A linguagem exige pelo menos uma classe, mesmo que nada a use.",
    },
    wrong: program("print(1)"),
    mended: commands("print(1)"),
  },
  "class-after-commands": {
    text: {
      en: "Classes come first, and do not nest.",
      pt: "As classes vêm primeiro e não se aninham.",
    },
    wrong: program("print(1);", "class Main { }"),
    mended: commands("print(1)"),
  },
  "command-in-class": {
    text: {
      en: "Commands stand in methods, in constructors, or after the program's classes.",
      pt: "Comandos ficam em métodos, em construtores ou depois das classes do programa.",
    },
    wrong: program("class Main { print(1) }"),
    mended: program("class Main { show() { print(1) } }"),
  },
  "method-outside-class": {
    text: {
      en: "Every method belongs to a class.",
      pt: "Todo método pertence a uma classe.",
    },
    wrong: commands("int one() { return 1 }"),
    mended: program("class Main { int one() { return 1 } }"),
  },
  "untyped-parameter": {
    text: {
      en: "Each parameter has a type before its name.",
      pt: "Cada parâmetro tem um tipo antes do nome.",
    },
    wrong: program("class Main { show(n) { print(n) } }"),
    mended: program("class Main { show(int n) { print(n) } }"),
  },
  "one-declaration": {
    text: {
      en: "A declaration declares one name.",
      pt: "Uma declaração declara um só nome.",
    },
    wrong: commands("int a = 1, b = 2"),
    mended: commands("int a = 1; int b = 2"),
  },
  "portugol-word": explainCommon("portugol-word", commands("«se¦if» 1 > 0 { «escreva¦print»(1) }")),
  "reserved-word": explainCommon("reserved-word", commands("int «new¦fresh» = 1"), {
    en: "So it is with the names of the basic types, `classe` and `print`.",
    pt: "É o caso dos nomes dos tipos básicos, de `classe` e de `print`.",
  }),
  "misspelled-keyword": {
    text: {
      en: "Keywords are in English and in lower case.",
      pt: "As palavras-chave são em inglês e minúsculas.",
    },
    wrong: commands("While false { skip }"),
    mended: commands("while false { skip }"),
  },
  "foreign-operator": {
    text: {
      en: "The logical operators are `and`, `or` and `not`. `=` assigns, and `==` compares.",
      pt: "Os operadores lógicos são `and`, `or` e `not`. `=` atribui, e `==` compara.",
    },
    wrong: commands("print(true && false)"),
    mended: commands("print(true and false)"),
  },
  "compound-assignment": {
    text: {
      en: "There is no `+=` or `--`, and `++` joins strings.",
      pt: "Não há `+=` nem `--`, e `++` junta strings.",
    },
    wrong: commands("int n = 0;", "n++"),
    mended: commands("int n = 0;", "n = n + 1"),
  },
  "missing-arguments": {
    text: {
      en: "`new` and `print` are always followed by parentheses.",
      pt: "`new` e `print` sempre levam parênteses.",
    },
    wrong: commands("Main m = new Main"),
    mended: commands("Main m = new Main()"),
  },
  "missing-braces": {
    text: {
      en: "A body has braces even when it is one command.",
      pt: "Um corpo tem chaves mesmo quando é um só comando.",
    },
    wrong: commands("if (1 < 2) print(1)"),
    mended: commands("if 1 < 2 { print(1) }"),
  },
  "stray-else": {
    text: {
      en: "A `;` after the first body ends the whole `if`.",
      pt: "Um `;` depois do primeiro corpo encerra o `if` inteiro.",
    },
    wrong: commands("if 1 < 2 { skip }; else { skip }"),
    mended: commands("if 1 < 2 { skip } else { skip }"),
  },
  "only-while": {
    text: {
      en: "`while` is the only loop.",
      pt: "`while` é o único laço.",
    },
    wrong: commands("for (int i = 0; i < 3; i = i + 1) { print(i) }"),
    mended: commands("int i = 0;", "while i < 3 { print(i); i = i + 1 }"),
  },
  "bad-name": {
    text: {
      en: "A name is a letter, followed by letters, digits and `_`.",
      pt: "Um nome é uma letra, seguida de letras, dígitos e `_`.",
    },
    wrong: commands("int 2nd = 2"),
    mended: commands("int second = 2"),
  },
  "extra-semicolon": {
    text: {
      en: "A `;` follows a command or an attribute. The command that does nothing is `skip`.",
      pt: "Um `;` vem depois de um comando ou de um atributo. O comando que não faz nada é `skip`.",
    },
    wrong: commands("print(1);;"),
    mended: commands("print(1);"),
  },
  "no-modifiers": {
    text: {
      en: "Supernova has none of Java's modifiers.",
      pt: "Supernova não tem nenhum dos modificadores de Java.",
    },
    wrong: program("class Main { private int n }"),
    mended: program("class Main { int n }"),
  },
  "no-fractions": {
    text: {
      en: "Every number is a 64-bit integer.",
      pt: "Todo número é um inteiro de 64 bits.",
    },
    wrong: commands("int price = 2.50"),
    mended: commands("int cents = 250"),
  },
  "no-arrays": {
    text: {
      en: "A sequence is a list of objects.",
      pt: "Uma sequência é uma lista de objetos.",
    },
    wrong: program("class Marks { int[] values }"),
    mended: program("class Mark { int value; Mark next }"),
  },
};

/** The errors within one line, and in how lines are arranged. */

import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { explain } from "../../shared/explain.ts";
import { explainCommon } from "../../shared/explanations.ts";
import { main, method, withBox } from "./examples.ts";

export const SYNTAX_EXPLANATIONS: Explanations = {
  "unexpected-in-line": {
    text: {
      en: "The line holds something that its form has no place for.",
      pt: "A linha contém algo que não cabe na sua forma.",
    },
    wrong: main("a = 1 2"),
    mended: main("a = 1 + 2"),
  },
  "missing-in-line": {
    text: {
      en: "Each statement is one whole line, and this one lacks a part.",
      pt: "Cada comando é uma linha inteira, e a esta falta uma parte.",
    },
    wrong: main("io.print(a"),
    mended: main("io.print(a)"),
  },
  "misspelled-keyword": {
    text: {
      en: "Keywords are in lower case, and those that close a block have a hyphen.",
      pt: "As palavras-chave são minúsculas, e as que fecham blocos têm hífen.",
    },
    wrong: main("if a eq 0 then", "endif"),
    mended: main("if a eq 0 then", "end-if"),
  },
  "no-initial-values": explain(
    "`vars` declares names, and an assignment gives one its value.",
    "`vars` declara nomes, e uma atribuição dá valor a um deles.",
    "begin\n  vars n« = 5¦\n  n = 5»\n  io.print(n)\nend\n",
  ),
  "portugol-word": explainCommon("portugol-word", "begin\n  «escreva¦io.print»(1)\nend\n"),
  "reserved-word": explainCommon("reserved-word", "begin\n  vars «new¦fresh\n  fresh = 1»\nend\n", {
    en: "They are: class, method, begin, self, vars, end, if, return, eq, ne, lt, le, gt, ge, new.",
    pt: "São elas: class, method, begin, self, vars, end, if, return, eq, ne, lt, le, gt, ge, new.",
  }),
  "leading-underscore": {
    text: {
      en: "Only `_prototype` and the three meta-actions start with `_`.",
      pt: "Só `_prototype` e as três meta-ações começam com `_`.",
    },
    wrong: withBox("io.print(box._proto)"),
    mended: withBox("io.print(box._prototype)"),
  },
  "no-comments": {
    text: {
      en: "BOL has no comments of any kind.",
      pt: "BOL não tem nenhum tipo de comentário.",
    },
    wrong: main("a = 1 // one"),
    mended: main("a = 1"),
  },
  "no-strings": {
    text: {
      en: "A value is an integer or an object. A program cannot print words.",
      pt: "Um valor é um inteiro ou um objeto. Um programa não pode imprimir palavras.",
    },
    wrong: main('a = "yes"'),
    mended: main("a = 1"),
  },
  "no-fractions": {
    text: {
      en: "Every number is a 64-bit integer.",
      pt: "Todo número é um inteiro de 64 bits.",
    },
    wrong: main("a = 2.50"),
    mended: main("a = 250"),
  },
  "no-remainder": {
    text: {
      en: "The operators are `+`, `-`, `*` and `/`. A remainder is what division leaves.",
      pt: "Os operadores são `+`, `-`, `*` e `/`. O resto é o que sobra da divisão.",
    },
    wrong: main("a = 17 % 5"),
    mended: main("a = 17 / 5", "a = a * 5", "a = 17 - a"),
  },
  "no-loops": {
    text: {
      en: "A method repeats by calling itself. If it returns the result at once, it uses no stack.",
      pt: "Um método se repete chamando a si mesmo. Se retornar o resultado logo em seguida, não usa pilha.",
    },
    wrong: method("while n gt 0 do"),
    mended: method("if n gt 0 then", "  n = n - 1", "  n = self.run(n)", "end-if", "return n"),
  },
  "no-extends": {
    text: {
      en: "Classes do not inherit. An object does, from the object in its `_prototype`.",
      pt: "Classes não herdam. Um objeto herda do objeto que está em seu `_prototype`.",
    },
    wrong: "class Cat extends Pet\nend-class\nbegin\nend\n",
    mended:
      "class Pet\nend-class\nclass Cat\nend-class\nbegin\n  vars cat\n  cat = new Cat\n  cat._prototype = new Pet\nend\n",
  },
  "foreign-punctuation": {
    text: {
      en: "BOL has no semicolons and no braces.",
      pt: "BOL não tem ponto e vírgula nem chaves.",
    },
    wrong: main("a = 1;"),
    mended: main("a = 1"),
  },
  "comparison-symbol": {
    text: {
      en: "The comparisons are `eq`, `ne`, `lt`, `le`, `gt` and `ge`.",
      pt: "As comparações são `eq`, `ne`, `lt`, `le`, `gt` e `ge`.",
    },
    wrong: main("if a < 5 then", "end-if"),
    mended: main("if a lt 5 then", "end-if"),
  },
  "compound-condition": {
    text: {
      en: "There are no booleans, so a condition always compares two values.",
      pt: "Não há booleanos, então uma condição sempre compara dois valores.",
    },
    wrong: main("if a then", "end-if"),
    mended: main("if a ne 0 then", "end-if"),
  },
  "one-statement-per-line": {
    text: {
      en: "The body of an `if` starts on the next line.",
      pt: "O corpo de um `if` começa na linha seguinte.",
    },
    wrong: main("if a eq 0 then a = 1", "end-if"),
    mended: main("if a eq 0 then", "  a = 1", "end-if"),
  },
  "compound-assignment": {
    text: {
      en: "BOL has no `++`, `--` or `+=`.",
      pt: "BOL não tem `++`, `--` nem `+=`.",
    },
    wrong: main("a += 2"),
    mended: main("a = a + 2"),
  },
  "too-many-operations": {
    text: {
      en: "A line does one thing: one operation, one call or one `new`.",
      pt: "Uma linha faz uma só coisa: uma operação, uma chamada ou um `new`.",
    },
    wrong: main("a = a * 2 + 1"),
    mended: main("a = a * 2", "a = a + 1"),
  },
  "negated-name": {
    text: {
      en: "A sign is part of a number. To negate a variable, subtract it from zero.",
      pt: "O sinal faz parte de um número. Para negar uma variável, subtraia-a de zero.",
    },
    wrong: main("a = -a"),
    mended: main("a = 0 - a"),
  },
  "chained-access": {
    text: {
      en: "Each step from one object to another takes a line.",
      pt: "Cada passo de um objeto a outro ocupa uma linha.",
    },
    wrong: method("return self.size.size"),
    mended: method("n = self.size", "return n.size"),
  },
  "call-without-receiver": {
    text: {
      en: "Every call names its object, even when that is `self` or `io`.",
      pt: "Toda chamada indica seu objeto, mesmo que seja `self` ou `io`.",
    },
    wrong: main("print(a)"),
    mended: main("io.print(a)"),
  },
  "new-with-arguments": {
    text: {
      en: "A new object has 0 in every attribute.",
      pt: "Um objeto novo tem 0 em todos os atributos.",
    },
    wrong: withBox("box = new Box(3)"),
    mended: withBox("box.size = 3"),
  },
  "return-without-value": {
    text: {
      en: "Every method gives a value.",
      pt: "Todo método devolve um valor.",
    },
    wrong: method("return"),
    mended: method("return 0"),
  },
  "malformed-meta-action": {
    text: {
      en: "A meta-action names a class, a method, an action and a literal line number, and has a colon.",
      pt: "Uma meta-ação indica uma classe, um método, uma ação e um número de linha literal, e tem dois-pontos.",
    },
    wrong: withBox("Box.run._delete(1)"),
    mended: withBox("Box.run._delete(1):"),
  },
  "nested-if": {
    text: {
      en: "The branches of an `if` hold only simple statements.",
      pt: "Os ramos de um `if` contêm apenas comandos simples.",
    },
    wrong: method("if n gt 0 then", "  if n lt 9 then", "    return 1", "  end-if", "end-if"),
    mended: method("if n le 0 then", "  return 0", "end-if", "if n lt 9 then", "  return 1", "end-if"),
  },
  "without-if": {
    text: {
      en: "`else` and `end-if` belong to the `if` that is open.",
      pt: "`else` e `end-if` pertencem ao `if` que está aberto.",
    },
    wrong: main("a = 1", "end-if"),
    mended: main("a = 1"),
  },
  "unclosed-block": {
    text: {
      en: "Every class, method, `if` and main block ends with a line of its own.",
      pt: "Toda classe, método, `if` e bloco principal termina com uma linha própria.",
    },
    wrong: main("if a eq 0 then"),
    mended: main("if a eq 0 then", "end-if"),
  },
  "wrong-closer": {
    text: {
      en: "Each block has its own end: `end-class`, `end-method`, `end-if`, and `end` for the main block.",
      pt: "Cada bloco tem seu próprio fim: `end-class`, `end-method`, `end-if` e, no bloco principal, `end`.",
    },
    wrong: "class Box\nend\nbegin\nend\n",
    mended: "class Box\nend-class\nbegin\nend\n",
  },
  "missing-begin": {
    text: {
      en: "A method's heading is followed by `begin`.",
      pt: "Depois do cabeçalho de um método vem `begin`.",
    },
    wrong: "class Box\n  method one()\n    return 1\n  end-method\nend-class\nbegin\nend\n",
    mended: method("return 1"),
  },
  "misplaced-vars": {
    text: {
      en: "All the variables of a block are listed once, at its start.",
      pt: "Todas as variáveis de um bloco são listadas uma vez, no início.",
    },
    wrong: main("vars b", "b = a"),
    mended: "begin\n  vars a, b\n  b = a\nend\n",
  },
  "misplaced-line": {
    text: {
      en: "A program is its classes, then one main block.",
      pt: "Um programa é formado por suas classes e, depois, um bloco principal.",
    },
    wrong: "io.print(1)\n",
    mended: "begin\n  io.print(1)\nend\n",
  },
  "after-main-block": {
    text: {
      en: "The main block comes last.",
      pt: "O bloco principal vem por último.",
    },
    wrong: "begin\nend\nclass Box\nend-class\n",
    mended: "class Box\nend-class\nbegin\nend\n",
  },
  "missing-main-block": {
    text: {
      en: "A program starts at its main block. Only a library may have none.",
      pt: "Um programa começa pelo bloco principal. Só uma biblioteca pode não tê-lo.",
    },
    wrong: "class Box\nend-class\n",
    mended: "class Box\nend-class\nbegin\nend\n",
  },
};

/** The errors and warnings in a program that parses. */

import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { explainCommon } from "../../shared/explanations.ts";
import { main, method, withBox } from "./examples.ts";

export const CHECK_EXPLANATIONS: Explanations = {
  "duplicate-name": {
    text: {
      en: "Two classes cannot share a name, nor two methods, attributes, parameters or variables of one list.",
      pt: "Duas classes não podem ter o mesmo nome, nem dois métodos, atributos, parâmetros ou variáveis de uma mesma lista.",
    },
    wrong: "begin\n  vars a, a\nend\n",
    mended: main("a = 1"),
  },
  "undeclared-variable": {
    text: {
      en: "A variable is listed in `vars` or is a parameter. Attributes are reached through `self`.",
      pt: "Uma variável é listada em `vars` ou é um parâmetro. Atributos são acessados por meio de `self`.",
    },
    wrong: method("return size"),
    mended: method("return self.size"),
  },
  "unknown-class": {
    text: {
      en: "No class has this name. Upper and lower case differ.",
      pt: "Nenhuma classe tem este nome. Maiúsculas e minúsculas são diferentes.",
    },
    wrong: withBox("box = new box"),
    mended: withBox("box = new Box"),
  },
  "unknown-method": {
    text: {
      en: "A meta-action names one of a class's own methods, and `io` has only `print` and `dump`.",
      pt: "Uma meta-ação indica um método da própria classe, e `io` só tem `print` e `dump`.",
    },
    wrong: main("io.write(a)"),
    mended: main("io.print(a)"),
  },
  "output-arity": {
    text: {
      en: "`io.print` takes one integer, and `io.dump` one object.",
      pt: "`io.print` recebe um inteiro, e `io.dump`, um objeto.",
    },
    wrong: main("io.print(a, 2)"),
    mended: main("io.print(a)", "io.print(2)"),
  },
  "misused-io": {
    text: {
      en: "`io` only writes. A method or an attribute may have its name, but nothing else.",
      pt: "`io` apenas escreve. Um método ou um atributo pode ter seu nome, mas nada mais.",
    },
    wrong: main("a = io"),
    mended: main("io.print(a)"),
  },
  "assigned-self": {
    text: {
      en: "`self` is the object that the method was called on, for the whole call.",
      pt: "`self` é o objeto em que o método foi chamado, durante toda a chamada.",
    },
    wrong: method("self = n"),
    mended: method("self.size = n"),
  },
  "self-in-main": {
    text: {
      en: "The main block belongs to no object.",
      pt: "O bloco principal não pertence a nenhum objeto.",
    },
    wrong: withBox("self.size = 1"),
    mended: withBox("box.size = 1"),
  },
  "return-in-main": {
    text: {
      en: "The main block gives no value.",
      pt: "O bloco principal não devolve valor.",
    },
    wrong: main("return a"),
    mended: main("io.print(a)"),
  },
  "integer-too-large": explainCommon("integer-too-large", main("a = 922337203685477580«8¦7»")),
  "text-after-delete": {
    text: {
      en: "`_delete` removes the line with that number, whatever it says.",
      pt: "`_delete` remove a linha com aquele número, seja qual for seu texto.",
    },
    wrong: withBox("Box.run._delete(1): return n"),
    mended: withBox("Box.run._delete(1):"),
  },
  "missing-text": {
    text: {
      en: "`_insert` and `_replace` take the new line after the colon.",
      pt: "`_insert` e `_replace` recebem a nova linha depois dos dois-pontos.",
    },
    wrong: withBox("Box.run._insert(1):"),
    mended: withBox("Box.run._insert(1): n = 2"),
  },
  "meta-actions-too-deep": {
    text: {
      en: "A meta-action may insert another, up to 100 levels.",
      pt: "Uma meta-ação pode inserir outra, até 100 níveis.",
    },
    wrong: withBox(`${"Box.run._insert(1): ".repeat(101)}n = 2`),
    mended: withBox("Box.run._insert(1): Box.run._insert(1): n = 2"),
  },
  "invalid-inserted-line": {
    text: {
      en: "Inserted text becomes a line of the edited method, and sees its variables. Text that is no such line fails with BAD_LINE if it is reached.",
      pt: "O texto inserido vira uma linha do método editado e vê as variáveis dele. Um texto que não seja uma linha válida falha com BAD_LINE se for alcançado.",
    },
    wrong: withBox("Box.run._insert(1): io.dump(box)"),
    mended: withBox("Box.run._insert(1): io.dump(self)"),
  },
  "unused-variable": explainCommon("unused-variable", "begin\n«  vars a\n¦»  io.print(1)\nend\n"),
  "unreachable-code": explainCommon("unreachable-code", method("«return n¦io.print(n)»", "«io.print(n)¦return n»")),
  "attribute-of-no-class": {
    text: {
      en: "Attributes are declared in a class. Assigning does not create one.",
      pt: "Atributos são declarados em uma classe. Atribuir não cria um atributo.",
    },
    wrong: withBox("box.width = 1"),
    mended: withBox("box.size = 1"),
  },
  "method-of-no-class": {
    text: {
      en: "No object can have this method, so the call fails if it is reached.",
      pt: "Nenhum objeto pode ter este método, então a chamada falha se for alcançada.",
    },
    wrong: withBox("box.start(1)"),
    mended: withBox("box.run(1)"),
  },
};

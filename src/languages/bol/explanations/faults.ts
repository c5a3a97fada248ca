/** The run-time errors. */
import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { main, withBox } from "./examples.ts";

export const FAULT_EXPLANATIONS: Explanations = {
  DIVISION_BY_ZERO: {
    text: {
      en: "The divisor was 0, which is also what every variable starts as.",
      pt: "O divisor era 0, que é também o valor inicial de toda variável.",
    },
    wrong: main("a = 6 / a"),
    mended: main("a = 2", "a = 6 / a"),
  },
  NOT_AN_OBJECT: {
    text: {
      en: "An integer was used where an object is needed. Variables and attributes start as the integer 0.",
      pt: "Um inteiro foi usado onde era preciso um objeto. Variáveis e atributos começam como o inteiro 0.",
    },
    wrong: withBox("box = box.size", "box.run(1)"),
    mended: withBox("box.run(1)"),
  },
  NOT_AN_INTEGER: {
    text: {
      en: "Arithmetic, ordering and `io.print` take integers. Objects have only `eq` and `ne`.",
      pt: "A aritmética, as comparações de ordem e `io.print` exigem inteiros. Objetos só têm `eq` e `ne`.",
    },
    wrong: withBox("io.print(box)"),
    mended: withBox("io.print(box.size)"),
  },
  NO_SUCH_ATTRIBUTE: {
    text: {
      en: "The attribute is in neither the object's class nor the class of any of its prototypes.",
      pt: "O atributo não está na classe do objeto nem na de nenhum de seus protótipos.",
    },
    wrong: withBox("box.width = 1"),
    mended: withBox("box.size = 1"),
  },
  NO_SUCH_METHOD: {
    text: {
      en: "The method is in neither the object's class nor the class of any of its prototypes.",
      pt: "O método não está na classe do objeto nem na de nenhum de seus protótipos.",
    },
    wrong: withBox("box.start(1)"),
    mended: withBox("box.run(1)"),
  },
  WRONG_ARITY: {
    text: {
      en: "A call gives one argument for each parameter.",
      pt: "Uma chamada fornece um argumento para cada parâmetro.",
    },
    wrong: withBox("box.run()"),
    mended: withBox("box.run(1)"),
  },
  PROTOTYPE_CYCLE: {
    text: {
      en: "A chain of prototypes must end, so it cannot lead back to an object that is in it.",
      pt: "Uma cadeia de protótipos precisa terminar, então não pode voltar a um objeto que já está nela.",
    },
    wrong: withBox("box._prototype = box"),
    mended: withBox("box._prototype = new Box"),
  },
  LINE_OUT_OF_RANGE: {
    text: {
      en: "Lines count from 1, in the method as it is now. `_insert` also takes 0, or one past the last, to append.",
      pt: "As linhas contam a partir de 1, no método como está agora. `_insert` também aceita 0, ou um além da última, para acrescentar no fim.",
    },
    wrong: withBox("Box.run._replace(2): return 0"),
    mended: withBox("Box.run._replace(1): return 0"),
  },
  BAD_LINE: {
    text: {
      en: "A method reached inserted text that is not a valid line, or was called while its `if`, `else` and `end-if` lines did not pair up.",
      pt: "Um método chegou a um texto inserido que não é uma linha válida, ou foi chamado com linhas `if`, `else` e `end-if` que não formam pares.",
    },
    wrong: withBox("Box.run._insert(1): if n eq 0 then", "box.run(1)"),
    mended: withBox("Box.run._insert(1): if n eq 0 then", "Box.run._insert(0): end-if", "box.run(1)"),
  },
};

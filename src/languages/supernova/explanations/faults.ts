/** The run-time errors. */
import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { commands, program, withBox } from "./examples.ts";

export const FAULT_EXPLANATIONS: Explanations = {
  UNDEFINED_VALUE: {
    text: {
      en: "An attribute with no initialiser is undefined until it is assigned, and so is the result of a method with no `return`.",
      pt: "Um atributo sem inicializador fica indefinido até receber um valor, assim como o resultado de um método sem `return`.",
    },
    wrong: program("class Box { int size }", "print(new Box().size)"),
    mended: program("class Box { int size = 0 }", "print(new Box().size)"),
  },
  NULL_REFERENCE: {
    text: {
      en: "`null` has no attributes or methods.",
      pt: "`null` não tem atributos nem métodos.",
    },
    wrong: withBox("box = null;", "box.grow(1)"),
    mended: withBox("box = null;", "if box != null { box.grow(1) }"),
  },
  FAILED_CAST: {
    text: {
      en: "A cast that does not hold gives `erro`, which has no attributes or methods.",
      pt: "Uma conversão que não vale resulta em `erro`, que não tem atributos nem métodos.",
    },
    wrong: program(
      "class Pet { }",
      "class Dog extends Pet { int tricks = 0 }",
      "Pet pet = new Pet();",
      "print(((Dog) pet).tricks)",
    ),
    mended: program(
      "class Pet { }",
      "class Dog extends Pet { int tricks = 0 }",
      "Pet pet = new Pet();",
      "if pet instanceof Dog { print(((Dog) pet).tricks) }",
    ),
  },
  BAD_INPUT: {
    text: {
      en: "`readInt` needs an integer next in the input. `endOfInput` tells whether anything is left.",
      pt: "`readInt` precisa de um inteiro em seguida na entrada. `endOfInput` diz se ainda resta algo.",
    },
    wrong: commands("while true { print(readInt()) }"),
    mended: commands("while not endOfInput() { print(readInt()) }"),
    input: "4 5\n",
  },
  DIVISION_BY_ZERO: {
    text: {
      en: "The divisor was 0.",
      pt: "O divisor era 0.",
    },
    wrong: commands("int n = 0;", "print(6 / n)"),
    mended: commands("int n = 0;", "if n != 0 { print(6 / n) }"),
  },
  INTEGER_OVERFLOW: {
    text: {
      en: "A result fell outside -9223372036854775808 to 9223372036854775807.",
      pt: "Um resultado ficou fora do intervalo de -9223372036854775808 a 9223372036854775807.",
    },
    wrong: commands("print(4000000000 * 4000000000 / 4)"),
    mended: commands("print(4000000000 / 4 * 4000000000)"),
  },
};

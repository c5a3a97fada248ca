/** The errors in how lines are arranged. */
import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { main, method } from "./examples.ts";

export const OUTLINE_EXPLANATIONS: Explanations = {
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

/** What an editor says of the names that BOL provides, and of what a name may hold. */
import { alternatives, type Text, verbatim } from "../../../diagnostics/text.ts";

const INTEGER: Text = { en: "an integer", pt: "um inteiro" };
const MOST_CLASSES_NAMED = 8;

function kindsOf(classes: readonly string[], hasInteger: boolean): Text {
  const named = classes.slice(0, MOST_CLASSES_NAMED).map((name) => verbatim(`\`${name}\``));
  const { en, pt } = alternatives(classes.length > named.length ? [...named, verbatim("…")] : named);
  if (classes.length === 0) return INTEGER;
  const object = { en: `an object of ${en}`, pt: `um objeto de ${pt}` };
  return hasInteger ? { en: `${object.en}, or ${INTEGER.en}`, pt: `${object.pt}, ou ${INTEGER.pt}` } : object;
}

export function holds(classes: readonly string[], hasInteger: boolean): Text {
  const { en, pt } = kindsOf(classes, hasInteger);
  return { en: `Holds ${en}.`, pt: `Guarda ${pt}.` };
}

export function returns(classes: readonly string[], hasInteger: boolean): Text {
  const { en, pt } = kindsOf(classes, hasInteger);
  return { en: `Returns ${en}.`, pt: `Retorna ${pt}.` };
}

export const summaries = {
  self: { en: "The object on which the method was called.", pt: "O objeto sobre o qual o método foi chamado." },
  main: { en: "Opens the main block. It may be left out.", pt: "Abre o bloco principal. Pode ser omitido." },
  io: { en: "The program's output.", pt: "A saída do programa." },
  print: { en: "Writes an integer, then a newline.", pt: "Escreve um inteiro e depois uma quebra de linha." },
  dump: {
    en: "Writes the text of the object's class, with its methods as they are now.",
    pt: "Escreve o texto da classe do objeto, com seus métodos como estão agora.",
  },
  _prototype: {
    en: "The object in which a missing attribute or method is sought, or 0.",
    pt: "O objeto em que se procura um atributo ou método que falte, ou 0.",
  },
  _insert: {
    en: "Puts the text before line `n` of the method, or at its end if `n` is 0.",
    pt: "Põe o texto antes da linha `n` do método, ou no fim dele se `n` for 0.",
  },
  _replace: {
    en: "Puts the text in the place of line `n` of the method.",
    pt: "Põe o texto no lugar da linha `n` do método.",
  },
  _delete: { en: "Removes line `n` of the method.", pt: "Remove a linha `n` do método." },
  unresolved: { en: "This name stands for nothing here.", pt: "Este nome não designa nada aqui." },
};

export const UNSURE_OF_USES: Text = {
  en: "another class has a member of that name, and while the program has errors their uses cannot be told apart",
  pt: "outra classe tem um membro com esse nome e, enquanto o programa tiver erros, não dá para distinguir seus usos",
};

/** Why a change is refused. */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Text } from "../diagnostics/text.ts";

export function cannotFormat({ span, message }: Diagnostic): Text {
  const { line } = span.file.positionAt(span.start);
  return {
    en: `not formatted, because of an error on line ${line}: ${message.en}`,
    pt: `não foi formatado, por causa de um erro na linha ${line}: ${message.pt}`,
  };
}

export const NOTHING_TO_RENAME: Text = {
  en: "there is no declared name here",
  pt: "não há um nome declarado aqui",
};

/** `place` is `FILE:LINE`. */
export function cannotRename(name: string, reason: Text, place?: string): Text {
  const where = place === undefined ? "" : ` (${place})`;
  return {
    en: `\`${name}\` cannot be renamed, because ${reason.en}${where}`,
    pt: `não é possível renomear \`${name}\`, porque ${reason.pt}${where}`,
  };
}

/** Each ends the sentence that `cannotRename` starts. */
export const reasons = {
  provided: {
    en: "it belongs to the language or to its library",
    pt: "o nome pertence à linguagem ou à sua biblioteca",
  },
  dynamic: {
    en: "one of its uses may stand for another declaration too, such as a call that is bound only at run time",
    pt: "um de seus usos pode se referir também a outra declaração, como uma chamada resolvida só durante a execução",
  },
  macro: {
    en: "a macro makes one of its uses",
    pt: "uma macro produz um de seus usos",
  },
  unread: {
    en: "it also appears in text that was not checked, such as a macro, a branch that is left out, or code with an error",
    pt: "o nome também aparece em um trecho não verificado, como uma macro, um ramo excluído ou código com erro",
  },
  undefined: {
    en: "its definition is not in the files at hand",
    pt: "sua definição não está nos arquivos disponíveis",
  },
  rivals: {
    en: "several files define it, and it is not clear which of them belong together",
    pt: "vários arquivos o definem, e não está claro quais deles formam um programa",
  },
  notAName: (text: string): Text => ({ en: `\`${text}\` is not a name`, pt: `\`${text}\` não é um nome` }),
  reserved: (text: string): Text => ({
    en: `\`${text}\` is a reserved word`,
    pt: `\`${text}\` é uma palavra reservada`,
  }),
  fixedName: (name: string, reason: Text): Text => ({
    en: `the name \`${name}\` has a meaning of its own: ${reason.en}`,
    pt: `o nome \`${name}\` tem um significado próprio: ${reason.pt}`,
  }),
  captured: (text: string): Text => ({
    en: `a use of \`${text}\` would then mean another declaration`,
    pt: `um uso de \`${text}\` passaria a se referir a outra declaração`,
  }),
  newError: (error: Text): Text => ({
    en: `that would be an error: ${error.en}`,
    pt: `isso causaria um erro: ${error.pt}`,
  }),
} as const;

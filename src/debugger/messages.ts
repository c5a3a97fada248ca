/** What a session says. */
import type { Text } from "../diagnostics/text.ts";
import type { Change, WrittenFile } from "./state.ts";

/** Something that was asked cannot be done, and why. */
export class Refused extends Error {
  constructor(readonly text: Text) {
    super(text.en);
  }
}

export function changeText({ name, before, after }: Change): string {
  return `${name}: ${before} => ${after}`;
}

/** A file's path, with a warning if what is shown of it is out of date. */
export function fileTitle({ path, isCut }: WrittenFile): Text {
  return {
    en: isCut ? `${path} (as it was when there came to be too much to keep)` : path,
    pt: isCut ? `${path} (como estava quando deixou de caber no histórico)` : path,
  };
}

export const messages = {
  inputInCallback: {
    en: "the debugger cannot wait for input inside a call from JavaScript; give the input beforehand",
    pt: "o depurador não pode esperar pela entrada dentro de uma chamada vinda do JavaScript; forneça-a antes",
  },
  javascript: {
    en: "This program's JavaScript runs only once, and cannot be replayed: going back does not undo what it did, and there are no steps inside the routines that it calls back.",
    pt: "O JavaScript deste programa é executado uma só vez, e não pode ser repetido: voltar não desfaz o que ele fez, e não há passos dentro das rotinas que ele chama.",
  },
  noCode: {
    en: "no code that can run is on this line or after it",
    pt: "não há código que possa ser executado nesta linha nem depois dela",
  },
  staleValue: { en: "that value belongs to another step", pt: "esse valor pertence a outro passo" },
  unexpected: (found: string): Text => ({ en: `unexpected \`${found}\``, pt: `\`${found}\` inesperado` }),
  unfinished: { en: "the expression ends too soon", pt: "a expressão termina cedo demais" },
  tooDeep: { en: "the expression is too long", pt: "a expressão é longa demais" },
  noEffects: {
    en: "an expression here can neither call nor assign; to compare, write `==`",
    pt: "uma expressão aqui não pode chamar nem atribuir; para comparar, escreva `==`",
  },
  unknownName: (name: string): Text => ({
    en: `there is no variable \`${name}\` here`,
    pt: `não há variável \`${name}\` aqui`,
  }),
  unknownField: (holder: string, name: string): Text => ({
    en: `\`${holder}\` has no field \`${name}\``,
    pt: `\`${holder}\` não tem o campo \`${name}\``,
  }),
  noElement: (holder: string, index: string): Text => ({
    en: `\`${holder}\` has no element ${index}`,
    pt: `\`${holder}\` não tem o elemento ${index}`,
  }),
  leadsNowhere: (holder: string, value: string): Text => ({
    en: `\`${holder}\` is ${value}, and leads to nothing that can be read`,
    pt: `\`${holder}\` é ${value}, e não leva a nada que possa ser lido`,
  }),
  notANumber: (operand: string, value: string): Text => ({
    en: `\`${operand}\` is ${value}, which is not a number`,
    pt: `\`${operand}\` é ${value}, que não é um número`,
  }),
  noAddress: (operand: string): Text => ({
    en: `\`${operand}\` has no address, since the program never takes it`,
    pt: `\`${operand}\` não tem endereço, pois o programa nunca o obtém`,
  }),
  allocated: (call: string, line: string): Text => ({ en: `${call}, line ${line}`, pt: `${call}, linha ${line}` }),
  divisionByZero: { en: "division by zero", pt: "divisão por zero" },
  absent: { en: "<not declared>", pt: "<não declarada>" },
} as const;

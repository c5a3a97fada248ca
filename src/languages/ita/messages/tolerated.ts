/** Code that C does not allow and other compilers refuse, but whose meaning is plain enough to go on with. */
import { catalogue } from "../../../diagnostics/catalogue.ts";
import type { Text } from "../../../diagnostics/text.ts";

export const toleratedMessages = catalogue({
  notValidC: (fault: Text) => ({
    en: `${fault.en}, which other compilers refuse`,
    pt: `${fault.pt}, o que outros compiladores recusam`,
  }),
});

export const tolerated = {
  undefinedEnum: (tag: string): Text => ({
    en: `\`enum ${tag}\` is used, but never defined`,
    pt: `\`enum ${tag}\` é usado, mas nunca definido`,
  }),
  enumeratorOverflow: (name: string): Text => ({
    en: `\`${name}\` counts on past the greatest \`int\``,
    pt: `\`${name}\` continua a contagem além do maior \`int\``,
  }),
  registerAddress: (name: string): Text => ({
    en: `this takes the address of \`${name}\`, a \`register\` variable`,
    pt: `isto toma o endereço de \`${name}\`, uma variável \`register\``,
  }),
  parameterCount: (name: string, count: number): Text => ({
    en: `\`${name}\` has another declaration with ${count} parameter${count === 1 ? "" : "s"}`,
    pt: `\`${name}\` tem outra declaração com ${count} parâmetro${count === 1 ? "" : "s"}`,
  }),
  definedInTwoUnits: (name: string): Text => ({
    en: `\`${name}\` is declared without \`extern\` in two files`,
    pt: `\`${name}\` é declarado sem \`extern\` em dois arquivos`,
  }),
  qualifiedVoid: {
    en: "the `void` of an empty parameter list has a qualifier",
    pt: "o `void` de uma lista de parâmetros vazia tem um qualificador",
  },
  restrictedValue: {
    en: "`restrict` is given to something that is no pointer",
    pt: "`restrict` é dado a algo que não é ponteiro",
  },
  qualifiedLength: {
    en: "`static` or a qualifier stands in brackets that are not a parameter's first",
    pt: "há `static` ou um qualificador em colchetes que não são os primeiros de um parâmetro",
  },
  mixedEncodings: { en: "these strings have different prefixes", pt: "estas strings têm prefixos diferentes" },
};

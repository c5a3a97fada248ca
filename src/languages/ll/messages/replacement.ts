/** About a replacement of System, and its pseudofunctions. */
import { catalogue } from "../../../diagnostics/catalogue.ts";
import type { Text } from "../../../diagnostics/text.ts";
import { argumentCount } from "../../shared/advice.ts";
import type { ParameterSort } from "../replacement/pseudofunctions.ts";

const SORTS: Readonly<Record<ParameterSort, Text>> = {
  int: { en: "an integer literal", pt: "uma denotação inteira" },
  str: { en: "a literal", pt: "uma denotação" },
  proc: { en: "the name of a procedure", pt: "o nome de um procedimento" },
  func: { en: "the name of a function", pt: "o nome de uma função" },
};

export const messages = catalogue({
  unknownPseudofunction: (name: string) => ({
    en: `no literal calls \`${name}\``,
    pt: `nenhuma denotação chama \`${name}\``,
    help: {
      en: "use the name of one of the six denotations, or one that does not end in `Denotation`",
      pt: "use o nome de uma das seis denotações, ou um que não termine em `Denotation`",
    },
  }),
  missingImplementation: (name: string, arity: number) => ({
    en: `\`${name}\` is neither a function of ${argumentCount(arity).en} nor an export that this module links to`,
    pt: `\`${name}\` não é uma função de ${argumentCount(arity).pt} nem uma exportação ligada a este módulo`,
    help: {
      en: `declare \`function ${name}\`, or export it from the \`System.mjs\` of a linking module`,
      pt: `declare \`function ${name}\`, ou exporte-a do \`System.mjs\` de um módulo de ligação`,
    },
  }),
  pseudofunctionParameter: (name: string) => ({
    en: `\`${name}\` cannot be a pseudofunction's parameter as it is written`,
    pt: `\`${name}\` não pode, assim escrito, ser parâmetro de uma pseudofunção`,
    help: {
      en: "write just what it takes: `int`, `str`, `proc` or `func`",
      pt: "escreva apenas o que ele recebe: `int`, `str`, `proc` ou `func`",
    },
  }),
  pseudofunctionArgument: (name: string, sort: ParameterSort) => ({
    en: `the pseudofunction \`${name}\` takes ${SORTS[sort].en} here`,
    pt: `a pseudofunção \`${name}\` recebe aqui ${SORTS[sort].pt}`,
    help: {
      en: "its arguments are not evaluated: for a computed value, call an ordinary function",
      pt: "seus argumentos não são avaliados: para um valor calculado, chame uma função comum",
    },
  }),
  unlinkedExport: (name: string) => ({
    en: `\`System.mjs\` exports \`${name}\`, but this is no linking module, so the compiler's own is used`,
    pt: `\`System.mjs\` exporta \`${name}\`, mas este não é um módulo de ligação, então vale a do compilador`,
    help: { en: "start this file with `linking module`", pt: "comece este arquivo com `linking module`" },
  }),
  builtInImplementation: (name: string, type: string) => ({
    en: `\`System.mjs\` does not export \`${name}\`, so these objects are built on the standard \`${type}\``,
    pt: `\`System.mjs\` não exporta \`${name}\`, então estes objetos são construídos sobre o \`${type}\` padrão`,
    help: {
      en: `write \`export function ${name}(...)\` there, if JavaScript is to work on them`,
      pt: `escreva lá \`export function ${name}(...)\`, se o JavaScript for operar sobre eles`,
    },
  }),
  ignoredResult: (name: string, made: string, promised: string) => ({
    en: `the compiler's \`${name}\` gives the type \`${made}\`, and cannot give \`${promised}\``,
    pt: `a \`${name}\` do compilador produz o tipo \`${made}\`, e não pode produzir \`${promised}\``,
    help: {
      en: `write \`: ${made}\`, or name a function of your own after \`==\``,
      pt: `escreva \`: ${made}\`, ou indique uma função sua depois de \`==\``,
    },
  }),
  idleSystemType: (type: string, source: string) => ({
    en: `this System has its own \`${type}\` but no \`${source}\`, so the compiler goes on using the standard type`,
    pt: `este System tem seu próprio \`${type}\`, mas não \`${source}\`, então o compilador continua usando o tipo padrão`,
    help: { en: `declare \`${source}\` too`, pt: `declare também \`${source}\`` },
  }),
});

/** Messages about statements, and about the paths through them. */
import { catalogue } from "../../../diagnostics/catalogue.ts";
import { hints } from "./advice.ts";

export const statementMessages = catalogue({
  misplacedJump: (word: string) => ({
    en: `\`${word}\` is not inside a loop${word === "break" ? " or a `switch`" : ""}`,
    pt: `\`${word}\` não está dentro de um laço${word === "break" ? " nem de um `switch`" : ""}`,
    help: {
      en: "look for a `;` just after the loop's head; to leave a function, use `return`",
      pt: "veja se há um `;` logo após o cabeçalho do laço; para sair de uma função, use `return`",
    },
  }),
  caseOutsideSwitch: (word: string) => ({
    en: `\`${word}\` is not inside a \`switch\``,
    pt: `\`${word}\` não está dentro de um \`switch\``,
    help: { en: "check the braces of the `switch`", pt: "confira as chaves do `switch`" },
  }),
  duplicateCase: (value?: bigint) => ({
    en: `this \`switch\` already has ${value === undefined ? "a `default`" : `a case for ${value}`}`,
    pt: `este \`switch\` já tem ${value === undefined ? "um `default`" : `um caso para ${value}`}`,
    help: { en: "remove one of them", pt: "remova um deles" },
  }),
  unknownLabel: (name: string) => ({
    en: `this routine has no label \`${name}\``,
    pt: `esta rotina não tem o rótulo \`${name}\``,
    help: {
      en: `write \`${name}:\` before the statement to jump to`,
      pt: `escreva \`${name}:\` antes do comando de destino`,
    },
  }),
  missingLeftOperand: (name: string) => ({
    en: `this \`&&\` has nothing on its left, and \`${name}\` is not a label whose address it could take`,
    pt: `este \`&&\` não tem nada à esquerda, e \`${name}\` não é um rótulo cujo endereço ele possa tomar`,
    help: {
      en: "write a condition on each side of `&&`; the address of a variable takes one `&`",
      pt: "escreva uma condição de cada lado do `&&`; o endereço de uma variável leva um só `&`",
    },
  }),
  jumpIntoScope: (entered: "length" | "expression") =>
    entered === "length"
      ? {
          en: "a jump cannot pass over the declaration of an array whose length varies",
          pt: "um desvio não pode pular a declaração de um vetor de tamanho variável",
          help: {
            en: "put braces around the array and its uses, or declare it before the jump",
            pt: "ponha chaves em volta do vetor e de seus usos, ou declare-o antes do desvio",
          },
        }
      : { en: "a jump cannot go into an expression", pt: "um desvio não pode entrar em uma expressão" },
  emptyCaseRange: () => ({
    en: "this range ends before it starts, so no value comes here",
    pt: "este intervalo termina antes de começar, então nenhum valor chega aqui",
    help: { en: "write the lower value first", pt: "escreva o menor valor primeiro" },
  }),
  unwantedReturnValue: (name: string) => ({
    en: `\`${name}\` is \`void\`, so it cannot return a value`,
    pt: `\`${name}\` é \`void\`, então não pode retornar um valor`,
    help: {
      en: "write just `return;`, or give it a result type",
      pt: "escreva apenas `return;`, ou dê a ela um tipo de retorno",
    },
  }),
  missingReturnValue: (name: string, type: string) => ({
    en: `\`${name}\` should return a value of type \`${type}\``,
    pt: `\`${name}\` deveria retornar um valor do tipo \`${type}\``,
    help: { en: "write the value after `return`", pt: "escreva o valor depois de `return`" },
  }),
  missingReturn: (name: string, type: string) => ({
    en: `\`${name}\` can reach its end without returning a value of type \`${type}\``,
    pt: `\`${name}\` pode chegar ao fim sem retornar um valor do tipo \`${type}\``,
    help: { en: "add a `return`, or make it `void`", pt: "acrescente um `return`, ou declare-a como `void`" },
  }),
  misspeltDefault: (label: string) => ({
    en: `\`${label}\` is only a label for \`goto\`, so the \`switch\` never jumps here`,
    pt: `\`${label}\` é apenas um rótulo para \`goto\`, então o \`switch\` nunca desvia para cá`,
    help: { en: "write `default`", pt: "escreva `default`", edits: [{ at: "span", text: "default" }] },
  }),
  emptyBody: (word: string) => ({
    en: `this \`;\` is the whole body of the \`${word}\`, so what follows is not part of it`,
    pt: `este \`;\` é o corpo inteiro do \`${word}\`, então o que vem depois não faz parte dele`,
    help: { en: "remove the `;`", pt: "remova o `;`", edits: [{ at: "span", text: "" }] },
  }),
  readBeforeSet: (name: string) => ({
    en: `\`${name}\` is read before it is given a value`,
    pt: `\`${name}\` é lida antes de receber um valor`,
    help: { en: "initialise it where it is declared", pt: "inicialize-a em sua declaração" },
  }),
  danglingAddress: (name: string) => ({
    en: `this returns the address of \`${name}\`, which ceases to exist when the routine returns`,
    pt: `isto retorna o endereço de \`${name}\`, que deixa de existir quando a rotina retorna`,
    help: {
      en: "get the memory from `malloc` or from the caller, or make the variable `static`",
      pt: "obtenha a memória de `malloc` ou de quem chama, ou declare a variável como `static`",
    },
  }),
  unusedValue: (kind: string) => ({
    en: "this statement works out a value and throws it away",
    pt: "este comando calcula um valor e o descarta",
    help:
      kind === "routine"
        ? hints.callIt
        : { en: "to store it, assign it with `=`", pt: "para guardá-lo, atribua-o com `=`" },
  }),
});

/** Messages about contracts and `rescue` blocks. */
import { catalogue } from "../../../diagnostics/catalogue.ts";

export const contractMessages = catalogue({
  invariantNeedsInit: (name: string) => ({
    en: `\`${name}\` has an invariant, so it needs an \`init\` to make it true`,
    pt: `\`${name}\` tem um invariante, então precisa de um \`init\` que o torne verdadeiro`,
    help: { en: "add `init() { ... }` after `public:`", pt: "acrescente `init() { ... }` depois de `public:`" },
  }),
  contractOnSpecial: (name: string) => ({
    en: `\`${name}\` cannot have a \`pre\` or a \`pos\`: its contract is the class's invariant`,
    pt: `\`${name}\` não pode ter \`pre\` nem \`pos\`: seu contrato é o invariante da classe`,
    help: {
      en: "state the condition in the invariant, or with a `check` in the body",
      pt: "expresse a condição no invariante, ou com um `check` no corpo",
    },
  }),
  repeatedContract: (name: string) => ({
    en: `\`${name}\` already has a contract`,
    pt: `\`${name}\` já tem um contrato`,
    help: {
      en: "write it on the prototype or on the definition, not on both",
      pt: "escreva-o no protótipo ou na definição, mas não em ambos",
    },
  }),
  redefinedPrecondition: (name: string) => ({
    en: `a redefinition of \`${name}\` cannot have a \`pre\`: it inherits the one that its callers know`,
    pt: `uma redefinição de \`${name}\` não pode ter \`pre\`: ela herda a pré-condição que seus chamadores conhecem`,
    help: { en: "remove the `pre`, or move it to the superclass", pt: "remova o `pre`, ou mova-o para a superclasse" },
  }),
  outsidePostcondition: (word: string) => ({
    en: `\`${word}\` has a value only inside a \`pos\``,
    pt: `\`${word}\` só tem valor dentro de um \`pos\``,
    help: {
      en: `move this to the postcondition; \`${word}\` is reserved, so a variable needs another name`,
      pt: `mova isto para a pós-condição; \`${word}\` é uma palavra reservada, então uma variável precisa de outro nome`,
    },
  }),
  resultInInitial: () => ({
    en: "`initial` is evaluated on entry, when there is no `result` yet",
    pt: "`initial` é avaliado na entrada, quando ainda não existe `result`",
    help: { en: "move `result` out of `initial(...)`", pt: "tire `result` de dentro de `initial(...)`" },
  }),
  resultOfVoid: () => ({
    en: "this routine is `void`, so it has no `result`",
    pt: "esta rotina é `void`, então não tem `result`",
    help: {
      en: "state what it changes, with `initial(...)` for the old values",
      pt: "descreva o que ela altera, com `initial(...)` para os valores anteriores",
    },
  }),
  outsideRescue: (word: string) => ({
    en: `\`${word}\` can only be used inside a \`rescue\` block`,
    pt: `\`${word}\` só pode ser usado dentro de um bloco \`rescue\``,
    help: {
      en: "write `rescue { ... }` after the routine's body",
      pt: "escreva `rescue { ... }` depois do corpo da rotina",
    },
  }),
  returnInRescue: () => ({
    en: "a `rescue` block cannot `return`: a routine either fulfils its contract or fails",
    pt: "um bloco `rescue` não pode usar `return`: ou a rotina cumpre seu contrato, ou ela falha",
    help: {
      en: "set a variable and `retry`, so that the body returns",
      pt: "altere uma variável e use `retry`, para que o corpo retorne",
    },
  }),
  gotoAcrossRescue: () => ({
    en: "`goto` cannot enter or leave a `rescue` block",
    pt: "`goto` não pode entrar em um bloco `rescue` nem sair dele",
    help: { en: "use `retry` to go back to the body", pt: "use `retry` para voltar ao corpo" },
  }),
});

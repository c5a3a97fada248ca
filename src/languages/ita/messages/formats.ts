import { catalogue } from "../../../diagnostics/catalogue.ts";
import type { Text } from "../../../diagnostics/text.ts";

export const messages = catalogue({
  formatMismatch: (conversion: string, needed: string, given: string, help?: Text) => ({
    en: `\`${conversion}\` needs an argument of type \`${needed}\`, but this one is \`${given}\``,
    pt: `\`${conversion}\` precisa de um argumento do tipo \`${needed}\`, mas este é \`${given}\``,
    help,
  }),
  formatLacksArgument: (conversion: string, needed: string) => ({
    en: `there is no argument for \`${conversion}\``,
    pt: `não há argumento para \`${conversion}\``,
    help: {
      en: `add an argument of type \`${needed}\` after the format`,
      pt: `acrescente um argumento do tipo \`${needed}\` depois do formato`,
    },
  }),
  formatIgnoresArgument: () => ({
    en: "the format has no conversion for this argument",
    pt: "o formato não tem conversão para este argumento",
    help: {
      en: "add one to the format, such as `%d` or `%s`, or remove the argument",
      pt: "acrescente uma ao formato, como `%d` ou `%s`, ou remova o argumento",
    },
  }),
  unknownConversion: (conversion: string, name: string) => ({
    en: `\`${conversion}\` is not a conversion that \`${name}\` knows`,
    pt: `\`${conversion}\` não é uma conversão que \`${name}\` conheça`,
    help: { en: "for a percent sign, write `%%`", pt: "para um sinal de porcentagem, escreva `%%`" },
  }),
});

export function useConversion(conversion: string): Text {
  return { en: `write \`${conversion}\` for this type`, pt: `escreva \`${conversion}\` para este tipo` };
}

export const PASS_ADDRESS: Text = {
  en: "pass the variable's address: put `&` before it",
  pt: "passe o endereço da variável: ponha `&` antes dela",
};

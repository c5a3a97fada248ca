/** What `cruzeiro explain` says of the diagnostics that every language has. The language gives the example. */
import type { Explanation } from "../../diagnostics/catalogue.ts";
import type { Text } from "../../diagnostics/text.ts";
import { explain } from "./explain.ts";

const TEXTS = {
  "unused-variable": {
    en: "Nothing uses this variable. It is left over, or another name was typed in its place.",
    pt: "Nada usa esta variável. Ela sobrou, ou outro nome foi digitado no lugar dela.",
  },
  "unreachable-code": {
    en: "No path leads here: the code before it always jumps away, as `return` does, or never ends.",
    pt: "Nenhum caminho chega aqui: o código anterior sempre desvia, como faz `return`, ou nunca termina.",
  },
  "integer-too-large": {
    en: "Integers have at most 64 bits. With a sign, they go from -9223372036854775808 to 9223372036854775807.",
    pt: "Os inteiros têm no máximo 64 bits. Com sinal, vão de -9223372036854775808 a 9223372036854775807.",
  },
  "portugol-word": {
    en: "Portugol is a pseudocode with Portuguese words. This language has other words for the same things.",
    pt: "Portugol é um pseudocódigo com palavras em português. Esta linguagem tem outras palavras para as mesmas coisas.",
  },
  "reserved-word": {
    en: "The language keeps some words for itself, and they cannot be used as names.",
    pt: "A linguagem reserva algumas palavras para si, e elas não podem ser usadas como nomes.",
  },
} satisfies Record<string, Text>;

/** `example` is as for `explain`. `more` adds what holds in this language alone. */
export function explainCommon(code: keyof typeof TEXTS, example: Explanation["wrong"], more?: Text): Explanation {
  const { en, pt } = TEXTS[code];
  return more ? explain(`${en} ${more.en}`, `${pt} ${more.pt}`, example) : explain(en, pt, example);
}

/** What the comparison says of a run that gives no ratio. */
import type { Locale } from "../../diagnostics/text.ts";

const ENGLISH = {
  wantsInput:
    "The program reads input, and nobody can type while it is timed. Put the whole of its input in the input box, under Output.",
  tooLong: {
    compiled: (seconds: number) =>
      `The compiled program was still running after ${seconds} s, and was stopped. Does it never end, or want more input than the box holds?`,
    interpreted: (seconds: number) =>
      `The interpreter was still running after ${seconds} s, and was stopped. Give the program less work to get a ratio.`,
  },
  failed: "The program ends in a run-time error, so there is no ratio.",
  exited: (status: number) => `The program ends with exit status ${status}, a failure, so there is no ratio.`,
  tooDeep:
    "Compiled, the program goes deeper than the browser's stack allows, so there is no ratio here; cruzeiro bench gives one in a terminal. The interpreter has a stack of its own, and ran it to the end.",
  printed: "What it printed begins:",
};

const PORTUGUESE: typeof ENGLISH = {
  wantsInput:
    "O programa lê a entrada, e não dá para digitar enquanto ele é cronometrado. Ponha toda a entrada dele na caixa de entrada, em Saída.",
  tooLong: {
    compiled: (seconds) =>
      `O programa compilado ainda estava em execução depois de ${seconds} s e foi interrompido. Ele nunca termina, ou quer mais entrada do que há na caixa?`,
    interpreted: (seconds) =>
      `O interpretador ainda estava em execução depois de ${seconds} s e foi interrompido. Dê menos trabalho ao programa para obter a comparação.`,
  },
  failed: "O programa termina com um erro de execução, então não há o que comparar.",
  exited: (status) => `O programa termina com o código de saída ${status}, uma falha, então não há o que comparar.`,
  tooDeep:
    "Compilado, o programa vai mais fundo do que a pilha do navegador permite, então aqui não há o que comparar; no terminal, use cruzeiro bench. O interpretador tem a sua própria pilha e o executou até o fim.",
  printed: "O que ele escreveu começa assim:",
};

export const COMPARISON_WORDS: Readonly<Record<Locale, typeof ENGLISH>> = { en: ENGLISH, pt: PORTUGUESE };

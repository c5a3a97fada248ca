import { catalogue } from "../../diagnostics/catalogue.ts";
import type { Text } from "../../diagnostics/text.ts";

export const LABELS = {
  compiled: { en: "compiled", pt: "compilado" },
  interpreted: { en: "interpreted", pt: "interpretado" },
  compileTime: { en: "compile time", pt: "tempo de compilação" },
  runTime: { en: "run time (median)", pt: "tempo de execução (mediana)" },
  spread: { en: "fastest to slowest", pt: "da mais rápida à mais lenta" },
  runs: { en: "timed runs", pt: "execuções cronometradas" },
  memory: { en: "peak memory (heap)", pt: "pico de memória (heap)" },
  collections: { en: "collections", pt: "coletas" },
  size: { en: "module size", pt: "tamanho do módulo" },
  compile: { en: "compile", pt: "compilação" },
  run: { en: "run", pt: "execução" },
  againstFastest: { en: "vs fastest", pt: "vs mais rápido" },
  heap: { en: "heap", pt: "heap" },
  module: { en: "module", pt: "módulo" },
  compiling: { en: "compiling", pt: "compilando" },
  warmingUp: { en: "warming up", pt: "aquecendo" },
} as const satisfies Record<string, Text>;

export function labelOf(engine: "compiled" | "interpreted", level: string): Text {
  const { en, pt } = LABELS[engine];
  return engine === "compiled" ? { en: `${en} ${level}`, pt: `${pt} ${level}` } : { en, pt };
}

const DIFFERENCE_HINT: Text = {
  en: "does the program print addresses, or read a variable that it never set? `--checked` finds the second",
  pt: "o programa mostra endereços, ou lê uma variável sem valor inicial? `--checked` encontra o segundo caso",
};

export const messages = catalogue({
  progress: (run: number) => ({ en: `run ${run}`, pt: `execução ${run}` }),
  ratio: (times: string) => ({
    en: `The outputs agree. Compiled code runs ${times} times as fast as the interpreter.`,
    pt: `As saídas coincidem. O código compilado tem ${times} vezes a velocidade do interpretador.`,
  }),
  allAgree: () => ({ en: "The outputs agree.", pt: "As saídas coincidem." }),
  programsDiffer: (first: string, other: string) => ({
    en: `Each program agrees with itself on every run, but ${other} does not write what ${first} does.`,
    pt: `Cada programa coincide consigo em todas as execuções, mas ${other} não escreve o mesmo que ${first}.`,
  }),
  tooShort: () => ({
    en: "Runs this short mostly measure starting up: give the program more work.",
    pt: "Execuções tão curtas medem sobretudo a inicialização: dê mais trabalho ao programa.",
  }),
  statusesDiffer: (engine: Text, first: number, second: number) => ({
    en: `no ratio: the first compiled run ended with status ${first}, and a later run (${engine.en}) with ${second}`,
    pt: `sem comparação: a primeira execução compilada terminou com o status ${first}, e outra (${engine.pt}) com ${second}`,
    help: DIFFERENCE_HINT,
  }),
  linesDiffer: (engine: Text, line: number, first: string, second: string) => ({
    en: `no ratio: the outputs differ at line ${line}, which is ${first} in the first compiled run and ${second} in a later one (${engine.en})`,
    pt: `sem comparação: as saídas diferem na linha ${line}, que é ${first} na primeira execução compilada e ${second} em outra (${engine.pt})`,
    help: DIFFERENCE_HINT,
  }),
  resultsDiffer: (engine: Text) => ({
    en: `no ratio: the output or the files of a later run (${engine.en}) differ from those of the first compiled run`,
    pt: `sem comparação: a saída ou os arquivos de outra execução (${engine.pt}) diferem dos da primeira execução compilada`,
    help: DIFFERENCE_HINT,
  }),
  interpreterFailed: () => ({
    en: "only the interpreted run failed; if it needs more time, raise `--timeout`",
    pt: "só a execução interpretada falhou; se ela precisa de mais tempo, aumente `--timeout`",
  }),
});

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
  compiling: { en: "compiling", pt: "compilando" },
  warmingUp: { en: "warming up", pt: "aquecendo" },
} as const satisfies Record<string, Text>;

const CLOCK_HINT: Text = {
  en: "does the program print the time, use random numbers or addresses, or read a variable that it never set?",
  pt: "o programa mostra a hora, usa números aleatórios ou endereços, ou lê uma variável sem valor inicial?",
};

export const messages = catalogue({
  progress: (run: number) => ({ en: `run ${run}`, pt: `execução ${run}` }),
  ratio: (times: string) => ({
    en: `The outputs agree. Compiled code runs ${times} times as fast as the interpreter.`,
    pt: `As saídas coincidem. O código compilado tem ${times} vezes a velocidade do interpretador.`,
  }),
  tooShort: () => ({
    en: "Runs this short mostly measure starting up: give the program more work.",
    pt: "Execuções tão curtas medem sobretudo a inicialização: dê mais trabalho ao programa.",
  }),
  statusesDiffer: (engine: Text, first: number, second: number) => ({
    en: `no ratio: the first compiled run ended with status ${first}, and a later run (${engine.en}) with ${second}`,
    pt: `sem comparação: a primeira execução compilada terminou com o status ${first}, e outra (${engine.pt}) com ${second}`,
    help: CLOCK_HINT,
  }),
  linesDiffer: (engine: Text, line: number, first: string, second: string) => ({
    en: `no ratio: the outputs differ at line ${line}, which is ${first} in the first compiled run and ${second} in a later one (${engine.en})`,
    pt: `sem comparação: as saídas diferem na linha ${line}, que é ${first} na primeira execução compilada e ${second} em outra (${engine.pt})`,
    help: CLOCK_HINT,
  }),
  resultsDiffer: (engine: Text) => ({
    en: `no ratio: the output or the files of a later run (${engine.en}) differ from those of the first compiled run`,
    pt: `sem comparação: a saída ou os arquivos de outra execução (${engine.pt}) diferem dos da primeira execução compilada`,
    help: CLOCK_HINT,
  }),
  interpreterFailed: () => ({
    en: "only the interpreted run failed; if it needs more time, raise `--timeout`",
    pt: "só a execução interpretada falhou; se ela precisa de mais tempo, aumente `--timeout`",
  }),
});

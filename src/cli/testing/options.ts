/** The options of `test` and `grade`. */
import { LIMITS } from "../../testing/cases/case.ts";
import type { Tolerance } from "../../testing/cases/comparison.ts";
import { SECONDS, type ValueReader, wholeNumber } from "../option-values.ts";
import { OPTIONS, type OptionSpec, SHARED_OPTIONS } from "../options.ts";

const TOLERANCE: ValueReader = {
  expected: { en: "a number such as 0.01, or a share such as 1%", pt: "um número como 0,01, ou uma proporção como 1%" },
  read(text): Tolerance | undefined {
    const [, digits, sign] = /^(\d*[.,]?\d+(?:e[-+]?\d+)?)(%?)$/i.exec(text) ?? [];
    if (digits === undefined) return undefined;
    return { amount: Number(digits.replace(",", ".")) / (sign === "" ? 1 : 100), isRelative: sign !== "" };
  },
};

const { plain, checked, interpreted } = LIMITS.seconds;

const OF_CASES: readonly OptionSpec[] = [
  {
    flags: "--cases <folder>",
    description: { en: "the cases: NAME.in with NAME.out", pt: "os casos: NOME.in com NOME.out" },
  },
  {
    flags: "--exact",
    description: {
      en: "line ends, trailing blanks and the last newline count too",
      pt: "os fins de linha, os espaços finais e a última quebra de linha também contam",
    },
  },
  {
    flags: "--tolerance <amount>",
    description: { en: "numbers may differ by this much", pt: "os números podem diferir por este tanto" },
    value: TOLERANCE,
  },
  {
    ...OPTIONS.timeout,
    description: {
      en: `the time for each case (default: ${plain}; ${checked} checked; ${interpreted} interpreted)`,
      pt: `o tempo para cada caso (padrão: ${plain}; ${checked} com verificações; ${interpreted} no interpretador)`,
    },
  },
  {
    ...OPTIONS.maxMemory,
    description: {
      en: `the memory for each case (default: ${LIMITS.memory})`,
      pt: `a memória para cada caso (padrão: ${LIMITS.memory})`,
    },
  },
  {
    flags: "--max-output <MB>",
    description: {
      en: `the output of each case (default: ${LIMITS.output})`,
      pt: `a saída de cada caso (padrão: ${LIMITS.output})`,
    },
    value: wholeNumber(1, 256),
  },
  {
    ...OPTIONS.dir,
    description: {
      en: "data files, of which each run gets a copy in memory",
      pt: "arquivos de dados, dos quais cada execução recebe uma cópia na memória",
    },
  },
  OPTIONS.json,
  OPTIONS.interpret,
];

const SHARED = SHARED_OPTIONS.filter(({ flags }) => OF_CASES.every((own) => own.flags !== flags));

export const TEST_OPTIONS: readonly OptionSpec[] = [
  ...OF_CASES,
  {
    flags: "--generate",
    description: {
      en: "make up calls, and try to break an Ita program's contracts; --timeout is then how long to try",
      pt: "inventa chamadas e tenta quebrar os contratos de um programa Ita; --timeout passa a ser por quanto tempo tentar",
    },
  },
  {
    flags: "--seed <number>",
    description: { en: "make up other calls (default: 1)", pt: "inventa outras chamadas (padrão: 1)" },
    value: wholeNumber(0, 2 ** 32 - 1),
  },
  ...SHARED,
  {
    flags: "--no-checked",
    description: {
      en: "run C and Ita without looking for memory mistakes",
      pt: "executa C e Ita sem procurar erros de memória",
    },
  },
];

export const GRADE_OPTIONS: readonly OptionSpec[] = [
  ...OF_CASES,
  { flags: "--csv <file>", description: { en: "write a sheet of marks", pt: "grava uma planilha de notas" } },
  {
    flags: "--html <file>",
    description: {
      en: "write a report with each student's differences",
      pt: "grava um relatório com as diferenças de cada estudante",
    },
  },
  {
    flags: "--compile-timeout <seconds>",
    description: {
      en: `the time to compile a submission (default: ${LIMITS.compilingSeconds})`,
      pt: `o tempo para compilar uma entrega (padrão: ${LIMITS.compilingSeconds})`,
    },
    value: SECONDS,
  },
  {
    flags: "-j, --jobs <count>",
    description: {
      en: "submissions at a time (default: one a core)",
      pt: "entregas de cada vez (padrão: uma por núcleo)",
    },
    value: wholeNumber(1, 256),
  },
  ...SHARED,
];

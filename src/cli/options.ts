/** Every option of the command line: how it is written, and what it does. */

import { DEFAULT_OPTIONS } from "../compiler/options.ts";
import type { Text } from "../diagnostics/text.ts";
import { FEATURE, LINKED_LIBRARY, STANDARD, WARNING } from "./gcc-habits.ts";
import { oneOf } from "./messages.ts";
import {
  choice,
  DEFINITION,
  KINDS,
  LANGUAGE,
  LANGUAGE_NAMES,
  OUTPUT_KINDS,
  SECONDS,
  VARIABLE,
  type ValueReader,
  wholeNumber,
} from "./option-values.ts";

export interface OptionSpec {
  /** In commander's notation. */
  readonly flags: string;
  readonly description: Text;
  readonly value?: ValueReader;
  /** May be given many times, and gathers its values in a list. */
  readonly repeats?: boolean;
}

export const DEFAULT_PORT = 8055;

export const OPTIONS = {
  lang: {
    flags: "--lang <name>",
    description: {
      en: `${oneOf(LANGUAGE_NAMES).en} (default: by extension)`,
      pt: `${oneOf(LANGUAGE_NAMES).pt} (padrão: pela extensão)`,
    },
    value: LANGUAGE,
  },
  level: {
    flags: "-O <level>",
    description: {
      en: "how hard to optimise: -O0 to -O3, or -Os for size",
      pt: "quanto otimizar: de -O0 a -O3, ou -Os para o tamanho",
    },
    value: choice([0, 1, 2, 3, "s"]),
    repeats: true,
  },
  debug: {
    flags: "-g",
    description: { en: "keep names, and make a source map", pt: "mantém os nomes e gera um mapa do código-fonte" },
  },
  include: {
    flags: "-I <folder>",
    description: { en: "also look here for headers and modules", pt: "procura cabeçalhos e módulos também aqui" },
    repeats: true,
  },
  define: {
    flags: "-D <name[=value]>",
    description: { en: "define a macro", pt: "define uma macro" },
    value: DEFINITION,
    repeats: true,
  },
  standard: {
    flags: "--std <name>",
    description: {
      en: "the edition of C that __STDC_VERSION__ tells of; also written -std=c99 or -ansi",
      pt: "a edição de C que __STDC_VERSION__ informa; também se escreve -std=c99 ou -ansi",
    },
    value: STANDARD,
  },
  warning: {
    flags: "-W <warning>",
    description: {
      en: "-Werror makes warnings errors, and -Wno-CODE silences one; -Wall and the like are always on",
      pt: "-Werror torna os avisos erros, e -Wno-CÓDIGO silencia um; -Wall e afins estão sempre ativos",
    },
    value: WARNING,
    repeats: true,
  },
  noWarnings: { flags: "-w", description: { en: "show no warnings", pt: "não mostra avisos" } },
  linkedLibrary: {
    flags: "-l <name>",
    description: {
      en: "-lm is taken, though the mathematics library is always there",
      pt: "aceita -lm, embora a biblioteca matemática esteja sempre presente",
    },
    value: LINKED_LIBRARY,
  },
  feature: {
    flags: "-f <name>",
    description: {
      en: "gcc's flags for what always holds here are taken, such as -fwrapv",
      pt: "aceita as opções do gcc para o que aqui sempre vale, como -fwrapv",
    },
    value: FEATURE,
  },
  windows: {
    flags: "--windows",
    description: {
      en: "C as on a Brazilian Windows: the Portuguese locale, and fflush(stdin)",
      pt: "C como em um Windows brasileiro: a localidade Portuguese e fflush(stdin)",
    },
  },
  contracts: {
    flags: "--contracts <which>",
    description: {
      en: "the contracts to check: all (default), pre or none",
      pt: "os contratos a verificar: all (padrão), pre ou none",
    },
    value: choice(["all", "pre", "none"]),
  },
  unchecked: {
    flags: "--unchecked",
    description: { en: "drop Ita's null-pointer checks", pt: "omite as verificações de ponteiro nulo de Ita" },
  },
  checked: {
    flags: "--checked",
    description: {
      en: "stop at each memory mistake in C and Ita, and say why",
      pt: "para em cada erro de memória em C e Ita, e explica o motivo",
    },
  },
  maxMemory: {
    flags: "--max-memory <MB>",
    description: {
      en: `the most memory the program may use (default: ${DEFAULT_OPTIONS.maxMemory})`,
      pt: `o máximo de memória que o programa pode usar (padrão: ${DEFAULT_OPTIONS.maxMemory})`,
    },
    value: wholeNumber(1, 4096),
  },
  gcStress: {
    flags: "--gc-stress",
    description: {
      en: "collect at every allocation, and poison what is freed",
      pt: "coleta a cada alocação e inutiliza o que foi liberado",
    },
  },
  state: {
    flags: "--state",
    description: { en: "print Supernova's final state", pt: "mostra o estado final de Supernova" },
  },
  noLinking: {
    flags: "--no-linking",
    description: {
      en: "refuse an LL program that has JavaScript of its own",
      pt: "recusa um programa LL que tenha JavaScript próprio",
    },
  },
  timeout: {
    flags: "--timeout <seconds>",
    description: { en: "stop a program that runs for longer", pt: "interrompe o programa que demorar mais que isso" },
    value: SECONDS,
  },
  locale: {
    flags: "--locale <en|pt>",
    description: {
      en: "the language of messages (default: from LC_ALL, LC_MESSAGES or LANG)",
      pt: "o idioma das mensagens (padrão: de LC_ALL, LC_MESSAGES ou LANG)",
    },
    value: { expected: oneOf(["en", "pt"]), read: (text) => /^(en|pt)(?![a-z])/i.exec(text)?.[1] },
  },
  library: {
    flags: "--library",
    description: {
      en: "need no entry point, and export what is public",
      pt: "dispensa o ponto de entrada e exporta o que é público",
    },
  },
  exports: {
    flags: "--exports <header>",
    description: {
      en: "make a library of C or Ita that exports just what this header declares",
      pt: "cria uma biblioteca de C ou Ita que exporta só o que este cabeçalho declara",
    },
  },
  interpret: {
    flags: "--interpret",
    description: {
      en: "use the interpreter, which starts sooner and runs slower",
      pt: "usa o interpretador, que começa antes e executa mais devagar",
    },
  },
  dir: {
    flags: "--dir <folder>",
    description: {
      en: "the program's working folder; it can open nothing outside it (default: the current one)",
      pt: "a pasta de trabalho do programa; ele não abre nada fora dela (padrão: a atual)",
    },
  },
  env: {
    flags: "--env <name=value>",
    description: {
      en: "set a variable of the program's environment, which has no others",
      pt: "define uma variável do ambiente do programa, que não tem outras",
    },
    value: VARIABLE,
    repeats: true,
  },
  output: {
    flags: "-o, --output <file>",
    description: {
      en: "where the module goes; other files go beside it (default: wasm-out/NAME.wasm)",
      pt: "onde gravar o módulo; os outros arquivos ficam ao lado (padrão: wasm-out/NOME.wasm)",
    },
  },
  emit: {
    flags: "--emit <kinds>",
    description: {
      en: `what to write, from ${OUTPUT_KINDS} (default: wasm)`,
      pt: `o que gravar, dentre ${OUTPUT_KINDS} (padrão: wasm)`,
    },
    value: KINDS,
    repeats: true,
  },
  data: {
    flags: "--data <path>",
    description: {
      en: "with --emit html: a file or a folder that the program can read in the page",
      pt: "com --emit html: um arquivo ou uma pasta que o programa pode ler na página",
    },
    repeats: true,
  },
  watch: {
    flags: "--watch",
    description: {
      en: "build again whenever a file of the program changes",
      pt: "compila de novo sempre que um arquivo do programa mudar",
    },
  },
  json: {
    flags: "--json",
    description: {
      en: "write JSON on standard output, for tools",
      pt: "escreve JSON na saída padrão, para ferramentas",
    },
  },
  check: {
    flags: "--check",
    description: {
      en: "change nothing, and fail if a file is not formatted",
      pt: "não altera nada, e falha se um arquivo não estiver formatado",
    },
  },
  stdio: {
    flags: "--stdio",
    description: {
      en: "use standard input and output, as it always does",
      pt: "usa a entrada e a saída padrão, como sempre faz",
    },
  },
  dap: {
    flags: "--dap",
    description: {
      en: "be an editor's debug adapter, on standard input and output",
      pt: "atua como adaptador de depuração de um editor, na entrada e na saída padrão",
    },
  },
  runs: {
    flags: "--runs <count>",
    description: {
      en: "timed runs on each engine (default: up to 5)",
      pt: "execuções cronometradas em cada motor (padrão: até 5)",
    },
    value: wholeNumber(1, 10_000),
  },
  chart: {
    flags: "--chart <file.svg>",
    description: { en: "write the chart to a file", pt: "grava o gráfico em um arquivo" },
    value: {
      expected: { en: "a name that ends in .svg", pt: "um nome terminado em .svg" },
      read: (text) => (/\.svg$/i.test(text) ? text : undefined),
    },
  },
  port: {
    flags: "--port <number>",
    description: {
      en: `the port to serve on; 0 takes any free one (default: ${DEFAULT_PORT})`,
      pt: `a porta em que servir; 0 usa qualquer uma livre (padrão: ${DEFAULT_PORT})`,
    },
    value: wholeNumber(0, 65_535),
  },
  out: {
    flags: "--out <folder>",
    description: {
      en: "write it there as a static site, instead of serving it",
      pt: "grava-o ali como site estático, em vez de servi-lo",
    },
  },
} as const satisfies Record<string, OptionSpec>;

/** Every command that takes source files takes these, so that one line of options serves them all. */
export const SHARED_OPTIONS: readonly OptionSpec[] = [
  OPTIONS.lang,
  OPTIONS.level,
  OPTIONS.debug,
  OPTIONS.include,
  OPTIONS.define,
  OPTIONS.standard,
  OPTIONS.warning,
  OPTIONS.noWarnings,
  OPTIONS.linkedLibrary,
  OPTIONS.feature,
  OPTIONS.windows,
  OPTIONS.contracts,
  OPTIONS.unchecked,
  OPTIONS.checked,
  OPTIONS.maxMemory,
  OPTIONS.gcStress,
  OPTIONS.state,
  OPTIONS.noLinking,
  OPTIONS.timeout,
  OPTIONS.env,
];

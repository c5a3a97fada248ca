/** The commands. Each one's code is loaded only when it is used. */
import type { Locale, Text } from "../diagnostics/text.ts";
import type { Flags } from "./flags.ts";
import { OPTIONS, type OptionSpec, SHARED_OPTIONS } from "./options.ts";
import { GRADE_OPTIONS, TEST_OPTIONS } from "./testing/options.ts";

/** A command line, parsed. */
export interface Invocation {
  readonly operands: readonly string[];
  /** What follows `--`. */
  readonly programArguments: readonly string[];
  readonly flags: Flags;
  readonly locale: Locale;
}

export interface CommandSpec {
  readonly name: string;
  /** In commander's notation. */
  readonly operands?: string;
  readonly description: Text;
  readonly options: readonly OptionSpec[];
  /** Command lines without the leading `cruzeiro`, each with what it does. The first also shows in the overview. */
  readonly examples: readonly (readonly [line: string, effect: Text])[];
  /** `perform` gives the exit status. */
  load(): Promise<{ perform(invocation: Invocation): Promise<number> }>;
}

export const COMMANDS: readonly CommandSpec[] = [
  {
    name: "run",
    operands: "<files...>",
    description: { en: "compile a program and run it", pt: "compila um programa e o executa" },
    options: [OPTIONS.interpret, OPTIONS.dir, ...SHARED_OPTIONS],
    examples: [
      ["run hello.ita", { en: "compile and run", pt: "compila e executa" }],
      ["run main.c list.c -- a b", { en: "two units, and two arguments", pt: "duas unidades e dois argumentos" }],
      ["run --interpret sort.lgm", { en: "start at once", pt: "começa de imediato" }],
      ["run wasm-out/hello.wasm", { en: "run a built module", pt: "executa um módulo já compilado" }],
    ],
    load: () => import("./commands/run.ts"),
  },
  {
    name: "build",
    operands: "<files...>",
    description: { en: "compile a program to WebAssembly", pt: "compila um programa para WebAssembly" },
    options: [
      OPTIONS.output,
      OPTIONS.emit,
      OPTIONS.data,
      OPTIONS.library,
      OPTIONS.exports,
      OPTIONS.watch,
      ...SHARED_OPTIONS,
    ],
    examples: [
      ["build hello.ita", { en: "write wasm-out/hello.wasm", pt: "grava wasm-out/hello.wasm" }],
      ["build --emit html game.bol", { en: "a page that runs it", pt: "uma página que o executa" }],
      ["build --library --emit js stack.ita", { en: "a JavaScript module", pt: "um módulo JavaScript" }],
    ],
    load: () => import("./commands/build.ts"),
  },
  {
    name: "check",
    operands: "<files...>",
    description: { en: "report errors and warnings only", pt: "apenas mostra erros e avisos" },
    options: [OPTIONS.json, OPTIONS.library, OPTIONS.exports, ...SHARED_OPTIONS],
    examples: [
      ["check graph.ll", { en: "look for errors", pt: "procura erros" }],
      ["check --json graph.ll", { en: "the same, for an editor", pt: "o mesmo, para um editor" }],
      ["check --lang c -", { en: "read standard input", pt: "lê a entrada padrão" }],
    ],
    load: () => import("./commands/check.ts"),
  },
  {
    name: "test",
    operands: "<files...>",
    description: {
      en: "run a program on cases, or try to break its contracts",
      pt: "executa um programa em casos de teste, ou tenta quebrar seus contratos",
    },
    options: TEST_OPTIONS,
    examples: [
      ["test sum.c --cases tests", { en: "compare with each NAME.out", pt: "compara com cada NOME.out" }],
      [
        "test --generate stack.ita",
        { en: "let the contracts find the bugs", pt: "deixa os contratos acharem os erros" },
      ],
    ],
    load: () => import("./commands/test.ts"),
  },
  {
    name: "grade",
    operands: "<folder>",
    description: { en: "run a class's submissions on cases", pt: "executa as entregas de uma turma em casos de teste" },
    options: GRADE_OPTIONS,
    examples: [
      ["grade class --cases tests", { en: "a table of marks", pt: "uma tabela de notas" }],
      [
        "grade class --cases tests --csv marks.csv",
        { en: "a sheet for Excel too", pt: "também uma planilha para o Excel" },
      ],
    ],
    load: () => import("./commands/grade.ts"),
  },
  {
    name: "debug",
    operands: "[files...]",
    description: {
      en: "step through a program, forwards and backwards",
      pt: "executa um programa passo a passo, para a frente e para trás",
    },
    options: [OPTIONS.dap, OPTIONS.dir, ...SHARED_OPTIONS],
    examples: [
      ["debug list.c", { en: "with gdb's commands", pt: "com os comandos do gdb" }],
      ["debug --dap", { en: "what an editor starts", pt: "o que um editor inicia" }],
    ],
    load: () => import("./commands/debug.ts"),
  },
  {
    name: "fmt",
    operands: "<files...>",
    description: { en: "format source files in place", pt: "formata arquivos de código-fonte" },
    options: [OPTIONS.check, OPTIONS.lang, OPTIONS.include, OPTIONS.define],
    examples: [
      ["fmt main.c list.h", { en: "mend the indentation", pt: "acerta a indentação" }],
      ["fmt --check sort.lgm", { en: "only say whether it is needed", pt: "apenas diz se é preciso" }],
      ["fmt --lang c -", { en: "from standard input to standard output", pt: "da entrada para a saída padrão" }],
    ],
    load: () => import("./commands/fmt.ts"),
  },
  {
    name: "lsp",
    description: { en: "the language server, for editors", pt: "o servidor de linguagem, para editores" },
    options: [OPTIONS.stdio, OPTIONS.include, OPTIONS.define, OPTIONS.standard, OPTIONS.warning, OPTIONS.noWarnings],
    examples: [["lsp", { en: "what an editor starts", pt: "o que um editor inicia" }]],
    load: () => import("./commands/lsp.ts"),
  },
  {
    name: "bench",
    operands: "<files...>",
    description: {
      en: "time a program, compiled and interpreted",
      pt: "cronometra um programa, compilado e interpretado",
    },
    options: [OPTIONS.runs, OPTIONS.chart, OPTIONS.json, OPTIONS.dir, ...SHARED_OPTIONS],
    examples: [
      ["bench sieve.sn", { en: "compare the two engines", pt: "compara os dois motores" }],
      ["bench -O0 -O3 sort.c sort.lgm", { en: "two levels and two programs", pt: "dois níveis e dois programas" }],
      ["bench --runs 9 sort.c < data.txt", { en: "the same input each run", pt: "a mesma entrada a cada execução" }],
    ],
    load: () => import("./commands/bench.ts"),
  },
  {
    name: "playground",
    description: {
      en: "write and run programs in a browser",
      pt: "abre um ambiente para escrever e executar programas no navegador",
    },
    options: [OPTIONS.port, OPTIONS.out],
    examples: [
      ["playground", { en: "serve it to this computer", pt: "serve-o para este computador" }],
      ["playground --out site", { en: "write it as a static site", pt: "grava-o como site estático" }],
    ],
    load: () => import("./commands/playground.ts"),
  },
  {
    name: "explain",
    operands: "[code]",
    description: {
      en: "explain an error's code with an example, or list the codes",
      pt: "explica o código de um erro com um exemplo, ou lista os códigos",
    },
    options: [
      {
        ...OPTIONS.lang,
        description: {
          en: "only for this language (default: each that has the code)",
          pt: "só para esta linguagem (padrão: cada uma que tem o código)",
        },
      },
    ],
    examples: [["explain DIVISION_BY_ZERO", { en: "what an error means", pt: "o que um erro significa" }]],
    load: () => import("./commands/explain.ts"),
  },
];

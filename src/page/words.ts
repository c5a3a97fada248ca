/** What a page that runs a program says. */
import type { Locale } from "../diagnostics/text.ts";

const ENGLISH = {
  run: "Run",
  stop: "Stop",
  output: "Output",
  input: "Input",
  inputHint: "The program's whole input. Leave it empty to type as the program asks.",
  lineHint: "Type a line",
  keyHint: "Press a key",
  send: "Send",
  endInput: "End input",
  ready: "Ready",
  loading: "Loading…",
  running: "Running…",
  waiting: "Waiting for input",
  stopped: "Stopped",
  stoppedHere: (routine?: string) =>
    `note: the program was here${routine ? `, in ${routine},` : ""} just before it was stopped`,
  omitted: "Earlier output is not shown.",
  noWorker: "this page does not allow workers; its policy needs `worker-src blob:`",
  notAModule: "this is not a WebAssembly module that this browser can run",
  sandboxed: "has JavaScript, so reads only the input box",
  lines: (count: number): string => (count === 1 ? "1 line" : `${count} lines`),
  finished: "Finished",
  failed: "Run-time error",
  exited: (status: number) => `Exit status ${status}`,
  cannotRun: (reason: string) => `Could not run the program: ${reason}`,
};

const PORTUGUESE: typeof ENGLISH = {
  run: "Executar",
  stop: "Parar",
  output: "Saída",
  input: "Entrada",
  inputHint: "Toda a entrada do programa. Deixe em branco para digitar quando ele pedir.",
  lineHint: "Digite uma linha",
  keyHint: "Pressione uma tecla",
  send: "Enviar",
  endInput: "Fim da entrada",
  ready: "Pronto",
  loading: "Carregando…",
  running: "Executando…",
  waiting: "Aguardando entrada",
  stopped: "Interrompido",
  stoppedHere: (routine) =>
    `nota: o programa estava aqui${routine ? `, em ${routine},` : ""} logo antes de ser interrompido`,
  omitted: "O início da saída foi omitido.",
  noWorker: "esta página não permite workers; a política dela precisa de `worker-src blob:`",
  notAModule: "este não é um módulo WebAssembly que este navegador consiga executar",
  sandboxed: "tem JavaScript, então só lê a caixa de entrada",
  lines: (count) => (count === 1 ? "1 linha" : `${count} linhas`),
  finished: "Concluído",
  failed: "Erro de execução",
  exited: (status) => `Código de saída ${status}`,
  cannotRun: (reason) => `Não foi possível executar o programa: ${reason}`,
};

export type PageWords = typeof ENGLISH;

export const PAGE_WORDS: Readonly<Record<Locale, PageWords>> = { en: ENGLISH, pt: PORTUGUESE };

/** `tag` is a language tag such as "pt-BR". */
export function localeOf(tag: string): Locale {
  return /^pt(?![a-z])/i.test(tag) ? "pt" : "en";
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

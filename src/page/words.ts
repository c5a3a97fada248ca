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
  noSource: "the element has no `src`",
  moduleMissing: (url: string, status: number) => `the server did not give ${url} (HTTP ${status})`,
  moduleUnreachable: (url: string) =>
    `${url} could not be fetched: is there a connection, and does its server allow this page to read it?`,
  moduleOnDisk: (url: string) =>
    `a browser does not let a page that is opened from disk read ${url}. Put both on a web server, or make a page in one file with \`cruzeiro build --emit html\``,
  compilerUnreachable: "part of the compiler could not be downloaded. Check the connection, and try again",
  sandboxed: "has JavaScript, so reads only the input box",
  lines: (count: number): string => (count === 1 ? "1 line" : `${count} lines`),
  finished: "Finished",
  failed: "Run-time error",
  didNotRun: "Did not run",
  labels: { error: "error", warning: "warning", "runtime error": "runtime error" },
  writtenFiles: "Files written",
  filesAreKept: "The next run can read them.",
  lastFiles: (shown: number, count: number) => `the last ${shown} of ${count}`,
  fromEarlierRun: "from an earlier run",
  replacesOriginal: "in place of the original",
  discardFiles: "Discard",
  downloadFile: (name: string) => `Download ${name}`,
  addToProject: (name: string) => `Add ${name} to the project`,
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
  noSource: "o elemento não tem `src`",
  moduleMissing: (url, status) => `o servidor não entregou ${url} (HTTP ${status})`,
  moduleUnreachable: (url) =>
    `não foi possível baixar ${url}: há conexão, e o servidor dele permite que esta página o leia?`,
  moduleOnDisk: (url) =>
    `o navegador não deixa uma página aberta do disco ler ${url}. Ponha os dois em um servidor web, ou gere uma página em um só arquivo com \`cruzeiro build --emit html\``,
  compilerUnreachable: "não foi possível baixar parte do compilador. Verifique a conexão e tente de novo",
  sandboxed: "tem JavaScript, então só lê a caixa de entrada",
  lines: (count) => (count === 1 ? "1 linha" : `${count} linhas`),
  finished: "Concluído",
  failed: "Erro de execução",
  didNotRun: "Não executou",
  labels: { error: "erro", warning: "aviso", "runtime error": "erro de execução" },
  writtenFiles: "Arquivos gravados",
  filesAreKept: "Ficam para a próxima execução.",
  lastFiles: (shown, count) => `os últimos ${shown} de ${count}`,
  fromEarlierRun: "de uma execução anterior",
  replacesOriginal: "no lugar do original",
  discardFiles: "Descartar",
  downloadFile: (name) => `Baixar ${name}`,
  addToProject: (name) => `Adicionar ${name} ao projeto`,
  exited: (status) => `Código de saída ${status}`,
  cannotRun: (reason) => `Não foi possível executar o programa: ${reason}`,
};

export type PageWords = typeof ENGLISH;

export const PAGE_WORDS: Readonly<Record<Locale, PageWords>> = { en: ENGLISH, pt: PORTUGUESE };

/** `tag` is a language tag such as "pt-BR". */
export function localeOf(tag: string): Locale {
  return /^pt(?![a-z])/i.test(tag) ? "pt" : "en";
}

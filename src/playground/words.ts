/** What the playground says. The Portuguese table has the English one's type, so a missing entry is a type error. */
import type { Locale } from "../diagnostics/text.ts";
import { LANGUAGES } from "../languages/registry.ts";
import { PAGE_WORDS } from "../page/words.ts";

const EXTENSIONS = LANGUAGES.flatMap(({ extensions }) => extensions).join(" ");

function counted(count: number, noun: string): string[] {
  return count === 0 ? [] : [`${count} ${noun}${count === 1 ? "" : "s"}`];
}

const ENGLISH = {
  ...PAGE_WORDS.en,
  languageTag: "en",
  otherLocale: { code: "PT", name: "Português" },
  theme: "Switch between light and dark",
  languages: "Languages",
  examples: "Examples",
  dismiss: "Dismiss",
  splitter: "Width of the editor",
  results: "Results",

  editor: "Program",
  keys: "Ctrl+Enter runs · Esc, Tab leaves the editor",
  editorPhrases: {} as Readonly<Record<string, string>>,
  files: "Files",
  fileName: "File name",
  newFileName: "other",
  addFile: "Add a file",
  renameFile: "Rename this file",
  removeFile: "Delete this file",
  confirmRemoval: (name: string) => `Delete ${name}? This cannot be undone.`,
  badFileName: "Give a plain name, such as list.ita or lib/list.ita.",
  fileNameTaken: "Another file has this name.",
  mainNeedsLanguage: `The main file's extension names its language: ${EXTENSIONS}`,
  commands: { describe: "Describe", goToDefinition: "Go to definition", rename: "Rename", format: "Format" },
  fix: "Fix",
  newName: "New name",
  noNameHere: "Put the cursor on a declared name first.",
  noDefinition: "There is no definition to go to from the cursor.",
  textChanged: "The text changed meanwhile, so nothing was done.",
  problems: "Problems",
  problemCount: (errors: number, warnings: number) =>
    [...counted(errors, "error"), ...counted(warnings, "warning")].join(", ") || "No problems",

  outputHint: "What the program prints appears here.",
  compiling: "Compiling…",
  loadingCompiler: "Loading the compiler…",
  compilerFailed: (reason: string) => `The compiler failed: ${reason}`,
  hasErrors: "The program has errors",
  compiled: "compiled",
  interpreted: "interpreted",
  interpretedMeanwhile: "interpreted while the compiler loads",
  listings: { ir: "Intermediate representation", wat: "WebAssembly text" },
  moduleSize: (size: string) => `module of ${size}`,
  goToFunction: "Go to a function",

  compare: "Compare",
  measure: "Measure",
  comparisonTitle: "Compiled or interpreted?",
  comparisonHint: "Runs the program on both engines, with the text of the input box, and shows the best time of each.",
  measuring: { compiled: "Timing the compiled program…", interpreted: "Timing the interpreter…" },
  engines: { compiled: "Compiled", interpreted: "Interpreted" },
  timesAsFast: "as fast when compiled",
  outputsAgree: "Both printed the same.",
  outputsDiffer: "The outputs differ, as they may if the program reads the clock or uses chance.",
  tooShort: "So short a run is mostly start-up: give the program more work to see the real difference.",

  drafts: "Drafts",
  draftsHint: "Whatever you edit is kept here, in this browser. Opening an example or a link replaces nothing.",
  openFiles: "Open files from this computer",
  removeDraft: "Delete this draft",
  cannotSave: "This browser would not store the draft. To keep your work, copy its link from Share.",

  share: "Share",
  link: "Link to this program",
  linkCopied: "Copied.",
  copyLink: "Copy this link.",
  linkHint: "The whole program is inside the link; nothing is uploaded.",
  links: {
    opened: "This program came from a link. It runs only when you say so, and your drafts are untouched.",
    damaged: "This link is damaged or incomplete, so it was not opened. Was all of it copied?",
    newer: "This link was made by a newer version of Cruzeiro, so it was not opened.",
  },

  download: "Download",
  downloads: {
    wasm: "The module, for cruzeiro run or any WASI host",
    html: "A page in one file, which runs offline",
    source: "Source text",
  },
  nothingToDownload: "There is nothing to download until the program's errors are mended.",

  options: "Options",
  engine: "Engine",
  optimisation: "Optimisation",
  contracts: "Contracts checked",
  contractChoices: { all: "All", pre: "Preconditions", none: "None" },
  finalState: "Print the final state",
  arguments: "Arguments",
};

const PORTUGUESE: typeof ENGLISH = {
  ...PAGE_WORDS.pt,
  languageTag: "pt-BR",
  otherLocale: { code: "EN", name: "English" },
  theme: "Alternar entre claro e escuro",
  languages: "Linguagens",
  examples: "Exemplos",
  dismiss: "Fechar",
  splitter: "Largura do editor",
  results: "Resultados",

  editor: "Programa",
  keys: "Ctrl+Enter executa · Esc, Tab sai do editor",
  editorPhrases: {
    Find: "Localizar",
    Replace: "Substituir",
    next: "próximo",
    previous: "anterior",
    all: "todos",
    "match case": "diferenciar maiúsculas",
    regexp: "expressão regular",
    "by word": "palavra inteira",
    replace: "substituir",
    "replace all": "substituir todos",
    close: "fechar",
    "Go to line": "Ir para a linha",
    go: "ir",
    Diagnostics: "Problemas",
    "No diagnostics": "Nenhum problema",
    "Control character": "Caractere de controle",
  },
  files: "Arquivos",
  fileName: "Nome do arquivo",
  newFileName: "outro",
  addFile: "Adicionar um arquivo",
  renameFile: "Renomear este arquivo",
  removeFile: "Excluir este arquivo",
  confirmRemoval: (name) => `Excluir ${name}? Não será possível desfazer.`,
  badFileName: "Use um nome simples, como lista.ita ou lib/lista.ita.",
  fileNameTaken: "Já existe um arquivo com este nome.",
  mainNeedsLanguage: `A extensão do arquivo principal indica a linguagem: ${EXTENSIONS}`,
  commands: { describe: "Descrever", goToDefinition: "Ir para a definição", rename: "Renomear", format: "Formatar" },
  fix: "Corrigir",
  newName: "Novo nome",
  noNameHere: "Antes, ponha o cursor sobre um nome declarado.",
  noDefinition: "Não há uma definição aonde ir a partir do cursor.",
  textChanged: "O texto mudou nesse meio-tempo, e por isso nada foi feito.",
  problems: "Problemas",
  problemCount: (errors, warnings) =>
    [...counted(errors, "erro"), ...counted(warnings, "aviso")].join(", ") || "Nenhum problema",

  outputHint: "O que o programa escrever aparece aqui.",
  compiling: "Compilando…",
  loadingCompiler: "Carregando o compilador…",
  compilerFailed: (reason) => `O compilador falhou: ${reason}`,
  hasErrors: "O programa tem erros",
  compiled: "compilado",
  interpreted: "interpretado",
  interpretedMeanwhile: "interpretado enquanto o compilador carrega",
  listings: { ir: "Representação intermediária", wat: "WebAssembly em texto" },
  moduleSize: (size) => `módulo de ${size}`,
  goToFunction: "Ir para uma função",

  compare: "Comparar",
  measure: "Medir",
  comparisonTitle: "Compilado ou interpretado?",
  comparisonHint:
    "Executa o programa nos dois motores, com o texto da caixa de entrada, e mostra o melhor tempo de cada.",
  measuring: { compiled: "Cronometrando o programa compilado…", interpreted: "Cronometrando o interpretador…" },
  engines: { compiled: "Compilado", interpreted: "Interpretado" },
  timesAsFast: "mais rápido quando compilado",
  outputsAgree: "Os dois escreveram o mesmo.",
  outputsDiffer: "As saídas diferem, o que pode acontecer se o programa lê o relógio ou faz sorteios.",
  tooShort: "Uma execução tão curta é quase só inicialização: dê mais trabalho ao programa para ver a diferença real.",

  drafts: "Rascunhos",
  draftsHint:
    "Tudo o que você edita fica guardado aqui, neste navegador. Abrir um exemplo ou um link não substitui nada.",
  openFiles: "Abrir arquivos deste computador",
  removeDraft: "Excluir este rascunho",
  cannotSave: "Este navegador não guardou o rascunho. Para não perder o trabalho, copie o link em Compartilhar.",

  share: "Compartilhar",
  link: "Link para este programa",
  linkCopied: "Copiado.",
  copyLink: "Copie este link.",
  linkHint: "O programa inteiro vai dentro do link; nada é enviado a um servidor.",
  links: {
    opened: "Este programa veio de um link. Ele só executa quando você mandar, e seus rascunhos continuam intactos.",
    damaged: "Este link está danificado ou incompleto e não foi aberto. Ele foi copiado por inteiro?",
    newer: "Este link foi criado por uma versão mais nova do Cruzeiro e não foi aberto.",
  },

  download: "Baixar",
  downloads: {
    wasm: "O módulo, para cruzeiro run ou qualquer hospedeiro WASI",
    html: "Uma página em um só arquivo, que funciona sem internet",
    source: "Código-fonte",
  },
  nothingToDownload: "Não há o que baixar enquanto o programa tiver erros.",

  options: "Opções",
  engine: "Motor",
  optimisation: "Otimização",
  contracts: "Contratos verificados",
  contractChoices: { all: "Todos", pre: "Pré-condições", none: "Nenhum" },
  finalState: "Mostrar o estado final",
  arguments: "Argumentos",
};

export type Words = typeof ENGLISH;

export const WORDS: Readonly<Record<Locale, Words>> = { en: ENGLISH, pt: PORTUGUESE };

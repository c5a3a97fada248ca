/** What the Tests tab says. */
import type { Locale } from "../../diagnostics/text.ts";

const ENGLISH = {
  title: "Tests",
  cases: "Cases",
  casesHint:
    "A case is an input and the output that it should give. A link carries them, and so is an exercise that marks itself.",
  runCases: "Run the cases",
  addCase: "Add a case",
  openCases: "Add from files",
  removeCase: "Delete this case",
  confirmRemoval: (name: string) => `Delete case ${name}? This cannot be undone.`,
  name: "Name",
  input: "Input",
  expected: "Expected output",
  running: (name: string) => `Running case ${name}…`,
  noCasesInFiles: "There are no cases among these files. A case is NAME.in with NAME.out.",
  tooLarge: (megabytes: number) => `These files hold over ${megabytes} MB, which is too much for a project.`,
  orphans: (names: string) => `These have no expected output, and were left out: ${names}`,
  contracts: "Contracts",
  contractsHint:
    "Makes objects and calls their routines, looking for a short sequence of calls that breaks a contract.",
  generate: "Try to break them",
  generating: "Trying calls…",
  found: (calls: number) => `This main fails so, with ${calls} call${calls === 1 ? "" : "s"}:`,
  copy: "Copy",
  copied: "Copied",
};

const PORTUGUESE: typeof ENGLISH = {
  title: "Testes",
  cases: "Casos",
  casesHint:
    "Um caso é uma entrada e a saída que ela deve produzir. O link os leva junto, e vira um exercício que se corrige sozinho.",
  runCases: "Executar os casos",
  addCase: "Novo caso",
  openCases: "Trazer de arquivos",
  removeCase: "Excluir este caso",
  confirmRemoval: (name) => `Excluir o caso ${name}? Não é possível desfazer.`,
  name: "Nome",
  input: "Entrada",
  expected: "Saída esperada",
  running: (name) => `Executando o caso ${name}…`,
  noCasesInFiles: "Não há casos entre esses arquivos. Um caso é NOME.in com NOME.out.",
  tooLarge: (megabytes) => `Esses arquivos têm mais de ${megabytes} MB, o que é demais para um projeto.`,
  orphans: (names) => `Estes não têm saída esperada, e ficaram de fora: ${names}`,
  contracts: "Contratos",
  contractsHint:
    "Cria objetos e chama suas rotinas, à procura de uma sequência curta de chamadas que quebre um contrato.",
  generate: "Tentar quebrá-los",
  generating: "Experimentando chamadas…",
  found: (calls) => `Este main falha assim, com ${calls} chamada${calls === 1 ? "" : "s"}:`,
  copy: "Copiar",
  copied: "Copiado",
};

export const TEST_WORDS: Readonly<Record<Locale, typeof ENGLISH>> = { en: ENGLISH, pt: PORTUGUESE };

import { catalogue } from "../../diagnostics/catalogue.ts";
import { LANGUAGES } from "../../languages/registry.ts";

const EXTENSIONS = LANGUAGES.flatMap(({ extensions }) => extensions).join(" ");

export const messages = catalogue({
  needsCases: () => ({
    en: "name the folder of cases, as in `--cases tests`",
    pt: "indique a pasta dos casos, como em `--cases testes`",
  }),
  needsCasesOrGenerate: () => ({
    en: "`cruzeiro test` needs `--cases FOLDER`, or `--generate` for an Ita program",
    pt: "`cruzeiro test` precisa de `--cases PASTA`, ou de `--generate` para um programa Ita",
  }),
  notWithGenerate: (option: string) => ({
    en: `\`${option}\` has no meaning with \`--generate\``,
    pt: `\`${option}\` não tem sentido com \`--generate\``,
  }),
  seedNeedsGenerate: () => ({
    en: "`--seed` is for `--generate`; cases always run with the same clock and chance",
    pt: "`--seed` serve a `--generate`; os casos sempre executam com o mesmo relógio e o mesmo acaso",
  }),
  noContracts: () => ({
    en: "`--generate` needs an Ita program, in a `.ita` file, since its contracts are what judges the tests",
    pt: "`--generate` precisa de um programa Ita, em um arquivo `.ita`, pois são os contratos que julgam os testes",
  }),
  noCases: () => ({
    en: "there are no cases in this folder",
    pt: "não há casos nesta pasta",
    help: {
      en: "a case is NAME.in with NAME.out, or a file of `input/` with one of `output/`",
      pt: "um caso é NOME.in com NOME.out, ou um arquivo de `input/` com um de `output/`",
    },
  }),
  noExpectedOutput: () => ({
    en: "this input has no expected output, so it is no case",
    pt: "esta entrada não tem uma saída esperada, e por isso não é um caso",
  }),
  rivalFile: () => ({
    en: "its case has another such file, so this one is not used",
    pt: "seu caso tem outro arquivo assim, e por isso este não é usado",
  }),
  folderTooLarge: (megabytes: number) => ({
    en: `this folder is copied for each run, and holds over ${megabytes} MB`,
    pt: `esta pasta é copiada a cada execução, e tem mais de ${megabytes} MB`,
    help: {
      en: "name one that has only what the programs need",
      pt: "indique uma que tenha só o que os programas precisam",
    },
  }),
  giveData: () => ({
    en: "each case runs in a fresh folder in memory; `--dir FOLDER` gives it the files of FOLDER",
    pt: "cada caso executa em uma pasta nova, na memória; `--dir PASTA` lhe dá os arquivos de PASTA",
  }),
  givesSubmissions: () => ({
    en: "`--dir` and `-I` are given to every program, so they cannot be the folder of submissions",
    pt: "`--dir` e `-I` são dados a todos os programas, e por isso não podem ser a pasta das entregas",
    help: { en: "put those files in a folder of their own", pt: "ponha esses arquivos em uma pasta só deles" },
  }),
  noSubmissions: () => ({ en: "there are no submissions in this folder", pt: "não há entregas nesta pasta" }),
  noProgram: (names: readonly string[]) => ({
    en: names.length === 0 ? "it holds no files" : `there is no program in ${names.join(", ")}`,
    pt: names.length === 0 ? "não contém arquivos" : `não há um programa em ${names.join(", ")}`,
    help: {
      en: `a program's name ends in one of ${EXTENSIONS}`,
      pt: `o nome de um programa termina em um destes: ${EXTENSIONS}`,
    },
  }),
  severalPrograms: (main: string, others: readonly string[]) => ({
    en: `${main} was marked, and not ${others.join(", ")}`,
    pt: `foi corrigido ${main}, e não ${others.join(", ")}`,
  }),
  notAFile: (path: string) => ({
    en: `${path} is a link or a device, and was not read`,
    pt: `${path} é um link ou um dispositivo, e não foi lido`,
  }),
  leftOut: (path: string) => ({
    en: `${path} is too large, and was not read`,
    pt: `${path} é grande demais, e não foi lido`,
  }),
  damagedZip: (path: string) => ({
    en: `${path} is not a zip that can be opened`,
    pt: `${path} não é um zip que se possa abrir`,
  }),
  tooManyFiles: (count: number) => ({
    en: `only its first ${count} files were read`,
    pt: `só os primeiros ${count} arquivos foram lidos`,
  }),
  compiledTooLong: (seconds: number) => ({
    en: `compiling it took over ${seconds} s`,
    pt: `a compilação levou mais de ${seconds} s`,
  }),
  compilerStopped: () => ({
    en: "the compiler stopped on it, most likely for want of memory",
    pt: "o compilador parou nele, provavelmente por falta de memória",
  }),
  graded: (done: number, total: number) => ({ en: `graded ${done} of ${total}`, pt: `corrigidas ${done} de ${total}` }),
  searching: (percentage: number) => ({
    en: `trying calls: ${percentage}%`,
    pt: `experimentando chamadas: ${percentage}%`,
  }),
});

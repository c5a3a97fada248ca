import { catalogue } from "../diagnostics/catalogue.ts";
import { alternatives, type Text, verbatim } from "../diagnostics/text.ts";

const REASONS: Readonly<Record<string, Text>> = {
  ENOENT: { en: "there is no such file or folder", pt: "o arquivo ou a pasta não existe" },
  ENOTDIR: { en: "a part of the path is not a folder", pt: "uma parte do caminho não é uma pasta" },
  EEXIST: { en: "a part of the path is not a folder", pt: "uma parte do caminho não é uma pasta" },
  EISDIR: { en: "it is a folder, not a file", pt: "é uma pasta, não um arquivo" },
  EACCES: { en: "permission denied", pt: "permissão negada" },
  EPERM: { en: "permission denied", pt: "permissão negada" },
  EROFS: { en: "the disk is read-only", pt: "o disco é somente para leitura" },
  ENOSPC: { en: "the disk is full", pt: "o disco está cheio" },
  EDQUOT: { en: "the disk quota is used up", pt: "a cota de disco se esgotou" },
  EFBIG: { en: "the file would be too large", pt: "o arquivo ficaria grande demais" },
};

/** `code` is a POSIX name such as "ENOENT". */
function because(what: Text, code: string): Text {
  const reason = REASONS[code] ?? verbatim(code);
  return { en: `${what.en}: ${reason.en}`, pt: `${what.pt}: ${reason.pt}` };
}

export function oneOf(choices: readonly string[]): Text {
  return alternatives(choices.map(verbatim));
}

const SEE_HELP: Text = { en: "see `cruzeiro --help`", pt: "veja `cruzeiro --help`" };

export const messages = catalogue({
  unknownCommand: (name: string) => ({
    en: `there is no command \`${name}\``,
    pt: `o comando \`${name}\` não existe`,
    help: SEE_HELP,
  }),
  missingCommand: (file: string) => ({
    en: `a command must come first, as in \`cruzeiro run ${file}\``,
    pt: `falta o comando antes do arquivo, como em \`cruzeiro run ${file}\``,
  }),
  inputNeedsLanguage: () => ({
    en: "standard input has no extension to tell its language",
    pt: "a entrada padrão não tem uma extensão que indique sua linguagem",
    help: { en: "name it, as in `--lang c`", pt: "informe-a, como em `--lang c`" },
  }),
  notFormatted: () => ({
    en: "it does not parse, so it was left as it is",
    pt: "o arquivo tem erros de sintaxe, e por isso ficou como estava",
  }),
  needsFormatting: () => ({
    en: "it is not formatted",
    pt: "o arquivo não está formatado",
    help: { en: "run `cruzeiro fmt` without `--check`", pt: "execute `cruzeiro fmt` sem `--check`" },
  }),
  damagedText: () => ({
    en: "it is not whole text in any encoding, so it was left as it is",
    pt: "o arquivo não é um texto íntegro em nenhuma codificação, e por isso ficou como estava",
  }),
  unknownOption: (name: string, command: string) => ({
    en: `\`${command}\` has no option \`${name}\``,
    pt: `\`${command}\` não tem a opção \`${name}\``,
    help: { en: `see \`${command} --help\``, pt: `veja \`${command} --help\`` },
  }),
  optionOfOthers: (name: string, command: string, owners: readonly string[]) => ({
    en: `\`${command}\` has no option \`${name}\``,
    pt: `\`${command}\` não tem a opção \`${name}\``,
    help: {
      en: `write it after ${oneOf(owners.map((owner) => `\`cruzeiro ${owner}\``)).en}`,
      pt: `escreva-a depois de ${oneOf(owners.map((owner) => `\`cruzeiro ${owner}\``)).pt}`,
    },
  }),
  unwantedValue: (option: string) => ({
    en: `the option \`${option}\` takes no value`,
    pt: `a opção \`${option}\` não aceita um valor`,
  }),
  missingValue: (option: string) => ({
    en: `the option \`${option}\` needs a value`,
    pt: `a opção \`${option}\` precisa de um valor`,
  }),
  invalidValue: (option: string, value: string, expected: Text) => ({
    en: `\`${option}\` takes ${expected.en}, not \`${value}\``,
    pt: `\`${option}\` aceita ${expected.pt}, e não \`${value}\``,
  }),
  unobeyedFlag: (flag: string) => ({
    en: `gcc's \`${flag}\` is not supported, and to ignore it could change what the program does`,
    pt: `não há suporte à opção \`${flag}\` do gcc, e ignorá-la poderia mudar o que o programa faz`,
    help: { en: "remove it if the program does not depend on it", pt: "remova-a se o programa não depender dela" },
  }),
  unknownRunOption: (name: string) => ({
    en: `\`cruzeiro run\` has no option \`${name}\``,
    pt: `\`cruzeiro run\` não tem a opção \`${name}\``,
    help: {
      en: "a program's own options go after `--`; see `cruzeiro run --help`",
      pt: "as opções do próprio programa vêm depois de `--`; veja `cruzeiro run --help`",
    },
  }),
  missingFile: (command: string) => ({
    en: `name a source file, as in \`${command} hello.ita\``,
    pt: `indique um arquivo-fonte, como em \`${command} ola.ita\``,
  }),
  needsFolder: (isZip: boolean) => ({
    en: "this is a file, where a folder is needed",
    pt: "isto é um arquivo, e é preciso uma pasta",
    help: isZip ? { en: "unpack it first", pt: "descompacte-o antes" } : undefined,
  }),
  missingFolder: () => ({
    en: "name the folder of submissions, as in `cruzeiro grade class --cases tests`",
    pt: "indique a pasta das entregas, como em `cruzeiro grade turma --cases testes`",
  }),
  tooManyOperands: (command: string) => ({
    en: `too many arguments for \`${command}\``,
    pt: `argumentos demais para \`${command}\``,
    help: { en: `see \`${command} --help\``, pt: `veja \`${command} --help\`` },
  }),
  cannotRead: (code: string) => because({ en: "cannot read it", pt: "não foi possível ler" }, code),
  cannotWrite: (code: string) => because({ en: "cannot write it", pt: "não foi possível gravar" }, code),
  notAFolder: () => ({
    en: "`--dir` needs a folder that exists",
    pt: "`--dir` precisa de uma pasta que exista",
  }),
  unknownExtension: (extensions: readonly string[]) => ({
    en: "its extension names no language",
    pt: "a extensão não indica nenhuma linguagem",
    help: {
      en: `use ${oneOf(extensions).en}, or give \`--lang\``,
      pt: `use ${oneOf(extensions).pt}, ou indique \`--lang\``,
    },
  }),
  notASource: () => ({
    en: "this is not the name of a source file",
    pt: "este não é o nome de um arquivo-fonte",
    help: {
      en: "name no headers, and put the program's own arguments after `--`",
      pt: "não indique cabeçalhos, e ponha os argumentos do programa depois de `--`",
    },
  }),
  mixedLanguages: (main: string) => ({
    en: `it is not in the same language as ${main}, and a program has only one`,
    pt: `não está na mesma linguagem que ${main}, e um programa só tem uma`,
  }),
  needsSource: () => ({
    en: "this is a built module, which only `cruzeiro run` takes, alone and without `--interpret`",
    pt: "este é um módulo já compilado, que só `cruzeiro run` aceita, sozinho e sem `--interpret`",
  }),
  runChecked: () => ({
    en: "a memory mistake may be the cause; run with `--checked` to stop at the first one, and see why",
    pt: "a causa pode ser um erro de memória; execute com `--checked` para parar no primeiro e ver o motivo",
  }),
  alreadyBuilt: (option: string) => ({
    en: `\`${option}\` has no effect on a built module; give it to \`cruzeiro build\``,
    pt: `\`${option}\` não tem efeito em um módulo já compilado; use a opção em \`cruzeiro build\``,
  }),
  invalidModule: () => ({
    en: "this is not a WebAssembly module that this version of Node can run",
    pt: "este não é um módulo WebAssembly que esta versão do Node consiga executar",
  }),
  wouldOverwrite: () => ({
    en: "the output would take the place of a source file",
    pt: "a saída tomaria o lugar de um arquivo-fonte",
    help: { en: "choose another with `-o`", pt: "escolha outra com `-o`" },
  }),
  noHeader: (language: string) => ({
    en: `programs in ${language} have no header to emit`,
    pt: `programas em ${language} não têm cabeçalho para gerar`,
  }),
  notAnExportsHeader: () => ({
    en: "`--exports` takes the `.h` or `.ih` header of a library in C or Ita",
    pt: "`--exports` recebe o cabeçalho `.h` ou `.ih` de uma biblioteca em C ou Ita",
  }),
  nothingExported: () => ({
    en: "this library exports nothing; in Ita write `public:` before what JavaScript should see, and in LL `export`",
    pt: "esta biblioteca não exporta nada; em Ita, escreva `public:` antes do que o JavaScript deve ver, e em LL, `export`",
  }),
  pageNeedsProgram: () => ({
    en: "a page runs a whole program, so `--emit html` does not go with `--library`",
    pt: "uma página executa um programa inteiro, então `--emit html` não combina com `--library`",
    help: { en: "for a library, use `--emit js`", pt: "para uma biblioteca, use `--emit js`" },
  }),
  dataNeedsPage: () => ({
    en: "`--data` puts files in a page, and no page was asked for",
    pt: "`--data` põe arquivos em uma página, e nenhuma página foi pedida",
    help: { en: "add `--emit html`", pt: "acrescente `--emit html`" },
  }),
  tooMuchData: (megabytes: number) => ({
    en: `with this file, the page's data would pass ${megabytes} MB`,
    pt: `com este arquivo, os dados da página passariam de ${megabytes} MB`,
  }),
  dataNameTaken: (other: string) => ({
    en: `in the page it would have the same name as \`${other}\``,
    pt: `na página, ele teria o mesmo nome que \`${other}\``,
  }),
  pageLacksPackage: (name: string) => ({
    en: `no installed package gives \`${name}\``,
    pt: `nenhum pacote instalado fornece \`${name}\``,
    help: {
      en: "install it with npm, in this file's folder or in one above it",
      pt: "instale-o com o npm, na pasta deste arquivo ou em uma acima dela",
    },
  }),
  pageLacksFile: (name: string) => ({
    en: `there is no file \`${name}\` to put in the page`,
    pt: `não há um arquivo \`${name}\` para pôr na página`,
  }),
  pageImportsNode: (name: string) => ({
    en: `\`${name}\` is a part of Node, which a page does not have`,
    pt: `\`${name}\` é parte do Node, que uma página não tem`,
    help: {
      en: "use what browsers have, or build for Node with `--emit js`",
      pt: "use o que os navegadores têm, ou compile para o Node com `--emit js`",
    },
  }),
  pageImportsAddress: (name: string) => ({
    en: `a page in one file loads nothing from the network, so it cannot import \`${name}\``,
    pt: `uma página em um só arquivo não carrega nada da rede, então não pode importar \`${name}\``,
    help: { en: "install the package, and import it by its name", pt: "instale o pacote e importe-o pelo nome" },
  }),
  pageCannotBundle: (reason: string) => ({
    en: `this JavaScript cannot go into the page: ${reason}`,
    pt: `este JavaScript não pode entrar na página: ${reason}`,
  }),
  foreignPage: () => ({
    en: "this page is not the playground's, and would be replaced",
    pt: "esta página não é a do playground e seria substituída",
    help: { en: "give `--out` a folder of its own", pt: "indique em `--out` uma pasta só para ele" },
  }),
  busyPort: (port: number) => ({
    en: `port ${port} is already in use`,
    pt: `a porta ${port} já está em uso`,
    help: {
      en: "choose another with `--port`; `--port 0` takes any free one",
      pt: "escolha outra com `--port`; `--port 0` usa qualquer uma livre",
    },
  }),
  cannotListen: (port: number, code: string) =>
    because({ en: `cannot use port ${port}`, pt: `não foi possível usar a porta ${port}` }, code),
  serving: (address: string) => ({
    en: `the playground is at ${address} (Ctrl-C stops it)`,
    pt: `o playground está em ${address} (Ctrl-C encerra)`,
  }),
  unknownCode: (code: string) => ({
    en: `no error has the code \`${code}\``,
    pt: `nenhum erro tem o código \`${code}\``,
    help: { en: "`cruzeiro explain` lists them all", pt: "`cruzeiro explain` lista todos" },
  }),
  explainHint: (code: string) => ({
    en: `For an example and its fix: cruzeiro explain ${code}`,
    pt: `Para ver um exemplo e sua correção: cruzeiro explain ${code}`,
  }),
  internalFault: (reason: string) => ({
    en: `internal fault (${reason})`,
    pt: `falha interna (${reason})`,
    help: {
      en: "this is a bug in Cruzeiro, not in your program: please report it with the program and the command",
      pt: "o defeito é do Cruzeiro, não do seu programa: por favor, relate-o com o programa e o comando",
    },
  }),
  wrote: (path: string, size: string) => ({ en: `wrote ${path} (${size})`, pt: `gravou ${path} (${size})` }),
  watching: () => ({
    en: "watching for changes; Ctrl-C stops",
    pt: "aguardando alterações; Ctrl-C encerra",
  }),
});

/** The codes that belong to no language. Where a language explains one too, its example is shown instead. */
import type { Text } from "../diagnostics/text.ts";

export const GENERAL_EXPLANATIONS: Readonly<Record<string, Text>> = {
  "empty-file": {
    en: "The program's main file has nothing in it. Often it is still open in an editor, unsaved.",
    pt: "O arquivo principal do programa não tem nada. Muitas vezes ele ainda está aberto no editor, sem salvar.",
  },
  "binary-file": {
    en: "The file is not text: it may be a word processor's document, a PDF or a compiled program. Save the source as plain text.",
    pt: "O arquivo não é texto: pode ser um documento de editor de textos, um PDF ou um programa compilado. Salve o código-fonte como texto simples.",
  },
  "recoded-bytes": {
    en: "Source text becomes UTF-8, however its file was saved, so that it prints correctly. gcc would keep the file's own bytes, and give this array of bytes another content.",
    pt: "O texto do programa vira UTF-8, seja como for que o arquivo tenha sido salvo, para que seja impresso corretamente. O gcc manteria os bytes do próprio arquivo, e daria outro conteúdo a este vetor de bytes.",
  },
  "file-too-large": {
    en: "The file is far larger than source code gets. Split it, or have the program read its data when it runs.",
    pt: "O arquivo é muito maior do que um código-fonte costuma ser. Divida-o, ou faça o programa ler os dados ao executar.",
  },
  "source-too-long": {
    en: "A file, with what it includes and what its macros give, is far longer than a program that a person would write. Split it, or have the program read its data when it runs.",
    pt: "Um arquivo, somado ao que ele inclui e ao que suas macros geram, é muito mais longo do que um programa escrito por uma pessoa. Divida-o, ou faça o programa ler os dados ao executar.",
  },
  "page-lacks-package": {
    en: "A page in one file carries the packages that the program's JavaScript imports, so they must be installed when it is built. They are sought in the `node_modules` of the importing file's folder, and of each folder above it.",
    pt: "Uma página em um só arquivo leva os pacotes que o JavaScript do programa importa, então eles precisam estar instalados quando ela é gerada. Eles são procurados no `node_modules` da pasta do arquivo que os importa, e no de cada pasta acima dela.",
  },
  "page-lacks-file": {
    en: "A page in one file carries the files that the program's JavaScript imports. A path that starts with a dot goes from the importing file's folder.",
    pt: "Uma página em um só arquivo leva os arquivos que o JavaScript do programa importa. Um caminho que começa com ponto parte da pasta do arquivo que importa.",
  },
  "page-imports-node": {
    en: "A page runs in a browser, which has none of Node's own modules. If a package imports one, look for a version of it that is made for browsers.",
    pt: "Uma página roda em um navegador, que não tem nenhum dos módulos do próprio Node. Se um pacote importa um deles, procure uma versão dele feita para navegadores.",
  },
  "page-imports-address": {
    en: "A program in a page is kept from the network, so all that it imports must be on the disk when the page is built.",
    pt: "Um programa em uma página não tem acesso à rede, então tudo o que ele importa precisa estar no disco quando a página é gerada.",
  },
  "page-cannot-bundle": {
    en: "The program's JavaScript is joined with what it imports by esbuild, whose own words follow. Often a file has a syntax error, or lacks a name that is imported from it.",
    pt: "O JavaScript do programa é reunido com o que ele importa pelo esbuild, cujas palavras vêm em seguida. Muitas vezes um arquivo tem um erro de sintaxe, ou não tem um nome que é importado dele.",
  },
  "program-too-large": {
    en: "The compiler ran out of stack or memory. The command line has a far larger stack than the library, which uses its caller's.",
    pt: "O compilador ficou sem pilha ou sem memória. A linha de comando tem uma pilha muito maior que a da biblioteca, que usa a de quem a chama.",
  },
  "nesting-too-deep": {
    en: "Brackets or blocks lie inside one another far deeper than a reader could follow. Move the inner part to a variable or a routine.",
    pt: "Há parênteses ou blocos uns dentro dos outros em muito mais níveis do que um leitor acompanharia. Mova a parte interna para uma variável ou rotina.",
  },
  "too-many-parameters": {
    en: "A WebAssembly function takes at most 1,000 parameters. Inside a program the compiler finds a way round that, but not for a routine that a library exports or that is imported from JavaScript. The object of a method counts as one, and each parameter of a BOL method as two.",
    pt: "Uma função de WebAssembly recebe no máximo 1.000 parâmetros. Dentro de um programa o compilador contorna isso, mas não em uma rotina exportada por uma biblioteca ou importada do JavaScript. O objeto de um método conta como um, e cada parâmetro de um método de BOL, como dois.",
  },
  "link-name-too-long": {
    en: "The name of an exported or imported routine is written into the module, and may have at most 2 MB. Other names may have any length.",
    pt: "O nome de uma rotina exportada ou importada é gravado no módulo, e pode ter no máximo 2 MB. Os outros nomes podem ter qualquer tamanho.",
  },
  "function-too-large": {
    en: "WebAssembly engines refuse a function of more than 7,654,321 bytes, which is tens of thousands of statements. Split the routine, or the program's main block, into several. `run --interpret` has no such limit.",
    pt: "Os motores de WebAssembly recusam uma função com mais de 7.654.321 bytes, o que são dezenas de milhares de comandos. Divida a rotina, ou o bloco principal do programa, em várias. `run --interpret` não tem esse limite.",
  },
  "too-many-functions": {
    en: "WebAssembly engines refuse a module with more than 1,000,000 functions or signatures, or more than 100,000 imports or exports. Split the program, or export less. `run --interpret` has no such limit.",
    pt: "Os motores de WebAssembly recusam um módulo com mais de 1.000.000 de funções ou assinaturas, ou mais de 100.000 importações ou exportações. Divida o programa, ou exporte menos. `run --interpret` não tem esse limite.",
  },
  "module-too-large": {
    en: "A module may have at most 640 MB. The initial values of global and static variables are stored in the module, so fill a huge table when the program runs. `run --interpret` has no such limit.",
    pt: "Um módulo pode ter no máximo 640 MB. Os valores iniciais das variáveis globais e estáticas ficam no módulo, então preencha uma tabela enorme durante a execução. `run --interpret` não tem esse limite.",
  },
  STACK_OVERFLOW: {
    en: "Too many calls were running at once, or their local arrays were too large. Nearly always a recursion lacks its base case, or never reaches it. In C and Ita a damaged pointer can keep one going, and `--checked` finds where the damage was done.",
    pt: "Havia chamadas demais em andamento, ou seus vetores locais eram grandes demais. Quase sempre falta o caso base de uma recursão, ou ela nunca chega a ele. Em C e Ita, um ponteiro corrompido pode impedi-la de terminar, e `--checked` mostra onde o estrago foi feito.",
  },
  OUT_OF_MEMORY: {
    en: "The program's data needed more memory than `--max-memory` allows. Look for a structure that only grows, or raise the limit.",
    pt: "Os dados do programa precisaram de mais memória do que `--max-memory` permite. Procure uma estrutura que só cresce, ou aumente o limite.",
  },
  BAD_ADDRESS: {
    en: "The program read or wrote outside its memory, or freed what was not a live block. Look for a pointer that was never set, or an index far out of range. In C and Ita, `--checked` stops at the line of the first such mistake, and says why.",
    pt: "O programa leu ou escreveu fora da sua memória, ou liberou o que não era um bloco válido. Procure um ponteiro sem valor inicial, ou um índice muito fora dos limites. Em C e Ita, `--checked` para na linha do primeiro erro desse tipo, e explica o motivo.",
  },
  BAD_CALL: {
    en: "A call went through a pointer that held no function, or one with other parameters or another result. In C and Ita the pointer may never have been set, or have been overwritten, and `--checked` finds both.",
    pt: "Uma chamada passou por um ponteiro que não continha uma função, ou continha uma com outros parâmetros ou outro resultado. Em C e Ita, o ponteiro pode ter ficado sem valor inicial ou ter sido sobrescrito, e `--checked` encontra os dois casos.",
  },
  HOST_ERROR: {
    en: "The program called a JavaScript function that was not supplied, or that threw an exception. A bare `.wasm` file carries no JavaScript: run the source, or the module that `--emit js` writes.",
    pt: "O programa chamou uma função JavaScript que não foi fornecida, ou que lançou uma exceção. Um arquivo `.wasm` sozinho não contém JavaScript: execute o código-fonte, ou o módulo que `--emit js` gera.",
  },
  OUTPUT_ERROR: {
    en: "Standard output could not be written, usually because it goes to a file on a full disk.",
    pt: "Não foi possível escrever na saída padrão, em geral porque ela vai para um arquivo em um disco cheio.",
  },
  DRAW_ERROR: {
    en: "The drawing library was used with no picture open, was given a value that it cannot draw with, or could not write its file. The frames that were finished are in the file.",
    pt: "A biblioteca de desenho foi usada sem uma imagem aberta, recebeu um valor com que não pode desenhar ou não conseguiu gravar o arquivo. Os quadros já terminados estão no arquivo.",
  },
  TIMEOUT: {
    en: "The program ran for longer than `--timeout` allows. It may be in an endless loop, or waiting for input that never comes.",
    pt: "O programa demorou mais do que `--timeout` permite. Ele pode estar em um laço infinito, ou esperando uma entrada que nunca chega.",
  },
  TRAP: {
    en: "The WebAssembly engine stopped the module. Either another compiler built it, or the program overwrote memory that was not its own.",
    pt: "O motor de WebAssembly interrompeu o módulo. Ou ele foi gerado por outro compilador, ou o programa sobrescreveu memória que não era sua.",
  },
};

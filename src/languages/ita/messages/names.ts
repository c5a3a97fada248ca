/** Messages about names, and about joining units. */

import { catalogue } from "../../../diagnostics/catalogue.ts";
import { endingOnCommandLine } from "../../../diagnostics/command-line.ts";

export const nameMessages = catalogue({
  undeclaredName: (name: string) => ({
    en: `\`${name}\` is not declared`,
    pt: `\`${name}\` não foi declarado`,
    help: {
      en: "declare it before this use, in this block or one around it",
      pt: "declare esse nome antes deste uso, neste bloco ou em um que o contenha",
    },
  }),
  unknownType: (name: string) => ({
    en: `there is no type named \`${name}\``,
    pt: `não existe um tipo chamado \`${name}\``,
    help: { en: "define the type before this use", pt: "defina o tipo antes deste uso" },
  }),
  missingInclude: (name: string, header: string) => ({
    en: `\`${name}\` is not declared`,
    pt: `\`${name}\` não foi declarado`,
    help: {
      en: `add \`#include <${header}>\` at the top of the file`,
      pt: `acrescente \`#include <${header}>\` no início do arquivo`,
    },
  }),
  implicitDeclaration: (name: string, header?: string) => ({
    en: `\`${name}\` is called before it is declared`,
    pt: `\`${name}\` é chamada antes de ser declarada`,
    help: {
      en: header ? `add \`#include <${header}>\` at the top of the file` : "put its prototype before this call",
      pt: header
        ? `acrescente \`#include <${header}>\` no início do arquivo`
        : "coloque seu protótipo antes desta chamada",
    },
  }),
  usedBeforeDeclared: (name: string, prototype: string) => ({
    en: `\`${name}\` was called before this declaration, so C took it to return \`int\``,
    pt: `\`${name}\` foi chamada antes desta declaração, então C supôs que ela retorna \`int\``,
    help: {
      en: `put the prototype \`${prototype}\` before the first call`,
      pt: `coloque o protótipo \`${prototype}\` antes da primeira chamada`,
    },
  }),
  privateToUnit: (name: string, path: string) => ({
    en: `\`${name}\` is private to \`${path}\``,
    pt: `\`${name}\` é privado de \`${path}\``,
    help: {
      en: "declare it there after `public:`, and without `static`",
      pt: "declare-o lá depois de `public:`, e sem `static`",
    },
  }),
  redeclaredName: (name: string) => ({
    en: `\`${name}\` is already declared here`,
    pt: `\`${name}\` já foi declarado aqui`,
    help: {
      en: "give one of them another name; to change a variable, assign to it without repeating its type",
      pt: "dê outro nome a um deles; para alterar uma variável, atribua a ela sem repetir o tipo",
    },
  }),
  redefinition: (name: string) => ({
    en: `\`${name}\` is defined twice`,
    pt: `\`${name}\` tem duas definições`,
    help: {
      en: "remove one of the definitions, or give it another name",
      pt: "remova uma das definições, ou dê outro nome a ela",
    },
  }),
  conflictingTypes: (name: string, type: string, other: string) => ({
    en: `\`${name}\` has the type \`${type}\` here, but \`${other}\` in another declaration`,
    pt: `\`${name}\` tem o tipo \`${type}\` aqui, mas \`${other}\` em outra declaração`,
    help: { en: "make the two declarations agree", pt: "faça as duas declarações concordarem" },
  }),
  staticAfterPublic: (name: string) => ({
    en: `\`${name}\` is \`static\` here, but was declared public before`,
    pt: `\`${name}\` é \`static\` aqui, mas antes foi declarado como público`,
    help: { en: "write `static` on the first declaration too", pt: "escreva `static` também na primeira declaração" },
  }),
  publicAfterStatic: (name: string) => ({
    en: `\`${name}\` was declared \`static\` before, and stays so, but other compilers refuse this`,
    pt: `\`${name}\` foi declarado como \`static\` antes, e continua assim, mas outros compiladores recusam isto`,
    help: { en: "write `static` here too", pt: "escreva `static` aqui também" },
  }),
  neverDefined: (name: string, kind: "routine" | "variable") => ({
    en: `\`${name}\` is declared but never defined`,
    pt: `\`${name}\` tem declaração, mas não tem definição`,
    help: endingOnCommandLine(
      {
        en: `${kind === "routine" ? "write its body" : "declare it once without `extern`"}, or add the file that does`,
        pt: `${kind === "routine" ? "escreva seu corpo" : "declare-a uma vez sem `extern`"}, ou acrescente o arquivo que faz isso`,
      },
      { en: " to the command", pt: " à linha de comando" },
    ),
  }),
  notExported: (name: string) => ({
    en: `\`${name}\` is declared but never defined, so the library does not export it`,
    pt: `\`${name}\` tem declaração, mas não tem definição, então a biblioteca não o exporta`,
    help: {
      en: "build the file that defines it too, and do not make it `static` or private there",
      pt: "compile também o arquivo que o define, e não o torne `static` nem privado ali",
    },
  }),
  notAType: (name: string) => ({
    en: `\`${name}\` is not a type`,
    pt: `\`${name}\` não é um tipo`,
    help: {
      en: "write the name of a type here, and not that of a variable or a function",
      pt: "escreva aqui o nome de um tipo, e não o de uma variável ou função",
    },
  }),
  typeAsValue: (name: string, isClass: boolean) => ({
    en: `\`${name}\` is a type, and a value is needed here`,
    pt: `\`${name}\` é um tipo, e aqui é preciso um valor`,
    help: {
      en: isClass
        ? `make an object with \`new ${name}(...)\`, and use that`
        : "declare a variable of this type, and use that",
      pt: isClass ? `crie um objeto com \`new ${name}(...)\` e use-o` : "declare uma variável desse tipo e use-a",
    },
  }),
  missingTagKeyword: (keyword: string, tag: string) => ({
    en: `\`${tag}\` is not a type by itself`,
    pt: `\`${tag}\` sozinho não é um tipo`,
    help: {
      en: `write \`${keyword} ${tag}\`, or give it a name with \`typedef\``,
      pt: `escreva \`${keyword} ${tag}\`, ou dê um nome a ele com \`typedef\``,
      edits: [{ at: "start", text: `${keyword} ` }],
    },
  }),
  wrongTagKeyword: (tag: string, keyword: string) => ({
    en: `\`${tag}\` was declared with \`${keyword}\``,
    pt: `\`${tag}\` foi declarado com \`${keyword}\``,
    help: {
      en: `write \`${keyword} ${tag}\`, or choose another tag`,
      pt: `escreva \`${keyword} ${tag}\`, ou escolha outro nome`,
    },
  }),
  missingMain: () => ({
    en: "the program has no `main` function",
    pt: "o programa não tem uma função `main`",
    help: endingOnCommandLine(
      { en: "define `int main(void) { ... }`", pt: "defina `int main(void) { ... }`" },
      { en: ", or build with `--library`", pt: ", ou compile com `--library`" },
    ),
  }),
  invalidMain: () => ({
    en: "`main` cannot have this type",
    pt: "`main` não pode ter este tipo",
    help: {
      en: "write `int main(void)` or `int main(int argc, char *argv[])`",
      pt: "escreva `int main(void)` ou `int main(int argc, char *argv[])`",
    },
  }),
  voidMain: () => ({
    en: "`main` should return `int`, the program's exit status",
    pt: "`main` deveria retornar `int`, o código de saída do programa",
    help: { en: "write `int main`", pt: "escreva `int main`" },
  }),
  invalidImport: () => ({
    en: "this cannot be imported from the host",
    pt: "isto não pode ser importado do hospedeiro",
    help: {
      en: "`#pragma import` takes a prototype with no `...`, and with no struct or union passed by value",
      pt: "`#pragma import` aceita um protótipo sem `...` e sem struct ou union passada por valor",
    },
  }),
});

import { catalogue, type Wording } from "../../../diagnostics/catalogue.ts";
import { endingOnCommandLine } from "../../../diagnostics/command-line.ts";
import type { Text } from "../../../diagnostics/text.ts";
import { write } from "../../shared/advice.ts";
import { counted } from "./types.ts";

export const callMessages = catalogue({
  argumentCount: (name: string, wanted: number, found: number, usage: string) => ({
    en: `\`${name}\` takes ${counted(wanted, "argument")}, but this call gives ${found}`,
    pt: `\`${name}\` recebe ${counted(wanted, "argumento")}, mas esta chamada passa ${found}`,
    help: { en: `match the call to \`${usage}\``, pt: `ajuste a chamada a \`${usage}\`` },
  }),
  noMatchingOverload: (name: string, types: readonly string[]) => ({
    en: `no \`${name}\` takes \`(${types.join(", ")})\``,
    pt: `nenhum \`${name}\` recebe \`(${types.join(", ")})\``,
    help: {
      en: "convert the arguments to the types of one of the candidates, as in `float(n)`",
      pt: "converta os argumentos para os tipos de um dos candidatos, como em `float(n)`",
    },
  }),
  ambiguousCall: (name: string) => ({
    en: `this call fits more than one \`${name}\``,
    pt: `esta chamada serve para mais de um \`${name}\``,
    help: {
      en: "put the `{...}` in a variable first, so that it has a type",
      pt: "guarde antes o `{...}` em uma variável, para que ele tenha um tipo",
    },
  }),
  neverDefined: (name: string, isIncluded: boolean) => ({
    en: `\`${name}\` has a prototype, but is never defined`,
    pt: `\`${name}\` tem um protótipo, mas nunca é definido`,
    help: isIncluded
      ? endingOnCommandLine(
          { en: "define it, or add the file that does", pt: "defina-o, ou acrescente o arquivo que o define" },
          { en: " to the command", pt: " à linha de comando" },
        )
      : {
          en: "define it with the same parameter types; to define it in another file, put the prototype in a header",
          pt: "defina-o com os mesmos tipos de parâmetros; para defini-lo em outro arquivo, ponha o protótipo em um cabeçalho",
        },
  }),
  notCallable: (name: string, index?: string) => ({
    en: `here \`${name}\` is a value, not a subprogram`,
    pt: `aqui \`${name}\` é um valor, não um subprograma`,
    help:
      index === undefined
        ? {
            en: "rename it if it hides a subprogram, or write `*` if you meant a product",
            pt: "renomeie-o se ele esconde um subprograma, ou escreva `*` se queria um produto",
          }
        : write(`${name}[${index}]`),
  }),
  repeatedReference: (name: string) => ({
    en: `\`${name}\` is passed by reference twice in one call`,
    pt: `\`${name}\` é passada por referência duas vezes na mesma chamada`,
    help: { en: "pass two different variables", pt: "passe duas variáveis diferentes" },
  }),
  namedArgument: (callee: string, label: string) => ({
    en: `\`${callee}\` takes its arguments by position; only a struct's constructor takes names`,
    pt: `\`${callee}\` recebe os argumentos por posição; só o construtor de uma struct aceita nomes`,
    help: {
      en: `remove \`${label} =\`, or write \`==\` to compare`,
      pt: `remova \`${label} =\`, ou escreva \`==\` para comparar`,
    },
  }),
  unnamedAfterNamed: () => ({
    en: "a value with no field name cannot follow one that has a name",
    pt: "um valor sem nome de campo não pode vir depois de um que tem nome",
    help: { en: "name this field too: `field = value`", pt: "dê o nome deste campo também: `campo = valor`" },
  }),
  repeatedField: (field: string) => ({
    en: `the field \`${field}\` is given twice`,
    pt: `o campo \`${field}\` é informado duas vezes`,
    help: { en: "remove one of its values", pt: "remova um dos seus valores" },
  }),
  invalidConversion: (found: string, wanted: string, help?: Text) => ({
    en: `\`${found}\` cannot be converted to \`${wanted}\``,
    pt: `\`${found}\` não pode ser convertido para \`${wanted}\``,
    help: help ?? {
      en: "choose the value with an `if` or a `switch`",
      pt: "escolha o valor com um `if` ou um `switch`",
    },
  }),
  needsSequence: (name: string, found: string) => ({
    en: `\`${name}\` takes an array or a string, found \`${found}\``,
    pt: `\`${name}\` recebe um array ou uma string, mas encontrou \`${found}\``,
    help: {
      en: "to measure it as text, convert it with `string(...)`",
      pt: "para medi-lo como texto, converta-o com `string(...)`",
    },
  }),
  noExtras: (name: string) => ({
    en: `\`${name}\` works only in a subprogram whose parameters end in \`...\``,
    pt: `\`${name}\` só funciona em um subprograma cujos parâmetros terminam em \`...\``,
    help: write("void show(string title, ...)"),
  }),
  missingThrow: (kind: string) => ({
    en: `\`${kind}\` is a kind of error, and is used with \`throw\``,
    pt: `\`${kind}\` é um tipo de erro, e é usado com \`throw\``,
    help: write(`throw ${kind}("...");`),
  }),
  formatMismatch: (problem: Wording) => problem,
  formatInPrint: () => ({
    en: "`print` writes this text as it is, and fills in no `%`",
    pt: "`print` escreve este texto como está, sem preencher nenhum `%`",
    help: { en: "use `printf`", pt: "use `printf`" },
  }),
});

export const formatProblems = {
  wrongType: (conversion: string, type: string, letters: string, code: string): Wording => ({
    en: `\`${conversion}\` does not fit a value of type \`${type}\``,
    pt: `\`${conversion}\` não serve para um valor do tipo \`${type}\``,
    help:
      letters === ""
        ? { en: `use \`%s\` with \`string(${code})\``, pt: `use \`%s\` com \`string(${code})\`` }
        : { en: `use \`%${letters[0]}\``, pt: `use \`%${letters[0]}\`` },
  }),
  unknownConversion: (name: "printf" | "scanf", conversion: string): Wording => {
    const more =
      name === "printf"
        ? { en: ", and `%%` for a percent sign", pt: ", e `%%` para o sinal de porcentagem" }
        : undefined;
    return {
      en: `\`${name}\` has no conversion \`${conversion}\``,
      pt: `\`${name}\` não tem a conversão \`${conversion}\``,
      help: {
        en: `use \`%d\` for an int, \`%f\` for a float, \`%s\` for a string${more?.en ?? ""}`,
        pt: `use \`%d\` para int, \`%f\` para float, \`%s\` para string${more?.pt ?? ""}`,
      },
    };
  },
  count: (conversions: number, values: number): Wording => ({
    en: `the format asks for ${counted(conversions, "argument")}, but the call gives ${values}`,
    pt: `o formato pede ${counted(conversions, "argumento")}, mas a chamada passa ${values}`,
    help: {
      en: "give one argument for each `%d`, `%f` or `%s`",
      pt: "passe um argumento para cada `%d`, `%f` ou `%s`",
    },
  }),
  unreadable: (type: string): Wording => ({
    en: `\`scanf\` cannot read a value of type \`${type}\``,
    pt: `\`scanf\` não lê um valor do tipo \`${type}\``,
    help: {
      en: "read ints, floats and strings, one element or field at a time",
      pt: "leia ints, floats e strings, um elemento ou campo de cada vez",
    },
  }),
  formatFirst: (example: string): Text => ({
    en: `the format comes first, as in \`${example}\``,
    pt: `o formato vem primeiro, como em \`${example}\``,
  }),
};

export const callNotes = {
  candidate: (signature: string): Text => ({ en: `there is \`${signature}\``, pt: `existe \`${signature}\`` }),
  firstPassed: { en: "it is first passed here", pt: "ela é passada primeiro aqui" },
};

import { catalogue, type Help } from "../../../diagnostics/catalogue.ts";
import { alternatives, type Text, verbatim } from "../../../diagnostics/text.ts";
import { type Span, textOf } from "../../../source/span.ts";
import { write } from "../../shared/advice.ts";
import { replacing } from "../../shared/edits.ts";
import { snippet } from "./snippet.ts";

const MOST_LISTED = 8;

export function listed(words: readonly string[]): string {
  const shown = words.slice(0, MOST_LISTED).map((word) => `\`${word}\``);
  return [...shown, ...(words.length > MOST_LISTED ? ["..."] : [])].join(", ");
}

/** "1 element", "2 elements". Both languages add an `s` to the nouns that are counted here. */
export function counted(count: number | bigint, noun: string): string {
  return `${count} ${noun}${Number(count) === 1 ? "" : "s"}`;
}

export const typeMessages = catalogue({
  typeMismatch: (wanted: string, found: string, help?: Text) => ({
    en: `expected a value of type \`${wanted}\`, found \`${found}\``,
    pt: `esperava um valor do tipo \`${wanted}\`, mas encontrou \`${found}\``,
    help: help ?? {
      en: `give a value of type \`${wanted}\` here, or change the type that was declared`,
      pt: `use aqui um valor do tipo \`${wanted}\`, ou mude o tipo que foi declarado`,
    },
  }),
  wrongOperands: (operator: string, types: readonly string[], help?: Text) => ({
    en: `\`${operator}\` cannot be applied to \`${types.join("` and `")}\``,
    pt: `\`${operator}\` não pode ser aplicado a \`${types.join("` e `")}\``,
    help: help ?? { en: "give both sides the same type", pt: "use o mesmo tipo dos dois lados" },
  }),
  assignmentAsValue: (left: string, right: string) => ({
    en: "`=` assigns, and has no value; `==` compares",
    pt: "`=` atribui, e não tem valor; `==` compara",
    help: { ...write(`${left} == ${right}`), edits: replacing("span", "==") },
  }),
  noResult: (call: string) => ({
    en: `\`${call}\` calls a procedure, which gives no value`,
    pt: `\`${call}\` chama um procedimento, que não devolve valor`,
    help: {
      en: "call it in a statement of its own, or give it a result type",
      pt: "chame-o em um comando próprio, ou dê-lhe um tipo de resultado",
    },
  }),
  misplacedNull: (help?: Text) => ({
    en: "`null` is the lack of a value, so it cannot be passed, returned or computed with",
    pt: "`null` é a ausência de valor, então não pode ser passado, devolvido nem usado em contas",
    help: help ?? {
      en: "use it only in `x = null` and `x == null`; an empty array is `{}`",
      pt: "use-o apenas em `x = null` e `x == null`; um array vazio é `{}`",
    },
  }),
  untypedList: () => ({
    en: "nothing here tells the type of this list",
    pt: "nada aqui indica o tipo desta lista",
    help: {
      en: "put it in a variable first, as in `int v[] = {};`",
      pt: "guarde-a antes em uma variável, como em `int v[] = {};`",
    },
  }),
  wrongLength: (found: number, wanted: bigint) => ({
    en: `this list has ${counted(found, "element")}, but the array holds ${wanted}`,
    pt: `esta lista tem ${counted(found, "elemento")}, mas o array comporta ${wanted}`,
    help: {
      en: `list exactly ${wanted}, or declare the array with \`[]\` to take its length from the list`,
      pt: `liste exatamente ${wanted}, ou declare o array com \`[]\` para que o tamanho venha da lista`,
    },
  }),
  arrayCannotGrow: (array: string, added: string) => ({
    en: `the bounds of \`${array}\` are fixed, so making it longer fails with \`IndexError\``,
    pt: `os limites de \`${array}\` são fixos, então aumentá-lo falha com \`IndexError\``,
    help: {
      en: `keep \`${array} + ${added}\` in a new array \`longer\`, then write \`${array} = null; ${array} = longer;\``,
      pt: `guarde \`${array} + ${added}\` em um novo array \`maior\` e escreva \`${array} = null; ${array} = maior;\``,
    },
  }),
  unknownField: (type: string, field: string, help: Text) => ({
    en: `\`${type}\` has no field \`${field}\``,
    pt: `\`${type}\` não tem o campo \`${field}\``,
    help,
  }),
  abstractType: (type: string) => ({
    en: `\`${type}\` is an abstract type: only the body of its package sees its fields`,
    pt: `\`${type}\` é um tipo abstrato: só o corpo do seu pacote enxerga seus campos`,
    help: {
      en: "call one of the package's subprograms, or add one to it that does this",
      pt: "chame um dos subprogramas do pacote, ou acrescente a ele um que faça isto",
    },
  }),
  tooManyFields: (type: string, fields: readonly string[]) => ({
    en: `\`${type}\` has only ${counted(fields.length, "field")}`,
    pt: `\`${type}\` tem apenas ${counted(fields.length, "campo")}`,
    help: {
      en: `remove this value; the fields are ${listed(fields)}`,
      pt: `remova este valor; os campos são ${listed(fields)}`,
    },
  }),
  notIndexable: (code: string, type: string) => ({
    en: `\`${code}\` has type \`${type}\`, and only arrays and strings have elements`,
    pt: `\`${code}\` é do tipo \`${type}\`, e só arrays e strings têm elementos`,
    help: {
      en: `remove the brackets, or declare an array, as in \`${type} v[10];\``,
      pt: `remova os colchetes, ou declare um array, como em \`${type} v[10];\``,
    },
  }),
  notAssignable: (code: string) => ({
    en: `\`${code}\` cannot be changed: it is not a variable, an element or a field`,
    pt: `\`${code}\` não pode ser alterado: não é uma variável, um elemento nem um campo`,
    help: {
      en: "put what changes on the left, as in `x = a + b;`",
      pt: "ponha à esquerda o que vai mudar, como em `x = a + b;`",
    },
  }),
  constantChanged: (name: string) => ({
    en: `\`${name}\` is a constant, and cannot be changed`,
    pt: `\`${name}\` é uma constante, e não pode ser alterada`,
    help: { en: "copy it to a variable, or remove `const`", pt: "copie-a para uma variável, ou remova `const`" },
  }),
  stringIsImmutable: (text: string) => ({
    en: "a string cannot be changed in place",
    pt: "uma string não pode ser alterada no lugar",
    help: {
      en: `build a new one: \`${text} = ${text}[0..i - 1] + "x" + ${text}[i + 1..high(${text})];\``,
      pt: `construa uma nova: \`${text} = ${text}[0..i - 1] + "x" + ${text}[i + 1..high(${text})];\``,
    },
  }),
  referenceNeedsPlace: (callee: string) => ({
    en: `\`${callee}\` takes this argument by reference, so it must be a variable, an element or a field`,
    pt: `\`${callee}\` recebe este argumento por referência, então ele deve ser uma variável, um elemento ou um campo`,
    help: { en: "put the value in a variable, and pass that", pt: "guarde o valor em uma variável e passe-a" },
  }),
});

export const typeHelp = {
  addBrackets: {
    en: "a list needs an array, declared with brackets: `int v[] = {1, 2};`",
    pt: "uma lista precisa de um array, declarado com colchetes: `int v[] = {1, 2};`",
  },
  chooseElement: (array: string): Text => ({
    en: `choose one element, as in \`${array}[i]\``,
    pt: `escolha um elemento, como em \`${array}[i]\``,
  }),
  chooseMember: (members: readonly string[]): Text => ({
    en: `use one of ${listed(members)}`,
    pt: `use um destes: ${listed(members)}`,
  }),
  emptyLink: (type: string): Text => ({
    en: `a \`${type}\` that may be null is passed by reference, as \`${type} *x\`, and the callee may assign it`,
    pt: `um \`${type}\` que pode ser null é passado por referência, como \`${type} *x\`, e o subprograma pode atribuir a ele`,
  }),
  namesakes: (name: string): Text => ({
    en: `these are two types, both named \`${name}\`; rename one of them`,
    pt: `são dois tipos, ambos chamados \`${name}\`; renomeie um deles`,
  }),
  buildStruct: (name: string): Text => ({
    en: `build one with \`${name}(...)\``,
    pt: `construa um com \`${name}(...)\``,
  }),
  passVariable: (type: string): Text => ({
    en: `a reference cannot be converted: pass a variable of type \`${type}\``,
    pt: `uma referência não pode ser convertida: passe uma variável do tipo \`${type}\``,
  }),
  fields: (names: readonly string[]): Text => ({
    en: `its fields are ${listed(names)}`,
    pt: `seus campos são ${listed(names)}`,
  }),
  noFields: (kind: string, field: string, object: Span, whole: Span): Help => {
    const code = snippet(object);
    if (["length", "size", "len", "count"].includes(field))
      return { ...write(`length(${code})`), edits: replacing(whole, `length(${textOf(object)})`) };
    if (kind === "array") return write(`${code}[i].${field}`);
    return { en: "only structs have fields", pt: "só structs têm campos" };
  },
  operatorTakes: (operator: string, kinds: readonly string[]): Text => {
    const { en, pt } = alternatives(kinds.map((kind) => verbatim(`\`${kind}\``)));
    return {
      en: `\`${operator}\` takes values of one type: ${en}`,
      pt: `\`${operator}\` recebe valores de um mesmo tipo: ${pt}`,
    };
  },
};

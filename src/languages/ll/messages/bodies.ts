import { catalogue, type Help, type Wording } from "../../../diagnostics/catalogue.ts";
import { alternatives, type Text, verbatim } from "../../../diagnostics/text.ts";
import type { Span } from "../../../source/span.ts";
import { argumentCount, write, writeInstead } from "../../shared/advice.ts";
import { replacing } from "../../shared/edits.ts";
import type { Selector } from "../check/entities.ts";
import type { Role } from "../syntax/ast.ts";

export const ROLES: Readonly<Record<Role, Text>> = {
  procedure: { en: "procedure", pt: "procedimento" },
  function: { en: "function", pt: "função" },
};

/** "function `F` of 2 arguments". */
export function describeSelector({ name, role, arity }: Selector): Text {
  const count = argumentCount(arity);
  return { en: `${ROLES[role].en} \`${name}\` of ${count.en}`, pt: `${ROLES[role].pt} \`${name}\` de ${count.pt}` };
}

export function wrongCount({ name, arity }: Selector, arities: readonly number[]): Wording & { readonly help: Help } {
  const isWriting = ["Write", "WriteLn"].includes(name) && arity > 1 && Math.max(...arities) === 1;
  const { en, pt } = isWriting
    ? { en: `\`${name}\` takes one argument`, pt: `\`${name}\` recebe um argumento` }
    : hints.arity(name, arities);
  const joined = `\`${name}("x = " + ToString(x))\``;
  const help = isWriting
    ? {
        en: `join the pieces, as in ${joined}, or \`Write\` each in turn`,
        pt: `junte as partes, como em ${joined}, ou escreva cada uma com \`Write\``,
      }
    : { en: "give one argument for each of its parameters", pt: "passe um argumento para cada um de seus parâmetros" };
  return { en: `${en}, and is given ${arity}`, pt: `${pt}, e aqui há ${arity}`, help };
}

export const messages = catalogue({
  realTooLarge: () => ({
    en: "this real is too large: the largest is about 1.8e308",
    pt: "este real é grande demais: o maior é cerca de 1.8e308",
  }),
  noSuchCharacter: (written: string) => ({
    en: `\`${written}\` is not a Unicode character`,
    pt: `\`${written}\` não é um caractere Unicode`,
    help: {
      en: "`\\x` takes every hexadecimal digit after it",
      pt: "`\\x` toma todos os dígitos hexadecimais seguintes",
    },
  }),
  unknownName: (name: string) => ({
    en: `\`${name}\` is not a variable of this body, a constant or a type`,
    pt: `\`${name}\` não é uma variável deste corpo, uma constante nem um tipo`,
    help: { en: `assign it first: \`${name} := ...\``, pt: `atribua-lhe um valor antes: \`${name} := ...\`` },
  }),
  moduleVariable: (name: string) => ({
    en: `\`${name}\` is a variable of the module's body, and cannot be seen from here`,
    pt: `\`${name}\` é uma variável do corpo do módulo, e não é visível daqui`,
    help: hints.noGlobals(name),
  }),
  routineAsValue: (name: string) => ({
    en: `\`${name}\` is a routine, and not a value`,
    pt: `\`${name}\` é uma rotina, e não um valor`,
    help: {
      en: `call it as \`${name}(...)\`, or refer to it with \`FuncRef(${name})\` or \`ProcRef(${name})\``,
      pt: `chame-a como \`${name}(...)\`, ou refira-se a ela com \`FuncRef(${name})\` ou \`ProcRef(${name})\``,
    },
  }),
  constantReadEarly: (name: string) => ({
    en: `the constant \`${name}\` is read before it has a value`,
    pt: `a constante \`${name}\` é lida antes de ter um valor`,
    help: { en: "declare it before the constants that use it", pt: "declare-a antes das constantes que a usam" },
  }),
  chainedComparison: () => ({
    en: "comparisons do not chain",
    pt: "comparações não podem ser encadeadas",
    help: write("a < b and b < c"),
  }),
  /** `arities` are the counts that the name does take. */
  unknownRoutine: (selector: Selector, arities: readonly number[] = []) =>
    arities.length > 0
      ? wrongCount(selector, arities)
      : {
          en: `there is no ${describeSelector(selector).en}`,
          pt: `não existe ${describeSelector(selector).pt}`,
          help: { en: "declare it, or import it", pt: "é preciso declarar ou importar essa rotina" },
        },
  unknownMember: (type: string, selector: Selector) => ({
    en: `the type \`${type}\` has no constructor or ${describeSelector(selector).en}`,
    pt: `o tipo \`${type}\` não tem construtor nem ${describeSelector(selector).pt}`,
    help: { en: "declare it in the type", pt: "é preciso declarar essa rotina no tipo" },
  }),
  unknownOperator: (symbol: string) => ({
    en: `no type has the operator \`${symbol}\``,
    pt: `nenhum tipo tem o operador \`${symbol}\``,
    help: { en: "declare it among a type's `operators`", pt: "declare-o entre os `operators` de um tipo" },
  }),
  unknownIndexing: (selector: Selector) => ({
    en: `these brackets call a ${describeSelector(selector).en}, which no type has`,
    pt: `estes colchetes chamam ${describeSelector(selector).pt}, que nenhum tipo tem`,
    help: { en: "for an array of arrays, write `m[i][j]`", pt: "para um vetor de vetores, escreva `m[i][j]`" },
  }),
  calledPseudofunction: (name: string) => ({
    en: `only the compiler calls \`${name}\``,
    pt: `só o compilador chama \`${name}\``,
    help: { en: "write the literal itself", pt: "escreva a própria denotação" },
  }),
  malformedReference: (maker: string) => ({
    en: `\`${maker}\` takes a routine's name and, if needed, its number of parameters`,
    pt: `\`${maker}\` recebe o nome de uma rotina e, se preciso, seu número de parâmetros`,
    help: write(`${maker}(Name, 2)`),
  }),
  referenceToMethod: (name: string) => ({
    en: `\`${name}\` belongs to a type, and only a module's routines can be referred to`,
    pt: `\`${name}\` pertence a um tipo, e só as rotinas de um módulo podem ser referenciadas`,
    help: { en: "refer to a routine that calls it", pt: "refira-se a uma rotina que o chame" },
  }),
  overloadedReference: (maker: string, name: string, arity: number) => ({
    en: `several routines are called \`${name}\``,
    pt: `várias rotinas se chamam \`${name}\``,
    help: {
      en: `give the number of parameters: \`${maker}(${name}, ${arity})\``,
      pt: `indique o número de parâmetros: \`${maker}(${name}, ${arity})\``,
    },
  }),
  unknownReference: (name: string, role: Role, arity: number | undefined) => {
    const wanted = arity === undefined ? undefined : describeSelector({ name, role, arity });
    return {
      en: `there is no ${wanted?.en ?? `${ROLES[role].en} \`${name}\``} to refer to`,
      pt: `não existe ${wanted?.pt ?? `${ROLES[role].pt} \`${name}\``} a referenciar`,
      help: {
        en: "`FuncRef` refers to a function, and `ProcRef` to a procedure",
        pt: "`FuncRef` refere-se a uma função, e `ProcRef` a um procedimento",
      },
    };
  },
  assignedParameter: (name: string) => ({
    en: `\`${name}\` is a parameter, and cannot be assigned`,
    pt: `\`${name}\` é um parâmetro, e não pode receber atribuição`,
    help: {
      en: `copy it to a variable first: \`copy := ${name}\``,
      pt: `copie-o antes para uma variável: \`copia := ${name}\``,
    },
  }),
  invalidTarget: () => ({
    en: "this cannot be assigned",
    pt: "isto não pode receber atribuição",
    help: {
      en: "assign to a variable, to `a[i]` or to `a$name`",
      pt: "atribua a uma variável, a `a[i]` ou a `a$nome`",
    },
  }),
  comparisonAsCommand: () => ({
    en: "`=` compares, and a comparison is not a command",
    pt: "`=` compara, e uma comparação não é um comando",
    help: { en: "write `:=` to assign", pt: "escreva `:=` para atribuir" },
  }),
  nameAsCommand: (name: string) => ({
    en: `\`${name}\` alone is not a command`,
    pt: `\`${name}\` sozinho não é um comando`,
    help: FOREIGN_COMMANDS.get(name) ?? { ...write(`${name}()`), edits: replacing("end", "()") },
  }),
  valueAsCommand: () => ({
    en: "this is a value, and not a command",
    pt: "isto é um valor, e não um comando",
    help: { en: "assign it to a variable, or `return` it", pt: "atribua-o a uma variável, ou devolva-o com `return`" },
  }),
  exitOutsideLoop: () => ({
    en: "`exit` leaves a loop, and there is none around it",
    pt: "`exit` sai de um laço, e não há nenhum ao seu redor",
    help: {
      en: "write `return` to leave a routine or the module",
      pt: "escreva `return` para sair de uma rotina ou do módulo",
    },
  }),
  returnWithValue: () => ({
    en: "only a function returns a value",
    pt: "só uma função devolve um valor",
    help: {
      en: "make the routine a `function`, or remove the value",
      pt: "torne a rotina uma `function`, ou remova o valor",
    },
  }),
  returnWithoutValue: () => ({
    en: "a function must return a value",
    pt: "uma função precisa devolver um valor",
    help: { en: "write the result after `return`", pt: "escreva o resultado depois de `return`" },
  }),
  functionWithoutReturn: (name: string) => ({
    en: `the function \`${name}\` has no \`return\``,
    pt: `a função \`${name}\` não tem \`return\``,
    help: {
      en: "give its result with `return`, or make it a `procedure`",
      pt: "devolva o resultado com `return`, ou torne-a um `procedure`",
    },
  }),
  unsetVariable: (name: string) => ({
    en: `\`${name}\` is read before it is assigned, and holds \`UndefinedValue\``,
    pt: `\`${name}\` é lida antes de receber um valor, e contém \`UndefinedValue\``,
    help: { en: `assign it first: \`${name} := ...\``, pt: `atribua-lhe um valor antes: \`${name} := ...\`` },
  }),
  unguardedOperand: (operator: string, guard: string) => ({
    en: `\`${operator}\` evaluates both sides, so the test on its left does not protect this`,
    pt: `\`${operator}\` avalia os dois lados, então o teste à sua esquerda não protege isto`,
    help: hints.separateTests(operator, guard),
  }),
  hiddenConstant: (name: string) => ({
    en: `assigning \`${name}\` makes a local variable, which hides the constant in this whole body`,
    pt: `atribuir a \`${name}\` cria uma variável local, que esconde a constante em todo este corpo`,
    help: {
      en: `for state that changes, declare \`const ${name} is {0}\` and assign \`${name}[1]\``,
      pt: `para um estado que muda, declare \`const ${name} is {0}\` e atribua a \`${name}[1]\``,
    },
  }),
});

const FOREIGN_COMMANDS: ReadonlyMap<string, Help> = new Map([
  ["break", writeInstead("exit")],
  ["continue", { en: "put the rest of the loop inside an `if`", pt: "coloque o restante do laço dentro de um `if`" }],
]);

const FOREIGN_VALUES: ReadonlyMap<string, string> = new Map(
  ["nil", "null", "NULL", "None"].map((name) => [name, "UndefinedValue"]),
);

const FOREIGN_ROUTINES: ReadonlyMap<string, string> = new Map([
  ...["print", "println", "printf", "writeln"].map((name) => [name, "WriteLn(x)"] as const),
  ...["len", "length", "size"].map((name) => [name, "#x"] as const),
]);

/** Better words for the messages about a variable, where a namesake in another body was probably meant. */
export const namesakes = {
  ofModule: (name: string): Wording => ({
    en: `this \`${name}\` is a new variable of this routine, and not the \`${name}\` of the module's body`,
    pt: `esta \`${name}\` é uma nova variável desta rotina, e não a \`${name}\` do corpo do módulo`,
    help: hints.noGlobals(name),
  }),
  ofRoutine: (name: string, routine: string): Wording => ({
    en: `\`${name}\` is a variable of \`${routine}\`, and cannot be seen from here`,
    pt: `\`${name}\` é uma variável de \`${routine}\`, e não é visível daqui`,
    help: hints.noGlobals(name),
  }),
};

export const hints = {
  noGlobals: (name: string): Text => ({
    en: `there are no globals: pass it as an argument and \`return\` the new value, or declare \`const ${name} is {0}\` and use \`${name}[1]\``,
    pt: `não há variáveis globais: passe-a como argumento e devolva o novo valor com \`return\`, ou declare \`const ${name} is {0}\` e use \`${name}[1]\``,
  }),
  separateTests: (operator: string, guard: string): Text => {
    const form = operator === "and" ? `if ${guard} then if ... endif endif` : `if ${guard} then ... elsif ... endif`;
    return {
      en: `test one side at a time, as in \`${form}\`; in a loop, leave with \`if ... then exit endif\``,
      pt: `teste um lado de cada vez, como em \`${form}\`; em um laço, saia com \`if ... then exit endif\``,
    };
  },
  largeInteger: (): Help => ({
    en: "add `.0` to make it a real; the least integer is `integer.Min()`",
    pt: "acrescente `.0` para torná-lo um real; o menor inteiro é `integer.Min()`",
    edits: [{ at: "end", text: ".0" }],
  }),
  unread: (): Text => ({
    en: "nothing reads it: check its spelling, or remove it",
    pt: "nada a lê: confira a grafia, ou remova-a",
  }),
  functionAsCommand: (name: string): Text => ({
    en: `\`${name}\` is a function, used here as a command: take its result, as in \`x := ${name}(...)\``,
    pt: `\`${name}\` é uma função, usada aqui como comando: receba seu resultado, como em \`x := ${name}(...)\``,
  }),
  procedureAsValue: (name: string): Text => ({
    en: `\`${name}\` is a procedure, and gives no value: call it as a command`,
    pt: `\`${name}\` é um procedimento, e não devolve valor: chame-o como comando`,
  }),
  arity: (name: string, arities: readonly number[]): Text => {
    const counts = alternatives([
      ...arities.slice(0, -1).map(String).map(verbatim),
      argumentCount(arities[arities.length - 1]),
    ]);
    return { en: `\`${name}\` takes ${counts.en}`, pt: `\`${name}\` recebe ${counts.pt}` };
  },
  constructorNotInherited: (owner: string, name: string): Text => ({
    en: `constructors are not inherited: declare one that returns \`${owner}.${name}(...)\``,
    pt: `construtores não são herdados: declare um que devolva \`${owner}.${name}(...)\``,
  }),
  qualifyConstructor: (type: string, name: string): Text => ({
    en: `a constructor is called through its type, as in \`${type}.${name}(...)\``,
    pt: `um construtor é chamado por meio do seu tipo, como em \`${type}.${name}(...)\``,
  }),
  callMethod: (name: string): Text => ({
    en: `\`${name}\` is a method: call it as \`${name}(object)\` or \`object$${name}\``,
    pt: `\`${name}\` é um método: chame-o como \`${name}(objeto)\` ou \`objeto$${name}\``,
  }),
  notEqual: (written: Span): Help => ({
    en: "write `<>` for “not equal”",
    pt: "escreva `<>` para “diferente”",
    edits: replacing(written, "<>"),
  }),
  foreignValue: (name: string): Help | undefined => {
    const instead = FOREIGN_VALUES.get(name);
    return instead === undefined ? undefined : writeInstead(instead);
  },
  foreignRoutine: (name: string): Help | undefined => {
    const instead = FOREIGN_ROUTINES.get(name.toLowerCase());
    if (instead === undefined) return undefined;
    // Where only the name differs, an editor can change it.
    const routine = /^(\w+)\(x?\)$/.exec(instead)?.[1];
    return {
      ...write(instead),
      edits: routine === undefined || routine === name ? undefined : replacing("span", routine),
    };
  },
};

import { catalogue, type Help } from "../../../diagnostics/catalogue.ts";
import type { Text } from "../../../diagnostics/text.ts";
import { argumentCount } from "../../shared/advice.ts";

export const messages = catalogue({
  duplicateName: (name: string) => ({
    en: `\`${name}\` is declared twice`,
    pt: `\`${name}\` foi declarado duas vezes`,
    help: { en: "rename or remove one of them", pt: "renomeie ou remova um deles" },
  }),
  hiddenVariable: (name: string) => ({
    en: `this is a second \`${name}\`, which hides the first from here on`,
    pt: `este é um segundo \`${name}\`, que esconde o primeiro daqui em diante`,
    help: {
      en: "to assign the first again, leave out the type; or rename one of them",
      pt: "para atribuir de novo ao primeiro, omita o tipo; ou renomeie um deles",
    },
  }),
  inheritedName: (name: string, owner: string) => ({
    en: `\`${name}\` is already inherited from \`${owner}\``,
    pt: `\`${name}\` já é herdado de \`${owner}\``,
    help: { en: "use the inherited one, or choose another name", pt: "use o herdado ou escolha outro nome" },
  }),
  noOverloading: (name: string) => ({
    en: `this class has \`${name}\` already, and Supernova has no overloading`,
    pt: `esta classe já tem \`${name}\`, e Supernova não tem sobrecarga`,
    help: { en: "give one of them another name", pt: "dê outro nome a um deles" },
  }),
  overrideMismatch: (name: string, inherited: string, found: string) => ({
    en: `this \`${name}\` is \`${found}\`, but the one that it overrides is \`${inherited}\``,
    pt: `este \`${name}\` é \`${found}\`, mas o que ele sobrescreve é \`${inherited}\``,
    help: {
      en: "keep the parameter types and the result, or choose another name",
      pt: "mantenha os tipos dos parâmetros e do resultado ou escolha outro nome",
    },
  }),
  inheritanceCycle: (names: readonly string[]) => ({
    en: `a class cannot descend from itself: ${names.join(" extends ")}`,
    pt: `uma classe não pode descender de si mesma: ${names.join(" extends ")}`,
    help: { en: "remove one `extends`", pt: "remova um `extends`" },
  }),
  unknownClass: (name: string) => ({
    en: `there is no class \`${name}\``,
    pt: `não existe a classe \`${name}\``,
    help: { en: `declare \`class ${name} { ... }\``, pt: `declare \`class ${name} { ... }\`` },
  }),
  undeclaredName: (name: string) => ({
    en: `\`${name}\` is not declared here`,
    pt: `\`${name}\` não foi declarado aqui`,
    help: {
      en: "declare it first; a variable ends with its block, and methods do not see the program's variables",
      pt: "declare-o antes; uma variável termina com seu bloco, e métodos não veem as variáveis do programa",
    },
  }),
  unknownMember: (owner: string, name: string) => ({
    en: `\`${owner}\` has no attribute or method \`${name}\``,
    pt: `\`${owner}\` não tem atributo nem método \`${name}\``,
    help: { en: `declare it in \`class ${owner}\``, pt: `declare-o em \`class ${owner}\`` },
  }),
  classAsValue: (name: string) => ({
    en: `\`${name}\` is a class, not an object`,
    pt: `\`${name}\` é uma classe, não um objeto`,
    help: { en: `create an object with \`new ${name}(...)\``, pt: `crie um objeto com \`new ${name}(...)\`` },
  }),
  variableNamedAsClass: (name: string) => ({
    en: `\`${name}\` is a class, so no variable may have that name`,
    pt: `\`${name}\` é uma classe, então nenhuma variável pode ter esse nome`,
    help: { en: "choose another name", pt: "escolha outro nome" },
  }),
  laterAttribute: (name: string) => ({
    en: `\`${name}\` has no value yet: an initialiser sees only earlier attributes`,
    pt: `\`${name}\` ainda não tem valor: um inicializador só vê os atributos anteriores`,
    help: { en: `declare \`${name}\` before this attribute`, pt: `declare \`${name}\` antes deste atributo` },
  }),
  thisOutsideClass: () => ({
    en: "there is no `this` outside a class",
    pt: "não existe `this` fora de uma classe",
    help: { en: "use a variable that holds the object", pt: "use uma variável que guarde o objeto" },
  }),
  voidValue: () => ({
    en: "only a method's result can be `void`",
    pt: "só o resultado de um método pode ser `void`",
    help: { en: "write the type of the value", pt: "escreva o tipo do valor" },
  }),
  classeWithoutObject: () => ({
    en: "`classe` takes its type from an initial value that is an object",
    pt: "`classe` toma seu tipo de um valor inicial que seja um objeto",
    help: { en: "write the type in place of `classe`", pt: "escreva o tipo no lugar de `classe`" },
  }),
  circularClasse: (name: string) => ({
    en: `the type of \`${name}\` depends on itself`,
    pt: `o tipo de \`${name}\` depende dele mesmo`,
    help: { en: "write its class in place of `classe`", pt: "escreva sua classe no lugar de `classe`" },
  }),
  missingInitialValue: (name: string) => ({
    en: `the variable \`${name}\` needs an initial value`,
    pt: `a variável \`${name}\` precisa de um valor inicial`,
    help: { en: `write \`${name} = ...\` in its declaration`, pt: `escreva \`${name} = ...\` na declaração` },
  }),
  typeMismatch: (wanted: string, found: string) => ({
    en: `expected \`${wanted}\`, found \`${found}\``,
    pt: `esperava \`${wanted}\`, mas encontrou \`${found}\``,
    help: {
      en: `Supernova converts nothing: give a value of type \`${wanted}\`, or change the declared type`,
      pt: `Supernova não converte nada: forneça um valor do tipo \`${wanted}\` ou mude o tipo declarado`,
    },
  }),
  wrongOperands: (operator: string, left: string, right: string) => ({
    en: `\`${operator}\` cannot take \`${left}\` and \`${right}\``,
    pt: `\`${operator}\` não se aplica a \`${left}\` e \`${right}\``,
  }),
  unrelatedClasses: (left: string, right: string) => ({
    en: `no object is both \`${left}\` and \`${right}\``,
    pt: `nenhum objeto é de \`${left}\` e de \`${right}\` ao mesmo tempo`,
    help: {
      en: "these are equal only if both are `null`, or both `erro`; compare their attributes instead",
      pt: "eles só são iguais se ambos forem `null` ou ambos `erro`; compare seus atributos",
    },
  }),
  wrongArgumentCount: (form: string, wanted: number, found: number) => ({
    en: `this takes ${argumentCount(wanted).en}, but is given ${found}`,
    pt: `isto recebe ${argumentCount(wanted).pt}, mas foi chamado com ${found}`,
    help: { en: `call it as \`${form}\``, pt: `chame-o como \`${form}\`` },
  }),
  wrongArgument: (form: string, position: number, wanted: string, found: string) => ({
    en: `argument ${position} must be \`${wanted}\`, but is \`${found}\``,
    pt: `o argumento ${position} deve ser \`${wanted}\`, mas é \`${found}\``,
    help: { en: `call it as \`${form}\``, pt: `chame-o como \`${form}\`` },
  }),
  notAnObject: (found: string) => ({
    en: `expected an object, found \`${found}\``,
    pt: `esperava um objeto, mas encontrou \`${found}\``,
    help: {
      en: "only objects have a class, attributes and methods",
      pt: "só objetos têm classe, atributos e métodos",
    },
  }),
  notAMethod: (found: string) => ({
    en: `this is \`${found}\`, not a method, so it cannot be called`,
    pt: `isto é \`${found}\`, não um método, então não pode ser chamado`,
    help: { en: "remove the parentheses", pt: "remova os parênteses" },
  }),
  classNameExpected: () => ({
    en: "`instanceof` needs a class on its right",
    pt: "`instanceof` precisa de uma classe à direita",
    help: { en: "write just the class's name", pt: "escreva apenas o nome da classe" },
  }),
  noResult: () => ({
    en: "this method returns nothing, so its call has no value",
    pt: "este método não retorna nada, então sua chamada não tem valor",
    help: {
      en: "call it as a command, or give it a result type",
      pt: "chame-o como um comando ou dê a ele um tipo de resultado",
    },
  }),
  neverReturnsValue: (name: string, result: string) => ({
    en: `\`${name}\` has no \`return\`, so its call has no value`,
    pt: `\`${name}\` não tem \`return\`, então sua chamada não tem valor`,
    help: {
      en: `end \`${name}\` with \`return\` and a value of type \`${result}\`, or call it as a command`,
      pt: `termine \`${name}\` com \`return\` e um valor do tipo \`${result}\`, ou chame-o como um comando`,
    },
  }),
  notAssignable: () => ({
    en: "only a variable or an attribute can be assigned",
    pt: "só se pode atribuir a uma variável ou a um atributo",
    help: { en: "put one on the left of `=`", pt: "coloque um deles à esquerda do `=`" },
  }),
  notACommand: (help?: Help) => ({
    en: "this value is not a command",
    pt: "este valor não é um comando",
    help: help ?? { en: "assign it, or `print` it", pt: "atribua-o ou mostre-o com `print`" },
  }),
  returnOutsideMethod: () => ({
    en: "`return` can be used only in a method",
    pt: "`return` só pode ser usado em um método",
    help: {
      en: "remove it: the program ends after its last command",
      pt: "remova-o: o programa termina após o último comando",
    },
  }),
  returnNeedsValue: (name: string, result: string) => ({
    en: `\`${name}\` must return \`${result}\``,
    pt: `\`${name}\` deve retornar \`${result}\``,
    help: { en: "write the value after `return`", pt: "escreva o valor depois de `return`" },
  }),
  returnTakesNoValue: (name: string) => ({
    en: `\`${name}\` has no result type, so it cannot return a value`,
    pt: `\`${name}\` não tem tipo de resultado, então não pode retornar um valor`,
    help: {
      en: "write the result's type before the method's name, or remove the value",
      pt: "escreva o tipo do resultado antes do nome do método ou remova o valor",
    },
  }),
  missingReturn: (name: string, result: string) => ({
    en: `\`${name}\` can end without returning \`${result}\``,
    pt: `\`${name}\` pode terminar sem retornar \`${result}\``,
    help: { en: "add a `return` at its end", pt: "acrescente um `return` no final" },
  }),
  notOneCharacter: (inner: string) => ({
    en: "single quotes hold exactly one character",
    pt: "aspas simples contêm exatamente um caractere",
    help: { ...advice.doubleQuotes, edits: [{ at: "span", text: `"${inner.replace(/\\?"/g, '\\"')}"` }] },
  }),
});

export const advice = {
  integerRange: {
    en: "the largest is 9223372036854775807, and the least is written `-9223372036854775807 - 1`",
    pt: "o maior é 9223372036854775807, e o menor se escreve `-9223372036854775807 - 1`",
  },
  hidesBuiltIn: {
    en: "this method hides the built-in function of its name",
    pt: "este método esconde a função embutida de mesmo nome",
  },
  builtInIsCalled: (name: string): Text => ({
    en: `declare it first, or call the built-in function: \`${name}(...)\``,
    pt: `declare-o antes ou chame a função embutida: \`${name}(...)\``,
  }),
  input: { en: "read with `readInt()` or `readLine()`", pt: "leia com `readInt()` ou `readLine()`" },
  notItself: {
    en: "give it a first value that does not depend on itself",
    pt: "dê a ele um primeiro valor que não dependa dele mesmo",
  },
  noErro: {
    en: "`erro` cannot be written; test with `instanceof` whether a cast holds",
    pt: "não se pode escrever `erro`; teste com `instanceof` se uma conversão vale",
  },
  noUndefined: {
    en: "`undefined` cannot be written or tested for; give the attribute an initial value",
    pt: "não se pode escrever nem testar `undefined`; dê um valor inicial ao atributo",
  },
  constructorForm: (name: string): Text => ({
    en: `this class has no constructor; one is written \`${name}(...) { ... }\`, with no result type`,
    pt: `esta classe não tem construtor; ele se escreve \`${name}(...) { ... }\`, sem tipo de resultado`,
  }),
  castFirst: (heir: string, member: string): Text => ({
    en: `\`${heir}\` has it; cast first: \`((${heir}) object).${member}\``,
    pt: `\`${heir}\` o tem; faça antes a conversão: \`((${heir}) objeto).${member}\``,
  }),
  castTo: (name: string): Text => ({
    en: `if the object is a \`${name}\`, say so with the cast \`(${name})\``,
    pt: `se o objeto for de \`${name}\`, indique isso com a conversão \`(${name})\``,
  }),
  callIt: { en: "to call the method, add `(...)`", pt: "para chamar o método, acrescente `(...)`" },
  compareIt: { en: "compare it with something, as in `n != 0`", pt: "compare-o com algo, como em `n != 0`" },
  emptyString: { en: 'a string is never `null`; use `""`', pt: 'uma string nunca é `null`; use `""`' },
  doubleQuotes: { en: "write a string between double quotes", pt: "escreva uma string entre aspas duplas" },
  singleQuotes: { en: "write a `char` between single quotes", pt: "escreva um `char` entre aspas simples" },
  noSuper: {
    en: "Supernova has no `super`: assign inherited attributes directly, and give shared code a name of its own",
    pt: "Supernova não tem `super`: atribua diretamente os atributos herdados e dê um nome próprio ao código comum",
  },
  noBreak: {
    en: "leave a loop through its condition, or with `return`",
    pt: "saia de um laço pela sua condição ou com `return`",
  },
  equalityOperands: {
    en: "compare values of one primitive type, or two objects",
    pt: "compare valores de um mesmo tipo primitivo ou dois objetos",
  },
  joinOperands: {
    en: '`++` joins only strings and chars: write `"n = " ++ toString(n)`, or give `print` several values: `print(a, b)`',
    pt: '`++` só junta strings e chars: escreva `"n = " ++ toString(n)` ou dê vários valores a `print`: `print(a, b)`',
  },
  integerOperands: { en: "use it on integers only", pt: "use-o apenas com inteiros" },
  chainedComparison: { en: "write `a < b and b < c`", pt: "escreva `a < b and b < c`" },
};

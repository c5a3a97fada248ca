import { catalogue, type Edit } from "../../../diagnostics/catalogue.ts";
import type { Text } from "../../../diagnostics/text.ts";

export const messages = catalogue({
  duplicateName: (name: string) => ({
    en: `\`${name}\` is declared twice`,
    pt: `\`${name}\` foi declarado duas vezes`,
    help: { en: "rename or remove one of them", pt: "renomeie ou remova um deles" },
  }),
  undeclaredVariable: (name: string, edits?: readonly Edit[]) => ({
    en: `there is no variable \`${name}\` here`,
    pt: `não existe a variável \`${name}\` aqui`,
    help: { en: `add \`${name}\` to the \`vars\` line`, pt: `acrescente \`${name}\` à linha \`vars\``, edits },
  }),
  unknownClass: (name: string) => ({
    en: `there is no class \`${name}\``,
    pt: `não existe a classe \`${name}\``,
    help: {
      en: `declare \`class ${name}\` above the main block`,
      pt: `declare \`class ${name}\` acima do bloco principal`,
    },
  }),
  unknownMethod: (owner: string, name: string) => ({
    en: `\`${owner}\` has no method \`${name}\``,
    pt: `\`${owner}\` não tem o método \`${name}\``,
  }),
  outputArity: (name: string) => ({
    en: `\`io.${name}\` takes exactly one argument`,
    pt: `\`io.${name}\` recebe exatamente um argumento`,
    help: { en: "call it once for each value", pt: "chame-o uma vez para cada valor" },
  }),
  misusedIo: () => ({
    en: "`io` is built in: it cannot be declared, changed or used as a value",
    pt: "`io` é predefinido: não pode ser declarado, alterado nem usado como valor",
    help: {
      en: "only call `io.print(n)` or `io.dump(object)`, and name other things differently",
      pt: "apenas chame `io.print(n)` ou `io.dump(objeto)`, e dê outros nomes ao resto",
    },
  }),
  assignedSelf: () => ({
    en: "`self` cannot be assigned",
    pt: "não se pode atribuir a `self`",
    help: {
      en: "assign one of its attributes, or use another variable",
      pt: "atribua a um de seus atributos ou use outra variável",
    },
  }),
  selfInMain: () => ({
    en: "the main block has no `self`",
    pt: "o bloco principal não tem `self`",
    help: { en: "use a variable that holds the object", pt: "use uma variável que guarde o objeto" },
  }),
  returnInMain: () => ({
    en: "the main block cannot `return`",
    pt: "o bloco principal não pode ter `return`",
    help: {
      en: "remove this line: the program stops at `end`",
      pt: "remova esta linha: o programa termina no `end`",
      edits: [{ at: "span", text: "" }],
    },
  }),
  textAfterDelete: () => ({
    en: "`_delete` takes no text",
    pt: "`_delete` não leva texto",
    help: {
      en: "end the line at the colon, or use `_replace`",
      pt: "termine a linha nos dois-pontos ou use `_replace`",
      edits: [{ at: "span", text: "" }],
    },
  }),
  missingText: (action: string) => ({
    en: `\`${action}\` needs the text of a line`,
    pt: `\`${action}\` precisa do texto de uma linha`,
    help: { en: "write the new line after the colon", pt: "escreva a nova linha depois dos dois-pontos" },
  }),
  metaActionsTooDeep: (limit: number) => ({
    en: `meta-actions are nested more than ${limit} deep`,
    pt: `há mais de ${limit} níveis de meta-ações aninhadas`,
    help: { en: "move the inner ones to a method", pt: "mova as mais internas para um método" },
  }),
  invalidInsertedLine: (method: string, reason: Text) => ({
    en: `this text will fail if \`${method}\` reaches it: ${reason.en}`,
    pt: `este texto falhará se \`${method}\` chegar a ele: ${reason.pt}`,
  }),
  attributeOfNoClass: (name: string) => ({
    en: `no class has an attribute \`${name}\`, so this will fail`,
    pt: `nenhuma classe tem o atributo \`${name}\`, então isto vai falhar`,
    help: { en: "add it to the class's `vars` line", pt: "acrescente-o à linha `vars` da classe" },
  }),
  methodOfNoClass: (name: string) => ({
    en: `no class has a method \`${name}\`, so this will fail`,
    pt: `nenhuma classe tem o método \`${name}\`, então isto vai falhar`,
    help: { en: "declare it in the object's class", pt: "declare-o na classe do objeto" },
  }),
});

export const advice = {
  integerRange: {
    en: "integers go from -9223372036854775808 to 9223372036854775807",
    pt: "os inteiros vão de -9223372036854775808 a 9223372036854775807",
  },
  removeFromVars: { en: "remove it from the `vars` line", pt: "remova-a da linha `vars`" },
  notABodyLine: {
    en: "only statements, `if`, `else` and `end-if` can be inserted",
    pt: "só é possível inserir comandos, `if`, `else` e `end-if`",
  },
  outputMethods: { en: "its methods are `print` and `dump`", pt: "seus métodos são `print` e `dump`" },
  noNull: {
    en: "write `0` for no object",
    pt: "escreva `0` para nenhum objeto",
    edits: [{ at: "span" as const, text: "0" }],
  },
  noBooleans: { en: "use the integers `1` and `0`", pt: "use os inteiros `1` e `0`" },
};

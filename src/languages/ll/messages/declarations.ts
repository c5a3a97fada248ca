import { catalogue } from "../../../diagnostics/catalogue.ts";
import type { Text } from "../../../diagnostics/text.ts";

export const messages = catalogue({
  moduleNameMismatch: (declared: string, wanted: string) => ({
    en: `this file is imported as \`${wanted}\`, but its module is called \`${declared}\``,
    pt: `este arquivo é importado como \`${wanted}\`, mas seu módulo se chama \`${declared}\``,
    help: { en: `write \`module ${wanted} is\``, pt: `escreva \`module ${wanted} is\`` },
  }),
  linkingRefused: (module: string) => ({
    en: `\`${module}\` is a linking module, which may run JavaScript, and \`--no-linking\` forbids that`,
    pt: `\`${module}\` é um módulo de ligação, que pode executar JavaScript, e \`--no-linking\` proíbe isso`,
    help: {
      en: "drop `--no-linking` only if you trust this program",
      pt: "retire `--no-linking` apenas se confiar neste programa",
    },
  }),
  unknownModule: (name: string) => ({
    en: `\`${name}\` is neither an imported module nor a type`,
    pt: `\`${name}\` não é um módulo importado nem um tipo`,
  }),
  misplacedDot: (owner: string, name: string) => ({
    en: `\`${owner}\` is no module, so \`.${name}\` cannot follow it here`,
    pt: `\`${owner}\` não é um módulo, então \`.${name}\` não pode vir depois dele aqui`,
    help: {
      en: `a constructor is called as \`Type.${name}(...)\`, and a method as \`${name}(object, ...)\` or \`object$${name}\``,
      pt: `um construtor é chamado como \`Tipo.${name}(...)\`, e um método como \`${name}(objeto, ...)\` ou \`objeto$${name}\``,
    },
  }),
  notExported: (name: string, module: string) => ({
    en: `module \`${module}\` exports no \`${name}\``,
    pt: `o módulo \`${module}\` não exporta nenhum \`${name}\``,
  }),
  privateName: (name: string, module: string) => ({
    en: `module \`${module}\` does not export \`${name}\``,
    pt: `o módulo \`${module}\` não exporta \`${name}\``,
    help: hints.addExport(module, name),
  }),
  importedMember: (name: string, type: string) => ({
    en: `\`${name}\` belongs to the type \`${type}\`, and not to the module`,
    pt: `\`${name}\` pertence ao tipo \`${type}\`, e não ao módulo`,
    help: {
      en: `import \`${type}\`: a method needs neither an import nor the module's name`,
      pt: `importe \`${type}\`: um método não precisa de importação nem do nome do módulo`,
    },
  }),
  exportedMember: (name: string, type: string) => ({
    en: `\`${name}\` belongs to the type \`${type}\`, and cannot be exported alone`,
    pt: `\`${name}\` pertence ao tipo \`${type}\`, e não pode ser exportado sozinho`,
    help: { en: `export \`${type}\` instead`, pt: `exporte \`${type}\` em seu lugar` },
  }),
  unknownExport: (name: string) => ({
    en: `\`${name}\` is exported, but neither declared nor imported`,
    pt: `\`${name}\` é exportado, mas não foi declarado nem importado`,
    help: { en: "declare it, or remove it from `export`", pt: "declare-o, ou retire-o de `export`" },
  }),
  ambiguousName: (name: string, first: string, second: string) => ({
    en: `\`${name}\` comes from both \`${first}\` and \`${second}\``,
    pt: `\`${name}\` vem tanto de \`${first}\` quanto de \`${second}\``,
    help: {
      en: `write \`${first}.${name}\` or \`${second}.${name}\``,
      pt: `escreva \`${first}.${name}\` ou \`${second}.${name}\``,
    },
  }),
  duplicateDeclaration: (name: string) => ({
    en: `\`${name}\` is declared twice`,
    pt: `\`${name}\` é declarado duas vezes`,
    help: {
      en: "rename one; only routines that differ in role or in number of parameters may share a name",
      pt: "renomeie um deles; só rotinas de papel ou número de parâmetros diferente podem ter o mesmo nome",
    },
  }),
  unknownType: (name: string) => ({
    en: `there is no type \`${name}\``,
    pt: `não existe o tipo \`${name}\``,
    help: {
      en: "declare it, or use one of System's, such as `integer`, `real`, `string`, `boolean` or `array`",
      pt: "declare-o, ou use um dos de System, como `integer`, `real`, `string`, `boolean` ou `array`",
    },
  }),
  typeCycle: (cycle: string) => ({
    en: `a type cannot be its own subtype: ${cycle}`,
    pt: `um tipo não pode ser subtipo de si mesmo: ${cycle}`,
    help: { en: "change one `subtypeof`", pt: "altere um dos `subtypeof`" },
  }),
  methodWithoutParameter: (name: string) => ({
    en: `the method \`${name}\` has no parameter for its object`,
    pt: `o método \`${name}\` não tem um parâmetro para o seu objeto`,
    help: {
      en: `write \`${name}(self)\`, or move it to \`constructors\``,
      pt: `escreva \`${name}(objeto)\`, ou mova-o para \`constructors\``,
    },
  }),
  procedureWithResult: (name: string) => ({
    en: `\`${name}\` is a procedure, and has no result to restrict`,
    pt: `\`${name}\` é um procedimento, e não tem resultado a restringir`,
    help: { en: "make it a function, or remove the restriction", pt: "torne-o uma função, ou remova a restrição" },
  }),
  misplacedPseudofunction: () => ({
    en: "only System declares pseudofunctions",
    pt: "só System declara pseudofunções",
    help: {
      en: "move them to a `System.ll` beside the main module",
      pt: "mova-as para um `System.ll` ao lado do módulo principal",
    },
  }),
  implementationOutsideLinking: () => ({
    en: "only a linking module may have implementation strings",
    pt: "só um módulo de ligação pode ter cadeias de implementação",
    help: { en: "start the file with `linking module`", pt: "comece o arquivo com `linking module`" },
  }),
  missingHostExport: (name: string, file: string) => ({
    en: `\`${file}\` does not export \`${name}\``,
    pt: `\`${file}\` não exporta \`${name}\``,
    help: {
      en: `write \`export function ${name}(...)\` in \`${file}\`, beside this file`,
      pt: `escreva \`export function ${name}(...)\` em \`${file}\`, ao lado deste arquivo`,
    },
  }),
  invalidJavascript: (problem: string) => ({
    en: `this is not valid JavaScript: ${problem}`,
    pt: `isto não é JavaScript válido: ${problem}`,
  }),
});

export const notes = {
  firstDeclared: (): Text => ({ en: "the first declaration is here", pt: "a primeira declaração está aqui" }),
  declaredHere: (name: string): Text => ({ en: `\`${name}\` is declared here`, pt: `\`${name}\` é declarado aqui` }),
};

export const hints = {
  importAll: (module: string): Text => ({
    en: `add \`from ${module} import all;\``,
    pt: `acrescente \`from ${module} import all;\``,
  }),
  importModule: (module: string): Text => ({ en: `add \`import ${module};\``, pt: `acrescente \`import ${module};\`` }),
  qualifyOrImport: (module: string, name: string): Text => ({
    en: `add \`from ${module} import ${name};\`, or write \`${module}.${name}\``,
    pt: `acrescente \`from ${module} import ${name};\`, ou escreva \`${module}.${name}\``,
  }),
  addExport: (module: string, name: string): Text => ({
    en: `add \`export ${name};\` to \`${module}\``,
    pt: `acrescente \`export ${name};\` a \`${module}\``,
  }),
};

/** A module's `.lls` interface, after figure 4.6 of the definition: what it offers, with the bodies left out. */
import { textOf } from "../../../source/span.ts";
import type * as ast from "../syntax/ast.ts";
import { isOperatorHeader, symbolOf } from "../syntax/operators.ts";
import type { Entity, ModuleEntity, Routine, TypeEntity } from "./entities.ts";

export function restrictionText(restriction: ast.Restriction | undefined): string {
  return restriction === undefined ? "" : `${restriction.isExact ? ":" : " <:"} ${textOf(restriction.type.span)}`;
}

export function bindingText({ name, restriction }: ast.Binding): string {
  return name.text + restrictionText(restriction);
}

export function headerText({ name, parameters, result }: ast.Header): string {
  return `${name.text}(${parameters.map(bindingText).join("; ")})${restrictionText(result)}`;
}

export function operatorText({ name, parameters, result }: ast.Header): string {
  const symbol = symbolOf(name.text);
  const [first, second] = parameters.map(bindingText);
  const unary = symbol === "!" ? `${first}!` : `${symbol} ${first}`;
  return `(${second === undefined ? unary : `${first} ${symbol} ${second}`})${restrictionText(result)}`;
}

function sectionOf(member: ast.Routine): string {
  if (member.isConstructor) return "constructors";
  return isOperatorHeader(member) ? "operators" : `${member.role}s`;
}

function typeLines(type: TypeEntity): string[] {
  const members = [...type.constructors.values(), ...type.methods.values()].map(({ syntax }) => syntax);
  const sections = ["constructors", "procedures", "functions", "operators"].flatMap((section) => {
    const describe = section === "operators" ? operatorText : headerText;
    const lines = members
      .filter((member) => sectionOf(member) === section)
      .map((member) => `  | ${describe(member)} => _NIL`);
    return lines.length === 0 ? [] : [`  ${section}`, ...lines];
  });
  const parent = type.parent === undefined || type.parent.isRoot ? "" : ` subtypeof ${type.parent.name.text}`;
  return [`type ${type.name.text}${parent} is`, ...sections, "endtype;"];
}

function routineLine({ syntax }: Routine): string {
  return `${syntax.role} ${headerText(syntax)} is end${syntax.role};`;
}

function pseudofunctionLines({ syntax, exported }: ModuleEntity): string[] {
  const lines = syntax.declarations
    .filter((declaration) => declaration.kind === "pseudofunction")
    .filter(({ name }) => exported.named(name.text).length > 0)
    .map((declaration) => `  ${headerText(declaration)} == ${declaration.implementation.text}`);
  return lines.length === 0 ? [] : ["(*$ BEGIN_PSEUDOFUNCTIONS *)", ...lines, "(*$ END_PSEUDOFUNCTIONS *)"];
}

function listLine(keyword: string, names: readonly string[]): string[] {
  return names.length === 0 ? [] : [`${keyword} ${[...new Set(names)].join(", ")};`];
}

/** Every type is listed, exported or not, since its objects may reach an importer, which then selects their methods. */
export function interfaceOf(module: ModuleEntity): string {
  const { syntax } = module;
  const isExported = (entity: Entity): boolean => module.exported.named(entity.name.text).includes(entity);
  const lines = [
    "(*$ BEGIN_LLS *)",
    "$DECLARATIONS",
    `${syntax.isLinking ? "linking " : ""}module ${module.name} is`,
    ...listLine(
      "import",
      syntax.imports.map((clause) => clause.module.text),
    ),
    ...listLine(
      "export",
      syntax.exports.map(({ text }) => text),
    ),
    ...pseudofunctionLines(module),
    ...module.constants.filter(isExported).map((constant) => `const ${bindingText(constant.syntax)} is _NIL;`),
    ...module.types.flatMap(typeLines),
    ...module.routines.filter(isExported).map(routineLine),
    "endmodule",
    "$END",
    "(*$ END_LLS *)",
  ];
  return `${lines.join("\n")}\n`;
}

/** Declares several types at once, so that they may refer to one another in any order. */
import { declarationMessages as messages } from "../messages/declarations.ts";
import type * as ast from "../syntax/ast.ts";
import type { Context } from "./context.ts";
import { defaultsFor } from "./defaults.ts";
import { asConstructor, declare, reportDuplicate, resolveType, typeKey } from "./names.ts";
import { recordMembers, recordType } from "./recording.ts";
import { type DistinctType, type EnumType, type NamedType, type StructType, type Type, UNKNOWN } from "./types.ts";

export function isTypeDeclaration(statement: ast.Statement): statement is ast.TypeDeclaration {
  return statement.kind === "struct" || statement.kind === "enum" || statement.kind === "typedef";
}

export function namesType(statement: ast.Statement): statement is ast.TypeDeclaration | ast.StructName {
  return statement.kind === "structName" || isTypeDeclaration(statement);
}

function createType({ program, unit }: Context, declaration: ast.TypeDeclaration): NamedType {
  const { text: name, key } = declaration.name;
  const isLocal = unit.scopes.depth > 0;
  if (declaration.kind === "struct") {
    const isAbstract = !isLocal && unit.visibleTypes.has(key) && !unit.visiblePart.has(declaration);
    return { kind: "struct", name, fields: [], declaration, privateTo: isAbstract ? unit.file : undefined };
  }
  const position = `${declaration.span.file.path}:${declaration.span.start}`;
  const fresh: EnumType | DistinctType =
    declaration.kind === "enum"
      ? { kind: "enum", name, members: declaration.members.map(({ text }) => text), declaration }
      : { kind: "distinct", name, base: UNKNOWN, declaration };
  if (isLocal) return fresh;
  const type = program.namedTypes.get(position) ?? fresh;
  program.namedTypes.set(position, type);
  return type;
}

function isMadeFrom(type: Type, part: DistinctType): boolean {
  if (type.kind === "array") return isMadeFrom(type.element, part);
  return type === part || (type.kind === "distinct" && isMadeFrom(type.base, part));
}

function defineTypedef(context: Context, type: DistinctType): void {
  const { declaration } = type;
  if (context.program.defaults.has(type)) return;
  const base = resolveType(context, declaration.base, declaration.dimensions.length);
  if (isMadeFrom(base, type)) context.diagnostics.error(declaration.span, messages.circularTypedef(type.name));
  else type.base = base;
  context.program.defaults.set(type, defaultsFor(declaration, type));
}

function defineStruct(context: Context, type: StructType): void {
  const { declaration } = type;
  const seen = new Map<string, ast.Name>();
  for (const { type: written, declarators, isConstant, span } of declaration.fields.filter(
    (field) => field.kind === "variables",
  )) {
    if (isConstant) context.diagnostics.error(span, messages.constantField());
    for (const [index, own] of declarators.entries()) {
      const { name, dimensions } = own;
      const earlier = seen.get(name.key);
      if (earlier !== undefined) reportDuplicate(context, name, earlier.span);
      seen.set(name.key, name);
      const fieldType = resolveType(context, written, dimensions.length);
      const initial = declarators.slice(index).find((declarator) => declarator.initial)?.initial;
      const declarator = { ...own, initial };
      const field = { name: name.text, key: name.key, type: fieldType, span: name.span, declarator };
      type.fields.push(field);
      context.program.defaults.set(field, defaultsFor(declarator, fieldType));
    }
  }
  context.program.builders.set(type, {
    name: type.name,
    span: declaration.span,
    result: type,
    parameters: [],
    body: [],
  });
}

/** Gives the type its name, unless the block or the file has one of that name. */
function nameType(context: Context, declaration: ast.TypeDeclaration): NamedType[] {
  const { scopes, types } = context.unit;
  const { name } = declaration;
  const earlier = scopes.depth > 0 ? scopes.findInnermost(typeKey(name)) : types.get(name.key)?.declaration;
  if (earlier !== undefined) {
    reportDuplicate(context, name, earlier.span);
    return [];
  }
  const type = createType(context, declaration);
  if (scopes.depth === 0) {
    types.set(name.key, type);
  } else {
    scopes.declare(typeKey(name), name.span, { kind: "type", type });
    // It hides the outer subprograms of its name, and the constructors of an outer type.
    scopes.replace(asConstructor(name).key, name.span, { kind: "subprograms", overloads: [] });
  }
  return [type];
}

function defineType(context: Context, type: NamedType): void {
  if (type.kind === "distinct") {
    defineTypedef(context, type);
  } else if (type.kind === "struct") {
    defineStruct(context, type);
    recordMembers(context, type);
  } else {
    for (const [position, name] of type.declaration.members.entries()) {
      declare(context, name, { kind: "enumerator", type, position });
    }
  }
}

function checkStructName(context: Context, statement: ast.StructName, types: readonly NamedType[]): void {
  const { diagnostics, unit } = context;
  const { name } = statement;
  const type = types.find(({ kind, declaration }) => kind === "struct" && declaration.name.key === name.key);
  if (type !== undefined) {
    recordType(context, name, type);
  } else if (!unit.skipped.mayDefine(name.key)) {
    const owner = unit.visiblePart.has(statement) ? unit.package?.name.text : undefined;
    diagnostics.error(name.span, messages.structWithoutFields(name.text, owner));
    unit.unknownNames.add(name.key);
  }
}

export function declareTypes(context: Context, statements: readonly ast.Statement[]): void {
  const types = statements.filter(isTypeDeclaration).flatMap((declaration) => nameType(context, declaration));
  for (const statement of statements) if (statement.kind === "structName") checkStructName(context, statement, types);
  for (const type of types) defineType(context, type);
}

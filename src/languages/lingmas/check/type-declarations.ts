/** Declares a file's types ahead of its statements, so that they may refer to one another in any order. */
import { declarationMessages as messages } from "../messages/declarations.ts";
import type * as ast from "../syntax/ast.ts";
import type { Context } from "./context.ts";
import { defaultsFor } from "./defaults.ts";
import { declare, reportDuplicate, resolveType } from "./names.ts";
import {
  baseOf,
  type DistinctType,
  type EnumType,
  type NamedType,
  type StructType,
  type Type,
  UNKNOWN,
} from "./types.ts";

export function isTypeDeclaration(statement: ast.Statement): statement is ast.TypeDeclaration {
  return statement.kind === "struct" || statement.kind === "enum" || statement.kind === "typedef";
}

function createType({ program }: Context, declaration: ast.TypeDeclaration): NamedType {
  const name = declaration.name.text;
  if (declaration.kind === "struct") return { kind: "struct", name, fields: [], declaration };
  const position = `${declaration.span.file.path}:${declaration.span.start}`;
  const fresh: EnumType | DistinctType =
    declaration.kind === "enum"
      ? { kind: "enum", name, members: declaration.members.map(({ text }) => text), declaration }
      : { kind: "distinct", name, base: UNKNOWN, declaration };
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

/** Reports each field that closes a circle of structs, and forgets its type. */
function refuseSelfContaining(context: Context, structs: readonly StructType[]): void {
  const open = new Set<StructType>();
  const done = new Set<StructType>();
  const visit = (struct: StructType): void => {
    open.add(struct);
    for (const [index, field] of struct.fields.entries()) {
      const inner = baseOf(field.type);
      if (inner.kind !== "struct" || done.has(inner)) continue;
      if (open.has(inner)) {
        context.diagnostics.error(field.span, messages.structContainsItself(inner.name, field.name));
        struct.fields[index] = { ...field, type: UNKNOWN };
      } else {
        visit(inner);
      }
    }
    open.delete(struct);
    done.add(struct);
  };
  for (const struct of structs) if (!done.has(struct)) visit(struct);
}

export function declareTypes(context: Context): void {
  const { types, statements } = context.unit;
  for (const declaration of statements.filter(isTypeDeclaration)) {
    const earlier = types.get(declaration.name.key);
    if (earlier !== undefined) reportDuplicate(context, declaration.name, earlier.declaration.span);
    else types.set(declaration.name.key, createType(context, declaration));
  }
  const structs: StructType[] = [];
  for (const type of types.values()) {
    if (type.kind === "distinct") {
      defineTypedef(context, type);
    } else if (type.kind === "struct") {
      defineStruct(context, type);
      structs.push(type);
    } else {
      for (const [position, name] of type.declaration.members.entries()) {
        declare(context, name, { kind: "enumerator", type, position });
      }
    }
  }
  refuseSelfContaining(context, structs);
}

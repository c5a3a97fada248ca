/** Turns specifiers and declarators into types. */
import type { Span } from "../../../source/span.ts";
import { messages, notes } from "../messages/index.ts";
import type * as ast from "../syntax/ast.ts";
import { type Requests, readAttributes, refuseAttribute } from "./attributes.ts";
import type { Checker } from "./checker.ts";
import type { ClassDefinition } from "./entities.ts";
import { checkExpression } from "./expressions.ts";
import { arrayOf, withoutAccess } from "./lengths.ts";
import { findName } from "./names.ts";
import { checkParameterList } from "./parameters.ts";
import { resolveEnum, resolveRecord } from "./records.ts";
import { hasEffects } from "./tree/walk.ts";
import { describe } from "./types/describe.ts";
import { Substitution, selfTypeOf } from "./types/generics.ts";
import { isSubtype, sameType } from "./types/relations.ts";
import { LARGEST_SIZE, sizeOf } from "./types/sizes.ts";
import * as types from "./types.ts";
import { ERROR, type Type } from "./types.ts";
import { reportUndeclared } from "./undeclared.ts";

export const BASIC_TYPES: Record<ast.BasicTypeName, Type> = {
  void: types.VOID,
  _Bool: types.BOOL,
  char: types.CHAR,
  "signed char": types.SIGNED_CHAR,
  "unsigned char": types.UNSIGNED_CHAR,
  short: types.SHORT,
  "unsigned short": types.UNSIGNED_SHORT,
  int: types.INT,
  "unsigned int": types.UNSIGNED,
  long: types.LONG,
  "unsigned long": types.UNSIGNED_LONG,
  "long long": types.LONG_LONG,
  "unsigned long long": types.UNSIGNED_LONG_LONG,
  float: types.FLOAT,
  double: types.DOUBLE,
  "long double": types.LONG_DOUBLE,
  set: types.SET,
};

/** Reports an error, and gives a type to stand in for the wrong one. */
export function wrongType(checker: Checker, ...report: Parameters<Checker["error"]>): Type {
  return checker.error(...report).type;
}

/** `standsAlone` says that no declarator follows, which makes `struct s;` declare a new type. */
export function resolveSpecifiers(checker: Checker, specifiers: ast.Specifiers, standsAlone = false): Type {
  const plain = resolveSpecifier(checker, specifiers.type, standsAlone);
  const type = specifiers.isVolatile ? types.asVolatile(plain) : plain;
  return specifiers.isConst ? types.asConst(type) : type;
}

function resolveSpecifier(checker: Checker, node: ast.TypeSpecifier | undefined, standsAlone: boolean): Type {
  switch (node?.kind) {
    case undefined:
      return types.INT;
    case "error":
      resolveSpecifier(checker, node.definition, false);
      return ERROR;
    case "basic":
      return BASIC_TYPES[node.name];
    case "named":
      return resolveNamedType(checker, node);
    case "enum":
      return resolveEnum(checker, node);
    case "typeof":
      return resolveTypeof(checker, node);
    case "struct":
    case "union":
      return resolveRecord(checker, node, standsAlone);
  }
}

/** The operand is evaluated only if its type has a length that varies. */
function resolveTypeof(checker: Checker, { operand, span }: ast.Typeof): Type {
  if (operand === undefined) return wrongType(checker, span, messages.misplacedSpecifier("__auto_type"));
  if ("specifiers" in operand) return resolveTypeName(checker, operand);
  const value = checkExpression(checker, operand);
  if (types.isVariablyModified(value.type) && hasEffects(value)) {
    checker.lengths?.push({ kind: "expression", value: withoutAccess(value), span });
  }
  return value.type;
}

export function resolveNamedType(checker: Checker, node: ast.NamedType): Type {
  const { text, span } = node.name;
  const found = findName(checker, text);
  checker.symbols?.useName(span, found);
  if (found?.kind === "class") return instantiate(checker, found.definition, node);
  if (found?.kind === "unknown") return ERROR;
  if (found?.kind === "typedef") {
    refuseAttribute(checker, found.refused);
    if (found.refused !== undefined) return ERROR;
    return node.arguments.length === 0
      ? found.type
      : wrongType(checker, node.span, messages.genericArgumentCount(text, []));
  }
  if (found !== undefined && checker.mayBeSkipped(text)) return ERROR;
  if (found !== undefined) return wrongType(checker, span, messages.notAType(text));
  const tag = checker.tags.find(text)?.meaning;
  if (tag === undefined || checker.mayBeSkipped(text)) return reportUndeclared(checker, node.name, "type").type;
  checker.error(span, messages.missingTagKeyword(tag.keyword, text));
  return ERROR;
}

function instantiate(checker: Checker, definition: ClassDefinition, node: ast.NamedType): Type {
  const { name, parameters } = definition;
  if (node.arguments.length !== parameters.length) {
    if (definition.hasUnknownMembers) return ERROR;
    const message = messages.genericArgumentCount(
      name,
      parameters.map((parameter) => parameter.name),
    );
    return wrongType(checker, node.span, message, notes.declaredHere(name, definition.span));
  }
  const given = node.arguments.map((argument) => types.withoutConst(resolveTypeName(checker, argument)));
  const type: types.ClassType = { kind: "class", definition, arguments: given };
  for (const [index, argument] of given.entries()) {
    const { span } = node.arguments[index];
    const bound = parameters[index].bound && new Substitution(type).ofClass(parameters[index].bound);
    if (argument.kind === "error") return ERROR;
    if (argument.kind === "array" || !types.isComplete(argument)) {
      return wrongType(checker, span, messages.invalidGenericArgument(describe(argument)));
    }
    if (bound !== undefined && !isSubtype(argument, bound)) {
      const message = messages.boundNotMet(describe(argument), parameters[index].name, describe(bound));
      return wrongType(checker, span, message, notes.declaredHere(name, definition.span));
    }
  }
  if (checker.class === definition && !sameType(type, selfTypeOf(definition))) {
    return wrongType(checker, node.span, messages.irregularRecursion(describe(selfTypeOf(definition))));
  }
  if (checker.class !== undefined) checker.session.genericUses.push({ type, span: node.span });
  return type;
}

export function resolveTypeName(checker: Checker, { specifiers, declarator, span }: ast.TypeName): Type {
  if (specifiers.storage !== undefined) checker.warning(span, messages.misplacedSpecifier(specifiers.storage));
  const type = applyDeclarator(checker, resolveSpecifiers(checker, specifiers), declarator);
  const requests = readAttributes(checker, "typedef", type, specifiers, declarator);
  refuseAttribute(checker, requests.refused);
  return requests.refused === undefined ? asRequested(type, requests) : ERROR;
}

/** The type with what the attributes of a typedef or a type name ask of it. */
export function asRequested(type: Type, { alignment = type.alignment, mayAlias }: Requests): Type {
  return alignment === type.alignment && !mayAlias ? type : { ...type, alignment, mayAlias: mayAlias || type.mayAlias };
}

export function applyDeclarator(checker: Checker, base: Type, declarator: Pick<ast.Declarator, "derivations">): Type {
  return declarator.derivations.reduceRight((type, derivation) => derive(checker, type, derivation), base);
}

function derive(checker: Checker, inner: Type, node: ast.Derivation): Type {
  if (node.kind === "function") return functionType(checker, inner, node);
  if (inner.kind === "error") return inner;
  if (node.kind === "pointer")
    return { kind: "pointer", target: inner, isConst: node.isConst, isVolatile: node.isVolatile };
  if (!types.isComplete(inner)) return wrongType(checker, node.span, messages.incompleteElement(describe(inner)));
  return arrayOf(checker, inner, node);
}

/** The type itself, unless it could never fit in memory. */
export function limited(checker: Checker, type: Type, span: Span): Type {
  return sizeOf(type) <= LARGEST_SIZE ? type : wrongType(checker, span, messages.typeTooLarge(describe(type)));
}

function functionType(checker: Checker, result: Type, node: ast.FunctionDerivation): Type {
  const isValid = result.kind !== "array" && result.kind !== "function";
  const parameters = checkParameterList(checker, node).parameters.map(({ type }) => type);
  return {
    kind: "function",
    result: isValid
      ? types.withoutConst(result)
      : wrongType(checker, node.span, messages.invalidResult(describe(result))),
    parameters: parameters.map(node.isPrototype ? types.withoutConst : types.promotedArgument),
    variadic: node.isVariadic,
    prototyped: node.isPrototype,
  };
}

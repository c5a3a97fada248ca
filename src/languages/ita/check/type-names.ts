/** Turns specifiers and declarators into types. */
import type { Span } from "../../../source/span.ts";
import { messages, notes } from "../messages/index.ts";
import { describe } from "../model/describe.ts";
import type { ClassDefinition } from "../model/entities.ts";
import { Substitution, selfTypeOf } from "../model/generics.ts";
import { isSubtype, sameType } from "../model/relations.ts";
import { LARGEST_SIZE, sizeOf } from "../model/sizes.ts";
import * as types from "../model/types.ts";
import { ERROR, type Type } from "../model/types.ts";
import type * as ast from "../syntax/ast.ts";
import { anyInvalid, type Checker } from "./checker.ts";
import { checkInteger } from "./conversions.ts";
import { declareName, findName } from "./names.ts";
import { resolveEnum, resolveRecord } from "./records.ts";
import { reportUndeclared, reportUntypedParameter } from "./undeclared.ts";

const BASIC_TYPES: Record<ast.BasicTypeName, Type> = {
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
  const type = resolveSpecifier(checker, specifiers.type, standsAlone);
  return specifiers.isConst ? types.asConst(type) : type;
}

function resolveSpecifier(checker: Checker, node: ast.TypeSpecifier | undefined, standsAlone: boolean): Type {
  switch (node?.kind) {
    case undefined:
      return types.INT;
    case "basic":
      return BASIC_TYPES[node.name];
    case "named":
      return resolveNamedType(checker, node);
    case "enum":
      return resolveEnum(checker, node);
    case "struct":
    case "union":
      return resolveRecord(checker, node, standsAlone);
  }
}

export function resolveNamedType(checker: Checker, node: ast.NamedType): Type {
  const { text, span } = node.name;
  const found = findName(checker, text);
  if (found?.kind === "class") return instantiate(checker, found.definition, node);
  if (found?.kind === "unknown") return ERROR;
  if (found?.kind === "typedef") {
    return node.arguments.length === 0
      ? found.type
      : wrongType(checker, node.span, messages.genericArgumentCount(text, []));
  }
  if (found !== undefined) return wrongType(checker, span, messages.notAType(text));
  const tag = checker.tags.find(text)?.meaning;
  if (tag === undefined) return reportUndeclared(checker, node.name, "type").type;
  checker.error(span, messages.missingTagKeyword(tag.keyword, text));
  return ERROR;
}

function instantiate(checker: Checker, definition: ClassDefinition, node: ast.NamedType): Type {
  const { name, parameters } = definition;
  if (node.arguments.length !== parameters.length) {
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

export function resolveTypeName(checker: Checker, node: ast.TypeName): Type {
  return applyDeclarator(checker, resolveSpecifiers(checker, node.specifiers), node.declarator);
}

export function applyDeclarator(checker: Checker, base: Type, declarator: Pick<ast.Declarator, "derivations">): Type {
  return declarator.derivations.reduceRight((type, derivation) => derive(checker, type, derivation), base);
}

function derive(checker: Checker, inner: Type, node: ast.Derivation): Type {
  if (node.kind === "function") return functionType(checker, inner, node);
  if (inner.kind === "error") return inner;
  if (node.kind === "pointer") return { ...types.pointerTo(inner), isConst: node.isConst };
  if (!types.isComplete(inner)) return wrongType(checker, node.span, messages.incompleteElement(describe(inner)));
  if (node.length === undefined) return { kind: "array", element: inner };
  const length = checkInteger(checker, node.length);
  if (anyInvalid(length)) return ERROR;
  if (length.kind !== "integer") return wrongType(checker, length.span, messages.variableLengthArray());
  if (length.value < 0n) return wrongType(checker, length.span, messages.negativeLength(length.value));
  return limited(checker, { kind: "array", element: inner, length: Number(length.value) }, node.span);
}

/** The type itself, unless it could never fit in memory. */
export function limited(checker: Checker, type: Type, span: Span): Type {
  return sizeOf(type) <= LARGEST_SIZE ? type : wrongType(checker, span, messages.typeTooLarge(describe(type)));
}

function functionType(checker: Checker, result: Type, node: ast.FunctionDerivation): Type {
  const isValid = result.kind !== "array" && result.kind !== "function";
  const parameters = checker.inScope(() => node.parameters.map((parameter) => parameterType(checker, parameter)));
  checker.parameterTypes.set(node, parameters);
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

/** A parameter written as an array or a function is a pointer. */
function parameterType(checker: Checker, { specifiers, declarator, span }: ast.Parameter): Type {
  const { storage } = specifiers;
  if (storage !== undefined && storage !== "register") checker.error(span, messages.misplacedSpecifier(storage));
  const lone = declarator.name === undefined && declarator.derivations.length === 0 ? specifiers.type : undefined;
  if (lone?.kind === "named" && !findName(checker, lone.name.text) && !checker.tags.find(lone.name.text)) {
    return reportUntypedParameter(checker, lone.name).type;
  }
  const [outermost, ...inner] = declarator.derivations;
  const derivations =
    outermost?.kind === "array" ? [{ ...outermost, length: undefined }, ...inner] : declarator.derivations;
  const written = applyDeclarator(checker, resolveSpecifiers(checker, specifiers), { derivations });
  if (written.kind === "void") return wrongType(checker, span, messages.voidVariable(declarator.name?.text ?? "void"));
  const isPointer = written.kind === "array" || written.kind === "function";
  const type = isPointer ? types.pointerTo(written.kind === "array" ? written.element : written) : written;
  // Later parameters may mention this one, if only to be told that their arrays' lengths are not constant.
  if (declarator.name !== undefined) declareName(checker, declarator.name, checker.automatic(declarator.name, type));
  return type;
}

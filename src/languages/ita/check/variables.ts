/** Declarations of variables: automatic, static and external. */
import { insertBefore, withEdits } from "../../shared/edits.ts";
import { messages, notes } from "../messages/index.ts";
import { isLibraryFile } from "../preprocessor/files.ts";
import type * as ast from "../syntax/ast.ts";
import { type Requests, readAttributes, refuseAttribute } from "./attributes.ts";
import { callWith } from "./calls.ts";
import type { Checker } from "./checker.ts";
import { assignable, checkValue } from "./conversions.ts";
import type { Variable } from "./entities.ts";
import { checkExpression } from "./expressions.ts";
import { refuseIncomplete } from "./incomplete.ts";
import { checkInitializer, requireConstant } from "./initializers.ts";
import { declareName } from "./names.ts";
import { addressOf } from "./places.ts";
import type { Initializer, Statement } from "./tree.ts";
import { describe } from "./types/describe.ts";
import { sameQualifiedType } from "./types/relations.ts";
import { asConst, ERROR, hasVariableSize, isComplete, type Type, withoutConst } from "./types.ts";

interface VariableDeclaration {
  readonly name: ast.Name;
  readonly type: Type;
  readonly specifiers: ast.Specifiers;
  readonly declarator: ast.Declarator;
  readonly initializer?: ast.Expression;
}

export function declareVariable(checker: Checker, declaration: VariableDeclaration): Statement[] {
  const { name, type, specifiers, declarator } = declaration;
  const isExternal = checker.atFileScope || specifiers.storage === "extern";
  if (!isExternal && specifiers.storage !== "static") return [declareAutomatic(checker, declaration)];
  if (hasVariableSize(type)) checker.error(name.span, messages.variableLengthArray());
  const fixed = hasVariableSize(type) ? { ...declaration, type: ERROR } : declaration;
  const variable = isExternal ? declareExternal(checker, fixed) : declareStatic(checker, fixed);
  const { alignment, isWeak, refused } = readAttributes(checker, "static", type, specifiers, declarator);
  variable.alignment ??= alignment;
  variable.isWeak ||= isWeak;
  variable.refused ??= refused;
  return [];
}

function declareAutomatic(checker: Checker, declaration: VariableDeclaration): Statement {
  const { name, type, specifiers, declarator, initializer } = declaration;
  const requests = readAttributes(checker, "automatic", type, specifiers, declarator);
  const variable = checker.automatic(name, requests.refused === undefined ? type : ERROR);
  variable.isRegister = specifiers.storage === "register";
  declareName(checker, name, variable);
  if (initializer === undefined || type.kind !== "array") requireSize(checker, variable);
  const checked = initializer && checkInitializer(checker, variable.type, initializer);
  variable.type = checked?.type ?? variable.type;
  return finishAutomatic(checker, variable, requests, checked?.initializer);
}

/** `__auto_type name = value`. */
export function declareInferred(checker: Checker, specifiers: ast.Specifiers, node: ast.InitDeclarator): Statement[] {
  const { declarator, initializer } = node;
  if (declarator.name === undefined || initializer === undefined) return [];
  const value = checkValue(checker, initializer);
  const variable = checker.automatic(declarator.name, (specifiers.isConst ? asConst : withoutConst)(value.type));
  declareName(checker, declarator.name, variable);
  checker.symbols?.declareName(declarator.name, node.span);
  const requests = readAttributes(checker, "automatic", variable.type, specifiers, declarator);
  return [finishAutomatic(checker, variable, requests, assignable(checker, value, variable.type))];
}

function finishAutomatic(
  checker: Checker,
  variable: Variable,
  requests: Requests,
  initializer?: Initializer,
): Statement {
  const { type, span } = variable;
  refuseAttribute(checker, requests.refused);
  variable.alignment = requests.alignment;
  if (type.isConst && initializer?.kind === "integer") checker.constants.set(variable, initializer);
  if (hasVariableSize(type)) checker.enclose({ kind: "length", span });
  if (hasVariableSize(type) || requests.cleanup !== undefined) checker.enclose({ kind: "held", variable });
  if (requests.cleanup === undefined) return { kind: "declare", variable, initializer, span };
  variable.isNamed = true;
  const address = addressOf(checker, { kind: "variable", variable, type, span }, span);
  const cleanup = callWith(checker, checkExpression(checker, requests.cleanup), [address], requests.cleanup.span);
  return { kind: "declare", variable, initializer, cleanup, span };
}

function declareStatic(checker: Checker, { name, type, initializer }: VariableDeclaration): Variable {
  const variable: Variable = { ...checker.automatic(name, type), duration: "static" };
  declareName(checker, name, variable);
  checker.session.program.variables.push(variable);
  if (initializer === undefined) requireSize(checker, variable);
  else initializeStatic(checker, variable, initializer);
  return variable;
}

export function requireSize(checker: Checker, variable: Variable): void {
  const { name, type, span } = variable;
  if (isComplete(type)) return;
  variable.type = ERROR;
  if (type.kind === "void") checker.error(span, messages.voidVariable(name));
  else if (type.kind === "array") checker.error(span, messages.missingLength(name));
  else refuseIncomplete(checker, type, span);
}

export function initializeStatic(checker: Checker, variable: Variable, node: ast.Expression): void {
  if (variable.type.kind !== "array") requireSize(checker, variable);
  const errorsBefore = checker.session.diagnostics.errorCount;
  const { initializer, type } = checker.having({ foldsConstants: true }, () =>
    checkInitializer(checker, variable.type, node, "static"),
  );
  if (checker.session.diagnostics.errorCount === errorsBefore) requireConstant(checker, initializer);
  variable.initializer = initializer;
  variable.type = type;
}

/** A block's `extern` has the linkage of a private prototype: its unit's definition, or else another's. */
export function linkageFor(checker: Checker, storage: ast.StorageClass | undefined): Variable["linkage"] {
  if (storage === "static") return "static";
  return checker.atFileScope || !checker.isIta ? checker.access : "private";
}

/** What a further declaration does to the linkage of a variable or a function. */
export function mergeLinkage(
  checker: Checker,
  entity: Pick<Variable, "linkage" | "span">,
  name: ast.Name,
  storage: ast.StorageClass | undefined,
): void {
  const linkage = linkageFor(checker, storage);
  if (linkage === "static" && entity.linkage === "public") {
    checker.error(name.span, messages.staticAfterPublic(name.text), notes.earlierDeclaration(entity.span));
  } else if (entity.linkage === "private") {
    entity.linkage = linkage;
  }
}

function declareExternal(checker: Checker, declaration: VariableDeclaration): Variable {
  const { name, initializer } = declaration;
  const { storage } = declaration.specifiers;
  if (storage === "auto" || storage === "register") checker.error(name.span, messages.misplacedSpecifier(storage));
  const variable = externalVariable(checker, declaration);
  declareName(checker, name, variable);
  if (storage !== "extern" || initializer !== undefined) variable.isDefined = true;
  if (initializer === undefined) return variable;
  if (!checker.atFileScope) {
    checker.error(initializer.span, messages.misplacedInitializer(name.text));
  } else if (variable.initializer !== undefined) {
    checker.error(name.span, messages.redefinition(name.text), notes.earlierDeclaration(variable.span));
  } else {
    variable.span = name.span;
    initializeStatic(checker, variable, initializer);
  }
  return variable;
}

function externalVariable(checker: Checker, { name, type, specifiers }: VariableDeclaration): Variable {
  const { storage } = specifiers;
  const earlier = checker.externalVariables.get(name.text);
  if (earlier === undefined) {
    const linkage = linkageFor(checker, storage);
    const standard = storage === "extern" ? checker.library?.externalVariables.get(name.text) : undefined;
    const isStandard =
      isLibraryFile(name.span.file) || (standard !== undefined && sameQualifiedType(standard.type, type));
    const variable: Variable = {
      ...checker.automatic(name, type),
      duration: "static",
      linkage,
      isDefined: false,
      isStandard,
    };
    checker.externalVariables.set(name.text, variable);
    checker.session.program.variables.push(variable);
    return variable;
  }
  if (sameQualifiedType(earlier.type, type)) {
    if (!isComplete(earlier.type)) earlier.type = type;
    if (earlier.linkage === "static" && storage === undefined && !checker.isIta) {
      checker.warning(
        name.span,
        withEdits(messages.publicAfterStatic(name.text), [insertBefore(specifiers.span, "static ")]),
        notes.earlierDeclaration(earlier.span),
      );
    }
    mergeLinkage(checker, earlier, name, storage);
  } else {
    const message = messages.conflictingTypes(name.text, describe(type), describe(earlier.type));
    checker.error(name.span, message, notes.earlierDeclaration(earlier.span));
  }
  return earlier;
}

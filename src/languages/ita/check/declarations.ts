/** Declarations of variables and typedefs, at file scope and in blocks. */
import { messages, notes } from "../messages/index.ts";
import { describe } from "../model/describe.ts";
import type { Variable } from "../model/entities.ts";
import { sameQualifiedType } from "../model/relations.ts";
import type { Statement } from "../model/tree.ts";
import { ERROR, isComplete, type Type } from "../model/types.ts";
import type * as ast from "../syntax/ast.ts";
import { isLibraryFile } from "../syntax/library.ts";
import type { Checker } from "./checker.ts";
import { checkConstantInteger } from "./conversions.ts";
import { declarePrototype } from "./functions.ts";
import { refuseIncomplete } from "./incomplete.ts";
import { checkInitializer, requireConstant } from "./initializers.ts";
import { declareName } from "./names.ts";
import { applyDeclarator, resolveSpecifiers } from "./type-names.ts";

export function checkStaticAssertion(checker: Checker, node: ast.StaticAssertion): void {
  if (checkConstantInteger(checker, node.condition) !== 0n) return;
  checker.error(node.condition.span, messages.staticAssertionFailed(node.message));
}

/** Gives the statements that bring the declaration's automatic variables to life. */
export function checkDeclaration(checker: Checker, node: ast.Declaration): Statement[] {
  const { specifiers, declarators } = node;
  const base = resolveSpecifiers(checker, specifiers, declarators.length === 0);
  return declarators.flatMap(({ declarator, initializer }) => {
    const { name } = declarator;
    const type = applyDeclarator(checker, base, declarator);
    if (name === undefined || !isOrdinary(checker, declarator)) return [];
    if (initializer !== undefined && (specifiers.storage === "typedef" || type.kind === "function")) {
      checker.error(initializer.span, messages.misplacedInitializer(name.text));
    }
    if (specifiers.storage === "typedef") declareTypedef(checker, name, type);
    else if (type.kind === "function") declarePrototype(checker, node, declarator, name, type);
    else if (node.imported) checker.error(name.span, messages.invalidImport());
    else return declareVariable(checker, { name, type, storage: specifiers.storage, initializer });
    return [];
  });
}

/** Refuses what only a class may declare. */
export function isOrdinary(checker: Checker, { name, owner, span }: ast.Declarator): boolean {
  if (owner !== undefined) checker.error(span, messages.misplacedQualifier());
  else if (checker.isIta && isSpecialName(name)) checker.error(span, messages.outsideClass(name.text));
  else return true;
  return false;
}

export function isSpecialName(name: ast.Name | undefined): name is ast.Name & { text: "init" | "finish" } {
  return name?.text === "init" || name?.text === "finish";
}

function declareTypedef(checker: Checker, name: ast.Name, type: Type): void {
  const earlier = checker.names.findInnermost(name.text)?.meaning;
  const isRepeated = earlier?.kind === "typedef" && sameQualifiedType(earlier.type, type);
  declareName(checker, name, isRepeated ? earlier : { kind: "typedef", type: aliased(type, name.text) });
  if (type.kind === "class" && type.arguments.length > 0 && checker.atFileScope && checker.access === "public")
    checker.session.program.publicInstances.set(name.text, type);
}

/** A `const` that the typedef hides would be shown twice. */
export function aliased(type: Type, alias: string): Type {
  return type.isConst || type.kind === "error" || type.kind === "parameter" ? type : { ...type, alias };
}

interface VariableDeclaration {
  readonly name: ast.Name;
  readonly type: Type;
  readonly storage?: ast.StorageClass;
  readonly initializer?: ast.Expression;
}

function declareVariable(checker: Checker, declaration: VariableDeclaration): Statement[] {
  const { name, type, storage, initializer } = declaration;
  if (checker.atFileScope || storage === "extern") {
    declareExternal(checker, declaration);
    return [];
  }
  const automatic = checker.automatic(name, type);
  const variable: Variable = storage === "static" ? { ...automatic, duration: "static" } : automatic;
  declareName(checker, name, variable);
  if (storage === "static") {
    checker.session.program.variables.push(variable);
    if (initializer === undefined) requireSize(checker, variable);
    else initializeStatic(checker, variable, initializer);
    return [];
  }
  if (initializer === undefined || type.kind !== "array") requireSize(checker, variable);
  const checked = initializer && checkInitializer(checker, variable.type, initializer);
  variable.type = checked?.type ?? variable.type;
  return [{ kind: "declare", variable, initializer: checked?.initializer, span: name.span }];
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
  const wasFolding = checker.foldsConstants;
  const errorsBefore = checker.session.diagnostics.errorCount;
  checker.foldsConstants = true;
  const { initializer, type } = checkInitializer(checker, variable.type, node);
  checker.foldsConstants = wasFolding;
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

function declareExternal(checker: Checker, declaration: VariableDeclaration): void {
  const { name, storage, initializer } = declaration;
  if (storage === "auto" || storage === "register") checker.error(name.span, messages.misplacedSpecifier(storage));
  const variable = externalVariable(checker, declaration);
  declareName(checker, name, variable);
  if (storage !== "extern" || initializer !== undefined) variable.isDefined = true;
  if (initializer === undefined) return;
  if (!checker.atFileScope) {
    checker.error(initializer.span, messages.misplacedInitializer(name.text));
  } else if (variable.initializer !== undefined) {
    checker.error(name.span, messages.redefinition(name.text), notes.earlierDeclaration(variable.span));
  } else {
    variable.span = name.span;
    initializeStatic(checker, variable, initializer);
  }
}

function externalVariable(checker: Checker, { name, type, storage }: VariableDeclaration): Variable {
  const earlier = checker.externalVariables.get(name.text);
  if (earlier === undefined) {
    const linkage = linkageFor(checker, storage);
    const isStandard = isLibraryFile(name.span.file);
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
    mergeLinkage(checker, earlier, name, storage);
  } else {
    const message = messages.conflictingTypes(name.text, describe(type), describe(earlier.type));
    checker.error(name.span, message, notes.earlierDeclaration(earlier.span));
  }
  return earlier;
}

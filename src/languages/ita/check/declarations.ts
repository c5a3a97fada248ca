/** Declarations, at file scope and in blocks: typedefs here, and variables and functions in files of their own. */

import { messages } from "../messages/index.ts";
import { isLibraryFile } from "../preprocessor/files.ts";
import type * as ast from "../syntax/ast.ts";
import { type Requests, readAttributes } from "./attributes.ts";
import type { Checker } from "./checker.ts";
import { checkConstantInteger } from "./conversions.ts";
import { declarePrototype } from "./functions.ts";
import { declaringLengths } from "./lengths.ts";
import { declareName } from "./names.ts";
import { extentOf } from "./symbols/recorder.ts";
import type { Statement } from "./tree.ts";
import { applyDeclarator, asRequested, resolveSpecifiers } from "./type-names.ts";
import { sameQualifiedType } from "./types/relations.ts";
import { SIZE, type Type } from "./types.ts";
import { declareInferred, declareVariable } from "./variables.ts";

export function checkStaticAssertion(checker: Checker, node: ast.StaticAssertion): void {
  if (checkConstantInteger(checker, node.condition) !== 0n) return;
  checker.error(node.condition.span, messages.staticAssertionFailed(node.message));
}

/** Gives the statements that bring the declaration's automatic variables to life. */
export function checkDeclaration(checker: Checker, node: ast.Declaration): Statement[] {
  const { specifiers, declarators } = node;
  if (specifiers.type?.kind === "typeof" && specifiers.type.operand === undefined && isInferable(checker, node)) {
    return declarators.flatMap((declarator) => declareInferred(checker, specifiers, declarator));
  }
  const output: Statement[] = [];
  const base = declaringLengths(checker, output, () =>
    resolveSpecifiers(checker, specifiers, declarators.length === 0),
  );
  if (declarators.length === 0) readAttributes(checker, "member", base, specifiers);
  for (const { declarator, initializer } of declarators) {
    const { name } = declarator;
    const type = declaringLengths(checker, output, () => applyDeclarator(checker, base, declarator));
    if (name === undefined || !isOrdinary(checker, declarator)) continue;
    if (initializer !== undefined && (specifiers.storage === "typedef" || type.kind === "function")) {
      checker.error(initializer.span, messages.misplacedInitializer(name.text));
    }
    if (specifiers.isInline && type.kind !== "function")
      checker.warning(name.span, messages.misplacedSpecifier("inline"));
    if (specifiers.storage === "typedef") {
      declareTypedef(checker, name, type, readAttributes(checker, "typedef", type, specifiers, declarator));
    } else if (type.kind === "function") declarePrototype(checker, node, declarator, name, type);
    else if (node.imported) checker.error(name.span, messages.invalidImport());
    else output.push(...declareVariable(checker, { name, type, specifiers, declarator, initializer }));
    const isPrototype = specifiers.storage === "extern" && initializer === undefined;
    checker.symbols?.declareName(name, extentOf(node, declarator), { isPrototype, written: type });
  }
  return output;
}

/** `__auto_type` declares automatic variables, each a bare name with an initialiser. */
function isInferable(checker: Checker, { specifiers, declarators }: ast.Declaration): boolean {
  const areBare = declarators.every(
    ({ declarator, initializer }) => initializer && declarator.derivations.length === 0,
  );
  return areBare && !checker.atFileScope && specifiers.storage === undefined;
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

function declareTypedef(checker: Checker, name: ast.Name, written: Type, requests: Requests): void {
  const isLibrarySize = name.text === "size_t" && isLibraryFile(name.span.file);
  const type = isLibrarySize ? SIZE : asRequested(written, requests);
  const earlier = checker.names.findInnermost(name.text)?.meaning;
  const isRepeated = earlier?.kind === "typedef" && sameQualifiedType(earlier.type, type);
  declareName(
    checker,
    name,
    isRepeated ? earlier : { kind: "typedef", type: aliased(type, name.text), refused: requests.refused },
  );
  if (type.kind === "class" && type.arguments.length > 0 && checker.atFileScope && checker.access === "public")
    checker.session.program.publicInstances.set(name.text, type);
}

/** A `const` that the typedef hides would be shown twice. */
export function aliased(type: Type, alias: string): Type {
  return type.isConst || type.kind === "error" || type.kind === "parameter" ? type : { ...type, alias };
}

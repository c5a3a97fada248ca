/** Parameter lists. Their variables are made with the function's type, since a later one's type may use an earlier one. */

import { messages } from "../messages/index.ts";
import { isLibraryFile } from "../preprocessor/files.ts";
import type * as ast from "../syntax/ast.ts";
import { readAttributes, refuseAttribute } from "./attributes.ts";
import { anyInvalid, type Checker, Code } from "./checker.ts";
import { checkInteger } from "./conversions.ts";
import type { ParameterList, Variable } from "./entities.ts";
import { declareName, findName } from "./names.ts";
import { contains, hasEffects } from "./tree/walk.ts";
import type { Statement } from "./tree.ts";
import { applyDeclarator, resolveSpecifiers, wrongType } from "./type-names.ts";
import { pointerTo, type Type } from "./types.ts";
import { reportUntypedParameter } from "./undeclared.ts";
import { requireSize } from "./variables.ts";

export function parametersOf({ derivations }: ast.Declarator): readonly ast.Parameter[] {
  return derivations[0]?.kind === "function" ? derivations[0].parameters : [];
}

export function checkParameterList(checker: Checker, node: ast.FunctionDerivation): ParameterList {
  const [code, lengths, parameters]: [Code, Statement[], Variable[]] = [new Code(), [], []];
  code.part = "parameters";
  // An old-style definition declares its parameters in an order of its own.
  const order = [...node.parameters.entries()];
  if (!node.isPrototype) order.sort(([, a], [, b]) => a.span.start - b.span.start);
  checker.inCode(
    code,
    () => {
      for (const [index, parameter] of order) {
        parameters[index] = checker.having({ lengths }, () => declareParameter(checker, parameter));
      }
    },
    node.span,
  );
  const list = { parameters, lengths };
  checker.parameterLists.set(node, list);
  return list;
}

function declareParameter(checker: Checker, node: ast.Parameter): Variable {
  const { name, derivations } = node.declarator;
  const variable = checker.automatic(name ?? { text: "", span: node.span }, parameterType(checker, node));
  variable.isRegister = node.specifiers.storage === "register";
  variable.isWrittenAsArray = derivations.at(0)?.kind === "array";
  // The library names its parameters only for readers, and a program's macros may have made two of them alike.
  if (name === undefined || isLibraryFile(name.span.file)) return variable;
  declareName(checker, name, variable);
  checker.symbols?.declareName(name, node.span);
  if (node.listed !== undefined) checker.symbols?.use(node.listed.span, variable);
  return variable;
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
    outermost?.kind === "array"
      ? [{ ...outermost, length: undefined, hasWords: false }, ...inner]
      : declarator.derivations;
  const written = applyDeclarator(checker, resolveSpecifiers(checker, specifiers), { derivations });
  if (outermost?.kind === "array") checkUnusedLength(checker, outermost);
  refuseAttribute(checker, readAttributes(checker, "parameter", written, specifiers, declarator).refused);
  if (written.kind === "void") return wrongType(checker, span, messages.voidVariable(declarator.name?.text ?? "void"));
  const isPointer = written.kind === "array" || written.kind === "function";
  return isPointer ? pointerTo(written.kind === "array" ? written.element : written) : written;
}

/** The first length is no part of a parameter's type, so only its effects matter. */
function checkUnusedLength(checker: Checker, { length, span }: ast.ArrayDerivation): void {
  if (length === undefined || length === "*") return;
  const value = checker.having({ isLenient: true }, () => checker.inScope(() => checkInteger(checker, length)));
  if (value.kind === "integer" && value.value < 0n) checker.warning(value.span, messages.negativeLength(value.value));
  if (hasEffects(value) && !contains(value, anyInvalid)) checker.lengths?.push({ kind: "expression", value, span });
}

/** Brings a function's parameters into the current scope. A name that is repeated has been reported. */
export function declareParameters(checker: Checker, node: ast.FunctionDeclaration): ParameterList {
  const [derivation] = node.declarator.derivations;
  const list = derivation.kind === "function" ? checker.parameterLists.get(derivation) : undefined;
  for (const variable of list?.parameters ?? []) {
    if (variable.name !== "") checker.names.declare(variable.name, variable.span, variable);
    requireSize(checker, variable);
  }
  checker.symbols?.offerParameters(list?.parameters ?? [], node);
  return list ?? { parameters: [], lengths: [] };
}

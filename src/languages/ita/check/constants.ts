/** Gathers the enumerators and the macros that a library may export. */
import { isLibraryFile } from "../preprocessor/files.ts";
import type * as ast from "../syntax/ast.ts";
import type { Checker } from "./checker.ts";
import { checkValue } from "./conversions.ts";
import type { Expression } from "./tree.ts";
import type { Type } from "./types.ts";

export function offerEnumerator(checker: Checker, { text: name, span }: ast.Name, value: bigint, type: Type): void {
  const { session, unit } = checker;
  const isVisible = checker.atFileScope && checker.class === undefined && checker.access === "public";
  if (session.options.library && isVisible && !isLibraryFile(span.file))
    session.program.constants.push({ name, span, unit, value: { kind: "integer", value, type, span } });
}

function isLiteral(node: Expression): boolean {
  if (node.kind === "address") return node.operand.kind === "string";
  return node.kind === "float" || (node.kind === "integer" && node.type.kind !== "class");
}

/** Call it at the end of the unit. A macro that is no constant expression is passed over. */
export function offerMacros(checker: Checker, macros: ast.Unit["macros"]): void {
  const { session, unit } = checker;
  for (const { name, value: node } of macros) {
    const value = checker.silently(() => checker.having({ foldsConstants: true }, () => checkValue(checker, node)));
    if (isLiteral(value)) session.program.constants.push({ name: name.text, span: name.span, unit, value });
  }
}

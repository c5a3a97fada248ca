/** What can still be learnt from code that does not parse. */
import type * as ast from "../syntax/ast.ts";
import { type Checker, Code } from "./checker.ts";
import { checkItems } from "./statements.ts";

/** A declaration that is lost must still hide the outer ones of its names. */
function declareUnknown(checker: Checker, names: readonly ast.Name[]): void {
  for (const { text, span } of names) checker.names.declare(text, span, { kind: "unknown" });
}

/** The body may be anything's, so only its names are of use. */
function readBody(checker: Checker, { body, names, span }: ast.ErrorNode): void {
  if (body === undefined) return;
  checker.forNamesOnly(() => {
    const code = new Code(checker.code?.routine);
    checker.inCode(
      code,
      () => {
        declareUnknown(checker, names);
        checkItems(checker, code, body.items);
      },
      span,
    );
  });
}

export function checkErrorNode(checker: Checker, node: ast.ErrorNode): void {
  if (checker.code !== undefined) declareUnknown(checker, node.names);
  readBody(checker, node);
}

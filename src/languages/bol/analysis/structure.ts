/** Pairs `if`, `else` and `end-if` lines. */
import type { Span } from "../../../source/span.ts";
import type { IfLine, Line, SimpleLine } from "../syntax/ast.ts";

export interface Conditional {
  readonly kind: "conditional";
  readonly test: IfLine;
  readonly whenTrue: SimpleLine[];
  readonly whenFalse: SimpleLine[];
  readonly span: Span;
}

export type Statement = SimpleLine | Conditional;

/** Gives undefined if the lines do not pair up, or nest, as an edit may leave them. */
export function structure(lines: readonly Line[]): Statement[] | undefined {
  const body: Statement[] = [];
  let open: Conditional | undefined;
  let current: Statement[] = body;
  for (const line of lines) {
    if (line.kind === "if") {
      if (open !== undefined) return undefined;
      open = { kind: "conditional", test: line, whenTrue: [], whenFalse: [], span: line.span };
      body.push(open);
      current = open.whenTrue;
    } else if (line.kind === "else") {
      if (current !== open?.whenTrue) return undefined;
      current = open.whenFalse;
    } else if (line.kind === "end-if") {
      if (open === undefined) return undefined;
      [open, current] = [undefined, body];
    } else {
      current.push(line);
    }
  }
  return open === undefined ? body : undefined;
}

/** The variable that a statement returns, if it returns one. */
export function returnedVariable(statement: Statement | Line | undefined): string | undefined {
  return statement?.kind === "return" && statement.value.kind === "variable" ? statement.value.name : undefined;
}

/** `try`, `catch` and `throw`. */

import { withSuggestion } from "../../../diagnostics/suggest.ts";
import { joinSpans } from "../../../source/span.ts";
import { JumpTarget } from "../../shared/flow.ts";
import { statementMessages as messages } from "../messages/statements.ts";
import type * as ast from "../syntax/ast.ts";
import type { Context } from "./context.ts";
import { checkAs, readVariable } from "./expressions.ts";
import { declare, inScope } from "./names.ts";
import { checkBlock, checkStatements } from "./statements.ts";
import { errorSymbol } from "./symbols.ts";
import { type Catch, ERROR_KINDS, type ErrorKind, type Statement, type Variable } from "./tree.ts";
import { INT, STRING, type Type } from "./types.ts";

function errorKind({ diagnostics, symbols }: Context, { key, text, span }: ast.Name): ErrorKind | undefined {
  const kind = ERROR_KINDS.find((candidate) => candidate.toLowerCase() === key);
  if (kind === undefined) {
    diagnostics.error(span, withSuggestion(messages.unknownError(text, ERROR_KINDS), text, ERROR_KINDS));
  } else {
    symbols?.use(span, errorSymbol(kind));
  }
  return kind;
}

function checkCatch(context: Context, { name, body: block }: ast.Catch, error: ErrorKind): Catch {
  if (name === undefined) return { error, body: checkBlock(context, block) };
  const part = (suffix: string, type: Type): Variable => {
    return {
      name: name.text + suffix,
      span: name.span,
      type,
      owner: context.routine,
      role: "constant",
      startsAssigned: true,
    };
  };
  const caught = { code: part("", INT), message: part(".message", STRING) };
  return inScope(context, joinSpans(name.span, block.span), () => {
    declare(context, name, { kind: "caught", caught, error });
    const body = checkStatements(context, block.statements);
    return { error, caught, isRead: context.unit.scopes.find(name.key)?.used, body };
  });
}

export function checkTry(context: Context, written: ast.StatementOf<"try">): Statement {
  const { flow, diagnostics } = context;
  const [handlers, end] = [new JumpTarget(), new JumpTarget()];
  flow.mayJump(handlers);
  const body = checkBlock({ ...context, handlers }, written.body);
  flow.mayJump(handlers);
  flow.jump(end);
  const taken = new Set<ErrorKind | undefined>();
  const catches = written.catches.map((clause) => {
    const kind = clause.error && errorKind(context, clause.error);
    if (clause.error && kind !== undefined && (taken.has(kind) || taken.has("Error"))) {
      diagnostics.warning(clause.error.span, messages.unreachableCatch(kind));
    }
    taken.add(kind);
    flow.land(handlers);
    const checked = checkCatch(context, clause, kind ?? "Error");
    flow.jump(end);
    return checked;
  });
  flow.land(end);
  return { kind: "try", body, catches, span: written.span };
}

function checkThrown(context: Context, { value, span }: ast.StatementOf<"throw">): Statement[] {
  const meaning = value.kind === "name" ? context.unit.scopes.use(value.name.key, value.span)?.meaning : undefined;
  if (meaning?.kind === "caught") {
    const { code, message } = meaning.caught;
    return [
      { kind: "rethrow", code: readVariable(context, code, span), message: readVariable(context, message, span), span },
    ];
  }
  if (meaning?.kind === "skipped") return [];
  if (value.kind !== "call" || value.arguments.length !== 1 || value.arguments[0].label !== undefined) {
    context.diagnostics.error(value.span, messages.invalidThrow());
    return [];
  }
  const error = errorKind(context, value.callee) ?? "Error";
  return [{ kind: "throw", error, message: checkAs(context, value.arguments[0].value, STRING), span }];
}

export function checkThrow(context: Context, written: ast.StatementOf<"throw">): Statement[] {
  const statements = checkThrown(context, written);
  context.flow.stop();
  return statements;
}

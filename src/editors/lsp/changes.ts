/** The requests that are answered with edits. */
import * as lsp from "vscode-languageserver/node";
import { format } from "../../ide/format/index.ts";
import { cannotFormat } from "../../ide/messages.ts";
import { comparePoints, type Range } from "../../ide/positions.ts";
import { problems } from "../../ide/problems.ts";
import { prepareRename, type Refused, rename } from "../../ide/rename.ts";
import { diagnosticOf } from "./diagnostics.ts";
import type { Session } from "./session.ts";

function refuse({ reason }: Refused): never {
  throw new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, reason);
}

/** A missing token is marked by an empty range, which a cursor is seldom on, so sharing a line is enough. */
function sharesLine(first: Range, second: Range): boolean {
  return first.start.line <= second.end.line && second.start.line <= first.end.line;
}

function isInside(inner: Range, outer: Range): boolean {
  return comparePoints(outer.start, inner.start) <= 0 && comparePoints(inner.start, outer.end) <= 0;
}

export function answerChanges(session: Session): void {
  const { connection } = session;
  connection.onPrepareRename(({ textDocument: { uri }, position }) =>
    session.answer(uri, async (analysis) => {
      const target = await prepareRename(session.workspace, analysis, position);
      return target.kind === "refused" ? refuse(target) : { range: target.range, placeholder: target.name };
    }),
  );
  connection.onRenameRequest(({ textDocument: { uri }, position, newName }) =>
    session.answer(uri, async (analysis) => {
      const result = await rename(session.workspace, analysis, position, newName);
      return result.kind === "refused" ? refuse(result) : session.workspaceEditOf(result.edits);
    }),
  );
  connection.onCodeAction(({ textDocument: { uri }, range }) =>
    session.answer(uri, (analysis) =>
      problems(analysis).flatMap((problem): lsp.CodeAction[] => {
        const { fix, path } = problem;
        if (fix === undefined || path !== analysis.file.path || !sharesLine(problem.range, range)) return [];
        const [diagnostics, edit] = [[diagnosticOf(session, analysis, problem)], session.workspaceEditOf(fix.edits)];
        const isPreferred = isInside(range, problem.range);
        return [{ title: fix.title, kind: lsp.CodeActionKind.QuickFix, diagnostics, edit, isPreferred }];
      }),
    ),
  );
  connection.onDocumentFormatting(({ textDocument: { uri } }) =>
    session.answer(uri, async ({ subject }) => {
      const text = session.open.get(uri)?.getText();
      const result = text === undefined ? undefined : await format(subject, text, session.workspace.read);
      if (result?.kind !== "errors") return result?.edits.map(({ range, text: newText }) => ({ range, newText }));
      const message = cannotFormat(result.errors[0])[subject.options.locale];
      await connection.sendNotification(lsp.ShowMessageNotification.type, { type: lsp.MessageType.Warning, message });
      return undefined;
    }),
  );
}

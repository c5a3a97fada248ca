/** The requests that change nothing. */
import * as lsp from "vscode-languageserver/node";
import { complete, followsSelector, type Suggestion } from "../../ide/completion.ts";
import { highlights } from "../../ide/highlighting.ts";
import { hover } from "../../ide/hover.ts";
import { definitions, localReferences, references } from "../../ide/navigation.ts";
import { type OutlineEntry, outline } from "../../ide/outline.ts";
import { signatureHelp } from "../../ide/signature-help.ts";
import { unitsOf } from "../../ide/units.ts";
import { UNITS_REQUEST } from "./extensions.ts";
import { KINDS, tokenOf } from "./kinds.ts";
import { markupOf } from "./markup.ts";
import type { Session } from "./session.ts";

function itemOf({ label, kind, signature, comment }: Suggestion, rank: number): lsp.CompletionItem {
  return {
    label,
    kind: kind === "keyword" ? lsp.CompletionItemKind.Keyword : KINDS[kind].item,
    detail: signature,
    documentation: comment,
    sortText: String(rank).padStart(5, "0"),
  };
}

function treeOf({ name, kind, signature, range, nameRange, children }: OutlineEntry): lsp.DocumentSymbol {
  const detail = signature.replace(/\s+/g, " ");
  return { name, kind: KINDS[kind].outline, detail, range, selectionRange: nameRange, children: children.map(treeOf) };
}

function listOf(entries: readonly OutlineEntry[], uri: string, containerName?: string): lsp.SymbolInformation[] {
  return entries.flatMap(({ name, kind, range, children }) => [
    { name, kind: KINDS[kind].outline, location: { uri, range }, containerName },
    ...listOf(children, uri, name),
  ]);
}

function answerNavigation(session: Session): void {
  const { connection } = session;
  connection.onDefinition(({ textDocument: { uri }, position }) =>
    session.answer(uri, async (analysis) =>
      (await definitions(session.workspace, analysis, position)).map((found) => session.locationOf(found)),
    ),
  );
  connection.onReferences(({ textDocument: { uri }, position, context }) =>
    session.answer(uri, async (analysis) =>
      (await references(session.workspace, analysis, position))
        .filter(({ isDeclaration }) => context?.includeDeclaration !== false || !isDeclaration)
        .map((found) => session.locationOf(found)),
    ),
  );
  connection.onDocumentHighlight(({ textDocument: { uri }, position }) =>
    session.answer(uri, (analysis) => localReferences(analysis, position).map(({ range }) => ({ range }))),
  );
  connection.onDocumentSymbol(({ textDocument: { uri } }) =>
    session.answer<lsp.DocumentSymbol[] | lsp.SymbolInformation[]>(uri, (analysis) =>
      session.capabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
        ? outline(analysis).map(treeOf)
        : listOf(outline(analysis), uri),
    ),
  );
  connection.onRequest(UNITS_REQUEST, ({ uri }: lsp.TextDocumentIdentifier) =>
    session.answer(uri, (analysis) => unitsOf(session.workspace, analysis)),
  );
}

export function answerQuestions(session: Session): void {
  const { connection } = session;
  answerNavigation(session);
  connection.onHover(({ textDocument: { uri }, position }) =>
    session.answer(uri, (analysis) => {
      const found = hover(analysis, position);
      const takesMarkdown = session.capabilities.textDocument?.hover?.contentFormat?.includes("markdown") ?? false;
      return (
        found && { range: found.range, contents: markupOf(found.cards, analysis.subject.language.name, takesMarkdown) }
      );
    }),
  );
  connection.onCompletion(({ textDocument: { uri }, position, context }) =>
    session.answer(uri, async (analysis) => {
      const isTriggered = context?.triggerKind === lsp.CompletionTriggerKind.TriggerCharacter;
      if (isTriggered && !followsSelector(analysis, position)) return [];
      return (await complete(session.workspace, analysis, position)).suggestions.map(itemOf);
    }),
  );
  connection.onSignatureHelp(({ textDocument: { uri }, position }) =>
    session.answer(uri, (analysis) => {
      const help = signatureHelp(analysis, position);
      const takesOffsets =
        session.capabilities.textDocument?.signatureHelp?.signatureInformation?.parameterInformation
          ?.labelOffsetSupport;
      const signatures = help?.signatures.map(
        ({ label, parameters, comment }): lsp.SignatureInformation => ({
          label,
          documentation: comment,
          parameters: parameters.map(([start, end]) => ({
            label: takesOffsets ? [start, end] : label.slice(start, end),
          })),
        }),
      );
      return signatures && { ...help, signatures };
    }),
  );
  connection.languages.semanticTokens.on(async ({ textDocument: { uri } }) => {
    const builder = new lsp.SemanticTokensBuilder();
    for (const each of (await session.answer(uri, highlights)) ?? []) {
      builder.push(each.line, each.character, each.length, ...tokenOf(each));
    }
    return { data: builder.build().data };
  });
}

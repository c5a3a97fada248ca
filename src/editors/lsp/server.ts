/** The language server: `src/ide` in the terms of the Language Server Protocol. */
import * as lsp from "vscode-languageserver/node";
import type { CompilerOptions } from "../../compiler/options.ts";
import { platform } from "../../host/node/platform.ts";
import { answerChanges } from "./changes.ts";
import { Publisher } from "./diagnostics.ts";
import { pathOfFile } from "./documents.ts";
import { LEGEND } from "./kinds.ts";
import { answerQuestions } from "./questions.ts";
import { Session } from "./session.ts";
import { fieldOf, localeNamed, withSettings } from "./settings.ts";

export interface ServerSetup {
  readonly options: CompilerOptions;
  readonly version: string;
  /** Whether the user asked for `options.locale`, which then wins over the editor's own. */
  readonly isLocaleFixed: boolean;
}

const CAPABILITIES: lsp.ServerCapabilities = {
  positionEncoding: lsp.PositionEncodingKind.UTF16,
  textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  documentSymbolProvider: true,
  renameProvider: { prepareProvider: true },
  // The last characters of the languages' selectors.
  completionProvider: { triggerCharacters: [".", ">", "$"] },
  signatureHelpProvider: { triggerCharacters: ["(", ","] },
  codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix] },
  documentFormattingProvider: true,
  semanticTokensProvider: { legend: LEGEND, full: true },
};

export function serve(input: NodeJS.ReadableStream, output: NodeJS.WritableStream, setup: ServerSetup): void {
  const connection = lsp.createConnection(input, output);
  const session = new Session(connection);
  const publisher = new Publisher(session);
  const root = (): string => session.documents.roots.at(0) ?? platform().portablePath(process.cwd());
  let initial = setup.options;

  connection.onInitialize(({ capabilities, locale, workspaceFolders, rootUri, initializationOptions }) => {
    const folders = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    session.documents.roots = folders.filter((uri) => uri.startsWith("file:")).map(pathOfFile);
    session.capabilities = capabilities ?? {};
    const spoken = (setup.isLocaleFixed ? undefined : localeNamed(locale)) ?? setup.options.locale;
    initial = withSettings({ ...setup.options, locale: spoken }, initializationOptions, root());
    session.configure(initial);
    return { capabilities: CAPABILITIES, serverInfo: { name: "cruzeiro", version: setup.version } };
  });
  connection.onDidChangeConfiguration(({ settings }) => {
    session.configure(withSettings(initial, fieldOf(settings, "cruzeiro"), root()));
    publisher.refresh();
  });
  connection.onDidChangeWatchedFiles(() => publisher.refresh());
  session.open.onDidChangeContent(({ document }) => publisher.refresh(document.uri));
  session.open.onDidSave(() => publisher.refresh());
  session.open.onDidClose(() => publisher.refresh());
  connection.onShutdown(() => session.libraryCopies.remove());
  input.on("end", () => session.libraryCopies.remove());
  answerQuestions(session);
  answerChanges(session);
  session.open.listen(connection);
  connection.listen();
}

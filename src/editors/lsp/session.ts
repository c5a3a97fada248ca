/** What the parts of the server share. */

import * as lsp from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { CompilerOptions } from "../../compiler/options.ts";
import type { Analysis } from "../../ide/analysis.ts";
import type { Destination } from "../../ide/navigation.ts";
import type { FileEdit } from "../../ide/positions.ts";
import { Workspace } from "../../ide/workspace.ts";
import { groupBy } from "../../languages/shared/maps.ts";
import { Documents } from "./documents.ts";
import { LibraryCopies } from "./library-copies.ts";

export class Session {
  readonly open = new lsp.TextDocuments(TextDocument);
  readonly documents = new Documents(this.open);
  readonly libraryCopies = new LibraryCopies();
  capabilities: lsp.ClientCapabilities = {};
  workspace = new Workspace(this.documents);

  constructor(readonly connection: lsp.Connection) {}

  configure(options: CompilerOptions): void {
    this.workspace = new Workspace(this.documents, options);
  }

  /** Null for a document in none of our languages. A fault of ours is logged, and costs only this one answer. */
  async answer<Result>(
    uri: string,
    ask: (analysis: Analysis) => Result | undefined | Promise<Result | undefined>,
  ): Promise<Result | null> {
    try {
      const analysis = await this.workspace.analyse(this.documents.pathOf(uri));
      return (analysis && (await ask(analysis))) ?? null;
    } catch (error) {
      if (error instanceof lsp.ResponseError) throw error;
      this.connection.console.error(`${uri}: ${error instanceof Error ? error.message : error}`);
      return null;
    }
  }

  locationOf({ path, range, libraryText }: Destination): lsp.Location {
    return {
      uri: libraryText === undefined ? this.documents.uriOf(path) : this.libraryCopies.uriOf(path, libraryText),
      range,
    };
  }

  workspaceEditOf(edits: readonly FileEdit[]): lsp.WorkspaceEdit {
    const changes = [...groupBy(edits, ({ path }) => path)].map(([path, own]) => [
      this.documents.uriOf(path),
      own.map(({ range, text }): lsp.TextEdit => ({ range, newText: text })),
    ]);
    return { changes: Object.fromEntries(changes) };
  }
}

/** Keeps the editor's errors and warnings in step with the text. */

import * as lsp from "vscode-languageserver/node";
import { HELP, NOTE } from "../../diagnostics/render.ts";
import type { Analysis } from "../../ide/analysis.ts";
import { destinationOf } from "../../ide/navigation.ts";
import { type Problem, problems } from "../../ide/problems.ts";
import { distinct } from "../../ide/symbol-index.ts";
import { entry } from "../../languages/shared/maps.ts";
import type { Session } from "./session.ts";

export function diagnosticOf(session: Session, analysis: Analysis, problem: Problem): lsp.Diagnostic {
  const { range, severity, code, message, help, notes } = problem;
  const { locale } = analysis.subject.options;
  const remarks = notes.filter(({ span }) => span === undefined).map((note) => `${NOTE[locale]}: ${note.message}`);
  return {
    range,
    severity: severity === "error" ? lsp.DiagnosticSeverity.Error : lsp.DiagnosticSeverity.Warning,
    code,
    source: "cruzeiro",
    message: [message, ...(help === undefined ? [] : [`${HELP[locale]}: ${help}`]), ...remarks].join("\n"),
    relatedInformation: notes.flatMap(({ span, message }) =>
      span === undefined ? [] : { location: session.locationOf(destinationOf([analysis], span)), message },
    ),
    ...(/^(unused|unreachable)/.test(code) && { tags: [lsp.DiagnosticTag.Unnecessary] }),
  };
}

export class Publisher {
  /** By the document that was checked, and then by the document that each is in. */
  readonly #found = new Map<string, Map<string, lsp.Diagnostic[]>>();
  /** What each document was last told, as text. */
  readonly #sent = new Map<string, string>();
  /** The documents to check again, the one just edited first. */
  #waiting: string[] = [];
  #isWorking = false;

  constructor(private readonly session: Session) {}

  /** Any open document may include the one that changed. Those that do not are not checked again. */
  refresh(changed?: string): void {
    const { open } = this.session;
    const closed = [...this.#found.keys()].filter((uri) => open.get(uri) === undefined);
    this.#waiting = [...new Set([...(changed === undefined ? [] : [changed]), ...closed, ...open.keys()])];
    if (changed !== undefined) this.#sent.delete(changed);
    if (!this.#isWorking) void this.#work();
  }

  /** It yields before each check, so that a burst of keystrokes costs one, and requests need not wait for them all. */
  async #work(): Promise<void> {
    this.#isWorking = true;
    while (this.#waiting.length > 0) {
      await new Promise((resolve) => setTimeout(resolve));
      const uri = this.#waiting.shift();
      if (uri !== undefined) await this.#check(uri);
    }
    this.#isWorking = false;
  }

  async #check(uri: string): Promise<void> {
    const { session } = this;
    const version = session.open.get(uri)?.version;
    const isChecked = version !== undefined && !session.libraryCopies.has(session.documents.pathOf(uri));
    const found = isChecked ? await session.answer(uri, (analysis) => this.#byDocument(analysis)) : null;
    if (session.open.get(uri)?.version !== version) return;
    const touched = new Set([uri, ...(this.#found.get(uri)?.keys() ?? []), ...(found?.keys() ?? [])]);
    if (found === null) this.#found.delete(uri);
    else this.#found.set(uri, found);
    for (const each of touched) this.#send(each);
  }

  #byDocument(analysis: Analysis): Map<string, lsp.Diagnostic[]> {
    const found = new Map<string, lsp.Diagnostic[]>();
    for (const problem of problems(analysis)) {
      const uri = this.session.documents.uriOf(problem.path);
      entry(found, uri, () => []).push(diagnosticOf(this.session, analysis, problem));
    }
    return found;
  }

  #send(uri: string): void {
    const all = [...this.#found.values()].flatMap((byDocument) => byDocument.get(uri) ?? []);
    const diagnostics = distinct(all, ({ range, code }) => JSON.stringify([range, code]));
    const text = JSON.stringify(diagnostics);
    if (this.#sent.get(uri) === text) return;
    this.#sent.set(uri, text);
    void this.session.connection.sendDiagnostics({ uri, version: this.session.open.get(uri)?.version, diagnostics });
  }
}

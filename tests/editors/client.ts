/** Drives the built `cruzeiro lsp` over its protocol. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { createMessageConnection, type Diagnostic } from "vscode-languageserver/node";
import { inScratchFolder } from "../support/scratch.ts";

const CAPABILITIES = {
  textDocument: {
    hover: { contentFormat: ["markdown"] },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
  },
};

export async function startServer(folder: string, parameters: object = {}, command = resolve("bin/cruzeiro.js")) {
  const child = spawn(process.execPath, [command, "lsp", "--stdio"], {
    cwd: folder,
    env: { ...process.env, LC_ALL: "C" },
  });
  const connection = createMessageConnection(child.stdout, child.stdin);
  const uriOf = (name: string) => (name.includes(":") ? name : pathToFileURL(join(folder, name)).href);
  const published = new Map<string, { version?: number; diagnostics: Diagnostic[] }>();
  const shown: string[] = [];
  const logged: string[] = [];
  const versions = new Map<string, number>();
  let wake = () => {};
  connection.onNotification("textDocument/publishDiagnostics", (report) => {
    published.set(report.uri, report);
    wake();
  });
  connection.onNotification("window/showMessage", ({ message }) => void shown.push(message));
  connection.onNotification("window/logMessage", ({ message }) => void logged.push(message));
  connection.listen();
  const { capabilities } = await connection.sendRequest("initialize", {
    processId: null,
    rootUri: pathToFileURL(folder).href,
    capabilities: CAPABILITIES,
    ...parameters,
  });
  await connection.sendNotification("initialized", {});

  /** Waits for a report on the document's present text that `accepts`. */
  async function diagnostics(name: string, accepts = (_: Diagnostic[]) => true): Promise<Diagnostic[]> {
    for (;;) {
      const report = published.get(uriOf(name));
      if (report && report.version === versions.get(name) && accepts(report.diagnostics)) return report.diagnostics;
      await new Promise<void>((resolve, reject) => {
        const timer = setTimeout(() => reject(new Error(`${name}: ${JSON.stringify(report)} ${logged}`)), 60_000);
        wake = () => resolve(clearTimeout(timer));
      });
    }
  }

  return {
    child,
    connection,
    capabilities,
    shown,
    logged,
    uriOf,
    diagnostics,
    open(name: string, text: string, languageId = "") {
      versions.set(name, 1);
      return connection.sendNotification("textDocument/didOpen", {
        textDocument: { uri: uriOf(name), languageId, version: 1, text },
      });
    },
    change(name: string, text: string, range?: object) {
      versions.set(name, (versions.get(name) ?? 0) + 1);
      const textDocument = { uri: uriOf(name), version: versions.get(name) };
      return connection.sendNotification("textDocument/didChange", { textDocument, contentChanges: [{ text, range }] });
    },
    close(name: string) {
      versions.delete(name);
      return connection.sendNotification("textDocument/didClose", { textDocument: { uri: uriOf(name) } });
    },
    ask: (method: string, name: string, rest: object = {}) =>
      connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: uriOf(name) }, ...rest }),
    /** Gives the exit status. */
    async stop() {
      const exit = once(child, "exit");
      await connection.sendRequest("shutdown");
      await connection.sendNotification("exit");
      connection.dispose();
      return (await exit)[0];
    },
  };
}

export type Server = Awaited<ReturnType<typeof startServer>>;

/** The server must end well, and have had no fault of its own. */
export function withServer(
  files: Record<string, string | Uint8Array>,
  use: (server: Server) => Promise<void>,
  parameters?: object,
) {
  return inScratchFolder(files, async (folder) => {
    const server = await startServer(folder, parameters);
    try {
      await use(server);
      const status = await server.stop();
      if (status !== 0 || server.logged.length > 0) throw new Error(`status ${status}: ${server.logged}`);
    } finally {
      server.child.kill();
    }
  });
}

/** The place just after the first `before` in a text, less `back` units. */
export function after(text: string, before: string, back = 0) {
  if (!text.includes(before)) throw new Error(`the text has no ${before}`);
  const lines = text.slice(0, text.indexOf(before) + before.length - back).split(/\r?\n/);
  return { line: lines.length - 1, character: lines[lines.length - 1].length };
}

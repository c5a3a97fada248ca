/** The VS Code extension: it starts the language server when a file first needs it, and runs and debugs programs. */
import { dirname, extname, resolve } from "node:path";
import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import type { Locale } from "../../diagnostics/text.ts";
import { LANGUAGES } from "../../languages/registry.ts";
import { UNITS_REQUEST } from "../lsp/extensions.ts";
import { localeNamed } from "../lsp/settings.ts";
import { adapterCommandOf, type Program } from "./command.ts";
import { startProgram } from "./run.ts";
import { AS_NODE, COMMAND_PATH, DEBUGGER_TYPE, RUN_COMMAND, type Settings, USUAL_LAUNCH } from "./settings.ts";
import { WORDS } from "./words.ts";

function rootFolder(): string | undefined {
  return vscode.workspace.workspaceFolders?.at(0)?.uri.fsPath;
}

/** The adapter starts in the program's folder, where a path from the workspace would mean something else. */
function withWholePaths(given: vscode.DebugConfiguration): vscode.DebugConfiguration {
  const cwd = given.cwd && resolve(rootFolder() ?? "", given.cwd);
  return { ...given, cwd, program: [given.program].flat().map((path) => resolve(cwd ?? rootFolder() ?? "", path)) };
}

class Extension {
  #client: Promise<LanguageClient> | undefined;
  #terminal: vscode.Terminal | undefined;

  constructor(private readonly context: vscode.ExtensionContext) {}

  get #settings(): Settings {
    return vscode.workspace.getConfiguration().get("cruzeiro") as Settings;
  }

  get #languageIds(): string[] {
    return [...LANGUAGES.map(({ name }) => name), ...(this.#settings.useForC ? ["c"] : [])];
  }

  get #locale(): Locale {
    return localeNamed(this.#settings.locale) ?? localeNamed(vscode.env.language) ?? "en";
  }

  notice(document: vscode.TextDocument): void {
    const isAskedFor = this.#settings.useForLL && /\.ll$/i.test(document.fileName) && document.languageId !== "ll";
    if (isAskedFor) void vscode.languages.setTextDocumentLanguage(document, "ll");
    if (this.#languageIds.includes(document.languageId)) this.#client ??= this.#startClient();
  }

  async restart(): Promise<void> {
    await this.stop();
    for (const document of vscode.workspace.textDocuments) this.notice(document);
  }

  async stop(): Promise<void> {
    const client = this.#client;
    this.#client = undefined;
    await (await client)?.dispose();
  }

  async run(uri = vscode.window.activeTextEditor?.document.uri): Promise<void> {
    const program = await this.#programOf(uri);
    if (program === undefined) return;
    this.#terminal?.dispose();
    this.#terminal = startProgram(this.context, program, this.#settings, this.#locale);
    this.#terminal.show();
  }

  /** F5 with no `launch.json` gives an empty configuration, which then is for the file being edited. */
  async completeLaunch(given: vscode.DebugConfiguration): Promise<vscode.DebugConfiguration | undefined> {
    const program = given.program ?? (await this.#programOf(vscode.window.activeTextEditor?.document.uri))?.paths;
    return (
      program && { ...USUAL_LAUNCH, interactive: true, internalConsoleOptions: "openOnSessionStart", ...given, program }
    );
  }

  async adapterFor({ configuration }: vscode.DebugSession): Promise<vscode.DebugAdapterExecutable> {
    const paths: string[] = configuration.program;
    const { languageId: chosen } = await vscode.workspace.openTextDocument(paths[0]);
    const languageId = this.#languageIds.includes(chosen) ? chosen : extname(paths[0]).slice(1);
    const program = { paths, languageId, root: rootFolder() };
    const words = [
      this.context.asAbsolutePath(COMMAND_PATH),
      ...adapterCommandOf(program, this.#settings, this.#locale),
    ];
    return new vscode.DebugAdapterExecutable(process.execPath, words, { cwd: dirname(paths[0]), env: AS_NODE });
  }

  /** Saves all files first. */
  async #programOf(uri: vscode.Uri | undefined): Promise<Program | undefined> {
    if (uri === undefined) return undefined;
    const { isUntitled, languageId } = await vscode.workspace.openTextDocument(uri);
    if (isUntitled) return void vscode.window.showInformationMessage(WORDS.saveFirst[this.#locale]);
    await vscode.workspace.saveAll();
    const client = await this.#client;
    const units = await client?.sendRequest<string[] | null>(UNITS_REQUEST, { uri: uri.toString() });
    return { paths: units ?? [uri.fsPath], languageId, root: rootFolder() };
  }

  async #startClient(): Promise<LanguageClient> {
    const { includeDirectories, defines } = this.#settings;
    const args = [this.context.asAbsolutePath(COMMAND_PATH), "lsp"];
    const server = { command: process.execPath, args, options: { env: { ...process.env, ...AS_NODE } } };
    const extensions = LANGUAGES.flatMap((each) => [...each.extensions, ...(each.headerExtensions ?? [])]);
    const watcher = vscode.workspace.createFileSystemWatcher(`**/*{${extensions}}`);
    this.context.subscriptions.push(watcher);
    const client = new LanguageClient("cruzeiro", "Cruzeiro", server, {
      documentSelector: this.#languageIds.flatMap((language) =>
        ["file", "untitled"].map((scheme) => ({ language, scheme })),
      ),
      initializationOptions: { includeDirectories, defines, locale: this.#locale },
      synchronize: { fileEvents: watcher },
    });
    await client.start();
    return client;
  }
}

export function activate(context: vscode.ExtensionContext): void {
  const extension = new Extension(context);
  context.subscriptions.push(
    vscode.commands.registerCommand(RUN_COMMAND, (uri?: vscode.Uri) => extension.run(uri)),
    vscode.debug.registerDebugConfigurationProvider(DEBUGGER_TYPE, {
      resolveDebugConfiguration: (_, given) => extension.completeLaunch(given),
      resolveDebugConfigurationWithSubstitutedVariables: (_, given) => withWholePaths(given),
    }),
    vscode.debug.registerDebugAdapterDescriptorFactory(DEBUGGER_TYPE, {
      createDebugAdapterDescriptor: (session) => extension.adapterFor(session),
    }),
    vscode.workspace.onDidOpenTextDocument((document) => extension.notice(document)),
    vscode.workspace.onDidChangeConfiguration(
      (change) => change.affectsConfiguration("cruzeiro") && extension.restart(),
    ),
    { dispose: () => extension.stop() },
  );
  void extension.restart();
}

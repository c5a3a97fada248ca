/** The Run button. No shell comes between, so a file's name is only ever a name. */
import { dirname, relative, resolve } from "node:path";
import * as vscode from "vscode";
import type { Locale } from "../../diagnostics/text.ts";
import { platform } from "../../host/node/platform.ts";
import { AS_NODE, COMMAND_PATH, LAUNCHER_PATH, type Settings } from "./settings.ts";
import { SimpleTerminal } from "./simple-terminal.ts";

export interface Program {
  /** The main file first. */
  readonly paths: readonly string[];
  readonly languageId: string;
}

/** The words after `cruzeiro`, for a run in the main file's folder. */
function commandOf({ paths, languageId }: Program, settings: Settings, locale: Locale): string[] {
  const folder = dirname(paths[0]);
  const root = vscode.workspace.workspaceFolders?.at(0)?.uri.fsPath ?? folder;
  const includes = settings.includeDirectories.flatMap((each) => ["-I", resolve(root, each)]);
  const defines = Object.entries(settings.defines).flatMap(([name, value]) => ["-D", `${name}=${value}`]);
  const files = paths.map((path) => relative(folder, path).replace(/^-/, "./-"));
  return ["run", "--lang", languageId, "--locale", locale, ...includes, ...defines, ...files, ...settings.runArguments];
}

export function startProgram(
  context: vscode.ExtensionContext,
  program: Program,
  settings: Settings,
  locale: Locale,
): vscode.Terminal {
  const words = [context.asAbsolutePath(COMMAND_PATH), ...commandOf(program, settings, locale)];
  const [name, cwd] = ["Cruzeiro", dirname(program.paths[0])];
  if (settings.simpleTerminal || platform().hasConsole) {
    return vscode.window.createTerminal({ name, pty: new SimpleTerminal(words, cwd, locale) });
  }
  const shellArgs = [context.asAbsolutePath(LAUNCHER_PATH), locale, ...words];
  return vscode.window.createTerminal({
    name,
    cwd,
    shellPath: process.execPath,
    shellArgs,
    env: AS_NODE,
    isTransient: true,
  });
}

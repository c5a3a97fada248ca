/** The Run button. No shell comes between, so a file's name is only ever a name. */
import { dirname } from "node:path";
import * as vscode from "vscode";
import type { Locale } from "../../diagnostics/text.ts";
import { platform } from "../../host/node/platform.ts";
import { commandOf, type Program } from "./command.ts";
import { AS_NODE, COMMAND_PATH, LAUNCHER_PATH, type Settings } from "./settings.ts";
import { SimpleTerminal } from "./simple-terminal.ts";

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

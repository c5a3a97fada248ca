/** The extension's settings, as the manifest declares them under `cruzeiro`. */
export interface Settings {
  readonly useForC: boolean;
  readonly useForLL: boolean;
  readonly locale: "auto" | "en" | "pt";
  readonly includeDirectories: readonly string[];
  readonly defines: Readonly<Record<string, string>>;
  readonly checked: boolean;
  readonly runArguments: readonly string[];
  readonly simpleTerminal: boolean;
}

export const RUN_COMMAND = "cruzeiro.run";
export const DEBUGGER_TYPE = "cruzeiro";
export const USUAL_LAUNCH = { type: DEBUGGER_TYPE, request: "launch", name: "Cruzeiro" } as const;

/** Where the extension keeps the command, and the script that shows its status. */
export const COMMAND_PATH = "cruzeiro/bin/cruzeiro.js";
export const LAUNCHER_PATH = "launcher.cjs";

/** With it the editor's own program runs as Node, so that nobody need install that. */
export const AS_NODE = { ELECTRON_RUN_AS_NODE: "1" } as const;

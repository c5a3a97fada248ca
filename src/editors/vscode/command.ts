/** What Run and F5 ask of `cruzeiro`. */
import { dirname, relative, resolve } from "node:path";
import type { Locale } from "../../diagnostics/text.ts";
import type { Settings } from "./settings.ts";

export interface Program {
  /** The main file first. */
  readonly paths: readonly string[];
  readonly languageId: string;
  /** The workspace's folder, if one is open. */
  readonly root?: string;
}

function optionsOf({ paths, languageId, root }: Program, settings: Settings, locale: Locale): string[] {
  return [
    ...["--lang", languageId, "--locale", locale],
    ...(settings.checked ? ["--checked"] : []),
    ...settings.includeDirectories.flatMap((each) => ["-I", resolve(root ?? dirname(paths[0]), each)]),
    ...Object.entries(settings.defines).flatMap(([name, value]) => ["-D", `${name}=${value}`]),
  ];
}

/** The words after `cruzeiro`, for a run in the main file's folder. */
export function commandOf(program: Program, settings: Settings, locale: Locale): string[] {
  const files = program.paths.map((path) => relative(dirname(program.paths[0]), path).replace(/^-/, "./-"));
  return ["run", ...optionsOf(program, settings, locale), ...files, ...settings.runArguments];
}

/** The same for the debug adapter, which is told the files when the editor launches them. */
export function adapterCommandOf(program: Program, settings: Settings, locale: Locale): string[] {
  return ["debug", "--dap", ...optionsOf(program, settings, locale), ...settings.runArguments];
}

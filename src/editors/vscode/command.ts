/** What the Run button asks of `cruzeiro`. */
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

/** The words after `cruzeiro`, for a run in the main file's folder. */
export function commandOf({ paths, languageId, root }: Program, settings: Settings, locale: Locale): string[] {
  const folder = dirname(paths[0]);
  const options = [
    ...(settings.checked ? ["--checked"] : []),
    ...settings.includeDirectories.flatMap((each) => ["-I", resolve(root ?? folder, each)]),
    ...Object.entries(settings.defines).flatMap(([name, value]) => ["-D", `${name}=${value}`]),
  ];
  const files = paths.map((path) => relative(folder, path).replace(/^-/, "./-"));
  return ["run", "--lang", languageId, "--locale", locale, ...options, ...files, ...settings.runArguments];
}

/** Loads the JavaScript that a program brought with it. Nothing else in the host evaluates any. */

import type { HostScript } from "../ir/host-script.ts";
import { isBun } from "./bun.ts";
import type { Imports } from "./executable.ts";
import type { ExecuteOptions } from "./execute.ts";

type Link = (modules: readonly unknown[], getExports: () => WebAssembly.Exports) => Imports;

const MODULE_PREFIX = "data:text/javascript;charset=utf-8,";

/** A URL that imports as a module with this text. */
export function moduleUrl(text: string): string {
  return MODULE_PREFIX + encodeURIComponent(text);
}

/** Bun takes a long `data:` URL for a file's name that is too long. */
async function importUrl(url: string): Promise<{ readonly default?: unknown }> {
  const text =
    isBun() && url.startsWith(MODULE_PREFIX) ? decodeURIComponent(url.slice(MODULE_PREFIX.length)) : undefined;
  const short = text === undefined ? url : URL.createObjectURL(new Blob([text], { type: "text/javascript" }));
  return import(/* @vite-ignore */ /* webpackIgnore: true */ short);
}

/**
 * Gives `execute` its `imports`. The script's `modules` are URLs, unless `importModule` says how to load them.
 * A failure to load is kept for the run, to be reported as the program's fault.
 */
export async function loadScript(
  script: HostScript | undefined,
  importModule: (path: string) => Promise<unknown> = importUrl,
): Promise<ExecuteOptions["imports"]> {
  if (script === undefined) return undefined;
  try {
    const modules: unknown[] = [];
    for (const path of script.modules) modules.push(await importModule(path));
    const link = (await importUrl(moduleUrl(`export default ${script.source}`))).default as Link;
    return (getExports) => link(modules, getExports);
  } catch (error) {
    return () => {
      throw error;
    };
  }
}

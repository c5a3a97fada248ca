/** Loads the JavaScript that a program brought with it. Nothing else in the host evaluates any. */
import type { HostScript } from "../ir/host-script.ts";
import type { Imports } from "./executable.ts";
import type { ExecuteOptions } from "./execute.ts";

type Link = (modules: readonly unknown[], getExports: () => WebAssembly.Exports) => Imports;

/** A URL that imports as a module with this text. */
export function moduleUrl(text: string): string {
  return `data:text/javascript;charset=utf-8,${encodeURIComponent(text)}`;
}

function importUrl(url: string): Promise<{ readonly default?: unknown }> {
  return import(/* @vite-ignore */ /* webpackIgnore: true */ url);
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

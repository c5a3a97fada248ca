/** Loads the JavaScript that a program brought with it. Nothing else in the host evaluates any. */
import type { HostScript } from "../languages/language.ts";
import type { Imports } from "./executable.ts";
import type { ExecuteOptions } from "./execute.ts";

type Link = (modules: readonly unknown[], getExports: () => WebAssembly.Exports) => Imports;

/** Gives `execute` its `imports`. A failure to load is kept until then, to be reported as the program's fault. */
export async function loadScript(
  script: HostScript | undefined,
  importModule: (path: string) => Promise<unknown>,
): Promise<ExecuteOptions["imports"]> {
  if (script === undefined) return undefined;
  try {
    const modules: unknown[] = [];
    for (const path of script.modules) modules.push(await importModule(path));
    const link: Link = new Function(`"use strict"; return (${script.source}\n);`)();
    return (getExports) => link(modules, getExports);
  } catch (error) {
    return () => {
      throw error;
    };
  }
}

import { SourceFile } from "../../../source/file.ts";
import type { Dialect } from "../syntax/ast.ts";

/** The date and time are fixed, so that one source always gives the same module. */
const STANDARD_MACROS = {
  __STDC__: "1",
  __STDC_HOSTED__: "1",
  __STDC_VERSION__: "199901L",
  __STDC_NO_VLA__: "1",
  __STDC_NO_COMPLEX__: "1",
  __DATE__: '"Jan  1 1970"',
  __TIME__: '"00:00:00"',
  __CRUZEIRO__: "1",
  __wasm__: "1",
  __wasm32__: "1",
  __FUNCTION__: "__func__",
  "_Pragma(text)": "",
};

/** A file that defines each name as its value. */
export function definitionsFile(path: string, definitions: Readonly<Record<string, string>>): SourceFile {
  const lines = Object.entries(definitions).map(([name, value]) => `#define ${name} ${value.replaceAll("\n", " ")}\n`);
  return new SourceFile(path, lines.join(""));
}

export function predefinedMacros(dialect: Dialect): SourceFile {
  return definitionsFile("<built-in>", dialect === "ita" ? { ...STANDARD_MACROS, __ITA__: "1" } : STANDARD_MACROS);
}

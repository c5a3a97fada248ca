import { SourceFile } from "../../../source/file.ts";
import type { Standard } from "../../language.ts";
import type { Dialect } from "../syntax/ast.ts";

/** The paths of the definitions that no file holds. */
export const BUILT_IN = "<built-in>";
export const COMMAND_LINE = "-D";

/** The date and time are fixed, so that one source always gives the same module. */
const STANDARD_MACROS = {
  __STDC__: "1",
  __STDC_HOSTED__: "1",
  __STDC_NO_COMPLEX__: "1",
  __DATE__: '"Jan  1 1970"',
  __TIME__: '"00:00:00"',
  __CRUZEIRO__: "1",
  __wasm__: "1",
  __wasm32__: "1",
  __FUNCTION__: "__func__",
};

const VERSIONS: Readonly<Record<Standard, string | undefined>> = {
  c89: undefined,
  c99: "199901L",
  c11: "201112L",
  c17: "201710L",
  c23: "202000L",
};

/** A file that defines each name as its value. */
export function definitionsFile(path: string, definitions: Readonly<Record<string, string>>): SourceFile {
  const lines = Object.entries(definitions).map(([name, value]) => `#define ${name} ${value.replaceAll("\n", " ")}\n`);
  return new SourceFile(path, lines.join(""));
}

export function predefinedMacros(dialect: Dialect, standard: Standard): SourceFile {
  const version = VERSIONS[standard];
  return definitionsFile(BUILT_IN, {
    ...STANDARD_MACROS,
    ...(version !== undefined && { __STDC_VERSION__: version }),
    ...(dialect === "ita" && { __ITA__: "1" }),
  });
}

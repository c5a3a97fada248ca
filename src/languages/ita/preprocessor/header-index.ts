/** The names in the standard headers, which are written plainly enough to be found without parsing them. */

import { HEADERS } from "../../../../generated/headers.ts";
import type { SourceFile } from "../../../source/file.ts";
import type { ProgramSymbol, SymbolKind } from "../../symbols.ts";
import { librarySummary } from "../messages/library.ts";
import { STANDARD_HEADERS } from "./files.ts";

interface Entry {
  readonly name: string;
  readonly start: number;
}

function blanked(text: string, pattern: RegExp): string {
  return text.replace(pattern, ({ length }) => " ".repeat(length));
}

function namesIn(source: string): Entry[] {
  const text = blanked(source, /\/\*[\s\S]*?\*\/|\/\/.*|\\\n/g);
  const constants = text.matchAll(/(?<=^#define |^enum \{ )\w+/gm);
  const declared = blanked(text, /^#.*|(?<=\{)[^}]*|(?<=\()[^;]*| =[^;]*/gm).matchAll(/\b\w+(?= *[(;,[{])/g);
  return [...constants, ...declared]
    .map(({ 0: name, index }) => ({ name, start: index }))
    .filter(({ name }) => name !== "struct" && name !== "enum");
}

const HEADER_OF: ReadonlyMap<string, string> = new Map(
  STANDARD_HEADERS.flatMap((header) => namesIn(HEADERS[header]).map(({ name }) => [name, header] as const)),
);

/** The standard header that declares or defines a name: "stdio.h" for `printf`. */
export function libraryHeaderOf(name: string): string | undefined {
  return HEADER_OF.get(name);
}

export function libraryNames(): string[] {
  return [...HEADER_OF.keys()].filter((name) => !name.startsWith("__"));
}

function kindOf(line: string): SymbolKind {
  if (line.startsWith("#")) return "macro";
  if (line.startsWith("enum {")) return "enumerator";
  if (/^(typedef|\})/.test(line)) return "type";
  return line.includes("(") ? "function" : line.endsWith("{") ? "struct" : "variable";
}

/** For completion. A name that a program mentions is parsed, and then has a better symbol at the same place. */
export function symbolsOfHeader(file: SourceFile): ProgramSymbol[] {
  return namesIn(file.text).map(({ name, start }) => {
    const line = file.lineText(file.positionAt(start).line);
    const signature = line.replace(/^extern | ?[;{\\]$/g, "").replace(/^\}/, "typedef struct {...}");
    return {
      name,
      kind: kindOf(line),
      span: { file, start, end: start + name.length },
      describe: () => ({ signature, summary: librarySummary(name) }),
    };
  });
}

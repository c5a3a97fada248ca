import { CLASSES, HEADERS } from "../../../../generated/headers.ts";
import { SourceFile } from "../../../source/file.ts";
import { directoryOf, extensionOf, fileNameOf, pathFrom, stemOf } from "../../../source/paths.ts";
import type { Request } from "../../language.ts";
import { entry } from "../../shared/maps.ts";
import { type PreprocessingToken, tokenize } from "../syntax/lexer.ts";

export const STANDARD_HEADERS: readonly string[] = Object.keys(HEADERS).filter((name) => !/(^|\/)_/.test(name));

/** The classes that `#include <NAME.ih>` gives. */
export const STANDARD_CLASSES: readonly string[] = Object.keys(CLASSES).map(stemOf);

/** Letter case does not matter, as on Windows. */
export function standardClassNamed(written: string): string | undefined {
  return STANDARD_CLASSES.find((name) => name.toLowerCase() === written.toLowerCase());
}

const EVERYDAY_HEADER =
  /^(assert|ctype|errno|float|inttypes|limits|locale|math|setjmp|std(arg|bool|def|int|io|lib)|string|time)\.h$/;

/** The others hold names such as `TRUE` and `index`, which programs that do not include them have for their own. */
export function isEverydayHeader(name: string): boolean {
  return EVERYDAY_HEADER.test(name);
}

/** Whether a file is a standard header, but no everyday one. */
export function isSystemHeader(file: SourceFile): boolean {
  return isLibraryFile(file) && file.path.endsWith(".h>") && !isEverydayHeader(file.path.slice(1, -1));
}

/** Standard headers are named `<stdio.h>`, and definitions that no file holds `<built-in>`. */
export function isLibraryFile(file: SourceFile): boolean {
  return /^<.*>$/.test(file.path);
}

/** The units of the standard classes are named `<Array.ita>`. */
export function isStandardUnit({ path }: SourceFile): boolean {
  return path.startsWith("<") && path.endsWith(".ita>");
}

export function isHeader({ path }: SourceFile): boolean {
  return [".h", ".ih"].includes(extensionOf(path));
}

/** The `NAME` of a file that is all one `#ifndef NAME` with no other branch. */
function findGuard(tokens: readonly PreprocessingToken[]): string | undefined {
  if (tokens.at(0)?.text !== "#" || tokens.at(1)?.text !== "ifndef") return undefined;
  let depth = 0;
  for (const [index, { text, startsLine }] of tokens.entries()) {
    const directive = text === "#" && startsLine ? (tokens.at(index + 1)?.text ?? "") : "";
    if (directive.startsWith("if")) depth++;
    if (depth === 1 && directive.startsWith("el")) return undefined;
    if (directive === "endif" && --depth === 0) return index + 2 === tokens.length ? tokens[2].text : undefined;
  }
  return undefined;
}

/** Finds the files of one compilation, and reads each into tokens once. */
export class Files {
  readonly #standard = new Map<string, SourceFile>();
  readonly #tokens = new Map<SourceFile, readonly PreprocessingToken[]>();
  readonly #guards = new Map<SourceFile, string | undefined>();

  constructor(private readonly request: Pick<Request, "read" | "options">) {}

  tokensOf(file: SourceFile): readonly PreprocessingToken[] {
    const tokens = this.#tokens.get(file) ?? tokenize(file);
    this.#tokens.set(file, tokens);
    return tokens;
  }

  /** While this macro is defined, including the file does nothing. */
  guardOf(file: SourceFile): string | undefined {
    if (!this.#guards.has(file)) this.#guards.set(file, findGuard(this.tokensOf(file)));
    return this.#guards.get(file);
  }

  /** Letter case and the kind of slash do not matter, as on Windows. */
  standardHeader(written: string): SourceFile | undefined {
    const name = written.toLowerCase().replaceAll("\\", "/");
    if (!Object.hasOwn(HEADERS, name)) return undefined;
    const file = this.#standard.get(name) ?? new SourceFile(`<${name}>`, HEADERS[name]);
    this.#standard.set(name, file);
    return file;
  }

  /** The unit of the standard class that a header such as `Array.ih` is named for. */
  standardUnit(header: string): SourceFile | undefined {
    const name = standardClassNamed(header.slice(0, -".ih".length));
    if (name === undefined) return undefined;
    return entry(this.#standard, name, () => new SourceFile(`<${name}.ita>`, CLASSES[`${name}.ita`]));
  }

  /** The unit that an `#include` has found at this path. */
  unitAt(path: string): SourceFile | undefined {
    return [...this.#standard.values()].find((file) => file.path === path) ?? this.request.read(path);
  }

  /** Whether a file has a word before a `(` that a standard header has there too. */
  callsInto(file: SourceFile, header: string): boolean {
    const calledIn = (text: string): string[] => text.match(/\b(?!if|int|void|sizeof|while)\w+(?= ?\()/g) ?? [];
    const declared = new Set(calledIn(HEADERS[header]));
    return calledIn(file.text).some((name) => declared.has(name));
  }

  /** A name in quotes is looked for beside the including file first. Standard headers see only each other. */
  find(name: string, includer: SourceFile, isQuoted: boolean): SourceFile | undefined {
    if (isLibraryFile(includer)) return this.standardHeader(name);
    const beside = isQuoted ? [directoryOf(includer.path)] : [];
    return this.#search(name, [...beside, ...this.request.options.includeDirectories]);
  }

  /** For `#include_next`: the search goes on after the `-I` folder that holds the including file. */
  findNext(name: string, includer: SourceFile): SourceFile | undefined {
    const directories = this.request.options.includeDirectories;
    const isOwn = (directory: string): boolean =>
      [name, fileNameOf(includer.path)].some((path) => this.#read(directory, path)?.identity === includer.identity);
    return this.#search(name, directories.slice(directories.findLastIndex(isOwn) + 1));
  }

  #search(name: string, directories: readonly string[]): SourceFile | undefined {
    for (const directory of directories) {
      const file = this.#read(directory, name);
      if (file) return file;
    }
    return this.standardHeader(name);
  }

  #read(directory: string, name: string): SourceFile | undefined {
    return this.request.read(pathFrom(directory, name.replaceAll("\\", "/")));
  }
}

/** Takes a file as far as the parser's door: preprocessed, and outlined into items. */
import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../../source/file.ts";
import { extensionOf } from "../../../source/paths.ts";
import type { Standard } from "../../language.ts";
import { type Files, isLibraryFile } from "../preprocessor/files.ts";
import { LimitPassed } from "../preprocessor/limits.ts";
import type { Macro } from "../preprocessor/macros.ts";
import { definitionsFile, predefinedMacros } from "../preprocessor/predefined.ts";
import { Preprocessor } from "../preprocessor/preprocessor.ts";
import type { Dialect } from "./ast.ts";
import { namesAmong, neededFor } from "./dependencies.ts";
import { Library } from "./library.ts";
import { reportBadTokens, withoutAttributes } from "./outline/cleaning.ts";
import { outline } from "./outline/declarations.ts";
import { type Chunk, NO_SURROUNDINGS, type Surroundings, Walk } from "./outline/walk.ts";

export interface ScanHost extends Pick<Surroundings, "headerNames"> {
  readonly files: Files;
  readonly defines: Readonly<Record<string, string>>;
  readonly standard: Standard;
  headerMacros(unit: SourceFile): Iterable<Macro>;
}

export interface Scan {
  readonly chunks: readonly Chunk[];
  /** Those that are defined at the end of the file. */
  readonly macros: readonly Macro[];
  readonly publicMacros: ReadonlySet<Macro>;
  /** The standard library's declarations of the names that the unit mentions with no `#include`. */
  readonly libraryChunks: readonly Chunk[];
}

export function dialectOf(file: SourceFile): Dialect {
  return [".c", ".h"].includes(extensionOf(file.path)) ? "c" : "ita";
}

function isFromLibrary({ tokens: [{ span }] }: Chunk): boolean {
  return isLibraryFile(span.file);
}

/** The headers mark with `extern` what C89 does not have. An old program may have its own `round` or `strdup`. */
function yieldsTo(ownNames: ReadonlySet<string>, { tokens, names }: Chunk): boolean {
  return tokens[0].type === "extern" && [...names.keys()].some((name) => ownNames.has(name));
}

/** Keeps only the library declarations that the unit needs, so that small programs start quickly. */
function selectDeclarations(all: readonly Chunk[], library: Library): Pick<Scan, "chunks" | "libraryChunks"> {
  const declares = ({ names, typeNames }: Chunk): string[] => [...names.keys(), ...typeNames];
  const mentions = ({ tokens }: Chunk): string[] => namesAmong(tokens);
  const own = all.filter((chunk) => !isFromLibrary(chunk));
  const wanted = new Set<string>();
  const ownNames = new Set<string>();
  for (const chunk of own) {
    // A name that was used before the unit declared it meant the library's function.
    for (const name of chunk.names.keys()) if (!wanted.has(name)) ownNames.add(name);
    for (const name of mentions(chunk)) wanted.add(name);
  }
  const offered = all.filter((chunk) => isFromLibrary(chunk) && !yieldsTo(ownNames, chunk));
  const included = neededFor(wanted, offered, declares, mentions);
  for (const name of [...included].flatMap(declares)) wanted.delete(name);
  for (const name of wanted) library.load(name);
  const implicit = neededFor(wanted, library.chunks, declares, mentions);
  return {
    chunks: all.filter((chunk) => (isFromLibrary(chunk) ? included.has(chunk) : !chunk.isRefused)),
    libraryChunks: library.chunks.filter((chunk) => implicit.has(chunk)),
  };
}

function scanWithinLimits(file: SourceFile, host: ScanHost, diagnostics: Diagnostics): Scan | undefined {
  const { files, defines, headerMacros, headerNames } = host;
  const dialect = dialectOf(file);
  const library = new Library(files, diagnostics, (name) => preprocessor.macros.has(name));
  const libraryMacro = dialect === "ita" ? (name: string): Macro | undefined => library.macro(name) : undefined;
  const preprocessor: Preprocessor = new Preprocessor({ files, diagnostics, libraryMacro, headerMacros });
  const errorsBefore = diagnostics.errorCount;
  preprocessor.run(predefinedMacros(dialect, host.standard));
  preprocessor.run(definitionsFile("-D", defines));
  const tokens = preprocessor.run(file);
  reportBadTokens(tokens, diagnostics);
  if (diagnostics.errorCount > errorsBefore) return undefined;

  const implicit = libraryMacro && { libraryMacro, isLibraryType: (name: string): boolean => library.isType(name) };
  const walk = new Walk(dialect, { ...NO_SURROUNDINGS, ...implicit, headerNames }, diagnostics);
  const chunks = outline(walk, withoutAttributes(tokens, diagnostics));
  const { macros, publicMacros } = preprocessor;
  return { ...selectDeclarations(chunks, library), macros: [...macros.values()], publicMacros };
}

/** Gives undefined after an error that parsing would only repeat. */
export function scan(file: SourceFile, host: ScanHost, diagnostics: Diagnostics): Scan | undefined {
  try {
    return scanWithinLimits(file, host, diagnostics);
  } catch (error) {
    if (!(error instanceof LimitPassed)) throw error;
    diagnostics.error(error.span, error.diagnostic);
    return undefined;
  }
}

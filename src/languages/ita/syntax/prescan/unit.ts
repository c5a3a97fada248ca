/** Takes a file as far as the parser's door: preprocessed, and split into items. */

import { Diagnostics } from "../../../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../../../source/file.ts";
import { extensionOf } from "../../../../source/paths.ts";
import type { Standard } from "../../../language.ts";
import { BUILTIN_PREFIX } from "../../check/tree/builtins.ts";
import { type Files, isHeader } from "../../preprocessor/files.ts";
import { LimitPassed } from "../../preprocessor/limits.ts";
import type { Macro } from "../../preprocessor/macros.ts";
import { COMMAND_LINE, definitionsFile, predefinedMacros } from "../../preprocessor/predefined.ts";
import { Preprocessor } from "../../preprocessor/preprocessor.ts";
import { Library } from "../library.ts";
import { type Selection, selectDeclarations } from "../library-selection.ts";
import { type Dialect, dialectOfExtension } from "../vocabulary.ts";
import { withoutAdvice } from "./attributes.ts";
import { reportBadTokens } from "./bad-tokens.ts";
import { withBracesPaired } from "./braces.ts";
import { type MacroProbe, probeMacros } from "./constants.ts";
import { prescan } from "./declarations.ts";
import { type Surroundings, Walk } from "./walk.ts";

export interface ScanHost extends Pick<Surroundings, "headerNames" | "recorder"> {
  readonly files: Files;
  readonly defines: Readonly<Record<string, string>>;
  readonly standard: Standard;
  /** Whether the unit's macros may be exported. */
  readonly wantsConstants?: boolean;
  headerMacros(unit: SourceFile): Iterable<Macro>;
}

export interface Scan extends Selection {
  /** Those that are defined at the end of the file. */
  readonly macros: readonly Macro[];
  readonly publicMacros: ReadonlySet<Macro>;
  readonly probes: readonly MacroProbe[];
  /** A directive failed. Nothing that is found after preprocessing is then reported. */
  readonly hasLostText: boolean;
}

/** A `.h` has the dialect of the file that includes it. Opened alone, it is taken for Ita if it defines a class. */
export function dialectOf(file: SourceFile): Dialect {
  if (isHeader(file) && /^(abstract +)?class +\w+/m.test(file.text)) return "ita";
  return dialectOfExtension(extensionOf(file.path));
}

function scanWithinLimits(file: SourceFile, host: ScanHost, diagnostics: Diagnostics): Scan | undefined {
  const { files, defines, headerMacros, headerNames, recorder } = host;
  const dialect = dialectOf(file);
  const library = new Library(files, diagnostics, (name) => preprocessor.macros.has(name));
  const libraryMacro = dialect === "ita" ? (name: string): Macro | undefined => library.macro(name) : undefined;
  const preprocessor: Preprocessor = new Preprocessor({ files, diagnostics, libraryMacro, headerMacros, recorder });
  preprocessor.run(predefinedMacros(dialect, host.standard));
  preprocessor.run(definitionsFile(COMMAND_LINE, defines));
  const tokens = preprocessor.run(file);
  if (dialect === "ita") recorder?.offerLibrary(files);
  recorder?.finish(tokens, (name) => preprocessor.macros.get(name) ?? libraryMacro?.(name));
  reportBadTokens(tokens, diagnostics);
  const { macros, publicMacros, hasLostText } = preprocessor;

  const isImplicit = (name: string): boolean => dialect === "ita" || name.startsWith(BUILTIN_PREFIX);
  const surroundings: Surroundings = {
    libraryMacro: (name) => (isImplicit(name) ? library.macro(name) : undefined),
    isLibraryType: (name) => dialect === "ita" && library.isType(name),
    headerNames,
    recorder,
  };
  const walk = new Walk(dialect, surroundings, hasLostText ? new Diagnostics() : diagnostics);
  const items = prescan(walk, withBracesPaired(withoutAdvice(tokens)));
  const visible = dialect === "c" ? macros.values() : publicMacros;
  const probes = host.wantsConstants ? probeMacros(visible, macros, walk) : [];
  const selection = selectDeclarations(
    items,
    library,
    probes.map(({ item }) => item),
  );
  return { ...selection, macros: [...macros.values()], publicMacros, probes, hasLostText };
}

/** Gives undefined if the file passes a limit. */
export function scan(file: SourceFile, host: ScanHost, diagnostics: Diagnostics): Scan | undefined {
  try {
    return scanWithinLimits(file, host, diagnostics);
  } catch (error) {
    if (!(error instanceof LimitPassed)) throw error;
    diagnostics.error(error.span, error.diagnostic);
    return undefined;
  }
}

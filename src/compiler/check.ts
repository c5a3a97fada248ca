/** The first stage: from files to a checked program. It loads one front end and nothing of the back end. */
import { type Diagnostic, Diagnostics, TooManyErrors } from "../diagnostics/diagnostic.ts";
import type { Level } from "../ir/passes/level.ts";
import type { CheckedProgram, FrontEnd, Language, LanguageOptions, Request, Survey } from "../languages/language.ts";
import { LANGUAGES } from "../languages/registry.ts";
import { SymbolRecorder } from "../languages/symbols.ts";
import { decodeSource, requireContent, UnusableSource } from "../source/decode.ts";
import type { SourceFile } from "../source/file.ts";
import { extensionOf, joinPath, type Links } from "../source/paths.ts";
import { blamePortugol } from "./portugol.ts";
import { treatWarnings, type WarningOptions } from "./warnings.ts";

/** Each error may search every name for a suggestion, so without a limit a file of errors takes quadratic time. */
const MOST_ERRORS_SOUGHT = 100;

export interface Sources {
  readonly language: Language;
  /** The files that the user named, the main one first. Each must exist. */
  readonly paths: readonly string[];
  /** A file's content, or undefined if there is no such file. Paths use `/`. */
  readonly read: (path: string) => string | Uint8Array | undefined;
  /** Where the files lie on a disk, which may have links. */
  readonly links?: Links;
}

/** What tools ask of a front end, beyond what a compilation does. */
export interface Inquiry extends Pick<Request, "symbols" | "isPart"> {
  readonly stage?: "parse" | "survey" | "check";
}

export interface CheckResult {
  readonly diagnostics: readonly Diagnostic[];
  /** Absent after errors. */
  readonly checked?: CheckedProgram;
  /** What the stage of that name finds. */
  readonly survey?: Survey;
  /** Every source file that was read, the main one first. */
  readonly files: readonly SourceFile[];
}

export function languageNamed(name: string): Language | undefined {
  return LANGUAGES.find((language) => language.name === name.toLowerCase());
}

export function languageOfPath(path: string): Language | undefined {
  return LANGUAGES.find((language) => language.extensions.includes(extensionOf(path)));
}

/** Like `languageOfPath`, and knows headers too. */
export function languageOfPart(path: string): Language | undefined {
  return (
    languageOfPath(path) ?? LANGUAGES.find(({ headerExtensions }) => headerExtensions?.includes(extensionOf(path)))
  );
}

/** The `prog.ita` of `prog.ita.txt`, as Notepad and some browsers save it. Undefined for any other name. */
export function withoutTextExtension(name: string): string | undefined {
  const rest = name.replace(/\.txt$/i, "");
  return rest !== name && languageOfPart(rest) !== undefined ? rest : undefined;
}

type Listeners = Pick<Request, "diagnostics" | "symbols">;

/** Every name that the program declares, or finds declared in a library. */
function namesIn(frontEnd: FrontEnd, requestFor: (listeners: Listeners) => Request): string[] {
  const symbols = new SymbolRecorder();
  try {
    frontEnd.check(requestFor({ diagnostics: new Diagnostics(MOST_ERRORS_SOUGHT), symbols }));
  } catch (error) {
    if (!(error instanceof TooManyErrors || error instanceof UnusableSource)) throw error;
  }
  const reached = symbols.uses.map(({ symbol }) => symbol).filter(({ span }) => span !== undefined);
  return [...symbols.declarations, ...reached].map(({ name }) => name);
}

export async function checkSources(
  { language, paths, read, links }: Sources,
  given: LanguageOptions & WarningOptions & { readonly level?: Level },
  { symbols, isPart, stage = "check" }: Inquiry = {},
): Promise<CheckResult> {
  // `-O0` keeps each statement that has a position, and must give the same code with and without `-g`.
  const options = { ...given, debug: given.debug || given.level === 0 || given.inspection !== undefined };
  const { frontEnd } = await language.load();
  const diagnostics = new Diagnostics(MOST_ERRORS_SOUGHT);
  const known = new Map<string, SourceFile | undefined>();
  const open = (path: string, isRoot = false): SourceFile | undefined => {
    const plain = links?.plainName(path) ?? joinPath("", path);
    if (!known.has(plain)) {
      // Messages name a file of the command line as the user did.
      const name = isRoot ? path : plain;
      const content = read(name);
      known.set(plain, content === undefined ? undefined : decodeSource(name, content, links?.identityOf(name)));
    }
    return known.get(plain);
  };
  const files = (): SourceFile[] => [...known.values()].filter((file) => file !== undefined);
  let roots: SourceFile[] = [];
  const requestFor = (listeners: Listeners): Request => ({
    roots,
    read: (path) => open(path),
    options,
    isPart,
    ...listeners,
  });
  const resultOf = async (checked?: CheckedProgram): Promise<CheckResult> => {
    const found = await blamePortugol(diagnostics.list(), {
      advice: frontEnd.portugol,
      notation: ({ path }) => language.notation(extensionOf(path)),
      ownNames: () => namesIn(frontEnd, requestFor),
    });
    const treated = treatWarnings(found, options);
    return { diagnostics: treated.shown(), checked: treated.errorCount > 0 ? undefined : checked, files: files() };
  };
  try {
    roots = [...new Set(paths.flatMap((path) => open(path, true) ?? []))];
    requireContent(roots[0]);
    const request = requestFor({ diagnostics, symbols });
    if (stage === "check") return resultOf(frontEnd.check(request));
    if (stage === "survey") return { survey: frontEnd.survey(request), diagnostics: [], files: files() };
    frontEnd.parse(request);
    return resultOf();
  } catch (error) {
    if (error instanceof TooManyErrors) return resultOf();
    if (!(error instanceof UnusableSource)) throw error;
    return { diagnostics: [error.diagnostic], files: files() };
  }
}

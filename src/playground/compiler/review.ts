/** Which of a project's files make its program, and what is wrong with them. */
import { Compilation, type Source } from "../../api/source.ts";
import { checkSources, languageOfPart, languageOfPath } from "../../compiler/check.ts";
import { hasEntry, planProgram } from "../../compiler/project.ts";
import { withoutCommandLine } from "../../diagnostics/command-line.ts";
import { type PlainDiagnostic, plainDiagnostic } from "../../diagnostics/render.ts";
import type { Language } from "../../languages/language.ts";
import { SymbolRecorder } from "../../languages/symbols.ts";
import { extensionOf } from "../../source/paths.ts";

export interface Review {
  readonly diagnostics: readonly PlainDiagnostic[];
  /** The files that the program is made of. */
  readonly used: readonly string[];
  /** A source file that it does not use, which was checked by itself. */
  readonly stray?: string;
}

/** The main file and the units that are linked to it. Without `main`, the likeliest is taken. */
async function plan(
  files: Source["files"],
  main?: string,
): Promise<{ readonly units: readonly string[]; readonly rivals: readonly string[] }> {
  const { units = [], rivals = [] } = (await planProgram(new Map(Object.entries(files)), { main })) ?? {};
  return { units, rivals };
}

function startsProgram(files: Source["files"]): Promise<boolean> {
  return hasEntry(new Map(Object.entries(files)));
}

/** `shown` is checked even if the program does not use it, as a module is not until someone imports it. */
async function review(source: Source, shown: string): Promise<Review> {
  const compilation = new Compilation(source);
  const read = (await compilation.check())?.files.map(({ path }) => path) ?? [];
  const { diagnostics, options, main } = compilation;
  // A file that is refused whole is not among those that were read.
  const used = [...read, ...diagnostics.map(({ file }) => file)];
  const language = languageOfFile(shown, main);
  if (language === undefined || used.includes(shown)) return { diagnostics, used };
  const sources = { language, paths: [shown], read: (path: string) => compilation.read(path) };
  const { diagnostics: found } = await checkSources(sources, options, { isPart: true, symbols: new SymbolRecorder() });
  const own = found.filter(({ span, message }) => !used.includes(span.file.path) && message.code !== "empty-file");
  const plain = own.map((diagnostic) => plainDiagnostic(withoutCommandLine(diagnostic), options.locale));
  return { diagnostics: [...diagnostics, ...plain], used, stray: shown };
}

/** Lingmas's headers are called `.h` too. */
export function languageOfFile(name: string, main: string): Language | undefined {
  return extensionOf(name) === ".h" ? languageOfPath(main) : languageOfPart(name);
}

export const REVIEWS = { plan, startsProgram, review };

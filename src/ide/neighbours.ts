/** Finds the other files that may speak of a symbol. A file's check sees what it imports, but not what imports it. */
import { reachable } from "../languages/shared/maps.ts";
import type { ProgramSymbol } from "../languages/symbols.ts";
import { decodeSource, UnusableSource } from "../source/decode.ts";
import { stemOf } from "../source/paths.ts";
import type { Span } from "../source/span.ts";
import type { Analysis } from "./analysis.ts";
import { Family } from "./family.ts";
import type { Workspace } from "./workspace.ts";

export type Reach = "naming" | "importing";

/** In lower case, since this is only to rule files out. */
function textOf(workspace: Workspace, path: string): string {
  try {
    return decodeSource(path, workspace.read(path) ?? "").text.toLowerCase();
  } catch (error) {
    if (error instanceof UnusableSource) return "";
    throw error;
  }
}

/** The files that name one of `paths`, or name a file that does, and so on. Every language imports by a file's name. */
function possibleImporters(
  texts: ReadonlyMap<string, string>,
  paths: readonly string[],
  implicit?: string,
): Set<string> {
  return reachable(paths, (path) => {
    if (stemOf(path) === implicit) return [...texts.keys()];
    const stem = stemOf(path).toLowerCase();
    return [...texts].filter(([, text]) => text.includes(stem)).map(([other]) => other);
  });
}

/**
 * The symbol's family over the whole workspace. The files that name it are enough to find it, but a new name may clash
 * with something in any importer.
 */
export async function familyOf(
  workspace: Workspace,
  analysis: Analysis,
  symbol: ProgramSymbol,
  reach: Reach = "naming",
): Promise<Family> {
  const near = new Family([analysis], symbol);
  const isExternal = near.symbols.some((member) => member.isExternal);
  const pathsOf = (places: readonly { readonly span?: Span }[]): string[] =>
    places.flatMap(({ span }) => (span && !analysis.isLibrary(span.file) ? [span.file.path] : []));
  const declaring = pathsOf(near.symbols);
  if (declaring.length === 0 || (!isExternal && analysis.index.routineAround(symbol) !== undefined)) return near;
  // A header that uses the name may mean another declaration by it in another file that includes it.
  const homes = [...new Set([...declaring, ...pathsOf(near.occurrences())])];

  const { path, language } = analysis.subject;
  const paths = [...new Set([...workspace.files.neighboursOf(path), ...homes])];
  const alike = paths.filter((other) => other !== path && workspace.languageOf(other) === language);
  const texts = new Map(alike.map((other) => [other, textOf(workspace, other)]));
  const importers = possibleImporters(texts, [path, ...homes], language.implicitImport);
  const analyses = [analysis];
  for (const other of alike) {
    const isNaming = texts.get(other)?.includes(symbol.name.toLowerCase());
    const isLinked = isNaming && isExternal;
    const mayImport = importers.has(other) && (isNaming || reach === "importing");
    const found = isLinked || mayImport ? await workspace.analyse(other) : undefined;
    if (found && (isLinked || found.files.some((file) => homes.includes(file.path)))) analyses.push(found);
  }
  return new Family(analyses, symbol);
}

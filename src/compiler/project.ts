/**
 * Finds the program in a set of files, such as a folder that a student hands in: its main file, and the units that a
 * command line would name with it. It knows only what the front ends tell of each file, and loads no back end.
 */
import type { Language, LanguageOptions, Survey } from "../languages/language.ts";
import { directoryOf, joinPath, stemOf } from "../source/paths.ts";
import { checkSources, languageOfPath } from "./check.ts";
import { DEFAULT_OPTIONS } from "./options.ts";

/** Text, or the bytes of a file, by path. Paths use `/`. Headers and data files may be among them. */
export type FileSet = ReadonlyMap<string, string | Uint8Array>;

export interface Preferences {
  /** The main file, if it has been chosen. */
  readonly main?: string;
  /** Those that decide what is included matter. */
  readonly options?: Partial<LanguageOptions>;
}

export interface Plan {
  readonly language: Language;
  /** The main file, and then those that are linked to it. What they include or import is not listed. */
  readonly units: readonly [main: string, ...linked: string[]];
  /** If the main file was not chosen: the other files that start a program of their own, the likeliest first. */
  readonly rivals: readonly string[];
}

interface Surveyed extends Survey {
  readonly path: string;
  /** The other files that it includes or imports, directly or not. */
  readonly reads: readonly string[];
  /** An empty or a binary file is no part of any program. */
  readonly isBlank: boolean;
}

/** A file with all that its program would hold. */
interface Candidate {
  readonly file: Surveyed;
  readonly units: Plan["units"];
  readonly parts: ReadonlySet<string>;
}

/** Between programs that have nothing to do with each other, a name is all that there is to go by. */
const USUAL_NAMES = ["main", "principal"];

class Planner {
  readonly sources: readonly string[];
  readonly #contents: FileSet;
  readonly #names: ReadonlyMap<string, string>;
  readonly #surveys = new Map<string, Promise<Surveyed>>();

  constructor(
    files: FileSet,
    private readonly options: Partial<LanguageOptions>,
  ) {
    this.sources = [...files.keys()].filter((path) => languageOfPath(path) !== undefined);
    this.#contents = new Map([...files].map(([path, content]) => [joinPath("", path), content]));
    this.#names = new Map([...files.keys()].map((path) => [joinPath("", path), path]));
  }

  /** Every source file, the likeliest to be the main one first. */
  async candidates(): Promise<Candidate[]> {
    const all = await Promise.all(this.sources.map((path) => this.#candidate(path)));
    const merits = new Map(all.map((candidate) => [candidate, meritsOf(candidate, all)]));
    return all.sort((first, second) => compareMerits(merits.get(second) ?? [], merits.get(first) ?? []));
  }

  async unitsOf(main: string): Promise<Plan["units"]> {
    const paths = this.sources.filter((path) => path !== main && languageOfPath(path) === languageOfPath(main));
    const root = paths.length > 0 ? await this.#survey(main) : undefined;
    if (root?.needs === undefined) return [main];
    const others = (await Promise.all(paths.map((path) => this.#survey(path)))).filter(({ isBlank }) => !isBlank);
    const near = others.filter((file) => !liesWithAnother(file, root, others));
    const linked = root.needs === "all" ? allUnits(root, near) : neededUnits(root, near);
    return [main, ...linked.map(({ path }) => path)];
  }

  async #candidate(path: string): Promise<Candidate> {
    const units = await this.unitsOf(path);
    const surveys = await Promise.all(units.map((unit) => this.#survey(unit)));
    return { file: surveys[0], units, parts: new Set([...units, ...surveys.flatMap(({ reads }) => reads)]) };
  }

  #survey(path: string): Promise<Surveyed> {
    const survey = this.#surveys.get(path) ?? this.#ask(path);
    this.#surveys.set(path, survey);
    return survey;
  }

  async #ask(path: string): Promise<Surveyed> {
    const language = languageOfPath(path) as Language;
    const sources = { language, paths: [path], read: (name: string) => this.#contents.get(joinPath("", name)) };
    const { survey, files } = await checkSources(sources, { ...DEFAULT_OPTIONS, ...this.options }, { stage: "survey" });
    const [own, ...read] = files;
    const reads = read.flatMap((file) => this.#names.get(file.path) ?? []);
    return { hasEntry: false, ...survey, path, reads, isBlank: !own?.text.trim() };
  }
}

/** Whether the file is in the folder of another program, which is not the folder of `root` too. */
function liesWithAnother({ path }: Surveyed, root: Surveyed, others: readonly Surveyed[]): boolean {
  const folders = root.hasEntry
    ? others.filter(({ hasEntry }) => hasEntry).map((other) => directoryOf(other.path))
    : [];
  return folders.some((folder) => path.startsWith(folder) && !root.path.startsWith(folder));
}

/** All but other programs, and what is included as text. A root with no entry point takes the first that there is. */
function allUnits(root: Surveyed, others: readonly Surveyed[]): Surveyed[] {
  const start = root.hasEntry ? root : others.find(({ hasEntry }) => hasEntry);
  const units = others.filter((file) => !file.hasEntry || file === start);
  const isReadBy = (reader: Surveyed, { path }: Surveyed): boolean => reader.reads.includes(path);
  // Of units that read each other, one must be named.
  const isBroughtBy = (reader: Surveyed, file: Surveyed): boolean =>
    isReadBy(reader, file) && (!isReadBy(file, reader) || units.indexOf(reader) < units.indexOf(file));
  return units.filter((file) => ![root, ...units].some((reader) => isBroughtBy(reader, file)));
}

/** Those that define what the root needs, and so on. A file with an entry point is taken only if no other will do. */
function neededUnits(root: Surveyed, others: readonly Surveyed[]): Surveyed[] {
  const units = [root];
  const isTaken = (file: Surveyed): boolean => units.some((unit) => unit === file || unit.reads.includes(file.path));
  for (const { needs = [] } of units) {
    for (const name of needs === "all" ? [] : needs) {
      const homes = others.filter(({ offers }) => offers?.includes(name));
      const plain = homes.filter(({ hasEntry }) => !hasEntry);
      const isMet = units.some(({ offers }) => offers?.includes(name));
      units.push(...(plain.length > 0 || isMet ? plain : homes.slice(0, 1)).filter((file) => !isTaken(file)));
    }
  }
  return others.filter((file) => units.includes(file));
}

/** What speaks for a file as the main one, the weightiest first. */
function meritsOf({ file, parts }: Candidate, all: readonly Candidate[]): number[] {
  const isPart = all.some((other) => other.file.hasEntry && other.parts.has(file.path) && !parts.has(other.file.path));
  const hasUsualName = USUAL_NAMES.includes(stemOf(file.path).toLowerCase());
  const breadth = [parts.size, file.reads.length, -(file.offers?.length ?? 0)];
  return [...[!file.isBlank, file.hasEntry, !isPart, hasUsualName].map(Number), ...breadth];
}

function compareMerits(first: readonly number[], second: readonly number[]): number {
  return first.map((merit, index) => merit - second[index]).find((difference) => difference !== 0) ?? 0;
}

/**
 * Gives undefined if no file is in one of our languages, or if the chosen one is not. Files with errors take part as far
 * as they can be read. Where none has an entry point, one is taken all the same, so that compiling it says what it lacks.
 */
export async function planProgram(files: FileSet, { main, options = {} }: Preferences = {}): Promise<Plan | undefined> {
  const planner = new Planner(files, options);
  const chosen = main ?? (planner.sources.length === 1 ? planner.sources[0] : undefined);
  if (chosen !== undefined) {
    const language = files.has(chosen) ? languageOfPath(chosen) : undefined;
    return language && { language, units: await planner.unitsOf(chosen), rivals: [] };
  }
  const [best, ...rest] = await planner.candidates();
  const language = best && languageOfPath(best.file.path);
  const rivals = rest.map(({ file }) => file).filter(({ hasEntry, path }) => hasEntry && !best.parts.has(path));
  return language && { language, units: best.units, rivals: rivals.map(({ path }) => path) };
}

/** Whether a program can start from any of the files. */
export async function hasEntry(files: FileSet): Promise<boolean> {
  return (await new Planner(files, {}).candidates()).some(({ file }) => file.hasEntry);
}

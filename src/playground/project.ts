/** A program as the playground holds it. Links, drafts and examples all carry one. */
import type { CompilerOptions } from "../compiler/options.ts";
import type { Language } from "../languages/language.ts";
import { LANGUAGES } from "../languages/registry.ts";
import { extensionOf, fileNameOf, joinPath } from "../source/paths.ts";

export interface ProjectFile {
  readonly name: string;
  readonly text: string;
}

export interface Settings extends Pick<CompilerOptions, "level" | "contracts" | "checked" | "state"> {
  /** The program's arguments, on one line. */
  readonly arguments: string;
}

export interface Project extends Settings {
  /** The main one first. */
  readonly files: readonly ProjectFile[];
  readonly input: string;
}

/** One entry of the site's examples.json. */
export interface Example {
  readonly language: string;
  /** The main file's path from its language's folder. */
  readonly name: string;
  readonly project: Project;
}

export const LEVELS = [0, 1, 2, 3, "s"] as const;
export const CONTRACTS = ["all", "pre", "none"] as const;
/** Those of a new project. */
export const DEFAULT_SETTINGS: Settings = { level: 3, contracts: "all", checked: true, state: false, arguments: "" };

const LONGEST_NAME = 200;

export function languageOf(name: string): Language | undefined {
  return LANGUAGES.find(({ extensions }) => extensions.includes(extensionOf(name)));
}

/** A relative path in its simplest form, so that two names are never one file. */
export function isFileName(name: string): boolean {
  return name.length <= LONGEST_NAME && /^(?!\/|\.\.(\/|$))[^\p{Cc}\\]+$/u.test(name) && joinPath("", name) === name;
}

function isFile(value: Partial<ProjectFile> | null): value is ProjectFile {
  return typeof value?.name === "string" && isFileName(value.name) && typeof value.text === "string";
}

/**
 * Gives undefined for what is not a project. A setting that is absent, or unknown here, takes its default, but for
 * `checked`: a project that was stored without it goes on running unchecked.
 */
export function parseProject(value: unknown): Project | undefined {
  const {
    files,
    input,
    level,
    contracts,
    checked,
    state,
    arguments: line,
  } = Object(value) as Record<keyof Project, unknown>;
  if (!Array.isArray(files) || files.length === 0 || !files.every(isFile)) return undefined;
  const names = new Set(files.map(({ name }) => name));
  if (names.size < files.length || languageOf(files[0].name) === undefined) return undefined;
  return {
    files: files.map(({ name, text }) => ({ name, text })),
    input: typeof input === "string" ? input : "",
    level: LEVELS.find((known) => known === level) ?? DEFAULT_SETTINGS.level,
    contracts: CONTRACTS.find((known) => known === contracts) ?? DEFAULT_SETTINGS.contracts,
    checked: checked === true,
    state: state === true,
    arguments: typeof line === "string" ? line : "",
  };
}

export function canBeChecked({ files }: Project): boolean {
  return languageOf(files[0].name)?.hasCheckedRuns ?? false;
}

export function isChecked(project: Project): boolean {
  return project.checked && canBeChecked(project);
}

/** For what shows or times the program's own code, which the checks would bury. */
export function withoutChecks(project: Project): Project {
  return { ...project, checked: false };
}

/**
 * The files that a command line would name. Ita links units that need not mention each other, so all of them count but
 * those that are included as text. The other languages find their modules from the main file.
 */
export function unitsOf({ files }: Project): string[] {
  const [main, ...others] = files.map(({ name }) => name);
  if (languageOf(main)?.name !== "ita") return [main];
  const directives = files.flatMap(({ text }) => [...text.matchAll(/^[ \t]*#[ \t]*include[ \t]*"([^"\n]+)"/gm)]);
  const included = new Set(directives.map(([, path]) => fileNameOf(path)));
  return [main, ...others.filter((name) => languageOf(name)?.name === "ita" && !included.has(fileNameOf(name)))];
}

export function textsOf({ files }: Project): Record<string, string> {
  return Object.fromEntries(files.map(({ name, text }) => [name, text]));
}

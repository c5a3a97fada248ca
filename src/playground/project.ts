/** A program as the playground holds it. Links, drafts and examples all carry one. */
import type { CompilerOptions } from "../compiler/options.ts";
import type { Content } from "../host/memory.ts";
import type { Language } from "../languages/language.ts";
import { LANGUAGES } from "../languages/registry.ts";
import { extensionOf } from "../source/paths.ts";
import { contentOf, type ProjectFile, parseFile } from "./files.ts";

export interface Settings extends Pick<CompilerOptions, "level" | "contracts" | "checked" | "state"> {
  /** The program's arguments, on one line. */
  readonly arguments: string;
}

export type ProjectCase = Readonly<Record<"name" | "input" | "expected", string>>;

export interface Project extends Settings {
  /** The main one first. */
  readonly files: readonly ProjectFile[];
  readonly input: string;
  /** The name that its author gave it. */
  readonly title?: string;
  readonly cases?: readonly ProjectCase[];
}

/** One entry of the site's list of examples, which it has in each locale. */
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

export function languageOf(name: string): Language | undefined {
  return LANGUAGES.find(({ extensions }) => extensions.includes(extensionOf(name)));
}

function parseCase(value: unknown, index: number): ProjectCase {
  const { name, input, expected } = Object(value) as Record<keyof ProjectCase, unknown>;
  const textOf = (field: unknown, otherwise = ""): string => (typeof field === "string" ? field : otherwise);
  return { name: textOf(name, `${index + 1}`), input: textOf(input), expected: textOf(expected) };
}

/**
 * Gives undefined for what is not a project. A setting that is absent, or unknown here, takes its default, but for
 * `checked`: a project that was stored without it goes on running unchecked.
 */
export function parseProject(value: unknown): Project | undefined {
  const {
    files: stored,
    title,
    cases,
    input,
    level,
    contracts,
    checked,
    state,
    arguments: line,
  } = Object(value) as Record<keyof Project, unknown>;
  const files = Array.isArray(stored) ? stored.map(parseFile) : [];
  if (files.length === 0 || !files.every((file) => file !== undefined)) return undefined;
  const names = new Set(files.map(({ name }) => name));
  if (names.size < files.length || languageOf(files[0].name) === undefined) return undefined;
  return {
    files,
    ...(typeof title === "string" && title !== "" && { title }),
    ...(Array.isArray(cases) && cases.length > 0 && { cases: cases.map(parseCase) }),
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

export function textsOf({ files }: Project): Record<string, string> {
  return Object.fromEntries(files.map(({ name, text }) => [name, text]));
}

/** The program's working folder. */
export function contentsOf({ files }: Pick<Project, "files">): Record<string, Content> {
  return Object.fromEntries(files.map((file) => [file.name, contentOf(file)]));
}

/** What the reader knows it by. */
export function titleOf({ title, files }: Project): string {
  return title ?? files[0].name;
}

export function withMain<File extends { readonly name: string }>(files: readonly File[], main: string): File[] {
  return files.toSorted((first, second) => Number(second.name === main) - Number(first.name === main));
}

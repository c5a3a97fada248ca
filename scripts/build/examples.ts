/**
 * Gathers the playground's examples. Each is a program under examples/ with a `.out` file beside it, and perhaps its
 * input in a `.in` file and the rest of its command line in a `.args` file. examples/pt has the same tree, with each
 * program's glossary in a `.words` file, and its `.in` and `.out` where they differ in Portuguese.
 */
import { existsSync, readFileSync } from "node:fs";
import { LANGUAGES } from "../../src/languages/registry.ts";
import { hasImports } from "../../src/page/imports.ts";
import { DEFAULT_SETTINGS, type Example, languageOf } from "../../src/playground/project.ts";
import { directoryOf, extensionOf, stemOf } from "../../src/source/paths.ts";
import { filesUnder } from "./step.ts";
import { translateFiles } from "./translation.ts";

export const EXAMPLES_FOLDER = "examples";

const COMPANIONS = [".out", ".in", ".args", ".md"];

function companion(main: string, extension: string): string | undefined {
  const path = `${directoryOf(main)}${stemOf(main)}${extension}`;
  return existsSync(path) ? readFileSync(path, "utf8") : undefined;
}

/**
 * The other files of a program, as paths from its folder. One that has a folder to itself has all of that folder's;
 * any other has the files and the subfolders that its text or its command line mentions.
 */
function partsOf(main: string, mentions: string, parts: readonly string[]): string[] {
  const folder = directoryOf(main);
  const hasOwnFolder = folder.split("/").length > `${EXAMPLES_FOLDER}/language/`.split("/").length;
  const below = parts.filter((path) => path.startsWith(folder)).map((path) => path.slice(folder.length));
  const words = new Set(mentions.match(/[\w-]+/g));
  return below.filter((name) => hasOwnFolder || words.has(stemOf(name.split("/")[0])));
}

/** Its path from its language's folder. */
function nameOf(main: string): string {
  return main.split("/").slice(2).join("/");
}

function exampleOf(main: string, parts: readonly string[]): Example {
  const folder = directoryOf(main);
  const commandLine = ` ${companion(main, ".args")?.trim() ?? ""}`;
  const [options, programArguments = ""] = commandLine.split(" -- ");
  const names = [main.slice(folder.length), ...partsOf(main, readFileSync(main, "utf8") + options, parts)];
  return {
    language: languageOf(main)?.name ?? "",
    name: nameOf(main),
    project: {
      ...DEFAULT_SETTINGS,
      files: names.map((name) => ({ name, text: readFileSync(folder + name, "utf8") })),
      input: companion(main, ".in") ?? "",
      state: options.includes("--state"),
      arguments: programArguments,
    },
  };
}

function needsPackages({ project }: Example): boolean {
  return project.files.some(({ name, text }) => extensionOf(name) === ".mjs" && hasImports(text));
}

/** By language, with each one's greeting first, and C after Ita. */
function rankOf({ language, name }: Example): number {
  const within = (extensionOf(name) === ".c" ? 2 : 0) + (stemOf(name) === "hello" ? 0 : 1);
  return 4 * LANGUAGES.findIndex((known) => known.name === language) + within;
}

export function gatherExamples(): Example[] {
  const paths = filesUnder(EXAMPLES_FOLDER).filter((path) => !path.includes("/node_modules/"));
  const mains = paths.filter((path) => languageOf(path) !== undefined && companion(path, ".out") !== undefined);
  const parts = paths.filter((path) => !mains.includes(path) && !COMPANIONS.includes(extensionOf(path)));
  const examples = mains.map((main) => exampleOf(main, parts)).filter((example) => !needsPackages(example));
  return examples.sort((first, second) => rankOf(first) - rankOf(second));
}

export interface TranslatedExample {
  readonly example: Example;
  /** What it must print. */
  readonly output: string;
  readonly faults: readonly string[];
}

export async function inPortuguese(original: Example): Promise<TranslatedExample> {
  const { name, project } = original;
  const main = filesUnder(EXAMPLES_FOLDER).find((path) => languageOf(path) && nameOf(path) === name) ?? "";
  const twin = main.replace(EXAMPLES_FOLDER, `${EXAMPLES_FOLDER}/pt`);
  const { files, faults } = await translateFiles(project.files, companion(twin, ".words") ?? "");
  return {
    example: { ...original, project: { ...project, files, input: companion(twin, ".in") ?? project.input } },
    output: companion(twin, ".out") ?? companion(main, ".out") ?? "",
    faults,
  };
}

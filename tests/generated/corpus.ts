import { readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { filesUnder } from "../../scripts/build/step.ts";
import { languageOfPath } from "../../src/compiler/check.ts";
import { readCases } from "../support/cases.ts";
import type { TestProgram } from "../support/programs.ts";

export interface Sample extends TestProgram {
  readonly name: string;
  /** Whether it is meant to compile. */
  readonly isValid: boolean;
}

function casesIn(path: string): Sample[] {
  return readCases(path).map(({ name, sections, ...program }) => ({
    ...program,
    name: `${path}: ${name}`,
    isValid: !sections.some(({ kind }) => kind === "error"),
  }));
}

/** An example, with the files beside it that it may import. */
function exampleAt(path: string): Sample {
  const beside = filesUnder(dirname(path)).filter((other) => dirname(other) === dirname(path));
  const files = [path, ...beside].map((file) => [basename(file), readFileSync(file, "utf8")]);
  return { name: path, isValid: true, files: Object.fromEntries(files) };
}

export function mainFileOf({ files, roots }: TestProgram): string {
  return roots?.[0] ?? Object.keys(files)[0];
}

/** The project's own programs in one language: its tests and examples. */
export function corpusOf(language: string): Sample[] {
  const cases = filesUnder("tests/programs").filter((path) => path.endsWith(".cases"));
  const examples = filesUnder("examples").filter((path) => languageOfPath(path)?.name === language);
  const samples = [...cases.flatMap(casesIn), ...examples.map(exampleAt)];
  return samples.filter((sample) => languageOfPath(mainFileOf(sample))?.name === language);
}

/** Every program that the project has in a language: its examples and its cases. */
import { existsSync, readFileSync } from "node:fs";
import { dirname, posix } from "node:path";
import { filesUnder } from "../../scripts/build/step.ts";
import { languageOfPath } from "../../src/compiler/check.ts";
import { readCases } from "../support/cases.ts";
import type { TestProgram } from "../support/programs.ts";

export interface Sample extends TestProgram {
  readonly name: string;
  readonly roots: readonly string[];
  readonly isExample: boolean;
  /** Whether it is meant to compile. */
  readonly isCorrect: boolean;
}

function exampleAt(path: string): Sample {
  const folder = dirname(path);
  const text = readFileSync(path, "utf8");
  const isNeeded = (other: string) => other !== path && (dirname(other) !== folder || folder.split("/").length > 2);
  const others = filesUnder(folder).filter((other) => isNeeded(other) && /\.(ita|ll|mjs)$/.test(other));
  const used = others.filter((other) => dirname(other) === folder || text.includes(posix.parse(other).name));
  const files = Object.fromEntries(
    [path, ...used].map((each) => [posix.relative(folder, each), readFileSync(each, "utf8")]),
  );
  const input = path.replace(/\.\w+$/, ".in");
  const stdin = existsSync(input) ? readFileSync(input, "utf8") : undefined;
  return { name: path, files, roots: [posix.basename(path)], stdin, isExample: true, isCorrect: true };
}

export function corpusOf(language: string): Sample[] {
  const examples = filesUnder("examples")
    .filter((path) => languageOfPath(path) !== undefined && existsSync(path.replace(/\.\w+$/, ".out")))
    .map(exampleAt);
  const cases = filesUnder("tests/programs")
    .filter((path) => path.endsWith(".cases"))
    .flatMap((path) =>
      readCases(path).map((spec) => ({
        ...spec,
        name: `${path}: ${spec.name}`,
        roots: spec.roots ?? Object.keys(spec.files).slice(0, 1),
        isExample: false,
        isCorrect: !spec.sections.some(({ kind }) => kind === "error"),
      })),
    );
  return [...examples, ...cases].filter(({ roots }) => languageOfPath(roots[0])?.name === language);
}

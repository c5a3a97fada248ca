/** Runs generated programs on every engine, and shrinks one on which they disagree. */
import { readdirSync } from "node:fs";
import { type Mode, type Outcome, prepareProgram, type TestProgram } from "../support/programs.ts";
import type { Expected, Generator } from "./generator.ts";
import { Random } from "./random.ts";
import { shrink } from "./shrink.ts";

export const COMPILED_MODES: readonly Mode[] = ["O0", "O3", "stress"];

export interface Disagreement {
  /** The mode that differs from the interpreter, "oracle", or "interpret" when the program could not be run at all. */
  readonly culprit: Mode | "oracle";
  readonly details: string;
}

export function generatorNames(): string[] {
  const files = readdirSync("tests/generated/generators").filter((name) => name.endsWith(".ts"));
  return files.map((name) => name.slice(0, -".ts".length)).sort();
}

export async function loadGenerator(name: string): Promise<Generator> {
  return (await import(`./generators/${name}.ts`)).default;
}

/** The first run-time error that the messages tell of. */
export function failureIn(stderr: string): Expected["failure"] {
  const [, line, code] = /(?::(\d+):\d+)?: runtime error: .*\[(\w+)\]$/m.exec(stderr) ?? [];
  return code === undefined ? undefined : { code, line: line === undefined ? undefined : Number(line) };
}

export function listing({ files }: TestProgram): string {
  return Object.entries(files)
    .map(([name, text]) => `--- file ${name}\n${text}`)
    .join("\n");
}

/** What must be the same everywhere: the output, the status, and each run-time report's position and code. */
function observed({ status, stdout, stderr = "" }: Pick<Outcome, "status" | "stdout"> & Partial<Outcome>): string[] {
  const reports = stderr.matchAll(/^(.*): (?:runtime error|warning): .*(\[[A-Z_]+\])$/gm);
  return [...stdout.split("\n"), `status ${status}`, ...Array.from(reports, ([, place, code]) => `${place} ${code}`)];
}

function difference(wanted: readonly string[], got: readonly string[]): string | undefined {
  const line = [...wanted, undefined].findIndex((text, index) => text !== got[index]);
  return line < 0 ? undefined : `at output line ${line + 1}: ${got[line]}; the interpreter has: ${wanted[line]}`;
}

function differenceFromOracle({ stderr, ...reference }: Outcome, expected?: Expected): string | undefined {
  if (expected === undefined) return undefined;
  const { code, line } = failureIn(stderr) ?? {};
  const { failure } = expected;
  return difference(
    [...observed(reference), `${code} at line ${line}`],
    [...observed(expected), `${failure?.code} at line ${failure?.line ?? line}`],
  );
}

export async function disagreementOn(
  program: TestProgram,
  generator: Generator,
  others: readonly Disagreement["culprit"][],
): Promise<Disagreement | undefined> {
  let culprit: Disagreement["culprit"] = "interpret";
  try {
    const run = await prepareProgram(program);
    const reference = await run("interpret");
    if (/: error: /.test(reference.stderr)) return { culprit, details: reference.stderr };
    for (culprit of others) {
      const details =
        culprit === "oracle"
          ? differenceFromOracle(reference, await generator.oracle?.(program))
          : difference(observed(reference), observed(await run(culprit)));
      if (details) return { culprit, details };
    }
    return undefined;
  } catch (error) {
    return { culprit, details: error instanceof Error ? `${error.stack}` : `${error}` };
  }
}

export interface ComparisonOptions {
  readonly modes?: readonly Mode[];
  readonly shrinkAttempts?: number;
}

/** Undefined if the engines agree on this seed's program; otherwise a report that holds a small one. */
export async function compareSeed(
  generator: Generator,
  seed: number,
  { modes = COMPILED_MODES, shrinkAttempts }: ComparisonOptions = {},
): Promise<string | undefined> {
  const random = new Random(seed);
  const found = await disagreementOn(generator.generate(random), generator, ["oracle", ...modes]);
  if (!found) return undefined;
  const recheck = (program: TestProgram) =>
    disagreementOn(program, generator, found.culprit === "interpret" ? [] : [found.culprit]);
  const stillFails = async (program: TestProgram) => (await recheck(program))?.culprit === found.culprit;
  const small = await shrink(random, (choices) => generator.generate(choices), stillFails, shrinkAttempts);
  const { culprit, details } = (await recheck(small)) ?? found;
  return `seed ${seed}, ${culprit}: ${details}\n${listing(small)}`;
}

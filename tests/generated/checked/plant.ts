/** Plants one memory mistake in a sound program, where the program is known to pass, and looks for its report. */
import { type Mode, prepareProgram, runProgram, type TestProgram } from "../../support/programs.ts";
import { failureIn, listing } from "../compare.ts";
import type { Generator } from "../generator.ts";
import { Random } from "../random.ts";
import { chooseMistake, MARK } from "./mistakes.ts";
import { withChecks } from "./sound.ts";

interface Planted {
  readonly code: string;
  readonly lines: readonly string[];
}

const STATEMENT = /^\s*((if|for|while|switch|return|check|printf|mix|show)\b)/;
/** An assignment to an element that calls nothing, and so cannot end before it stores. */
const ELEMENT_ASSIGNMENT = /^(\s*\w+\[)([^[\]]+)(\] [-+*^|&]?= (?!.*\w\().*;)$/;
/** More elements than any generated array has. */
const FAR = 100_000;

function withLines(program: TestProgram, lines: readonly string[]): TestProgram {
  return { ...program, files: { [Object.keys(program.files)[0]]: lines.join("\n") } };
}

/** The lines before which a statement can stand and would run, in the order in which each is first reached. */
async function reachedLines(program: TestProgram, lines: readonly string[]): Promise<number[]> {
  const probed = lines.map((line, index) => {
    const isPlace = (STATEMENT.test(line) || ELEMENT_ASSIGNMENT.test(line)) && /[;{}:]$/.test(lines[index - 1]);
    return isPlace ? `fputs("@${index}\\n", stderr); ${line}` : line;
  });
  const { stderr } = await runProgram(withLines(program, ["#include <stdio.h>", ...probed]));
  const reached = new Set(Array.from(stderr.matchAll(/^@(\d+)$/gm), ([, index]) => Number(index)));
  if (reached.size === 0) throw new Error(`the program reaches no place for a mistake:\n${stderr}`);
  return [...reached];
}

function spoilSubscript(lines: readonly string[], index: number): Planted {
  const spoilt = lines[index].replace(ELEMENT_ASSIGNMENT, `$1($2) + ${FAR}$3 ${MARK}`);
  return { code: "OUT_OF_BOUNDS", lines: lines.with(index, spoilt) };
}

function addMistake(random: Random, lines: readonly string[], reached: readonly number[]): Planted {
  const { code, prelude, preparation, commission } = chooseMistake(random);
  const last = random.below(reached.length);
  const [early, late] = [reached[random.between(0, last)], reached[last]];
  const body = lines.flatMap((line, index) => [
    ...(index === early ? preparation : []),
    ...(index === late ? commission : []),
    line,
  ]);
  return { code, lines: [...prelude, ...body] };
}

/** The program with one mistake more, and the report that it must end in. */
export async function plantMistake(
  sound: TestProgram,
  random: Random,
): Promise<{ program: TestProgram; code: string; line: number }> {
  const soundLines = Object.values(sound.files)[0].split("\n");
  const reached = await reachedLines(sound, soundLines);
  const assignments = reached.filter((index) => ELEMENT_ASSIGNMENT.test(soundLines[index]));
  const { code, lines } =
    assignments.length > 0 && random.chance(0.2)
      ? spoilSubscript(soundLines, random.pick(assignments))
      : addMistake(random, soundLines, reached);
  const line = 1 + lines.findIndex((text) => text.endsWith(MARK));
  return { program: withChecks(withLines(sound, lines)), code, line };
}

/** Undefined if each mode stops at the mistake, with its code; otherwise a report that holds the program. */
export async function plantSeed(
  generator: Generator,
  seed: number,
  modes: readonly Mode[],
): Promise<string | undefined> {
  const random = new Random(seed);
  const { program, code, line } = await plantMistake(generator.generate(random), random);
  const run = await prepareProgram(program);
  for (const mode of modes) {
    const { stderr } = await run(mode);
    const failure = failureIn(stderr);
    if (failure?.code !== code || failure.line !== line)
      return `seed ${seed}, ${mode}: no ${code} at line ${line}\n${stderr}\n${listing(program)}`;
  }
  return undefined;
}

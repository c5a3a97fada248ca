/** Shows what one pass does to a function `f`, written in Ita. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import type { CompilerOptions } from "../../../src/compiler/options.ts";
import { EffectAnalysis } from "../../../src/ir/analysis/effects.ts";
import type { Program } from "../../../src/ir/module.ts";
import type { FunctionPass } from "../../../src/ir/passes/context.ts";
import { flattenAgain } from "../../../src/ir/passes/flatten.ts";
import { optimize } from "../../../src/ir/passes/pipeline.ts";
import { toSingleAssignment } from "../../../src/ir/passes/single-assignment.ts";
import { printBody } from "../../../src/ir/print.ts";
import { verify } from "../../../src/ir/verify.ts";
import { linkProgram } from "../../support/programs.ts";

/** Keeps `f` in the program, and its arguments unknown. */
const MAIN = "void *kept = (void *)f; int main(void) { return (int)(long)kept; }";

const F = "ita.f";

export function bodyOfF(program: Program): string {
  return printBody(program.functions.get(F).body);
}

/** The program as each stage of `-O3` leaves it. It has no null checks unless `options` asks for them. */
export async function stagesOf(source: string, options?: Partial<CompilerOptions>): Promise<Map<string, Program>> {
  const files = { "main.ita": `${source}\n${MAIN}` };
  const { program } = await linkProgram({ files, options: { unchecked: true, ...options } });
  const stages = new Map<string, Program>();
  optimize(program, 3, (result, name) => {
    verify(result, name);
    stages.set(name, result);
  });
  return stages;
}

export interface Change {
  readonly before: string;
  readonly after: string;
}

export type Subject = (source: string) => Promise<Change>;

/** Runs the passes by themselves on what a stage has left. */
export function passesAfter(stage: string, ...passes: FunctionPass[]): Subject {
  return async (source) => {
    const program = (await stagesOf(source)).get(stage);
    const context = { program, level: 3, effects: new EffectAnalysis(program) } as const;
    const original = program.functions.get(F);
    const result = passes.reduce((definition, pass) => pass(definition, context), original);
    const [before, after] = [original, result].map((definition) =>
      printBody(toSingleAssignment(flattenAgain(definition)).body),
    );
    return { before, after };
  };
}

/** What the pipeline does from the end of one stage to the end of another. */
export function stagesBetween(first: string, last: string, options?: Partial<CompilerOptions>): Subject {
  return async (source) => {
    const stages = await stagesOf(source, options);
    return { before: bodyOfF(stages.get(first)), after: bodyOfF(stages.get(last)) };
  };
}

export function count(text: string, pattern: RegExp): number {
  return text.match(new RegExp(pattern, "g"))?.length ?? 0;
}

/** Declares tests that count a pattern in the printed IR, or in the part of it that `part` picks. */
export function expectationsOf(subject: Subject, part = (text: string) => text) {
  const declare = (name: string, source: string, judge: (before: string, after: string) => boolean) =>
    test(name, async () => {
      const { before, after } = await subject(source);
      assert.ok(judge(part(before), part(after)), `before:\n${before}\n\nafter:\n${after}`);
    });
  return {
    removes: (name: string, pattern: RegExp, source: string, left = 0) =>
      declare(name, source, (before, after) => count(before, pattern) > left && count(after, pattern) === left),
    adds: (name: string, pattern: RegExp, source: string) =>
      declare(name, source, (before, after) => count(after, pattern) > count(before, pattern)),
    keeps: (name: string, pattern: RegExp, source: string) =>
      declare(
        name,
        source,
        (before, after) => pattern.test(before) && count(after, pattern) === count(before, pattern),
      ),
    leavesAlone: (name: string, source: string) => declare(name, source, (before, after) => before === after),
  };
}

/** The text of the last outermost loop. */
export function lastLoop(text: string): string {
  return [...text.matchAll(/^( *)(?:%.* = )?loop L\d+ .*\{$[\s\S]*?^\1\}/gm)].at(-1)?.[0] ?? "";
}

export const LOAD = /= \w+\[/;
export const STORE = /\] = /;
export const CALL = /call /;

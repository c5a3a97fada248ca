import { HELP } from "../../diagnostics/render.ts";
import { displayWidth, escaped, painter, printable } from "../../diagnostics/style.ts";
import type { Io } from "../../host/io.ts";
import { usesColour } from "../../host/node/terminal.ts";
import { withTimeLimit } from "../../host/node/timeout.ts";
import { type CaseResult, countPassed, mannerOf, secondsOf } from "../../testing/cases/case.ts";
import { type Candidate, runCase } from "../../testing/cases/run.ts";
import { describeScore } from "../../testing/cases/words.ts";
import type { Invocation } from "../commands.ts";
import { Refusal, STATUS } from "../failure.ts";
import { runnableOf } from "../runnable.ts";
import { importScript } from "../surroundings.ts";
import { print, printJson } from "../terminal.ts";
import { type Assignment, limitedOptions, readAssignment } from "../testing/assignment.ts";
import { messages } from "../testing/messages.ts";
import { describeResult } from "../testing/screen.ts";

/** Gives undefined after printing errors. */
async function prepare(invocation: Invocation, assignment: Assignment): Promise<Candidate | undefined> {
  const { checked, unchecked } = invocation.flags;
  const runnable = await runnableOf(invocation, limitedOptions(invocation, checked ?? !unchecked));
  if (runnable === undefined) return undefined;
  const { executable, sources, script, valid } = runnable;
  let write: Io["write"] | undefined;
  return {
    executable,
    sources,
    imports: await importScript(script, (stream, bytes) => write?.(stream, bytes)),
    onStart(present): void {
      write = present;
    },
    files: assignment.data,
    maxMemory: valid.options.maxMemory,
    seconds: secondsOf(
      assignment.rules,
      mannerOf(assignment.isInterpreted, valid.options.checked && valid.language.hasCheckedRuns),
    ),
    limitTime: withTimeLimit,
  };
}

export async function perform(invocation: Invocation): Promise<number> {
  const { flags, locale } = invocation;
  if (flags.generate) return (await import("../testing/generate.ts")).generate(invocation);
  if (flags.cases === undefined) throw new Refusal(messages.needsCasesOrGenerate());
  if (flags.seed !== undefined) throw new Refusal(messages.seedNeedsGenerate());
  const assignment = readAssignment(invocation, new Set());
  const { cases, rules } = assignment;
  const candidate = await prepare(invocation, assignment);
  const paint = painter(usesColour("stdout"));
  const width = cases.reduce((most, { name }) => Math.max(most, displayWidth(escaped(name))), 0);
  const results = cases.map((testCase): CaseResult => {
    const result = candidate
      ? runCase(candidate, testCase, rules)
      : ({ name: testCase.name, verdict: "compile-error" } as const);
    if (!flags.json) print("stdout", describeResult(result, width, locale, paint));
    return result;
  });
  const [passed, total] = [countPassed(results), results.length];
  if (flags.json) printJson({ passed, total, cases: results });
  else {
    for (const warning of new Set(results.flatMap(({ warnings }) => warnings ?? [])))
      print("stderr", `${printable(warning)}\n`);
    if (flags.dir === undefined && results.some(({ missingFile }) => missingFile !== undefined))
      print("stderr", `${HELP[locale]}: ${messages.giveData()[locale]}\n`);
    print("stdout", `\n${paint(passed === total ? "success" : "error", describeScore(passed, total, locale))}\n`);
  }
  if (candidate === undefined) return STATUS.compileError;
  return passed === total ? STATUS.success : STATUS.testFailed;
}

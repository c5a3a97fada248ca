/** Runs a program at each level and on each engine in turn, and refuses to go on once a run fails or disagrees with the first. */
import type { Message } from "../../diagnostics/catalogue.ts";
import type { Locale, Text } from "../../diagnostics/text.ts";
import { FAULT_STATUS } from "../../ir/runtime/constants.ts";
import { Refusal } from "../failure.ts";
import { showProgress } from "../terminal.ts";
import type { Engine } from "./figures.ts";
import { LABELS, labelOf, messages } from "./messages.ts";
import type { Trial } from "./trial.ts";

const USUAL_RUNS = 5;
/** Unless the user sets the number of runs, an engine starts no more of them after this long. */
const TIME_BUDGET_MS = 5000;
const LONGEST_QUOTE = 60;

/** A run ended in a run-time error, which `report` describes. */
export class FailedRun extends Error {
  constructor(readonly report: string) {
    super(report);
  }
}

function disagreement(first: Trial, later: Trial, engine: Text): Message | undefined {
  if (first.status !== later.status) return messages.statusesDiffer(engine, first.status, later.status);
  if (first.digest === later.digest) return undefined;
  const [wanted, got] = [first, later].map(({ stdout }) => stdout.split("\n"));
  const index = [...wanted, undefined].findIndex((line, number) => line !== got[number]);
  if (index < 0) return messages.resultsDiffer(engine);
  const quote = (lines: string[]): string => JSON.stringify((lines[index] ?? "").slice(0, LONGEST_QUOTE));
  return messages.linesDiffer(engine, index + 1, quote(wanted), quote(got));
}

export interface Runner {
  readonly engine: Engine;
  /** Such as "-O3". */
  readonly level: string;
  run(): Trial;
}

export interface Contest {
  readonly file: string;
  readonly locale: Locale;
  readonly runs: number | undefined;
  readonly runners: readonly Runner[];
}

/** Gives each runner's timed runs. Its first run warms it up, and counts only if it is too long for that to matter. */
export function compareRunners({ file, locale, runs, runners }: Contest): Trial[][] {
  let reference: Trial | undefined;
  const checkedRun = ({ engine, level, run }: Runner, stage: Text): Trial => {
    const label = labelOf(engine, level);
    showProgress(`${label[locale]}: ${stage[locale]}...`);
    const trial = run();
    reference ??= trial;
    if (trial.status === FAULT_STATUS && trial.stderr.includes(": runtime error: ")) {
      const remark = engine === "interpreted" ? `${messages.interpreterFailed()[locale]}\n` : "";
      throw new FailedRun(trial.stderr + remark);
    }
    const complaint = disagreement(reference, trial, label);
    if (complaint !== undefined) throw new Refusal(complaint, file, FAULT_STATUS);
    return { ...trial, stdout: "", stderr: "" };
  };
  const timedRuns = (runner: Runner, first: Trial): Trial[] => {
    if (runs === undefined && first.milliseconds > TIME_BUDGET_MS) return [first];
    const trials: Trial[] = [];
    const deadline = runs === undefined ? performance.now() + TIME_BUDGET_MS : Infinity;
    do trials.push(checkedRun(runner, messages.progress(trials.length + 1)));
    while (trials.length < (runs ?? USUAL_RUNS) && performance.now() < deadline);
    return trials;
  };
  const firsts = runners.map((runner) => checkedRun(runner, LABELS.warmingUp));
  return runners.map((runner, index) => timedRuns(runner, firsts[index]));
}

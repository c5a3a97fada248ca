import { DEFAULT_OPTIONS } from "../../compiler/options.ts";
import { painter } from "../../diagnostics/style.ts";
import { standardInputFile } from "../../host/node/streams.ts";
import { inputReader, usesColour } from "../../host/node/terminal.ts";
import { FAULT_STATUS } from "../../ir/runtime/constants.ts";
import { chartOf } from "../bench/chart.ts";
import { FailedRun } from "../bench/comparison.ts";
import { type Measured, measure } from "../bench/measure.ts";
import { messages } from "../bench/messages.ts";
import { programsOf } from "../bench/programs.ts";
import { describeFigures, describeSeveral } from "../bench/table.ts";
import { RecordedInput } from "../bench/trial-io.ts";
import type { Invocation } from "../commands.ts";
import { STATUS } from "../failure.ts";
import { writeOutputFiles } from "../output-files.ts";
import { workingFolder } from "../surroundings.ts";
import { print, printJson, showProgress } from "../terminal.ts";

/** Gives undefined after printing errors. */
async function measureAll(invocation: Invocation): Promise<Measured[] | undefined> {
  const { O = [DEFAULT_OPTIONS.level], dir } = invocation.flags;
  const [disk, levels, programs] = [workingFolder(dir, true), [...new Set(O)], await programsOf(invocation)];
  const input = new RecordedInput(inputReader(true), standardInputFile());
  const arena = { levels, input, disk, warmsUp: levels.length * programs.length > 1 };
  const results: Measured[] = [];
  for (const operands of programs) {
    const measured = await measure({ ...invocation, operands }, arena);
    if (measured === undefined) return undefined;
    results.push(measured);
  }
  return results;
}

function show(results: readonly Measured[], { flags, locale }: Invocation): void {
  const all = results.flatMap(({ figures }) => figures);
  const other = results.find(({ digest }) => digest !== results[0].digest);
  const paint = painter(usesColour("stdout"));
  if (flags.json) printJson(all.length === 1 ? all[0] : { outputsAgree: other === undefined, results: all });
  else if (all.length === 1) print("stdout", describeFigures(all[0], locale, paint));
  else {
    const conclusion = other ? messages.programsDiffer(all[0].file, other.figures[0].file) : messages.allAgree();
    print("stdout", describeSeveral(all, conclusion, locale, paint));
  }
  if (flags.chart !== undefined) writeOutputFiles([{ path: flags.chart, content: chartOf(all, locale) }], []);
}

export async function perform(invocation: Invocation): Promise<number> {
  try {
    const results = await measureAll(invocation).finally(() => showProgress(""));
    if (results === undefined) return STATUS.compileError;
    show(results, invocation);
    return STATUS.success;
  } catch (error) {
    if (!(error instanceof FailedRun)) throw error;
    print("stderr", error.report);
    return FAULT_STATUS;
  }
}

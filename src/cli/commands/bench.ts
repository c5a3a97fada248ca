import { translate } from "../../compiler/translate.ts";
import { painter } from "../../diagnostics/style.ts";
import { standardInputFile } from "../../host/node/streams.ts";
import { inputReader, usesColour } from "../../host/node/terminal.ts";
import { FAULT_STATUS } from "../../ir/runtime/constants.ts";
import { compareEngines, FailedRun, showProgress } from "../bench/comparison.ts";
import { type Engine, type Figures, summarise } from "../bench/figures.ts";
import { LABELS } from "../bench/messages.ts";
import { describeFigures } from "../bench/table.ts";
import { runTrial, type Trial } from "../bench/trial.ts";
import { RecordedInput, TrialIo } from "../bench/trial-io.ts";
import type { Invocation } from "../commands.ts";
import { loadInterpreted, loadModule } from "../engines.ts";
import { STATUS } from "../failure.ts";
import { generateOrReport } from "../generation.ts";
import { valuesByName } from "../options.ts";
import { examine, reportDiagnostics } from "../sources.ts";
import { importScript, workingFolder } from "../surroundings.ts";
import { print } from "../terminal.ts";

/** For each run. The interpreter is given longer, since by then the program is known to end. */
const DEFAULT_SECONDS: Readonly<Record<Engine, number>> = { compiled: 20, interpreted: 600 };

async function timed<Result>(action: () => Result | Promise<Result>): Promise<[Result, number]> {
  const started = performance.now();
  return [await action(), performance.now() - started];
}

async function measure(invocation: Invocation): Promise<Figures | undefined> {
  const { flags, locale, programArguments } = invocation;
  const disk = workingFolder(flags.dir, true);
  const [valid, checkMs] = await timed(async () => reportDiagnostics(await examine(invocation)));
  if (valid === undefined) return undefined;
  const { checked, main: file, options } = valid;

  showProgress(`${LABELS.compiling[locale]}...`);
  const [{ program, script }, lowerMs] = await timed(() => translate(checked, file, options));
  const [interpreted, placeMs] = await timed(() => loadInterpreted(program, options));
  const [generated, generateMs] = await timed(() => generateOrReport(valid, program));
  if (generated === undefined) return undefined;
  const { wasm } = generated;
  const executables = { compiled: loadModule(wasm, file, locale), interpreted };

  const input = new RecordedInput(inputReader(true), standardInputFile());
  let io: TrialIo | undefined;
  const imports = await importScript(script, (stream, bytes) => io?.write(stream, bytes));
  const run = (engine: Engine): Trial => {
    io = new TrialIo(programArguments, valuesByName(flags.env), input, disk);
    return runTrial(executables[engine], io, flags.timeout ?? DEFAULT_SECONDS[engine], imports);
  };
  const trials = compareEngines({ file, locale, runs: flags.runs, run });

  const fast = summarise(checkMs + lowerMs + generateMs, trials.compiled);
  const slow = summarise(checkMs + lowerMs + placeMs, trials.interpreted);
  return {
    file,
    level: `-O${options.level}`,
    checked: options.checked && valid.language.hasCheckedRuns === true,
    exitStatus: trials.compiled[0].status,
    moduleBytes: wasm.length,
    ratio: slow.medianMs / fast.medianMs,
    compiled: fast,
    interpreted: slow,
  };
}

export async function perform(invocation: Invocation): Promise<number> {
  try {
    const figures = await measure(invocation).finally(() => showProgress(""));
    if (figures === undefined) return STATUS.compileError;
    if (invocation.flags.json) print("stdout", `${JSON.stringify(figures, undefined, 2)}\n`);
    else print("stdout", describeFigures(figures, invocation.locale, painter(usesColour("stdout"))));
    return STATUS.success;
  } catch (error) {
    if (!(error instanceof FailedRun)) throw error;
    print("stderr", error.report);
    return FAULT_STATUS;
  }
}

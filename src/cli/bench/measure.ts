/** Compiles one program at each level, and times it so and interpreted. */
import { translate } from "../../compiler/translate.ts";
import type { Executable } from "../../host/executable.ts";
import type { WorkingFolder } from "../../host/files/working-folder.ts";
import type { HostScript } from "../../ir/host-script.ts";
import type { Level } from "../../ir/passes/level.ts";
import type { Invocation } from "../commands.ts";
import { loadInterpreted, loadModule } from "../engines.ts";
import { examine, reportDiagnostics } from "../examination.ts";
import { valuesByName } from "../flags.ts";
import { generateOrReport } from "../generation.ts";
import { importScript } from "../surroundings.ts";
import { showProgress } from "../terminal.ts";
import { compareRunners, type Runner } from "./comparison.ts";
import { type Engine, type Figures, summarise } from "./figures.ts";
import { LABELS } from "./messages.ts";
import { runTrial } from "./trial.ts";
import { type RecordedInput, TrialIo } from "./trial-io.ts";

/** What all the programs of one command share. */
export interface Arena {
  readonly levels: readonly Level[];
  readonly input: RecordedInput;
  readonly disk: WorkingFolder;
  /** Whether compile times are compared, so that none should include the loading of the compiler. */
  readonly warmsUp: boolean;
}

export interface Measured {
  /** One for each level. */
  readonly figures: readonly Figures[];
  /** Stands for what the program wrote. */
  readonly digest: string;
}

interface Built {
  readonly level: string;
  readonly file: string;
  readonly checked: boolean;
  readonly moduleBytes: number;
  readonly script?: HostScript;
  readonly engines: Readonly<Record<Engine, { readonly executable: Executable; readonly compileMs: number }>>;
}

/** For each run. The interpreter is given longer, since by then the program is known to end. */
const DEFAULT_SECONDS: Readonly<Record<Engine, number>> = { compiled: 20, interpreted: 600 };

async function timed<Result>(action: () => Result | Promise<Result>): Promise<[Result, number]> {
  const started = performance.now();
  return [await action(), performance.now() - started];
}

/** Gives undefined after printing errors. Only the first build of a program shows its warnings. */
async function build(invocation: Invocation, level: Level, isFirst: boolean): Promise<Built | undefined> {
  const fixed = isFirst ? { level } : ({ level, warnings: "ignore", warningsByCode: {} } as const);
  const [valid, checkMs] = await timed(async () => reportDiagnostics(await examine(invocation, { options: fixed })));
  if (valid === undefined) return undefined;
  const { checked, main: file, options, language } = valid;
  showProgress(`${LABELS.compiling[options.locale]}...`);
  const [{ program, script }, lowerMs] = await timed(() => translate(checked, file, options));
  const [interpreted, placeMs] = await timed(() => loadInterpreted(program, options));
  const [generated, generateMs] = await timed(() => generateOrReport(valid, program));
  showProgress("");
  if (generated === undefined) return undefined;
  return {
    level: `-O${level}`,
    file,
    checked: options.checked && language.hasCheckedRuns === true,
    moduleBytes: generated.wasm.length,
    script,
    engines: {
      compiled: {
        executable: loadModule(generated.wasm, file, options.locale),
        compileMs: checkMs + lowerMs + generateMs,
      },
      interpreted: { executable: interpreted, compileMs: checkMs + lowerMs + placeMs },
    },
  };
}

/** Gives undefined after printing errors. */
export async function measure(
  invocation: Invocation,
  { levels, input, disk, warmsUp }: Arena,
): Promise<Measured | undefined> {
  const { flags, locale, programArguments } = invocation;
  const all: Built[] = [];
  for (const level of warmsUp ? [...levels, ...levels] : levels) {
    const built = await build(invocation, level, all.length === 0);
    if (built === undefined) return undefined;
    all.push(built);
  }
  const builds = all.slice(-levels.length);
  const last = builds[builds.length - 1];
  let io: TrialIo | undefined;
  const imports = await importScript(last.script, (stream, bytes) => io?.write(stream, bytes));
  const runnerOf = ({ engines, level }: Built, engine: Engine): Runner => ({
    engine,
    level,
    run(): ReturnType<Runner["run"]> {
      io = new TrialIo(programArguments, valuesByName(flags.env), input, disk);
      return runTrial(engines[engine].executable, io, flags.timeout ?? DEFAULT_SECONDS[engine], imports);
    },
  });
  const runners = [...builds.map((built) => runnerOf(built, "compiled")), runnerOf(last, "interpreted")];
  const trials = compareRunners({ file: last.file, locale, runs: flags.runs, runners });
  const interpreted = summarise(last.engines.interpreted.compileMs, trials[builds.length]);
  const [[{ status: exitStatus, digest }]] = trials;
  const figures = builds.map(({ file, level, checked, moduleBytes, engines }, index): Figures => {
    const compiled = summarise(engines.compiled.compileMs, trials[index]);
    const ratio = interpreted.medianMs / compiled.medianMs;
    return { file, level, checked, exitStatus, moduleBytes, ratio, compiled, interpreted };
  });
  return { figures, digest };
}

/** A process that compiles and runs submissions for `grade`, one at a time. All that it is given is in memory. */
import { checkSources } from "../../compiler/check.ts";
import { planProgram } from "../../compiler/project.ts";
import { translate } from "../../compiler/translate.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { renderDiagnostics } from "../../diagnostics/render.ts";
import { readStandardInput } from "../../host/node/streams.ts";
import { withTimeLimit } from "../../host/node/timeout.ts";
import { textsOf } from "../../source/file.ts";
import { directoryOf, joinPath } from "../../source/paths.ts";
import { type Case, type CaseResult, mannerOf, secondsOf } from "../../testing/cases/case.ts";
import { type Candidate, runCase } from "../../testing/cases/run.ts";
import type { Build } from "../../testing/grading/marks.ts";
import { LimitExceeded } from "../../wasm/limit-exceeded.ts";
import { generateModule, loadInterpreted, loadModule } from "../engines.ts";
import { asRefusal, withHelp } from "../failure.ts";
import { print } from "../terminal.ts";
import { messages } from "./messages.ts";
import { type Briefing, type Progress, readFrame, type Task } from "./protocol.ts";
import { unpacked } from "./unpacking.ts";

const MOST_ERRORS = 5;
const LONGEST_ERROR = 4000;
const MOST_NAMES = 5;

function tell(progress: Progress): void {
  print("stdout", `${JSON.stringify(progress)}\n`);
}

/** A program's folder is that of its main file, with the teacher's data over it. */
function folderOf(files: Task["files"], main: string, { data }: Briefing["assignment"]): Candidate["files"] {
  const folder = directoryOf(main);
  const own = [...files].flatMap(([path, content]) =>
    path.startsWith(folder) ? [[path.slice(folder.length), content]] : [],
  );
  return { ...Object.fromEntries(own), ...data };
}

async function prepare(briefing: Briefing, files: Task["files"]): Promise<{ build: Build; candidate?: Candidate }> {
  const { assignment, options, library } = briefing;
  const { locale } = options;
  const plan = await planProgram(files, { options });
  if (plan === undefined)
    return {
      build: { error: withHelp(messages.noProgram([...files.keys()].slice(0, MOST_NAMES)), locale), remarks: [] },
    };
  const { language, units: paths, rivals } = plan;
  const [main] = paths;
  const remarks = rivals.length === 0 ? [] : [messages.severalPrograms(main, rivals.slice(0, MOST_NAMES))[locale]];
  const build = { language: language.name, main, remarks };
  const refused = (diagnostics: readonly Diagnostic[]): { build: Build } => {
    const errors = diagnostics.filter(({ severity }) => severity === "error").slice(0, MOST_ERRORS);
    return { build: { ...build, error: renderDiagnostics(errors, { locale }).slice(0, LONGEST_ERROR) } };
  };
  const keyOf = (path: string): string => (options.windows ? joinPath("", path).toLowerCase() : joinPath("", path));
  const readable = new Map([...files, ...library].map(([path, content]) => [keyOf(path), content]));
  const read = (path: string): Uint8Array | undefined => readable.get(keyOf(path));
  const result = await checkSources({ language, paths, read }, options);
  if (result.checked === undefined) return refused(result.diagnostics);
  const { program } = translate(result.checked, main, options);
  try {
    const executable = assignment.isInterpreted
      ? await loadInterpreted(program, options)
      : loadModule((await generateModule(program, options)).wasm, main, locale);
    const seconds = secondsOf(
      assignment.rules,
      mannerOf(assignment.isInterpreted, options.checked && language.hasCheckedRuns),
    );
    const world = {
      files: folderOf(files, main, assignment),
      maxMemory: options.maxMemory,
      seconds,
      limitTime: withTimeLimit,
    };
    return { build, candidate: { executable, sources: textsOf(result.files), ...world } };
  } catch (error) {
    if (error instanceof LimitExceeded) return refused(error.diagnostics(result.files));
    throw error;
  }
}

/** A fault of ours in one case is that case's failure, and no other's. */
function judge(candidate: Candidate, testCase: Case, { assignment, options }: Briefing): CaseResult {
  try {
    return runCase(candidate, testCase, assignment.rules);
  } catch (thrown) {
    const message = withHelp(asRefusal(thrown).wording, options.locale);
    return { name: testCase.name, verdict: "runtime-error", error: { code: "HOST_ERROR", message }, report: message };
  }
}

export async function serveGrader(): Promise<number> {
  const briefing = readFrame<Briefing>(readStandardInput);
  for (let task = readFrame<Task>(readStandardInput); task && briefing; task = readFrame<Task>(readStandardInput)) {
    const { files, remarks } = unpacked(task.files, briefing.extension);
    const { build, candidate } = await prepare(briefing, files).catch((error) => ({
      build: { error: withHelp(asRefusal(error).wording, briefing.options.locale), remarks: [] },
      candidate: undefined,
    }));
    const said = [...remarks.map((remark) => remark[briefing.options.locale]), ...build.remarks];
    tell({ kind: "built", build: { ...build, remarks: said }, seconds: candidate?.seconds ?? 0 });
    for (const testCase of briefing.assignment.cases.slice(task.firstCase)) {
      if (candidate !== undefined) tell({ kind: "case", result: judge(candidate, testCase, briefing) });
    }
    tell({ kind: "done", residentBytes: process.memoryUsage.rss() });
  }
  return 0;
}

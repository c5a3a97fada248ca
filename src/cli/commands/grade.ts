import { availableParallelism } from "node:os";
import { basename, resolve } from "node:path";
import { languageOfPart } from "../../compiler/check.ts";
import { painter } from "../../diagnostics/style.ts";
import { isTerminal, usesColour } from "../../host/node/terminal.ts";
import { joinPath } from "../../source/paths.ts";
import { LIMITS } from "../../testing/cases/case.ts";
import { csvOf } from "../../testing/grading/csv.ts";
import { type Marked, marked } from "../../testing/grading/marks.ts";
import { reportOf } from "../../testing/grading/report.ts";
import type { Invocation } from "../commands.ts";
import { Refusal, STATUS } from "../failure.ts";
import { compilerOptions } from "../flags.ts";
import { type OutputFile, writeOutputFiles } from "../output-files.ts";
import { print, printJson, showProgress } from "../terminal.ts";
import { limitedOptions, readAssignment, readGiven } from "../testing/assignment.ts";
import { folderAt } from "../testing/disk.ts";
import { Grader } from "../testing/grader.ts";
import { messages } from "../testing/messages.ts";
import { type Briefing, frameOf } from "../testing/protocol.ts";
import { describeMarks } from "../testing/screen.ts";
import { findSubmissions, readSubmission, type Submission } from "../testing/submissions.ts";

/** Where no terminal shows progress, a log gets a line this often. */
const LOG_INTERVAL_MS = 5000;

function briefingOf(invocation: Invocation, hidden: Set<string>): Briefing {
  const { flags, locale } = invocation;
  const assignment = readAssignment(invocation, hidden);
  const options = {
    ...compilerOptions(flags, locale),
    ...limitedOptions(invocation, flags.checked ?? false),
    linking: false,
  };
  const library = options.includeDirectories.flatMap((folder) =>
    readGiven(folder, hidden, (path) => languageOfPart(path) !== undefined).map(
      ([path, content]) => [joinPath("", `${folder}/${path}`), content] as const,
    ),
  );
  return { assignment, options, library: new Map(library), extension: flags.lang?.extension };
}

async function gradeAll(
  submissions: readonly Submission[],
  briefing: Briefing,
  hidden: ReadonlySet<string>,
  { flags, locale }: Invocation,
): Promise<Marked[]> {
  const [waiting, frame, marks] = [submissions.entries(), frameOf(briefing), [] as Marked[]];
  let [done, logged] = [0, performance.now()];
  const tellProgress = (): void => {
    const words = messages.graded(done, submissions.length)[locale];
    showProgress(words);
    const isDue = done === submissions.length || performance.now() - logged >= LOG_INTERVAL_MS;
    if (isTerminal("stderr") || !isDue) return;
    print("stderr", `${words}\n`);
    logged = performance.now();
  };
  const work = async (): Promise<void> => {
    const grader = new Grader(briefing, frame, flags.compileTimeout ?? LIMITS.compilingSeconds);
    for (const [index, submission] of waiting) {
      const { files, remarks } = readSubmission(submission, hidden);
      const { build, results } = await grader.grade(files);
      marks[index] = marked(
        submission,
        { ...build, remarks: [...remarks.map((text) => text[locale]), ...build.remarks] },
        results,
      );
      done++;
      tellProgress();
    }
    grader.close();
  };
  tellProgress();
  await Promise.all(Array.from({ length: flags.jobs ?? availableParallelism() }, work)).finally(() => showProgress(""));
  return marks;
}

export async function perform(invocation: Invocation): Promise<number> {
  const { operands, flags, locale } = invocation;
  const [path] = operands;
  const folder = folderAt(path);
  const given = [flags.dir ?? [], flags.I ?? []].flat();
  const shared = given.find((other) => folderAt(other).identity === folder.identity);
  if (shared !== undefined) throw new Refusal(messages.givesSubmissions(), shared);
  const hidden = new Set([folder.identity]);
  const briefing = briefingOf(invocation, hidden);
  const ours = [flags.csv ?? [], flags.html ?? [], given].flat().map((other) => resolve(other));
  const submissions = findSubmissions(folder, hidden).filter(({ name }) => !ours.includes(resolve(path, name)));
  if (submissions.length === 0) throw new Refusal(messages.noSubmissions(), path);
  const marks = await gradeAll(submissions, briefing, hidden, invocation);

  if (flags.json) printJson({ submissions: marks });
  else print("stdout", describeMarks(marks, locale, painter(usesColour("stdout"))));
  const { cases } = briefing.assignment;
  const files: OutputFile[] = [];
  if (flags.csv !== undefined)
    files.push({
      path: flags.csv,
      content: csvOf(
        marks,
        cases.map(({ name }) => name),
        locale,
      ),
    });
  if (flags.html !== undefined)
    files.push({ path: flags.html, content: reportOf(basename(resolve(path)), marks, cases, locale) });
  writeOutputFiles(files, []);
  return STATUS.success;
}

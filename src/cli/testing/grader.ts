/** Gives submissions to a marker, and sees that every case gets a verdict whatever becomes of that process. */
import type { CaseResult } from "../../testing/cases/case.ts";
import type { Build } from "../../testing/grading/marks.ts";
import { MarkerProcess } from "./marker-process.ts";
import { messages } from "./messages.ts";
import type { Briefing, Task } from "./protocol.ts";

/** A marker keeps its own time. It is killed only if it is this much later than that. */
const GRACE_SECONDS = 10;
/** A marker that has grown past this is replaced, so that memory does not grow with the class. */
const MOST_RESIDENT_BYTES = 700 * 2 ** 20;

export class Grader {
  #marker?: MarkerProcess;

  /** `frame` is the briefing, as it is sent. */
  constructor(
    private readonly briefing: Briefing,
    private readonly frame: Buffer,
    private readonly compilingSeconds: number,
  ) {}

  async grade(files: Task["files"]): Promise<{ build: Build; results: CaseResult[] }> {
    const { cases } = this.briefing.assignment;
    const results: CaseResult[] = [];
    for (;;) {
      const build = await this.#carryOn(files, results);
      const rest = build.error === undefined ? [] : cases.slice(results.length);
      for (const { name } of rest) results.push({ name, verdict: "compile-error" });
      if (results.length === cases.length) return { build, results };
    }
  }

  close(): void {
    this.#marker?.end();
    this.#marker = undefined;
  }

  /** Adds to `results` until they are whole, or the marker is lost. The case that lost it has its verdict. */
  async #carryOn(files: Task["files"], results: CaseResult[]): Promise<Build> {
    const { assignment, options } = this.briefing;
    this.#marker ??= new MarkerProcess(this.frame);
    const marker = this.#marker;
    marker.send({ files, firstCase: results.length });
    const first = await marker.next(this.compilingSeconds);
    if (first.kind !== "built") {
      this.close();
      const reason =
        first.kind === "late" ? messages.compiledTooLong(this.compilingSeconds) : messages.compilerStopped();
      return { error: reason[options.locale], remarks: [] };
    }
    let progress = await marker.next(first.seconds + GRACE_SECONDS);
    for (; progress.kind === "case"; progress = await marker.next(first.seconds + GRACE_SECONDS))
      results.push(progress.result);
    if (progress.kind !== "done" || progress.residentBytes > MOST_RESIDENT_BYTES) this.close();
    const { name } = assignment.cases.at(results.length) ?? {};
    if (name !== undefined && first.build.error === undefined) {
      const isLate = progress.kind === "late";
      results.push({
        name,
        verdict: isLate ? "time-limit" : "memory-limit",
        limit: isLate ? first.seconds : options.maxMemory,
      });
    }
    return first.build;
  }
}

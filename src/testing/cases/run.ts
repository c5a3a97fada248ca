/** Runs a program on one case, in a world of its own, and gives the verdict. */
import { verbatim } from "../../diagnostics/text.ts";
import type { Executable, Instance } from "../../host/executable.ts";
import { type ExecuteOptions, execute } from "../../host/execute.ts";
import { HostFault } from "../../host/faults.ts";
import { FixedNature } from "../../host/fixed-nature.ts";
import type { InputFile, Io, OutputStream } from "../../host/io.ts";
import { type Content, MemoryFile } from "../../host/memory.ts";
import { headingOf } from "../../host/report-lines.ts";
import { type Case, type CaseResult, LIMITS, type Rules, type RuntimeError, type Verdict } from "./case.ts";
import { compareOutputs, inputOf } from "./comparison.ts";
import { MeteredFolder } from "./metered-folder.ts";

/** A program that is ready to run. */
export interface Candidate extends Pick<ExecuteOptions, "imports" | "sources"> {
  readonly executable: Executable;
  /** What its folder starts with. */
  readonly files: Readonly<Record<string, Content>>;
  /** In megabytes: what it was built for. */
  readonly maxMemory: number;
  readonly seconds: number;
  /** Calls `start`, and throws a `TIMEOUT` after that long. Without it, the caller must be able to end the thread. */
  readonly limitTime?: (seconds: number, executable: Executable, start: () => void) => void;
  /** Is given the way to write the present run's output, for the program's own JavaScript. */
  readonly onStart?: (write: Io["write"]) => void;
}

const MEGABYTE = 2 ** 20;
/** Standard error's end is what holds a report. */
const KEPT_ERROR_BYTES = 16_384;
const LONGEST_REPORT = 3000;
const MOST_WARNINGS = 5;
/** `malloc` gives NULL when memory runs out. A run that fails with its heap this full is taken to have failed of that. */
const FULL_SHARE = 0.7;
const OVERRUN = "OUTPUT_LIMIT";

class CaseIo implements Io {
  readonly nature = new FixedNature();
  readonly folder: MeteredFolder;
  readonly stdout = new MemoryFile();
  /** In megabytes, once one has been passed. */
  overrun?: number;
  readonly #written = { stdout: 0, stderr: 0 };
  #stderr = new MemoryFile();
  #position = 0;

  constructor(
    readonly args: readonly string[],
    readonly env: Io["env"],
    private readonly input: MemoryFile,
    private readonly mostOutput: number,
    { files, maxMemory }: Candidate,
  ) {
    this.folder = new MeteredFolder(files, maxMemory * MEGABYTE, () => this.#stop(maxMemory));
  }

  get stderr(): string {
    return this.#stderr.text();
  }

  read(buffer: Uint8Array): number {
    const count = this.input.read(buffer, this.#position);
    this.#position += count;
    return count;
  }

  inputFile(): InputFile {
    return { file: this.input, position: this.#position };
  }

  write(stream: OutputStream, bytes: Uint8Array): void {
    this.#written[stream] += bytes.length;
    if (this.#written[stream] > this.mostOutput * MEGABYTE) this.#stop(this.mostOutput);
    (stream === "stdout" ? this.stdout : this.#stderr).append(bytes);
    if (this.#stderr.size() > 4 * KEPT_ERROR_BYTES)
      this.#stderr = new MemoryFile(this.#stderr.content().subarray(-KEPT_ERROR_BYTES));
  }

  #stop(limit: number): never {
    this.overrun ??= limit;
    throw new HostFault(OVERRUN, verbatim(OVERRUN));
  }
}

/** The program's own words may look like a report, so ours is the last one, and has the code that the host saw. */
function errorIn(
  stderr: string,
  code: string,
  { file: main }: Executable,
  files: readonly string[],
): { error: RuntimeError; report: string } {
  const lines = stderr.split("\n");
  const start = lines.findLastIndex((line) => headingOf(line)?.tone === "error" && line.endsWith(`[${code}]`));
  const { place = "", words = "" } = headingOf(lines[start] ?? "") ?? {};
  const [, path = place.slice(0, -1), line, column] = /^(.*):(\d+):(\d+):$/.exec(place) ?? [];
  // What the program wrote last may stand before the place, on its line.
  const file = [main, ...files].filter((name) => path.endsWith(name)).sort((a, b) => b.length - a.length)[0] ?? path;
  const report = [
    ...lines
      .slice(Math.max(start, 0))
      .join("\n")
      .slice(path.length - file.length)
      .slice(0, LONGEST_REPORT),
  ].join("");
  const position = line === undefined ? {} : { line: Number(line), column: Number(column) };
  return { error: { code, message: words.slice(0, -code.length - 3), file, ...position }, report };
}

export function runCase(candidate: Candidate, { name, input, expected }: Case, rules: Rules): CaseResult {
  const { executable, imports, sources, maxMemory, seconds, limitTime } = candidate;
  const mostOutput = rules.mostOutput ?? Math.max(LIMITS.output, Math.ceil((2 * expected.length) / MEGABYTE));
  const io = new CaseIo(rules.args ?? [], rules.env, new MemoryFile(inputOf(input, rules)), mostOutput, candidate);
  const run: { code?: string; grown: number } = { grown: 0 };
  const supervise = (start: () => void, instance: Instance): void => {
    const memory = instance.exports.memory as WebAssembly.Memory;
    const before = memory.buffer.byteLength;
    try {
      if (limitTime === undefined) start();
      else limitTime(seconds, executable, start);
    } finally {
      run.grown = memory.buffer.byteLength - before;
    }
  };
  const onFault = (code: string): void => {
    run.code = code;
  };
  candidate.onStart?.((stream, bytes) => io.write(stream, bytes));
  const status = execute(executable, io, { imports, sources, supervise, onFault });

  const judge = (): Verdict => {
    if (io.overrun !== undefined) return { verdict: "output-limit", limit: io.overrun };
    if (run.code === "TIMEOUT") return { verdict: "time-limit", limit: seconds };
    const difference = run.code === undefined ? compareOutputs(expected, io.stdout.content(), rules) : undefined;
    if (run.code === undefined && difference === undefined) return { verdict: "passed" };
    const mayBeOfMemory =
      run.code === undefined ? status !== 0 : run.code === "NULL_POINTER" || run.code === "ASSERTION";
    const isFull = mayBeOfMemory && run.grown >= FULL_SHARE * maxMemory * MEGABYTE;
    if (isFull || run.code === "OUT_OF_MEMORY") return { verdict: "memory-limit", limit: maxMemory };
    if (difference !== undefined) return { verdict: "wrong-output", difference };
    return { verdict: "runtime-error", ...errorIn(io.stderr, run.code ?? "", executable, Object.keys(sources ?? {})) };
  };
  const verdict = judge();
  const warnings = io.stderr.split("\n").filter((line) => headingOf(line)?.tone === "warning");
  return {
    name,
    ...verdict,
    exitStatus: run.code === undefined ? status : undefined,
    missingFile: verdict.verdict === "passed" ? undefined : io.folder.missing,
    warnings: warnings.length === 0 ? undefined : warnings.slice(0, MOST_WARNINGS),
  };
}

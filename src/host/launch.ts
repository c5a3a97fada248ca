/** Runs a program for a caller in JavaScript: in a worker where it can, so that the caller stays free. */

import type { HostScript } from "../ir/host-script.ts";
import { isBun } from "./bun.ts";
import type { Executable, HostFunction, Imports } from "./executable.ts";
import type { ExecuteOptions } from "./execute.ts";
import { type Input, InputQueue, isWhole } from "./input.ts";
import type { Environment, OutputStream } from "./io.ts";
import { type Job, type JobResult, type Link, runJob } from "./job.ts";
import type { Content } from "./memory.ts";
import { type Dispatch, runInWorker, unlessAborted } from "./threads/dispatch.ts";

/** Is given output as it is written: as text, in which no character is ever split, and as the bytes themselves. */
export type OutputListener = (text: string, bytes: Uint8Array) => void;

export interface RunOptions {
  readonly args?: readonly string[];
  /** The program's environment. It sees no other variable. */
  readonly env?: Environment;
  /** An iterable is asked for its next piece when the program waits for input. */
  readonly stdin?: Input;
  /** The program's working folder, which lives in memory. */
  readonly files?: Readonly<Record<string, Content>>;
  /** The text of the program's source files, by path. With it, a run-time error shows its line. */
  readonly sources?: Readonly<Record<string, string>>;
  readonly onStdout?: OutputListener;
  readonly onStderr?: OutputListener;
  /** `false` leaves the result's `stdout` and `stderr` empty, and lifts the limit of 256 MB on each. */
  readonly keepOutput?: boolean;
  /** Stops the program, and rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** The program's own JavaScript, as `compile` gave it. */
  readonly script?: HostScript;
  /** The functions that the program imports, by name. They cannot go to a worker, so it runs in this thread. */
  readonly imports?: Readonly<Record<string, HostFunction>>;
  /** `false` runs the program in this thread, where a signal stops it only when it writes or waits. */
  readonly worker?: boolean;
}

export interface RunResult extends JobResult {
  readonly stdout: string;
  readonly stderr: string;
}

/** A program, in a form for this thread and in one for a worker. */
export interface Launchable {
  executable(): Executable;
  readonly workerSource: string;
  readonly code: unknown;
  /** The options' `imports`, where their types are known. */
  readonly imports?: ExecuteOptions["imports"];
}

const MOST_KEPT_BYTES = 2 ** 28;

class Collector {
  text = "";
  readonly #decoder = new TextDecoder("utf-8", { ignoreBOM: true });

  constructor(
    private readonly keeps: boolean,
    private readonly listener?: OutputListener,
  ) {}

  /** No bytes mean the end, where a character may have been left unfinished. */
  add(bytes: Uint8Array = new Uint8Array(0)): void {
    const text = this.#decoder.decode(bytes, { stream: bytes.length > 0 });
    if (this.keeps) this.text += text;
    if (text !== "" || bytes.length > 0) this.listener?.(text, bytes);
  }
}

function importsByModule(executable: Executable, functions: NonNullable<RunOptions["imports"]>): Imports {
  return Object.fromEntries(executable.imports.map(({ module }) => [module, functions]));
}

function runHere(program: Launchable, job: Job, link: Link, { imports }: RunOptions): Promise<JobResult> {
  const executable = program.executable();
  return runJob(executable, job, link, program.imports ?? (imports && (() => importsByModule(executable, imports))));
}

function checkedEnvironment(env: Environment = {}): Environment {
  const variables = Object.entries(env).filter(([, value]) => value !== undefined);
  const wrong = variables.find(([name, value]) => !/^[^=\0]+$/.test(name) || String(value).includes("\0"));
  if (wrong !== undefined) throw new TypeError(`env cannot hold the variable ${JSON.stringify(wrong[0])}`);
  return Object.fromEntries(variables.map(([name, value]) => [name, String(value)]));
}

/** Carries a job out in some thread. `link` serves for this one, and `dispatch` for another. */
type Perform = (dispatch: Omit<Dispatch, "source" | "code">, link: Link) => Promise<JobResult>;

/** Makes a job of the options, and gathers its output. */
export async function conduct(options: RunOptions, perform: Perform): Promise<RunResult> {
  const { args = [], stdin = "", files = {}, onStdout, onStderr, keepOutput = true, signal, script } = options;
  signal?.throwIfAborted();
  const job: Job = {
    args: args.map(String),
    env: checkedEnvironment(options.env),
    files,
    stdin: isWhole(stdin) ? stdin : undefined,
    script,
    sources: options.sources,
    streams: onStdout !== undefined,
    outputLimit: keepOutput ? MOST_KEPT_BYTES : Infinity,
  };
  const input = new InputQueue(stdin);
  const output = { stdout: new Collector(keepOutput, onStdout), stderr: new Collector(keepOutput, onStderr) };
  const write = (stream: OutputStream, bytes: Uint8Array): void => {
    output[stream].add(bytes);
    signal?.throwIfAborted();
  };
  const take = (): Promise<Uint8Array> => unlessAborted(input.take(Infinity), signal);

  const result = await perform({ job, input, write, signal }, { write, take });
  output.stdout.add();
  output.stderr.add();
  return { ...result, stdout: output.stdout.text, stderr: output.stderr.text };
}

export function launch(program: Launchable, options: RunOptions): Promise<RunResult> {
  const { workerSource: source, code } = program;
  const wantsWorker = options.worker !== false && options.imports === undefined && !isBun();
  return conduct(options, async (dispatch, link) => {
    const fromWorker = wantsWorker ? await runInWorker({ source, code, ...dispatch }) : undefined;
    return fromWorker ?? runHere(program, dispatch.job, link, options);
  });
}

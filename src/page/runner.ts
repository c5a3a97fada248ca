/** Runs a program for a page: always in a worker, so that it can be stopped. */
import { InputQueue } from "../host/input.ts";
import type { Job, Link } from "../host/job.ts";
import { type Dispatch, runInWorker } from "../host/threads/dispatch.ts";
import type { HostScript } from "../ir/host-script.ts";
import { startSandboxedThread } from "./sandbox.ts";
import type { Outcome, PageJob } from "./worker/perform.ts";

export interface Runnable {
  /** The script of an engine's worker, and the program in the form that it takes. */
  readonly workerSource: string;
  readonly code: unknown;
  /** Its modules are URLs that hold their text. */
  readonly script?: HostScript;
  readonly args?: Job["args"];
  readonly files?: Job["files"];
  readonly sources?: Job["sources"];
}

export interface Surroundings {
  /** The whole of the input, or where to get what is typed. */
  readonly stdin: string | Dispatch["input"];
  readonly write: Link["write"];
  readonly onProgress?: Dispatch["onProgress"];
  readonly signal: AbortSignal;
  readonly purpose: PageJob["purpose"];
}

export class NoWorker extends Error {}

/** Rejects with the signal's reason if it is stopped. */
export async function runProgram(runnable: Runnable, surroundings: Surroundings): Promise<Outcome> {
  const { workerSource: source, code, script, args = [], files = {}, sources } = runnable;
  const { stdin, write, onProgress, signal, purpose } = surroundings;
  const [whole, input] = typeof stdin === "string" ? [stdin, new InputQueue(stdin)] : [undefined, stdin];
  const streams = purpose === "show";
  const job: PageJob = {
    args,
    files,
    sources,
    stdin: whole,
    isOnTerminal: streams,
    script,
    streams,
    outputLimit: Infinity,
    purpose,
  };
  const startApart = script && startSandboxedThread;
  const result = await runInWorker({ source, code, job, input, write, onProgress, signal, startApart });
  if (result === undefined) throw new NoWorker();
  return result as Outcome;
}

/** Splits arguments at spaces, except between quotes. */
export function splitArguments(line: string): string[] {
  return [...line.matchAll(/"([^"]*)"|'([^']*)'|(\S+)/g)].map(([, double, single, bare]) => double ?? single ?? bare);
}

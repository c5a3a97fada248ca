/** Runs a program for a page: always in a worker, so that it can be stopped. */
import type { Journal } from "../host/history.ts";
import { InputQueue } from "../host/input.ts";
import type { Job, Link } from "../host/job.ts";
import { type Dispatch, runInWorker } from "../host/threads/dispatch.ts";
import type { HostScript } from "../ir/host-script.ts";
import { Inbox } from "./inbox.ts";
import { startSandboxedThread } from "./sandbox.ts";
import { Trouble } from "./trouble.ts";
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

export interface Surroundings extends Pick<Dispatch, "onProgress" | "onFiles"> {
  /** The whole of the input, or where to get what is typed. */
  readonly stdin: string | Dispatch["input"];
  readonly write: Link["write"];
  readonly signal: AbortSignal;
  readonly purpose: PageJob["purpose"];
  readonly hasDeeperEngine?: boolean;
  /** Of the run that this one takes over from. */
  readonly journal?: Journal;
}

/** Rejects with the signal's reason if it is stopped. */
export async function runProgram(runnable: Runnable, surroundings: Surroundings): Promise<Outcome> {
  const { workerSource: source, code, script, args = [], files = {}, sources } = runnable;
  const { stdin, onProgress, onFiles, signal, purpose, hasDeeperEngine = false, journal } = surroundings;
  const [whole, input] = typeof stdin === "string" ? [stdin, new InputQueue(stdin)] : [undefined, stdin];
  const streams = purpose === "show";
  const startApart = script && startSandboxedThread;
  const inbox = new Inbox(surroundings.write, streams && crossOriginIsolated && startApart === undefined);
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
    hasDeeperEngine,
    journal,
    heldOutput: inbox.shared,
  };
  const write: Link["write"] = (stream, bytes) => inbox.receive(stream, bytes);
  const dispatch = { source, code, job, input, write, onProgress, onFiles, signal, startApart };
  const result = await runInWorker(dispatch).finally(() => inbox.close());
  if (result === undefined) throw new Trouble((words) => words.noWorker);
  return result as Outcome;
}

/** An apostrophe inside a word, as in `d'água`, quotes nothing. */

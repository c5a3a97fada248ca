/** What a page's worker does with a program, on either engine: show it running, or time it. */
import type { Executable } from "../../host/executable.ts";
import { faults, type HostFault } from "../../host/faults.ts";
import type { Journal } from "../../host/history.ts";
import type { OutputStream } from "../../host/io.ts";
import { type Job, type JobResult, type Link, runJob } from "../../host/job.ts";
import { send } from "../../host/threads/serve.ts";
import { FAULT_STATUS } from "../../ir/runtime/constants.ts";
import { redirectConsole } from "./console.ts";
import { FolderWatch } from "./folder-watch.ts";
import { Outbox } from "./outbox.ts";

export interface PageJob extends Job {
  readonly purpose: "show" | "measure";
  /** Whether another engine will take over if the program outgrows the browser's stack. */
  readonly hasDeeperEngine: boolean;
  /** The memory of a `HeldOutput`, where threads can share any. */
  readonly heldOutput?: SharedArrayBuffer;
}

export interface Outcome extends JobResult {
  readonly milliseconds: number;
  /** The code of the run-time error that ended it, if one did. */
  readonly faultCode?: string;
  /** Whether it was the browser's own stack that ended it. */
  readonly hasOutgrownStack: boolean;
  /** In place of that error's report, if there is a deeper engine. */
  readonly journal?: Journal;
  /** A hash of the standard output, when measuring. */
  readonly digest?: number;
}

class Handover extends Error {
  constructor(readonly journal: Journal) {
    super();
  }
}

async function timedRun(executable: Executable, job: PageJob, link: Link): Promise<Outcome> {
  redirectConsole(link.write);
  let faultCode: string | undefined;
  let hasOutgrownStack = false;
  const onFault = (code: string): void => {
    faultCode = code;
  };
  const onFullStack = (journal: Journal): HostFault => {
    hasOutgrownStack = true;
    if (job.hasDeeperEngine) throw new Handover(journal);
    return faults.browserStack();
  };
  const started = performance.now();
  const ending = await runJob(executable, job, { ...link, onFault, onFullStack }).catch((error: unknown) => {
    if (error instanceof Handover) return { exitCode: FAULT_STATUS, journal: error.journal };
    throw error;
  });
  return { ...ending, faultCode, hasOutgrownStack, files: {}, milliseconds: performance.now() - started };
}

const PROGRESS_MS = 50;
/** An endless recursion that prints as it goes would take a minute to fill the interpreter's stack. */
const FLOOD_WRITES = 250_000;
const MOST_CALLS_IN_A_FLOOD = 500_000;

/** A worker that is stopped cannot be asked for anything, so it sends all that it can beforehand. */
async function show(executable: Executable, job: PageJob, link: Link): Promise<Outcome> {
  const outbox = new Outbox(link.write, job.heldOutput);
  const watch = new FolderWatch((change) => send({ kind: "files", change }));
  const flush = (): void => {
    outbox.flush();
    watch.flush();
  };
  let [due, writes, earlierWrites] = [0, 0, 0];
  const write: Link["write"] = (stream, bytes) => {
    writes++;
    outbox.write(stream, bytes);
  };
  const onProgress: Link["onProgress"] = (progress) => {
    if (performance.now() < due) return;
    const isFlooding = writes > Math.max(FLOOD_WRITES, earlierWrites);
    if (isFlooding && progress.depth() > MOST_CALLS_IN_A_FLOOD) throw faults.printingTooDeep(MOST_CALLS_IN_A_FLOOD);
    earlierWrites = writes;
    outbox.attend();
    watch.attend();
    const site = progress.site();
    if (site === undefined) return;
    due = performance.now() + PROGRESS_MS;
    send({ kind: "progress", site });
  };
  return timedRun(executable, job, {
    ...link,
    write,
    onFolder: (folder) => watch.follow(folder),
    onFolderChange: (isComplete) => watch.notice(isComplete),
    onWait: flush,
    onProgress,
  }).finally(flush);
}

async function silentRun(executable: Executable, job: PageJob, link: Link): Promise<Outcome> {
  let digest = 0;
  const write = (stream: OutputStream, bytes: Uint8Array): void => {
    if (stream === "stdout") for (const byte of bytes) digest = (Math.imul(digest, 31) + byte + 1) | 0;
    link.write(stream, bytes);
  };
  return { ...(await timedRun(executable, job, { ...link, write })), digest };
}

const MEASURING_MS = 1500;
const MOST_RUNS = 15;
/** So much of the start of each stream is passed on, from the first run. */
const SAMPLE_BYTES = 1000;

/** The fastest of several runs, since a browser optimises code only after it has run for a while. */
async function measure(executable: Executable, job: PageJob, link: Link): Promise<Outcome> {
  const deadline = performance.now() + MEASURING_MS;
  const room = { stdout: SAMPLE_BYTES, stderr: SAMPLE_BYTES };
  const sample = (stream: OutputStream, bytes: Uint8Array): void => {
    if (room[stream] > 0) link.write(stream, bytes.slice(0, room[stream]));
    room[stream] -= bytes.length;
  };
  const first = await silentRun(executable, job, { ...link, write: sample });
  let milliseconds = first.milliseconds;
  for (let runs = 1; runs < MOST_RUNS && first.faultCode === undefined && performance.now() < deadline; runs++) {
    const next = await silentRun(executable, job, { ...link, write: () => {} });
    if (next.faultCode === undefined) milliseconds = Math.min(milliseconds, next.milliseconds);
  }
  return { ...first, milliseconds };
}

export function perform(executable: Executable, job: Job, link: Link): Promise<Outcome> {
  const pageJob = job as PageJob;
  return (pageJob.purpose === "show" ? show : measure)(executable, pageJob, link);
}

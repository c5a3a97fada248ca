/** What a page's worker does with a program, on either engine: show it running, or time it. */
import type { Executable } from "../../host/executable.ts";
import type { OutputStream } from "../../host/io.ts";
import { type Job, type JobResult, type Link, runJob } from "../../host/job.ts";
import type { Report } from "../../host/threads/protocol.ts";
import { redirectConsole } from "./console.ts";

export interface PageJob extends Job {
  readonly purpose: "show" | "measure";
}

export interface Outcome extends JobResult {
  readonly milliseconds: number;
  /** The code of the run-time error that ended it, if one did. */
  readonly faultCode?: string;
  /** A hash of the standard output, when measuring. */
  readonly digest?: number;
}

const BYTES_A_MILLISECOND = 2000;
/** However short a write is, its message costs the page as much as this many bytes. */
const LEAST_BYTES_CHARGED = 1000;
/** So much of the page's time may be spent at once, which leaves ordinary programs at full speed. */
const BURST_MS = 2000;

/**
 * A page that is not cross-origin isolated has no way to make its worker wait, so an endless print loop would queue
 * messages until memory ran out. The worker holds itself back instead.
 */
function paced(link: Link): Link {
  let busyUntil = 0;
  return {
    ...link,
    write(stream, bytes): void {
      const cost = Math.max(bytes.length, LEAST_BYTES_CHARGED) / BYTES_A_MILLISECOND;
      link.write(stream, bytes);
      busyUntil = Math.max(busyUntil, performance.now()) + cost;
      while (busyUntil - performance.now() > BURST_MS);
    },
  };
}

const PROGRESS_MS = 50;

/** A worker that is stopped cannot be asked where it was, so it says that beforehand, now and then. */
function followed(link: Link): Link {
  let due = 0;
  return {
    ...link,
    onProgress(where): void {
      const site = performance.now() < due ? undefined : where();
      if (site === undefined) return;
      due = performance.now() + PROGRESS_MS;
      postMessage({ kind: "progress", site } satisfies Report);
    },
  };
}

async function timedRun(executable: Executable, job: Job, link: Link): Promise<Outcome> {
  redirectConsole(link.write);
  let faultCode: string | undefined;
  const onFault = (code: string): void => {
    faultCode = code;
  };
  const started = performance.now();
  const { exitCode } = await runJob(executable, job, { ...link, onFault });
  return { exitCode, faultCode, files: {}, milliseconds: performance.now() - started };
}

async function silentRun(executable: Executable, job: Job, link: Link): Promise<Outcome> {
  let digest = 0;
  const write = (stream: OutputStream, bytes: Uint8Array): void => {
    if (stream === "stdout") for (const byte of bytes) digest = (Math.imul(digest, 31) + byte + 1) | 0;
  };
  return { ...(await timedRun(executable, job, { ...link, write })), digest };
}

const MEASURING_MS = 1500;
const MOST_RUNS = 15;

/** The fastest of several runs, since a browser optimises code only after it has run for a while. */
async function measure(executable: Executable, job: Job, link: Link): Promise<Outcome> {
  const deadline = performance.now() + MEASURING_MS;
  const first = await silentRun(executable, job, link);
  let milliseconds = first.milliseconds;
  for (let runs = 1; runs < MOST_RUNS && performance.now() < deadline; runs++) {
    milliseconds = Math.min(milliseconds, (await silentRun(executable, job, link)).milliseconds);
  }
  return { ...first, milliseconds };
}

export function perform(executable: Executable, job: Job, link: Link): Promise<Outcome> {
  const { purpose } = job as PageJob;
  return purpose === "show" ? timedRun(executable, job, followed(paced(link))) : measure(executable, job, link);
}

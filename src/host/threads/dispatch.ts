/** The caller's side of a run in a worker. */
import type { Site } from "../../ir/nodes.ts";
import type { Job, JobResult, Link, Wanted } from "../job.ts";
import { isNode, startNodeThread } from "../node/thread.ts";
import { InputChannel } from "./channel.ts";
import type { FolderChange, Order, Report, Thread, ThreadListener } from "./protocol.ts";

export async function startBrowserThread<Message>(
  source: string,
  { onReport, onError }: ThreadListener<Message>,
): Promise<Thread> {
  const url = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  try {
    const worker = new Worker(url);
    worker.onmessage = ({ data }) => onReport(data);
    worker.onerror = onError;
    return worker;
  } finally {
    URL.revokeObjectURL(url);
  }
}

export interface Dispatch {
  /** The worker's script, and what it makes an executable of. */
  readonly source: string;
  readonly code: unknown;
  readonly job: Job;
  readonly input: { take(size: number, wanted: Wanted): Promise<Uint8Array> };
  readonly write: Link["write"];
  readonly onProgress?: (site: Site) => void;
  readonly onFiles?: (change: FolderChange) => void;
  readonly signal?: AbortSignal;
  /** Starts the worker somewhere else, where it shares no memory with the caller. */
  readonly startApart?: typeof startBrowserThread;
}

/** Gives undefined if no worker could be started, as under a policy that forbids them. */
export async function runInWorker({
  source,
  code,
  job,
  input,
  write,
  onProgress,
  onFiles,
  signal,
  startApart,
}: Dispatch): Promise<JobResult | undefined> {
  const channel = typeof SharedArrayBuffer === "undefined" || startApart ? undefined : new InputChannel();
  let thread: Thread | undefined;
  let hasStarted = false;
  let isOver = false;

  const answer = async (size: number, wanted: Wanted): Promise<void> => {
    const bytes = size === 0 ? new Uint8Array(0) : await input.take(size, wanted);
    if (channel === undefined) thread?.postMessage(bytes);
    else channel.answer(bytes);
  };
  const outcome = new Promise<JobResult | undefined>((resolve, reject) => {
    const handle = async (report: Report): Promise<void> => {
      hasStarted = true;
      if (report.kind === "write") write(report.stream, report.bytes);
      else if (report.kind === "read") await answer(report.size, report.wanted);
      else if (report.kind === "progress") onProgress?.(report.site);
      else if (report.kind === "files") onFiles?.(report.change);
      else if (report.kind === "done") resolve(report.result);
      else reject(report.error);
    };
    const listener: ThreadListener = {
      onReport: (report) => isOver || handle(report).catch(reject),
      onError: (error) => (hasStarted ? reject(error) : resolve(undefined)),
    };
    (startApart ?? (isNode() ? startNodeThread : startBrowserThread))(source, listener)
      .then((started) => {
        thread = started;
        if (isOver) started.terminate();
        else started.postMessage({ code, job, channel: channel?.buffer } satisfies Order<unknown>);
      })
      .catch(listener.onError);
  });
  try {
    return await unlessAborted(outcome, signal);
  } finally {
    isOver = true;
    thread?.terminate();
  }
}

/** Rejects with the signal's reason as soon as it is aborted. */
export function unlessAborted<Value>(promise: Promise<Value>, signal: AbortSignal | undefined): Promise<Value> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    if (signal?.aborted) abort();
    signal?.addEventListener("abort", abort);
    promise.then(resolve, reject).finally(() => signal?.removeEventListener("abort", abort));
  });
}

/**
 * One run for the library or a page, in whichever thread it takes place.
 *
 * Input that comes late is awaited in the first of these ways that is to be had:
 *  1. The thread blocks on shared memory.
 *  2. The engine pauses the program: the interpreter always can, and a module where there is promise integration.
 *  3. The run is dropped, and the next one repeats it in silence from its `History`, until it has caught up.
 */
import type { HostScript } from "../ir/host-script.ts";
import { type Executable, InputAwaited } from "./executable.ts";
import { type ExecuteOptions, Execution, execute } from "./execute.ts";
import type { HostFault } from "./faults.ts";
import type { MemoryFolder } from "./files/memory-folder.ts";
import { History, type Journal } from "./history.ts";
import type { Io, OutputStream } from "./io.ts";
import { JobIo } from "./job-io.ts";
import type { Content } from "./memory.ts";
import { loadScript } from "./script.ts";

/** Plain data, so that it can be sent to a worker. */
export interface Job {
  readonly args: readonly string[];
  readonly env?: Io["env"];
  readonly files: Readonly<Record<string, Content>>;
  /** The whole of the input, unless it comes late. */
  readonly stdin?: Content;
  /** A person watches the output and types the late input, which is therefore never asked for ahead of need. */
  readonly isOnTerminal?: boolean;
  readonly script?: HostScript;
  /** Whether lines should be passed on as they are written. */
  readonly streams: boolean;
  /** In bytes. Past it, writing fails as it does on a full disk. */
  readonly outputLimit: number;
  /** With these, a run-time error shows its source line. */
  readonly sources?: ExecuteOptions["sources"];
  /** Of a run on another engine, which this one repeats in silence and then carries on. */
  readonly journal?: Journal;
}

/** The next piece of input; the next key; or a key only if one has been pressed, and else no bytes. */
export type Wanted = "piece" | "key" | "pressedKey";

/** The caller, as the job's thread reaches it. */
export interface Link extends Pick<ExecuteOptions, "onFault" | "onProgress"> {
  write(stream: OutputStream, bytes: Uint8Array): void;
  /** Gives no bytes at the end of the input. */
  take(wanted: Wanted): Promise<Uint8Array>;
  /** Present where the thread can block. */
  readonly read?: (buffer: Uint8Array, wanted: Wanted) => number;
  /** The thread is the job's own, so a program may be paused in it. */
  readonly hasOwnThread?: boolean;
  /** Comes before the program sleeps, or asks for input. */
  readonly onWait?: () => void;
  /** Is given the working folder as each run starts. */
  readonly onFolder?: (folder: MemoryFolder) => void;
  readonly onFolderChange?: Io["onFolderChange"];
  /** With this, a journal is kept, with which another engine can take over. See `ExecuteOptions`. */
  readonly onFullStack?: (journal: Journal) => HostFault;
}

export interface JobResult {
  readonly exitCode: number;
  readonly files: Record<string, Uint8Array>;
}

function resultOf(exitCode: number, { folder }: JobIo): JobResult {
  return { exitCode, files: Object.fromEntries(folder.files().map(([name, file]) => [name, file.content()])) };
}

export async function runJob(
  executable: Executable,
  job: Job,
  link: Link,
  supplied?: ExecuteOptions["imports"],
): Promise<JobResult> {
  const imports = supplied ?? (await loadScript(job.script));
  const history = new History(link, job);
  const { onFault, onProgress, onFullStack } = link;
  const options: ExecuteOptions = {
    imports,
    sources: job.sources,
    onFault,
    onProgress,
    onFullStack: onFullStack && (() => onFullStack(history.journal())),
  };
  if (link.read !== undefined) {
    const io = new JobIo(job, link, history, "blocking");
    return resultOf(execute(executable, io, options), io);
  }
  // JavaScript can be neither paused nor repeated in silence, so such a program waits for all of its input first.
  if (imports !== undefined) while (!history.hasEnded) await history.takePiece();
  else if (link.hasOwnThread && executable.instantiatePausing !== undefined) {
    const io = new JobIo(job, link, history, "pausing");
    return resultOf(await new Execution(executable, io, options).runPausing(executable.instantiatePausing), io);
  }
  for (;;) {
    const io = new JobIo(job, link, history, "repeating");
    try {
      return resultOf(execute(executable, io, options), io);
    } catch (error) {
      if (!(error instanceof InputAwaited)) throw error;
      await error.wait();
    }
  }
}

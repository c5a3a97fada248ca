/** Runs a generated module as a command: `node program.mjs ARGUMENTS`. */

import { isMainThread, workerData } from "node:worker_threads";
import type { Executable } from "../executable.ts";
import { type ExecuteOptions, execute } from "../execute.ts";
import { blameAddressLimit } from "./address-space.ts";
import { redirectConsole } from "./console.ts";
import { stackNote, tierFor, useTier } from "./engine.ts";
import { DiskFolder } from "./folder.ts";
import { programStreams } from "./program-streams.ts";
import { WORKER_MARK } from "./protocol.ts";
import { supervise } from "./supervisor.ts";
import { exitThroughMainThread } from "./worker-exit.ts";

const UNABLE_STATUS = 2;

export type Prepare = () => Promise<{ readonly executable: Executable } & Pick<ExecuteOptions, "imports">>;

function explainShortage(error: unknown): number {
  const shortage = blameAddressLimit(error);
  if (shortage === undefined) throw error;
  console.error(`error: ${shortage.en}; ${shortage.help?.en}`);
  return UNABLE_STATUS;
}

/** The file at `path` is loaded again in a worker, which has a deep stack, and calls this again there. */
export async function runStandalone(
  path: string,
  wasm: () => Uint8Array<ArrayBuffer>,
  prepare: Prepare,
): Promise<void> {
  if (isMainThread) process.exit(await supervise(path).catch(explainShortage));
  if (workerData?.mark !== WORKER_MARK) return;
  exitThroughMainThread();
  const io = { ...programStreams(false), args: process.argv.slice(2), folder: new DiskFolder(".") };
  redirectConsole(io.write);
  useTier(tierFor(wasm()));
  const { executable, imports } = await prepare();
  process.exit(execute(executable, io, { imports, stackNote: stackNote() }) & 0xff);
}

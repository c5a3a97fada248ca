/** Runs a generated module as a command: `node program.mjs ARGUMENTS`. */
import { isatty } from "node:tty";
import { setFlagsFromString } from "node:v8";
import { isMainThread, Worker, workerData } from "node:worker_threads";
import type { Executable } from "../executable.ts";
import { type ExecuteOptions, execute } from "../execute.ts";
import type { Io } from "../io.ts";
import { redirectConsole } from "./console.ts";
import { DiskFolder } from "./folder.ts";
import { RESOURCE_LIMITS } from "./limits.ts";
import { DESCRIPTOR, readStandardInput, writeStandard } from "./streams.ts";

const MARK = "cruzeiro.standalone";

export type Prepare = () => Promise<{ readonly executable: Executable } & Pick<ExecuteOptions, "imports">>;

/** The file at `path` is loaded again in a worker, which has a deep stack, and calls this again there. */
export async function runStandalone(path: string, prepare: Prepare): Promise<void> {
  const args = process.argv.slice(2);
  if (isMainThread) {
    // A running function is never swapped for its optimised code, so a long loop must start out optimised.
    setFlagsFromString("--no-liftoff");
    const worker = new Worker(path, { argv: args, workerData: MARK, resourceLimits: RESOURCE_LIMITS });
    worker.on("exit", (status) => process.exit(status));
  } else if (workerData === MARK) {
    redirectConsole(writeStandard);
    const { executable, imports } = await prepare();
    const interactive = isatty(DESCRIPTOR.stdout);
    const io: Io = { args, read: readStandardInput, write: writeStandard, interactive, folder: new DiskFolder(".") };
    process.exit(execute(executable, io, { imports }));
  }
}

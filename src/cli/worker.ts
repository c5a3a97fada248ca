/** The command's working thread. Its exit status becomes the process's. */
import { workerData } from "node:worker_threads";
import { reportFailure } from "./failure.ts";
import { runCommandLine } from "./parser.ts";
import type { WorkerSetup } from "./protocol.ts";

const { words }: WorkerSetup = workerData;
const status = await runCommandLine(words).catch((error) => reportFailure(error, words));
process.exit(status & 0xff);

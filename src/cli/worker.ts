/** The command's working thread. Its exit status becomes the process's. */
import { exitThroughMainThread } from "../host/node/worker-exit.ts";
import { reportFailure } from "./failure.ts";
import { runCommandLine } from "./parser.ts";

exitThroughMainThread();
const words = process.argv.slice(2);
const status = await runCommandLine(words).catch((error) => reportFailure(error, words));
process.exit(status & 0xff);

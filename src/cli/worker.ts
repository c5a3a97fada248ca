/** The command's working thread. Its exit status becomes the process's. */
import { exitThroughMainThread } from "../host/node/worker-exit.ts";
import { reportFailure } from "./failure.ts";
import { runCommandLine } from "./parser.ts";
import { MARKER_WORD } from "./testing/word.ts";

exitThroughMainThread();
const words = process.argv.slice(2);
const work = words[0] === MARKER_WORD ? (await import("./testing/marker.ts")).serveGrader() : runCommandLine(words);
const status = await work.catch((error) => reportFailure(error, words));
process.exit(status & 0xff);

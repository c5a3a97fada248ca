/** Given to Node's `--import`, this prints the peak memory as the process ends. */
import { writeSync } from "node:fs";
import { isMainThread } from "node:worker_threads";
import { peakBytes } from "./peak-memory.ts";

if (isMainThread) process.on("exit", () => writeSync(process.stdout.fd, `${peakBytes()}\n`));

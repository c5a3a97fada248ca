/** What the long runs share: their work goes on in a thread that is watched, so that a hang is found and named. */
import { isMainThread, parentPort, workerData } from "node:worker_threads";
import { startThread } from "../support/thread.ts";

const PATIENCE_SECONDS = 120;

/** Says what is being tried, and that the run is still alive. */
export type Progress = (doing: string) => void;

/** `work` takes the command line's arguments, and gives whether all went well. */
export async function longRun(
  module: string,
  work: (args: string[], progress: Progress) => Promise<boolean>,
): Promise<void> {
  if (!isMainThread) {
    process.exitCode = (await work(workerData, (doing) => parentPort?.postMessage(doing))) ? 0 : 1;
    return;
  }
  const thread = startThread(new URL(module), { workerData: process.argv.slice(2) });
  let last = "starting";
  const watchdog = setTimeout(() => {
    console.log(`no answer in ${PATIENCE_SECONDS} s: ${last}`);
    thread.terminate();
  }, PATIENCE_SECONDS * 1000);
  thread.on("message", (doing) => {
    last = doing;
    watchdog.refresh();
  });
  thread.on("error", (error) => console.log(`${error.stack}\nwhile at: ${last}`));
  thread.on("exit", (status) => {
    clearTimeout(watchdog);
    process.exitCode = status;
  });
}

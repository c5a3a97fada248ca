/**
 * Runs the uvu files and the `.cases` files under tests/: those whose paths hold one of the arguments, or with `--long`
 * the long ones, or else all the others. A whole set runs on every core.
 */
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { isMainThread, workerData } from "node:worker_threads";
import { filesUnder } from "../scripts/build/step.ts";
import { type Tally, tallyOf } from "./support/tally.ts";
import { startThread } from "./support/thread.ts";

/** The threads take files from one list, so that none stands idle while another has the slow ones. */
interface Work {
  readonly paths: readonly string[];
  /** Shared: the number of files that have been taken. */
  readonly taken: Int32Array;
  /** Shared: what each file took. */
  readonly seconds: Float64Array;
}

const SLOWEST_SHOWN = 8;
/** Sweeps over many programs, and what drives another application. The longest start first, so the threads end together. */
const LONG = [
  ...["ide/properties.", "testing/", "manual/", "generated/engines.", "browser/", "diagnostics/explanations."],
  ...["limits/", "debugger/time-travel.", "editors/", "plugin/"],
];

async function runShare({ paths, taken, seconds }: Work): Promise<void> {
  // This is how uvu's own command line gathers the suites of many files. It runs a group that is added meanwhile.
  const queue: unknown[][] = [];
  Object.assign(globalThis, { UVU_DEFER: 1, UVU_QUEUE: queue });
  const { exec } = await import("uvu");
  const takeNext = async () => {
    const [index, started] = [Atomics.add(taken, 0, 1), performance.now()];
    const path = paths.at(index);
    if (path !== undefined) {
      Object.assign(globalThis, { UVU_INDEX: queue.push([path]) - 1 });
      const cases = `./support/case-suite.ts?path=${encodeURIComponent(path)}`;
      await import(path.endsWith(".cases") ? cases : pathToFileURL(resolve(path)).href);
      queue.at(-1)?.push(() => {
        seconds[index] = (performance.now() - started) / 1000;
        return takeNext();
      });
    }
    // As a suite with no tests would answer.
    return ["", 0, 0, 0];
  };
  await takeNext();
  await exec(false);
}

async function runThread(work: Work): Promise<Tally> {
  const thread = startThread(new URL(import.meta.url), { workerData: work, stdout: true });
  const report = text(thread.stdout);
  thread.stdout.pipe(process.stdout);
  const ending = await once(thread, "exit").then(
    ([status]): number => status,
    (error) => String(error?.stack ?? error),
  );
  return tallyOf(await report, ending);
}

function select(filters: readonly string[], isLong: boolean): string[] {
  const all = filesUnder("tests").filter((path) => /\.(test\.ts|cases)$/.test(path));
  if (filters.length > 0) return all.filter((path) => filters.some((filter) => path.includes(filter)));
  const long = LONG.flatMap((start) => all.filter((path) => path.startsWith(`tests/${start}`)));
  return isLong ? long : all.filter((path) => !long.includes(path));
}

async function main(words: readonly string[]): Promise<void> {
  const filters = words.filter((word) => word !== "--long");
  const paths = select(filters, words.includes("--long"));
  const count = filters.length === 0 ? Math.min(availableParallelism(), 4) : 1;
  const seconds = new Float64Array(new SharedArrayBuffer(8 * paths.length));
  const work = { paths, taken: new Int32Array(new SharedArrayBuffer(4)), seconds };
  const results = await Promise.all(Array.from({ length: count }, () => runThread(work)));
  const slowest = [...paths.keys()].sort((first, second) => seconds[second] - seconds[first]).slice(0, SLOWEST_SHOWN);
  if (filters.length === 0)
    console.log(`Slowest: ${slowest.map((index) => `${paths[index]} ${Math.round(seconds[index])} s`).join(", ")}`);
  const [passed, failed, skipped] = (["passed", "failed", "skipped"] as const).map((key) =>
    results.reduce((sum, result) => sum + result[key], 0),
  );
  // Where a log is cut, its end is what is kept.
  for (const failure of results.flatMap(({ failures }) => failures)) console.log(`${failure}\n`);
  console.log(`${passed} passed, ${failed} failed, ${skipped} skipped`);
  process.exitCode = failed > 0 || passed + skipped === 0 ? 1 : 0;
}

await (isMainThread ? main(process.argv.slice(2)) : runShare(workerData));

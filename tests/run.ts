/** Runs the uvu files and the `.cases` files under tests/ whose paths match the arguments, on every core. */
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { isMainThread, workerData } from "node:worker_threads";
import { filesUnder } from "../scripts/build/step.ts";
import { type Tally, tallyOf } from "./support/tally.ts";
import { startThread } from "./support/thread.ts";

async function runShare(paths: readonly string[]): Promise<void> {
  // This is how uvu's own command line gathers the suites of many files.
  const queue: string[][] = [];
  Object.assign(globalThis, { UVU_DEFER: 1, UVU_QUEUE: queue });
  const { exec } = await import("uvu");
  for (const path of paths) {
    Object.assign(globalThis, { UVU_INDEX: queue.push([path]) - 1 });
    const cases = `./support/case-suite.ts?path=${encodeURIComponent(path)}`;
    await import(path.endsWith(".cases") ? cases : pathToFileURL(resolve(path)).href);
  }
  await exec(false);
}

async function runThread(paths: readonly string[]): Promise<Tally> {
  const thread = startThread(new URL(import.meta.url), { workerData: paths, stdout: true });
  const report = text(thread.stdout);
  thread.stdout.pipe(process.stdout);
  const ending = await once(thread, "exit").then(
    ([status]): number => status,
    (error) => String(error?.stack ?? error),
  );
  return tallyOf(await report, ending);
}

async function main(filters: readonly string[]): Promise<void> {
  const paths = filesUnder("tests")
    .filter((path) => /\.(test\.ts|cases)$/.test(path))
    .filter((path) => filters.length === 0 || filters.some((filter) => path.includes(filter)));
  const count = filters.length === 0 ? Math.min(availableParallelism(), 4) : 1;
  const shares = Array.from({ length: count }, (_, share) => paths.filter((_, index) => index % count === share));
  const results = await Promise.all(shares.map(runThread));
  const [passed, failed, skipped] = (["passed", "failed", "skipped"] as const).map((key) =>
    results.reduce((sum, result) => sum + result[key], 0),
  );
  // Where a log is cut, its end is what is kept.
  for (const failure of results.flatMap(({ failures }) => failures)) console.log(`${failure}\n`);
  console.log(`${passed} passed, ${failed} failed, ${skipped} skipped`);
  process.exitCode = failed > 0 || passed + skipped === 0 ? 1 : 0;
}

await (isMainThread ? main(process.argv.slice(2)) : runShare(workerData));

/** Runs `.cases` files, in any mode: `tsx tests/run-cases.ts [--mode O0,stress] [--only PATTERN] FILE...` */
import { parseArgs } from "node:util";
import { isMainThread, workerData } from "node:worker_threads";
import type { Mode } from "./support/programs.ts";
import { startThread } from "./support/thread.ts";

async function runCases(args: string[]): Promise<void> {
  const { faultOfCase, readCases } = await import("./support/cases.ts");
  const options = { mode: { type: "string", default: "interpret" }, only: { type: "string", default: "" } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const cases = positionals.flatMap(readCases).filter(({ name }) => new RegExp(values.only).test(name));
  let failed = 0;
  for (const spec of cases) {
    const fault = await faultOfCase(spec, values.mode.split(",") as Mode[]).catch((error) =>
      String(error?.stack ?? error)
        .split("\n")
        .slice(0, 12)
        .join("\n"),
    );
    if (fault === undefined) continue;
    console.log(`FAIL ${spec.name}: ${fault}`);
    failed++;
  }
  console.log(`${cases.length - failed} passed, ${failed} failed`);
  process.exitCode = failed > 0 || cases.length === 0 ? 1 : 0;
}

if (isMainThread) {
  startThread(new URL(import.meta.url), { workerData: process.argv.slice(2) }).on("exit", (status) => {
    process.exitCode = status;
  });
} else await runCases(workerData);

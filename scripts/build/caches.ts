/** Runs a small program of each language, and keeps what V8 compiled of the command on the way. */
import { execFileSync } from "node:child_process";
import { cachePath } from "../../src/cli/start/chunks.ts";
import { type BuildStep, filesUnder } from "./step.ts";

function run(): void {
  const env = { ...process.env, CRUZEIRO_SAVE_CACHES: "1" };
  const programs = filesUnder("examples").filter((path) => /hello\.(?!(out|in|args|words)$)\w+$/.test(path));
  for (const program of programs) {
    execFileSync(process.execPath, ["bin/cruzeiro.js", "run", "--interpret", program], { env, stdio: "pipe" });
  }
}

export default {
  inputs: ["generated/stamps/bundle"],
  outputs: [cachePath("dist/cli/worker.js")],
  run,
} satisfies BuildStep;

/** Makes generated/ and dist/. Arguments name the steps to run; with none, all of them run. */

import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { addressLimit, restartWithin } from "../src/host/node/address-space.ts";
import { useTier } from "../src/host/node/engine.ts";
import { type BuildStep, filesUnder, writeOutput } from "./build/step.ts";

/** In order: a step may import what earlier ones generated. */
const STEPS = [
  "grammars",
  "binaryen",
  "runtime",
  "headers",
  "library",
  "modules",
  "workers",
  "web",
  "bundle",
  "caches",
  "types",
  "bundler",
];

function fingerprint(paths: readonly string[]): string {
  const hash = createHash("sha256");
  for (const file of paths.flatMap(filesUnder)) hash.update(file).update(readFileSync(file));
  return hash.digest("hex");
}

async function runStep(name: string): Promise<void> {
  const { default: step }: { default: BuildStep } = await import(`./build/${name}.ts`);
  const stamp = `generated/stamps/${name}`;
  const inputs = fingerprint([`scripts/build/${name}.ts`, "package-lock.json", ...step.inputs]);
  if ([stamp, ...step.outputs].every(existsSync) && readFileSync(stamp, "utf8") === inputs) return;
  await step.run();
  writeOutput(stamp, inputs);
}

const limit = addressLimit();
const status = limit === undefined ? undefined : await restartWithin(limit);
if (status !== undefined) process.exit(status);

useTier("baseline");
const wanted = process.argv.slice(2);
for (const name of STEPS) {
  if (wanted.length === 0 || wanted.includes(name)) await runStep(name);
}

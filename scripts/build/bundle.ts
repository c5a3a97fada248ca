/** Bundles the command line, the library and the host. Each dynamic import is a chunk, which loads only if used. */
import { rmSync } from "node:fs";
import { type BuildOptions, build } from "esbuild";
import { bundleCommand } from "./command.ts";
import { type BuildStep, filesUnder } from "./step.ts";

const COMMON: BuildOptions = {
  outdir: "dist",
  bundle: true,
  format: "esm",
  target: "es2022",
  external: ["#binaryen"],
  logLevel: "error",
};

const BUNDLES: readonly BuildOptions[] = [
  { entryPoints: { index: "src/index.ts" }, splitting: true, chunkNames: "library/[name]-[hash]" },
  { entryPoints: { host: "src/host/index.ts" }, minify: true },
];

async function run(): Promise<void> {
  rmSync("dist/library", { recursive: true, force: true });
  await Promise.all([bundleCommand(COMMON), ...BUNDLES.map((bundle) => build({ ...COMMON, ...bundle }))]);
}

const generated = filesUnder("generated").filter((path) => path.endsWith(".ts"));

export default {
  inputs: ["src", "package.json", "scripts/build/command.ts", ...generated],
  outputs: ["dist/cli.cjs"],
  run,
} satisfies BuildStep;

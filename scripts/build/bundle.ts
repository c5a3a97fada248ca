/** Bundles the command line, the library and the host. Each dynamic import is a chunk, which loads only if used. */
import { existsSync, rmSync } from "node:fs";
import { type BuildOptions, build } from "esbuild";
import { type BuildStep, filesUnder } from "./step.ts";

/** The CommonJS packages among our dependencies ask for Node's modules through `require`. */
const REQUIRE = 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);';

/** The languages that the registry names, but that are not written yet. */
const ABSENT = ["ita", "bol", "supernova", "lingmas", "ll"]
  .flatMap((name) => [`./src/languages/${name}/index.ts`, `./src/languages/${name}/explanations.ts`])
  .filter((path) => !existsSync(path));

const COMMON: BuildOptions = {
  outdir: "dist",
  bundle: true,
  format: "esm",
  target: "es2022",
  external: ["#binaryen", ...ABSENT],
  logLevel: "error",
};

const BUNDLES: readonly BuildOptions[] = [
  {
    entryPoints: { cli: "src/cli/main.ts", "cli-worker": "src/cli/worker.ts" },
    platform: "node",
    splitting: true,
    chunkNames: "cli/[name]-[hash]",
    banner: { js: REQUIRE },
  },
  { entryPoints: { index: "src/index.ts" }, splitting: true, chunkNames: "library/[name]-[hash]" },
  { entryPoints: { host: "src/host/index.ts" }, minify: true },
];

async function run(): Promise<void> {
  for (const chunks of ["dist/cli", "dist/library"]) rmSync(chunks, { recursive: true, force: true });
  await Promise.all(BUNDLES.map((bundle) => build({ ...COMMON, ...bundle })));
}

const generated = filesUnder("generated").filter((path) => path.endsWith(".ts"));

export default { inputs: ["src", "package.json", ...generated], outputs: ["dist/cli.js"], run } satisfies BuildStep;

/** Bundles the command line into dist/. Each dynamic import is a chunk, so a command loads only its own language. */
import { existsSync, rmSync } from "node:fs";
import { build } from "esbuild";
import { type BuildStep, filesUnder } from "./step.ts";

/** The CommonJS packages among our dependencies ask for Node's modules through `require`. */
const REQUIRE = 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);';

/** The languages that the registry names, but that are not written yet. */
const ABSENT = ["ita", "bol", "supernova", "lingmas", "ll"]
  .flatMap((name) => [`./src/languages/${name}/index.ts`, `./src/languages/${name}/explanations.ts`])
  .filter((path) => !existsSync(path));

async function run(): Promise<void> {
  rmSync("dist/chunks", { recursive: true, force: true });
  await build({
    entryPoints: { cli: "src/cli/main.ts", "cli-worker": "src/cli/worker.ts" },
    outdir: "dist",
    chunkNames: "chunks/[name]-[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    charset: "ascii",
    external: ["#binaryen", ...ABSENT],
    banner: { js: REQUIRE },
    logLevel: "error",
  });
}

const generated = filesUnder("generated").filter((path) => path.endsWith(".ts"));

export default { inputs: ["src", "package.json", ...generated], outputs: ["dist/cli.js"], run } satisfies BuildStep;

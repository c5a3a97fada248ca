/** Bundles the command line, the library, the plugins and the host. Each dynamic import is a chunk, which loads only if used. */

import { rmSync } from "node:fs";
import { resolve } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { bundleCommand } from "./command.ts";
import { withImportHints } from "./embedded.ts";
import { licencesOf } from "./licences.ts";
import { type BuildStep, filesUnder, writeOutput } from "./step.ts";

const COMMON: BuildOptions = {
  outdir: "dist",
  bundle: true,
  format: "esm",
  target: "es2022",
  external: ["#binaryen"],
  logLevel: "error",
};

/** The library asks for no package and no file but its own chunks, so a browser can import it as it stands. */
const PORTABLE_BINARYEN: Plugin = {
  name: "portable-binaryen",
  setup(bundler): void {
    bundler.onResolve({ filter: /^#binaryen$/ }, () => ({ path: resolve("generated/binaryen/portable.js") }));
  },
};

async function bundleLibrary(): Promise<void> {
  rmSync("dist/library", { recursive: true, force: true });
  const chunks = { splitting: true, chunkNames: "library/[name]-[hash]" };
  // The plugins share the library's chunks. Only their own ask for Node's modules.
  const entryPoints = { index: "src/index.ts", vite: "src/plugin/vite.ts", esbuild: "src/plugin/esbuild.ts" };
  await build({ ...COMMON, ...chunks, entryPoints, external: ["node:*"], plugins: [PORTABLE_BINARYEN] });
}

async function bundleHost(): Promise<void> {
  const { outputFiles } = await build({ ...COMMON, entryPoints: ["src/host/index.ts"], minify: true, write: false });
  writeOutput("dist/host.js", withImportHints(outputFiles[0].text));
}

async function run(): Promise<void> {
  const [inputs] = await Promise.all([bundleCommand(COMMON), bundleLibrary(), bundleHost()]);
  writeOutput("dist/licences.txt", licencesOf(inputs));
}

const generated = filesUnder("generated").filter((path) => path.endsWith(".ts"));

export default {
  inputs: ["src", "package.json", "scripts/build/command.ts", "generated/stamps/binaryen", ...generated],
  outputs: ["dist/cli.cjs"],
  run,
} satisfies BuildStep;

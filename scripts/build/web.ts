/**
 * Builds what runs in browsers: dist/element.js, and the playground's files in dist/playground. The site also needs the
 * element and Binaryen's `.wasm`; the package holds those once, and `cruzeiro playground` adds them.
 */

import { copyFileSync, readFileSync, rmSync } from "node:fs";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { EXAMPLES_FOLDER, gatherExamples, inPortuguese } from "./examples.ts";
import { licencesOf, XTERM_LICENCE } from "./licences.ts";
import { type BuildStep, filesUnder, writeOutput } from "./step.ts";

const SITE = "dist/playground";
const ELEMENT = "dist/element.js";
const SERVICE_WORKER = "dist/service-worker.js";

/** Dagre's own bundle holds this package, so ours does not list it. */
const INSIDE_DAGRE = "node_modules/@dagrejs/graphlib";

const XTERM_PACKAGE = "node_modules/@xterm/headless";
const EMULATOR = "emulator";

const COMMON: BuildOptions = {
  bundle: true,
  minify: true,
  target: "es2022",
  logLevel: "error",
  // The package names a file for bundlers that it does not have.
  alias: { "@xterm/headless": `./${XTERM_PACKAGE}/lib-headless/xterm-headless.mjs` },
};

async function bundleText(entry: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({ ...COMMON, ...options, entryPoints: [entry], write: false });
  return outputFiles[0].text;
}

const PIXELS_A_REM = 16;

/**
 * An imported style sheet becomes a string, with the sheets that it imports inside it. It is for the element, whose
 * size must not follow the root font size of someone else's page.
 */
const styleAsText: Plugin = {
  name: "style-as-text",
  setup(bundler): void {
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => ({
      contents: (await bundleText(path)).replace(/([\d.]+)rem\b/g, (_, size) => `${PIXELS_A_REM * size}px`),
      loader: "text",
    }));
  },
};

const FETCH_AS_READ = `export const readFileSync = async (url) => {
  const response = await fetch(url);
  if (!response.ok) throw new Error(url + ": HTTP " + response.status);
  return response.arrayBuffer();
};`;

/** Uses the split copy of Binaryen. It awaits the bytes that it reads, so fetching them will do. */
const splitBinaryen: Plugin = {
  name: "split-binaryen",
  setup(bundler): void {
    bundler.onResolve({ filter: /^#binaryen$/ }, ({ kind }) =>
      bundler.resolve("./generated/binaryen/index.js", { kind, resolveDir: process.cwd() }),
    );
    bundler.onResolve({ filter: /^node:fs$/ }, ({ path }) => ({ path, namespace: "fetching" }));
    bundler.onLoad({ filter: /./, namespace: "fetching" }, () => ({ contents: FETCH_AS_READ }));
  },
};

/** Leaves out what the registry loads on demand, where it is never demanded. */
function withoutLazy(filter: RegExp): Plugin {
  return {
    name: "without-lazy",
    setup(bundler): void {
      bundler.onResolve({ filter }, ({ importer, kind, path }) =>
        kind === "dynamic-import" && importer.endsWith("registry.ts") ? { path, external: true } : undefined,
      );
    },
  };
}

/** Most programs never steer their terminal, so the playground's first run does not wait for xterm.js. */
const emulatorApart: Plugin = {
  name: "emulator-apart",
  setup(bundler): void {
    bundler.onResolve({ filter: /^\.\/emulator\.ts$/ }, () => ({ path: `./${EMULATOR}.js`, external: true }));
  },
};

/** Gives the files that went into the bundle. */
async function buildModule(name: string, entry: string, options: BuildOptions): Promise<string[]> {
  const entryPoints = { [name]: entry };
  const { metafile } = await build({ ...COMMON, ...options, entryPoints, outdir: SITE, format: "esm", metafile: true });
  return Object.keys(metafile.inputs);
}

async function buildRunners(): Promise<void> {
  const compiled = await bundleText("src/page/worker/compiled.ts");
  const define = { COMPILED_WORKER: JSON.stringify(compiled) };
  // The element travels alone, into pages in one file too.
  const footer = { js: `/*! This script includes xterm.js.\n\n${readFileSync(XTERM_LICENCE, "utf8")}*/` };
  writeOutput(ELEMENT, await bundleText("src/page/element.ts", { define, footer, plugins: [styleAsText] }));
  writeOutput(`${SITE}/compiled-worker.js`, compiled);
  writeOutput(`${SITE}/interpreted-worker.js`, await bundleText("src/playground/compiler/interpreted-worker.ts"));
  writeOutput(`${SITE}/debugger-worker.js`, await bundleText("src/playground/debugger/worker.ts"));
}

async function run(): Promise<void> {
  rmSync(SITE, { recursive: true, force: true });
  const [page, debuggerPane, compiler] = await Promise.all([
    buildModule("playground", "src/playground/main.ts", { plugins: [withoutLazy(/index\.ts$/), emulatorApart] }),
    buildModule("debugger", "src/playground/debugger/pane.ts", { plugins: [emulatorApart] }),
    buildModule("compiler", "src/playground/compiler/worker.ts", {
      splitting: true,
      external: ["node:module"],
      plugins: [splitBinaryen, withoutLazy(/explanations/)],
    }),
    buildModule("playground", "src/playground/styles/index.css", {}),
    buildModule(EMULATOR, "src/page/terminal/emulator.ts", {}),
    buildRunners(),
  ]);
  writeOutput(SERVICE_WORKER, await bundleText("src/playground/offline/service-worker.ts"));
  writeOutput(`${SITE}/licences.txt`, licencesOf([...page, ...debuggerPane, ...compiler, INSIDE_DAGRE, XTERM_PACKAGE]));
  for (const name of ["index.html", "icon.svg"]) copyFileSync(`src/playground/${name}`, `${SITE}/${name}`);
  const examples = gatherExamples();
  const translated = await Promise.all(examples.map(inPortuguese));
  writeOutput(`${SITE}/examples.en.json`, JSON.stringify(examples));
  writeOutput(`${SITE}/examples.pt.json`, JSON.stringify(translated.map(({ example }) => example)));
}

const generated = filesUnder("generated").filter((path) => path.endsWith(".ts"));
const inputs = ["src", EXAMPLES_FOLDER, "scripts/build/examples.ts", "scripts/build/translation.ts", ...generated];

export default { inputs, outputs: [SITE, ELEMENT, SERVICE_WORKER], run } satisfies BuildStep;

/** Writes the package's type declarations: those of its entries, and of what they mention. */
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, posix } from "node:path";
import { type BuildStep, writeOutput } from "./step.ts";

const OUTPUT = "dist/types";
const SCRATCH = "generated/declarations";
const ENTRIES = ["src/index.ts", "src/host/index.ts", "src/plugin/vite.ts", "src/plugin/esbuild.ts"];
const RELATIVE_IMPORT = /(?<=from "|import\(")(\.[^"]*)\.ts(?=")/g;

/**
 * The compiler declares every file that the entries' code reaches, but for those that it complains of, which may be
 * none that we need. Gives the complaints.
 */
function declareAll(): string {
  const compilerOptions = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
  const places = { rootDir: "../..", outDir: "." };
  const files = ENTRIES.map((entry) => `../../${entry}`);
  const project = {
    extends: "../../tsconfig.json",
    compilerOptions: { ...compilerOptions, ...places },
    files,
    include: [],
  };
  writeOutput(`${SCRATCH}/tsconfig.json`, JSON.stringify(project));
  const compiler = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin/tsc");
  const { stdout, stderr } = spawnSync(process.execPath, [compiler, "--project", SCRATCH], { encoding: "utf8" });
  return stdout + stderr;
}

function run(): void {
  rmSync(OUTPUT, { recursive: true, force: true });
  const complaints = declareAll();
  const wanted = new Set(ENTRIES.map((entry) => entry.replace(/\.ts$/, "")));
  for (const stem of wanted) {
    if (!existsSync(`${SCRATCH}/${stem}.d.ts`)) throw new Error(`${stem}.ts has no declarations:\n${complaints}`);
    const text = readFileSync(`${SCRATCH}/${stem}.d.ts`, "utf8");
    for (const [, path] of text.matchAll(RELATIVE_IMPORT)) wanted.add(posix.join(posix.dirname(stem), path));
    writeOutput(`${OUTPUT}/${stem}.d.ts`, text.replace(RELATIVE_IMPORT, "$1.js"));
  }
  rmSync(SCRATCH, { recursive: true });
}

export default { inputs: ["src", "tsconfig.json"], outputs: [OUTPUT], run } satisfies BuildStep;

/** Packs the VS Code extension, with the built command inside it. The argument names the file to write. */
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import manifest from "../package.json" with { type: "json" };
import { dataFiles } from "../src/editors/vscode/manifest.ts";
import { licencesOf } from "./build/licences.ts";
import { writeOutput } from "./build/step.ts";

/** What the command needs. Code caches are left out, as they fit only the Node that made them. */
const COMMAND_FILES = [
  "bin",
  "dist/cli.cjs",
  "dist/cli",
  "dist/licences.txt",
  "generated/binaryen/index.js",
  "generated/binaryen/binaryen.wasm",
];

async function stage(folder: string): Promise<void> {
  const { name, version, type, imports } = manifest;
  const data = { ...(await dataFiles(version)), "cruzeiro/package.json": { name, version, type, imports } };
  for (const [path, content] of Object.entries(data))
    writeOutput(join(folder, path), JSON.stringify(content, undefined, 2));
  for (const path of COMMAND_FILES) {
    cpSync(path, join(folder, "cruzeiro", path), { recursive: true, filter: (source) => !source.endsWith(".cache") });
  }
  const { metafile } = await build({
    entryPoints: ["src/editors/vscode/extension.ts", "src/editors/vscode/launcher.ts"],
    outdir: folder,
    outExtension: { ".js": ".cjs" },
    bundle: true,
    minify: true,
    platform: "node",
    metafile: true,
    // The extension reads the registry's names, and never loads a front end.
    external: ["vscode", "./*/index.ts", "./*/notation.ts"],
  });
  writeOutput(join(folder, "licences.txt"), licencesOf(Object.keys(metafile.inputs)));
  const section = /^## VS Code\n([\s\S]*?)^## /m.exec(readFileSync("docs/editors.md", "utf8"))?.[1] ?? "";
  writeOutput(join(folder, "README.md"), `# Cruzeiro\n${section.replace(/\[([^\]]*)\]\([^)]*\)/g, "$1")}`);
  writeOutput(join(folder, ".vscodeignore"), "");
}

const folder = mkdtempSync(join(tmpdir(), "cruzeiro-extension-"));
try {
  await stage(folder);
  const packagePath = resolve(process.argv[2] ?? `cruzeiro-${manifest.version}.vsix`);
  await createVSIX({ cwd: folder, packagePath, dependencies: false, allowMissingRepository: true, skipLicense: true });
} finally {
  rmSync(folder, { recursive: true, force: true });
}

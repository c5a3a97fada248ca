/** Compiles runtime/lib to IR with our own C front end. */
import { readFileSync } from "node:fs";
import { DEFAULT_OPTIONS } from "../../src/compiler/options.ts";
import { Diagnostics } from "../../src/diagnostics/diagnostic.ts";
import { renderDiagnostics } from "../../src/diagnostics/render.ts";
import { packLibrary } from "../../src/ir/library.ts";
import type { Definition } from "../../src/ir/module.ts";
import { compileLibrary } from "../../src/languages/ita/index.ts";
import { textLibraryDefinitions } from "../../src/languages/shared/text-layout.ts";
import { SourceFile } from "../../src/source/file.ts";
import { joinPath } from "../../src/source/paths.ts";
import { finishLibrary } from "./finish-library.ts";
import { type BuildStep, filesUnder, writeOutput } from "./step.ts";
import { numericTables } from "./tables.ts";

const FOLDER = "runtime/lib";
const OUTPUT = "generated/library.ts";

function compile(): readonly Definition[] {
  const files = new Map(filesUnder(FOLDER).map((path) => [path, new SourceFile(path, readFileSync(path, "utf8"))]));
  const diagnostics = new Diagnostics();
  const definitions = compileLibrary({
    roots: [...files.values()].filter(({ path }) => path.endsWith(".c")),
    read: (path: string) => files.get(joinPath("", path)),
    options: DEFAULT_OPTIONS,
    diagnostics,
  });
  process.stderr.write(renderDiagnostics(diagnostics.list(), { locale: "en" }));
  if (definitions === undefined) throw new Error("the C library has errors");
  return definitions;
}

export default {
  inputs: [FOLDER, "grammar/ita.ne", "scripts/build", "src/ir/build", "src/languages/ita", "src/languages/shared"],
  outputs: [OUTPUT],
  run(): void {
    const library = packLibrary([...finishLibrary(compile()), ...numericTables(), ...textLibraryDefinitions()]);
    const type = 'import type { Library } from "../src/ir/library.ts";';
    writeOutput(OUTPUT, `${type}\nexport const LIBRARY: Library = ${JSON.stringify(library, null, 2)};\n`);
  },
} satisfies BuildStep;

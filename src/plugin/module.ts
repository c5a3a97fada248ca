/** Compiles one imported file into a JavaScript module and its types. */

import { dirname, relative, resolve } from "node:path";
import { loadGenerator } from "../api/generator.ts";
import { Compilation } from "../api/source.ts";
import { type Bindings, generateBindings } from "../bindings/generate.ts";
import { platform } from "../host/node/platform.ts";
import { isEmpty } from "../languages/exports.ts";
import { textsOf } from "../source/file.ts";
import { sourceOfHeader } from "../source/paths.ts";
import type { RecordingDisk } from "./disk.ts";
import { messages } from "./messages.ts";
import type { FileOptions } from "./options.ts";
import { generalProblem, locatedProblem, type Problem } from "./problems.ts";

export interface Compiled {
  /** Absent after errors. */
  readonly bindings?: Bindings;
  readonly problems: readonly Problem[];
}

/** The compiler sees only paths from `root`, so that run-time errors tell nothing of the machine that built them. */
export async function compileModule(
  file: string,
  root: string,
  { units = [], library = true, ...options }: FileOptions,
  disk: RecordingDisk,
): Promise<Compiled> {
  const pathBetween = (folder: string, path: string): string =>
    platform().portablePath(relative(folder, resolve(root, path)));
  const fromRoot = (path: string): string => pathBetween(root, path);
  const locale = options.locale === "pt" ? "pt" : "en";
  const entry = [file, ...units].map(fromRoot);
  const exports = options.exports && fromRoot(options.exports);
  // An `.ih` is derived from its unit.
  const isMissing = (path: string): boolean => !disk.read(path) && !disk.read(sourceOfHeader(path) ?? path);
  const missing = [...entry, ...(exports ? [exports] : [])].filter(isMissing);
  if (missing.length > 0)
    return { problems: missing.map((path) => generalProblem("error", messages.missingFile(path), locale)) };

  const source = { ...options, files: {}, entry, library, exports, hasCommandLine: false };
  const compilation = new Compilation(source, undefined, disk);
  const linked = await compilation.link();
  const bindings = await compilation.attempt(async () => {
    if (linked === undefined) return undefined;
    const { generate } = await loadGenerator();
    const { wasm } = generate(linked.program, { ...compilation.options, sources: textsOf(linked.files) });
    return generateBindings(linked, wasm, (path) => pathBetween(dirname(file), path), { isBundled: true });
  });
  const context = { root, files: compilation.filesRead, locale } as const;
  const problems = compilation.diagnostics.map((diagnostic) => locatedProblem(diagnostic, context));
  if (library && linked?.exports !== undefined && isEmpty(linked.exports) && options.warnings !== "ignore")
    problems.push(generalProblem("warning", messages.nothingExported(entry[0]), locale));
  return { bindings, problems };
}

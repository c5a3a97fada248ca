/** Joins a program's JavaScript and all that it imports into one module, for a page in one file. */
import { realpathSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, relative, resolve } from "node:path";
import type * as Esbuild from "esbuild-wasm";
import type { CompilerOptions } from "../compiler/options.ts";
import { treatWarnings } from "../compiler/warnings.ts";
import type { Message } from "../diagnostics/catalogue.ts";
import type { Diagnostic, Severity } from "../diagnostics/diagnostic.ts";
import { renderDiagnostics } from "../diagnostics/render.ts";
import { platform } from "../host/node/platform.ts";
import { usesColour } from "../host/node/terminal.ts";
import { SourceFile } from "../source/file.ts";
import { messages } from "./messages.ts";
import { packagedPath } from "./site.ts";
import { readIfPresent } from "./sources.ts";
import { print } from "./terminal.ts";

const ADDRESS = /^(https?:)?\/\//;
const UNRESOLVED = /^Could not resolve (".*")$/;
const NAME = "cruzeiro";

/** Minified code names no path, so a page's bytes do not depend on where its program lies. */
const SETTINGS = {
  bundle: true,
  write: false,
  format: "esm",
  platform: "browser",
  minify: true,
  keepNames: true,
  tsconfigRaw: {},
  logLevel: "silent",
} as const satisfies Esbuild.BuildOptions;

function unresolved(name: string): Message {
  if (isBuiltin(name)) return messages.pageImportsNode(name);
  if (ADDRESS.test(name)) return messages.pageImportsAddress(name);
  return /^[./]/.test(name) ? messages.pageLacksFile(name) : messages.pageLacksPackage(name);
}

/** Gives esbuild the modules as they were decoded, and tells of every other file that it wants. */
function ownRules(own: ReadonlyMap<string, string>, onRead: (path: string) => void): Esbuild.Plugin {
  const setup = (build: Esbuild.PluginBuild): void => {
    build.onResolve({ filter: /^/ }, async ({ path, kind, importer, resolveDir, pluginData }) => {
      if (pluginData === NAME) return undefined;
      if (path.startsWith(".")) onRead(resolve(resolveDir, path));
      const failure = [{ text: `Could not resolve ${JSON.stringify(path)}` }];
      if (kind !== "dynamic-import") return ADDRESS.test(path) ? { errors: failure } : undefined;
      // An `import()` may never run, or may be meant to fail, as where code asks whether it is in Node.
      const { errors } = await build.resolve(path, { kind, importer, resolveDir, pluginData: NAME });
      return errors.length === 0 ? undefined : { external: true, warnings: isBuiltin(path) ? [] : failure };
    });
    build.onLoad({ filter: /^/, namespace: "file" }, ({ path }) => {
      onRead(path);
      return own.has(path) ? { contents: own.get(path) } : undefined;
    });
  };
  return { name: NAME, setup };
}

/** esbuild counts columns in bytes. */
function diagnosticOf(severity: Severity, { text, location }: Esbuild.Message, paths: Paths): Diagnostic {
  const [, quoted] = UNRESOLVED.exec(text) ?? [];
  const message = quoted === undefined ? messages.pageCannotBundle(text) : unresolved(JSON.parse(quoted));
  const path = location === null ? paths.first : resolve(paths.folder, location.file);
  const file = new SourceFile(platform().portablePath(relative(".", path)), paths.textOf(path));
  const { line = 1, lineText = "", column = 0, length = 0 } = location ?? {};
  const offsetOf = (bytes: number): number =>
    file.startOfLine(line) + Buffer.from(lineText).subarray(0, bytes).toString().length;
  return { severity, message, notes: [], span: { file, start: offsetOf(column), end: offsetOf(column + length) } };
}

interface Paths {
  readonly first: string;
  readonly folder: string;
  textOf(path: string): string;
}

/**
 * Gives a module whose default export lists the namespaces of `modules`, or undefined after printing errors. They are
 * bundled together, so that what two of them import has one state.
 */
export async function bundleModules(
  modules: readonly string[],
  texts: readonly string[],
  options: CompilerOptions,
  onRead: (path: string) => void,
): Promise<string | undefined> {
  const esbuild: typeof Esbuild = createRequire(import.meta.url)(packagedPath("dist/bundler/lib/main.js"));
  const real = modules.map((path) => realpathSync(path));
  const own = new Map(real.map((path, index) => [path, texts[index]]));
  const folder = dirname(real[0]);
  const imports = real.map((path, index) => `import * as module${index} from ${JSON.stringify(path)};`);
  const contents = `${imports.join("\n")}\nexport default [${real.map((_, index) => `module${index}`)}];`;
  const result: Pick<Esbuild.BuildResult, "errors" | "warnings"> & Partial<Esbuild.BuildResult> = await esbuild
    .build({
      ...SETTINGS,
      absWorkingDir: folder,
      stdin: { contents, resolveDir: folder },
      plugins: [ownRules(own, onRead)],
    })
    .catch((failure: Esbuild.BuildFailure) => (failure.errors === undefined ? Promise.reject(failure) : failure))
    .finally(esbuild.stop);
  const textOf = (path: string): string => own.get(path) ?? new TextDecoder().decode(readIfPresent(path));
  const paths = { first: real[0], folder, textOf };
  const warnings = result.warnings.filter(({ pluginName }) => pluginName === NAME);
  const found = [
    ...result.errors.map((error) => diagnosticOf("error", error, paths)),
    ...warnings.map((warning) => diagnosticOf("warning", warning, paths)),
  ];
  const treated = treatWarnings(found, options);
  print("stderr", renderDiagnostics(treated.shown(), { locale: options.locale, colour: usesColour("stderr") }));
  return treated.errorCount > 0 ? undefined : result.outputFiles?.[0].text;
}

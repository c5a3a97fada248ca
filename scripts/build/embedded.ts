/** Bundles code that travels as a string: into a worker, or into a generated file. */
import { type BuildOptions, build, type Plugin } from "esbuild";

/** Makes each of Node's modules a call, so that a bundler for browsers has nothing to look for. */
const BUILTINS: Plugin = {
  name: "builtins",
  setup(bundler): void {
    bundler.onResolve({ filter: /^node:/ }, ({ path }) => ({ path, namespace: "builtin" }));
    bundler.onLoad({ filter: /^/, namespace: "builtin" }, ({ path }) => ({
      contents: `module.exports = process.getBuiltinModule("${path}");`,
    }));
  },
};

/** Minifying drops the comments that tell bundlers to leave a computed import alone. */
export function withImportHints(code: string): string {
  return code.replace(/\bimport\((?!\/\*)/g, "import(/* @vite-ignore */ /* webpackIgnore: true */ ");
}

/** Gives a TypeScript declaration of `name`, whose value is the bundled code. */
export async function embed(name: string, entry: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    target: "es2022",
    plugins: [BUILTINS],
    ...options,
    write: false,
  });
  return `export const ${name}: string = ${JSON.stringify(withImportHints(outputFiles[0].text))};\n`;
}

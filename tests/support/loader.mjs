/**
 * Loads TypeScript in the tests' threads. tsx has every closure record its name as it is made, which costs the compiler
 * a fifth of its time, and cannot be turned off.
 */
import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { transform } from "esbuild";

const tsconfigRaw = await readFile(new URL("../../tsconfig.json", import.meta.url), "utf8");

export async function load(url, context, nextLoad) {
  if (!url.startsWith("file:") || !new URL(url).pathname.endsWith(".ts")) return nextLoad(url, context);
  const sourcefile = fileURLToPath(url);
  const options = {
    loader: "ts",
    format: "esm",
    target: `node${process.versions.node}`,
    sourcemap: "inline",
    sourcesContent: false,
    sourcefile,
  };
  const { code } = await transform(await readFile(sourcefile, "utf8"), { ...options, tsconfigRaw });
  return { format: "module", source: code, shortCircuit: true };
}

import forEsbuild from "cruzeiro/esbuild";
import forVite from "cruzeiro/vite";
import { build } from "esbuild";
import { defineConfig } from "vite";

defineConfig({ plugins: [forVite({ byFile: { "answer.ita": { library: false } } })] });

const outfile = "./sum.mjs";
await build({ entryPoints: ["sum.ita"], bundle: true, format: "esm", outfile, plugins: [forEsbuild({ level: "s" })] });
const { default: load } = await import(outfile);
console.log((await load()).sum(1, 2));

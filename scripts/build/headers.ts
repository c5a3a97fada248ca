/** Embeds the C library's headers, Ita's classes and Lingmas's package, so that the compiler needs no file system to find them. */
import { readFileSync } from "node:fs";
import { type BuildStep, filesUnder, writeOutput } from "./step.ts";

const FOLDER = "runtime/lib/include";
const CLASS_FOLDER = "runtime/lib/ita";
const OUTPUT = "generated/headers.ts";
const PACKAGE = "runtime/lib/lingmas/draw.lgm";
const PACKAGE_OUTPUT = "generated/lingmas-package.ts";

function tableOf(name: string, folder: string): string {
  const texts = filesUnder(folder).map((path) => [path.slice(folder.length + 1), readFileSync(path, "utf8")]);
  return `export const ${name}: Readonly<Record<string, string>> = ${JSON.stringify(Object.fromEntries(texts), null, 2)};\n`;
}

export default {
  inputs: [FOLDER, CLASS_FOLDER, PACKAGE],
  outputs: [OUTPUT, PACKAGE_OUTPUT],
  run(): void {
    writeOutput(OUTPUT, tableOf("HEADERS", FOLDER) + tableOf("CLASSES", CLASS_FOLDER));
    const text = JSON.stringify(readFileSync(PACKAGE, "utf8"));
    writeOutput(PACKAGE_OUTPUT, `export const DRAW_PACKAGE: string = ${text};\n`);
  },
} satisfies BuildStep;

/** Embeds the C library's headers and Lingmas's package, so that the compiler needs no file system to find them. */
import { readFileSync } from "node:fs";
import { type BuildStep, filesUnder, writeOutput } from "./step.ts";

const FOLDER = "runtime/lib/include";
const OUTPUT = "generated/headers.ts";
const PACKAGE = "runtime/lib/lingmas/draw.lgm";
const PACKAGE_OUTPUT = "generated/lingmas-package.ts";

export default {
  inputs: [FOLDER, PACKAGE],
  outputs: [OUTPUT, PACKAGE_OUTPUT],
  run(): void {
    const headers = Object.fromEntries(
      filesUnder(FOLDER).map((path) => [path.slice(FOLDER.length + 1), readFileSync(path, "utf8")]),
    );
    writeOutput(
      OUTPUT,
      `export const HEADERS: Readonly<Record<string, string>> = ${JSON.stringify(headers, null, 2)};\n`,
    );
    const text = JSON.stringify(readFileSync(PACKAGE, "utf8"));
    writeOutput(PACKAGE_OUTPUT, `export const DRAW_PACKAGE: string = ${text};\n`);
  },
} satisfies BuildStep;

/** Embeds the C library's headers, so that the compiler needs no file system to find them. */
import { readFileSync } from "node:fs";
import { type BuildStep, filesUnder, writeOutput } from "./step.ts";

const FOLDER = "runtime/lib/include";
const OUTPUT = "generated/headers.ts";

export default {
  inputs: [FOLDER],
  outputs: [OUTPUT],
  run(): void {
    const headers = Object.fromEntries(
      filesUnder(FOLDER).map((path) => [path.slice(FOLDER.length + 1), readFileSync(path, "utf8")]),
    );
    writeOutput(
      OUTPUT,
      `export const HEADERS: Readonly<Record<string, string>> = ${JSON.stringify(headers, null, 2)};\n`,
    );
  },
} satisfies BuildStep;

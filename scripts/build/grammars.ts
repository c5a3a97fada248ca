/** Turns each grammar/NAME.ne into generated/grammar/NAME.ts. Imports in a grammar are relative to the latter. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename } from "node:path";
import { type BuildStep, filesUnder, writeOutput } from "./step.ts";

/** Naming a lexer makes Nearley read `"if"` as one token. The driver supplies the real tokens. */
const SETTINGS = "\n@preprocessor esmodule\n@lexer anyToken\n@{% const anyToken = { has: () => true }; %}\n";

function generate(grammar: string): string {
  const compiler = createRequire(import.meta.url).resolve("nearley/bin/nearleyc.js");
  const input = readFileSync(grammar, "utf8") + SETTINGS;
  return `// @ts-nocheck\n${execFileSync(process.execPath, [compiler, "--quiet"], { input, encoding: "utf8" })}`;
}

export default {
  inputs: ["grammar"],
  outputs: ["generated/grammar"],
  run(): void {
    for (const grammar of filesUnder("grammar").filter((path) => path.endsWith(".ne"))) {
      writeOutput(`generated/grammar/${basename(grammar, ".ne")}.ts`, generate(grammar));
    }
  },
} satisfies BuildStep;

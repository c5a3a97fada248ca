/** Turns each grammar/NAME.ne into generated/grammar/NAME.ts. Imports in a grammar are relative to the latter. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename } from "node:path";
import { type BuildStep, filesUnder, writeOutput } from "./step.ts";

/** Naming a lexer makes Nearley read `"if"` as one token. The driver supplies the real tokens. */
const SETTINGS = "@preprocessor esmodule @lexer anyToken @{% const anyToken = { has: () => true }; %} ";

function generate(grammar: string): string {
  const compiler = createRequire(import.meta.url).resolve("nearley/bin/nearleyc.js");
  const input = SETTINGS + readFileSync(grammar, "utf8");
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

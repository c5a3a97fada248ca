/** Fails if an import in src/ points the wrong way. */
import { readFileSync } from "node:fs";
import { filesUnder } from "./build/step.ts";
import { wrongImports } from "./layers.ts";

for (const path of filesUnder("src").filter((name) => name.endsWith(".ts"))) {
  for (const target of wrongImports(path.slice("src/".length), readFileSync(path, "utf8"))) {
    console.error(`${path} must not import ${target}`);
    process.exitCode = 1;
  }
}

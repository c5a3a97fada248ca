/** Stores LL's standard modules already parsed, so that a short program does not wait for the parser to read them. */
import { readFileSync } from "node:fs";
import { Diagnostics } from "../../src/diagnostics/diagnostic.ts";
import type { Module } from "../../src/languages/ll/syntax/ast.ts";
import { parseModule } from "../../src/languages/ll/syntax/parse.ts";
import { SourceFile } from "../../src/source/file.ts";
import { type BuildStep, filesUnder, writeOutput } from "./step.ts";

const SOURCES = "runtime/lib/ll";
const OUTPUT = "generated/ll-modules.ts";
const TYPE = "Readonly<Record<string, { text: string; tree: string; exports: string[]; methods: string[] }>>";

function parse(file: SourceFile): Module {
  const diagnostics = new Diagnostics();
  const module = parseModule(file, diagnostics);
  if (module !== undefined && diagnostics.errorCount === 0) return module;
  const [{ span, message }] = diagnostics.list();
  throw new Error(`${file.path}:${file.positionAt(span.start).line}: ${message.en}`);
}

function entry(path: string): string {
  const text = readFileSync(path, "utf8");
  const module = parse(new SourceFile(path, text));
  const members = module.declarations.flatMap((declaration) =>
    declaration.kind === "type" ? declaration.members : [],
  );
  const stored = {
    text,
    tree: JSON.stringify(module, (key, value) => (key === "file" ? undefined : value)),
    exports: module.exports.map((name) => name.text),
    methods: [...new Set(members.filter((member) => !member.isConstructor).map((member) => member.name.text))],
  };
  return `  ${module.name.text}: ${JSON.stringify(stored)},\n`;
}

export default {
  inputs: [SOURCES, "grammar/ll.ne", "src/languages/ll/syntax"],
  outputs: [OUTPUT],
  run(): void {
    const entries = filesUnder(SOURCES)
      .filter((path) => path.endsWith(".ll"))
      .map(entry);
    const bridge = readFileSync(`${SOURCES}/bridge.js`, "utf8")
      .replace(/^export /m, "")
      .trim();
    const modules = `export const STANDARD_MODULES: ${TYPE} = {\n${entries.join("")}};\n`;
    writeOutput(OUTPUT, `${modules}export const BRIDGE_SOURCE: string = ${JSON.stringify(bridge)};\n`);
  },
} satisfies BuildStep;

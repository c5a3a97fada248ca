/** Assembles runtime/*.wat into generated/runtime.ts, with a table of its functions, and the debugger's form of it. */
import { readFileSync } from "node:fs";
import * as sharedConstants from "../../src/ir/runtime/constants.ts";
import { withMarks } from "./marking.ts";
import { describeExports } from "./runtime-exports.ts";
import { type BuildStep, filesUnder, writeOutput } from "./step.ts";

const OUTPUT = "generated/runtime.ts";
const MARKING_OUTPUT = "generated/marking-runtime.ts";
/** In instructions. */
const LARGEST_INLINED = 16;
/** Every module has these, to report errors. The last would be inlined into itself. */
const NEVER_INLINED = ["link", "string_of", "print_coordinate", "output_digits"];
/** The usual paths of `malloc` and `free` go through these, and would spend half of their time on the calls. */
const ALWAYS_INLINED = [
  "cell_size_for",
  "malloc_small",
  "malloc_page_list",
  "class_of",
  "span_of",
  "span_of_block",
  "is_bit_set",
  "flip_bit",
];
const INSTRUCTIONS = ["precompute", "optimize-instructions", "dce", "remove-unused-names", "remove-unused-brs"];
const LOCALS = ["simplify-locals-nostructure", "coalesce-locals", "vacuum", "merge-blocks"];
const LEFTOVERS = ["remove-unused-brs", "remove-unused-names", "reorder-locals"];
const SOURCES = filesUnder("runtime").filter((path) => path.endsWith(".wat"));
const CONSTANT_ANNOTATION = /\(@constant (\w+) (\S+)\)/g;

/** All the files without their comments. The text format wants imports before definitions. */
function readSources(): string {
  const texts = SOURCES.map((path) => readFileSync(path, "utf8").replace(/;;.*/g, ""));
  const hasImports = (text: string): boolean => text.includes("(import ");
  return [...texts.filter(hasImports), ...texts.filter((text) => !hasImports(text))].join("\n");
}

/** Replaces each word in capitals by the number that it names, and `REF` by `i32`. */
function expandConstants(source: string): string {
  const values = new Map<string, string | number>([["REF", "i32"], ...Object.entries(sharedConstants)]);
  for (const [, name, value] of source.matchAll(CONSTANT_ANNOTATION)) {
    if (values.has(name)) throw new Error(`the runtime defines ${name} twice`);
    values.set(name, value);
  }
  return source.replace(CONSTANT_ANNOTATION, "").replace(/\b[A-Z][A-Z0-9_]+\b/g, (name) => {
    if (!values.has(name)) throw new Error(`the runtime does not define ${name}`);
    return `${values.get(name)}`;
  });
}

/** Keeps the names, and inlines only small helpers, since a program may use any one function without the rest. */
async function assemble(text: string): Promise<Uint8Array> {
  const { default: binaryen } = await import("#binaryen");
  const { BulkMemory, BulkMemoryOpt, MutableGlobals, SIMD128 } = binaryen.Features;
  const module = binaryen.parseText(`(module ${text})`);
  try {
    module.setFeatures(BulkMemory | BulkMemoryOpt | MutableGlobals | SIMD128);
    if (!module.validate()) throw new Error("the runtime is not valid");
    const inlineAllBut = (kept: readonly string[], largest: number): void => {
      binaryen.setAlwaysInlineMaxSize(largest);
      binaryen.setOneCallerInlineMaxSize(largest);
      for (const name of kept) {
        binaryen.setPassArgument("no-inline", name);
        module.runPasses(["no-inline"]);
      }
      module.runPasses(["inlining", "remove-unused-module-elements"]);
    };
    inlineAllBut(NEVER_INLINED, LARGEST_INLINED);
    const names = [...text.matchAll(/\(func \$(\w+)/g)].map(([, name]) => name);
    inlineAllBut(
      names.filter((name) => !ALWAYS_INLINED.includes(name)),
      100 * LARGEST_INLINED,
    );
    module.runPasses([...INSTRUCTIONS, ...LOCALS, ...LEFTOVERS]);
    binaryen.setDebugInfo(true);
    return module.emitBinary();
  } finally {
    binaryen.setDebugInfo(false);
    module.dispose();
  }
}

/** A module that gives the assembled runtime's bytes. */
async function moduleLines(source: string): Promise<string[]> {
  const encoded = Buffer.from(await assemble(expandConstants(source))).toString("base64");
  return [
    "// Generated from runtime/*.wat by scripts/build/runtime.ts.",
    `const ENCODED = "${encoded}";`,
    "export function runtimeBytes(): Uint8Array<ArrayBuffer> {",
    "  const text = atob(ENCODED);",
    "  const bytes = new Uint8Array(text.length);",
    "  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);",
    "  return bytes;",
    "}",
  ];
}

async function run(): Promise<void> {
  const source = readSources();
  const lines = [
    ...(await moduleLines(source)),
    'export const RUNTIME_EXPORTS: readonly import("../src/ir/runtime/types.ts").RuntimeFunction[] = [',
    ...describeExports(source).map((entry) => `  ${JSON.stringify(entry)},`),
    "];",
  ];
  writeOutput(OUTPUT, `${lines.join("\n")}\n`);
  writeOutput(MARKING_OUTPUT, `${(await moduleLines(withMarks(source))).join("\n")}\n`);
}

const step: BuildStep = {
  inputs: [...SOURCES, "src/ir/runtime/constants.ts", "scripts/build/runtime-exports.ts", "scripts/build/marking.ts"],
  outputs: [OUTPUT, MARKING_OUTPUT],
  run,
};

export default step;

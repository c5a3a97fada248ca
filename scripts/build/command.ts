/** Bundles the command line. src/cli/start/chunks.ts says why its chunks are scripts, and loads them. */
import { rmSync } from "node:fs";
import { type ExportSpecifier, type Identifier, type ImportDeclaration, parse, type Token, tokTypes } from "acorn";
import { type BuildOptions, build } from "esbuild";
import { writeOutput } from "./step.ts";

const FOLDER = "dist/cli";
const [LOAD, META] = ["$load", "$meta"];

/** A piece of a module's text, and what takes its place. */
interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

function nameOf(node: ExportSpecifier["exported"]): string {
  return (node as Identifier).name;
}

function importAsStatements({ specifiers, source }: ImportDeclaration): string {
  const loaded = `await ${LOAD}(${source.raw})`;
  const fields = specifiers.flatMap((specifier) => {
    if (specifier.type === "ImportNamespaceSpecifier") return [];
    return `${specifier.type === "ImportSpecifier" ? nameOf(specifier.imported) : "default"}: ${specifier.local.name}`;
  });
  const whole = specifiers.find(({ type }) => type === "ImportNamespaceSpecifier");
  return `const {${fields}} = ${loaded};${whole === undefined ? "" : `const ${whole.local.name} = ${loaded};`}`;
}

/** `import(...)` and `import.meta`, wherever they are. */
function expressionEdits(tokens: readonly Token[]): Edit[] {
  return tokens.flatMap(({ type, start, end }, index) => {
    if (type !== tokTypes._import || tokens[index - 1]?.type === tokTypes.dot) return [];
    if (tokens[index + 1].type === tokTypes.parenL) return { start, end, text: LOAD };
    return tokens[index + 1].type === tokTypes.dot ? { start, end: tokens[index + 2].end, text: META } : [];
  });
}

/** It takes only what esbuild writes: imports, and one list of exports, none of which ever changes. */
function moduleAsScript(module: string): string {
  const tokens: Token[] = [];
  const { body } = parse(module, { ecmaVersion: "latest", sourceType: "module", onToken: tokens });
  const edits = expressionEdits(tokens);
  const exported: string[] = [];
  for (const node of body) {
    const { start, end } = node;
    if (node.type === "ImportDeclaration") edits.push({ start, end, text: importAsStatements(node) });
    if (node.type !== "ExportNamedDeclaration") continue;
    exported.push(...node.specifiers.map((specifier) => `${nameOf(specifier.exported)}: ${nameOf(specifier.local)}`));
    edits.push({ start, end, text: "" });
  }
  let code = module;
  for (const { start, end, text } of edits.sort((a, b) => b.start - a.start)) {
    code = code.slice(0, start) + text + code.slice(end);
  }
  return `(async function (${LOAD}, ${META}, require) { "use strict"; ${code}\nreturn {${exported}};\n})`;
}

/** Gives the files that went into the bundle. */
export async function bundleCommand(common: BuildOptions): Promise<string[]> {
  rmSync(FOLDER, { recursive: true, force: true });
  const { outputFiles, metafile } = await build({
    ...common,
    entryPoints: ["src/cli/main.ts", "src/cli/worker.ts"],
    outdir: FOLDER,
    platform: "node",
    splitting: true,
    minifyWhitespace: true,
    write: false,
    metafile: true,
  });
  for (const { path, text } of outputFiles) writeOutput(path, moduleAsScript(text));
  const start = { entryPoints: { cli: "src/cli/start/index.ts" }, outExtension: { ".js": ".cjs" } };
  await build({ ...common, ...start, platform: "node", format: "cjs" });
  return Object.keys(metafile.inputs);
}

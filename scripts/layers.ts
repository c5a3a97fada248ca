/** Which part of src/ may import which. docs/architecture.md gives the reasons. */
import { posix } from "node:path";

const BASICS = ["source", "diagnostics"];
const FRONT = [
  ...BASICS,
  "syntax",
  "ir",
  "languages/language.ts",
  "languages/exports.ts",
  "languages/subject.ts",
  "languages/symbols.ts",
  "languages/shared",
];
const LIBRARY = [...FRONT, "languages/registry.ts", "compiler", "wasm", "interpreter", "host", "bindings", "api"];

/** A part may import itself and these. A file belongs to the longest name that starts its path. */
const ALLOWED: Readonly<Record<string, readonly string[]>> = {
  source: BASICS,
  diagnostics: BASICS,
  syntax: BASICS,
  ir: BASICS,
  languages: FRONT,
  "languages/registry.ts": ["languages"],
  wasm: [...BASICS, "ir", "#binaryen", "binaryen"],
  interpreter: [...BASICS, "ir", "host"],
  host: [...BASICS, "ir"],
  "host/index.ts": [...BASICS, "ir", "host", "bindings/runtime", "languages/exports.ts"],
  "host/node": [...BASICS, "ir", "host", "node:"],
  compiler: [...FRONT, "languages/registry.ts", "wasm"],
  bindings: [...FRONT, "host", "compiler", "page/base64.ts"],
  ide: [...FRONT, "compiler/check.ts", "compiler/options.ts"],
  debugger: [...BASICS, "ir", "host", "interpreter"],
  testing: [...FRONT, "languages/registry.ts", "compiler", "interpreter", "host"],
  api: LIBRARY,
  "index.ts": LIBRARY,
  plugin: [...LIBRARY, "node:"],
  page: [...BASICS, "ir", "host"],
  playground: [...LIBRARY, "ide", "debugger", "testing", "page"],
  editors: [...FRONT, "languages/registry.ts", "compiler", "ide", "debugger", "host", "node:"],
  cli: [...LIBRARY, "ide", "debugger", "testing", "editors/lsp", "editors/dap", "page", "playground/offline", "node:"],
};

const IMPORT = /^(?:import|export)\b[^;"]*?"([^"]+)";|\bimport\("([^"]+)"\)/gm;

function isUnder(path: string, part: string): boolean {
  return path === part || path.startsWith(part.endsWith(":") ? part : `${part}/`);
}

/** What an import names, as a path from src/ or as a package. Other libraries and generated files are open to all. */
function restrictedTarget(file: string, specifier: string): string | undefined {
  if (!specifier.startsWith(".")) return /^(node:|#?binaryen$)/.test(specifier) ? specifier : undefined;
  const path = posix.join(posix.dirname(file), specifier);
  return path.startsWith("../") ? undefined : path;
}

/** The imports in `text` that point the wrong way. `file` is a path from src/. */
export function wrongImports(file: string, text: string): string[] {
  const part = Object.keys(ALLOWED).findLast((name) => isUnder(file, name));
  // Each language is a part of its own.
  const own = file.split("/").slice(0, part === "languages" ? 2 : 1);
  const allowed = [own.join("/"), ...(part === undefined ? [] : ALLOWED[part])];
  return [...text.matchAll(IMPORT)]
    .flatMap((match) => restrictedTarget(file, match[1] ?? match[2]) ?? [])
    .filter((target) => !allowed.some((name) => isUnder(target, name)));
}

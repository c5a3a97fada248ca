/** Gathers what a module's exports reach, from the module itself and from the library. */
import { call, i32 } from "./build/expressions.ts";
import { FunctionBuilder } from "./build/function.ts";
import { evaluate, setLocal, tryCatch, when } from "./build/statements.ts";
import { findInLibrary, type Library } from "./library.ts";
import type { Definition, FunctionDefinition, Module, Program } from "./module.ts";
import type { Body, Expression, Statement } from "./nodes.ts";
import { structureGotos } from "./passes/structure-gotos.ts";
import { walk } from "./walk.ts";

function nameUsedBy(node: Expression): string | undefined {
  switch (node.kind) {
    case "global":
    case "address":
    case "functionAddress":
      return node.name;
    case "allocate":
    case "instanceOf":
    case "layoutConstant":
      return node.layout;
    case "call":
      if (node.callee.kind === "indirect") return undefined;
      return node.callee.kind === "direct" ? node.callee.name : node.callee.layout;
    default:
      return undefined;
  }
}

function forEachUse(definition: Definition, use: (name: string | null | undefined) => void): void {
  if (definition.kind === "data") for (const { target } of definition.relocations) use(target);
  if (definition.kind === "layout") for (const name of [definition.parent, ...definition.methods]) use(name);
  if (definition.kind !== "function") return;
  walk(
    definition.body,
    (node) => node.kind === "setGlobal" && use(node.name),
    (node) => use(nameUsedBy(node)),
  );
}

/** The program that `exports` reach. Names that `find` does not know are the runtime's. */
export function gather(
  { file, exports, checked }: Pick<Program, "file" | "exports" | "checked">,
  find: (name: string) => Definition | undefined,
): Program {
  const wanted = new Set(exports.values());
  const found: Definition[] = [];
  for (const name of wanted) {
    const definition = find(name);
    if (definition === undefined) continue;
    found.push(definition);
    forEachUse(definition, (used) => typeof used === "string" && wanted.add(used));
  }
  const ofKind = <Kind extends Definition["kind"]>(kind: Kind): Map<string, Extract<Definition, { kind: Kind }>> =>
    new Map(
      found
        .filter((item): item is Extract<Definition, { kind: Kind }> => item.kind === kind)
        .map((item) => [item.name, item]),
    );
  return {
    file,
    functions: ofKind("function"),
    imports: ofKind("import"),
    globals: ofKind("global"),
    data: ofKind("data"),
    layouts: ofKind("layout"),
    exports,
    checked,
  };
}

export function definitionIn(program: Program, name: string): Definition | undefined {
  const { functions, imports, globals, data, layouts } = program;
  return functions.get(name) ?? imports.get(name) ?? globals.get(name) ?? data.get(name) ?? layouts.get(name);
}

function callVoid(name: string, ...operands: Expression[]): Statement {
  return evaluate(call(name, operands, "void"));
}

function callIfAny(name: string | undefined): Body {
  return name === undefined ? [] : [callVoid(name)];
}

/**
 * A function NAME of the library may have a `__start_NAME`, which runs first in the programs that reach NAME, and an
 * `__end_NAME`, which runs when their entry returns.
 */
interface Hooks {
  readonly starters: readonly string[];
  readonly enders: readonly string[];
}

const NO_HOOKS: Hooks = { starters: [], enders: [] };

/** `_start` for a program and `_initialize` for a library, as WASI has them. */
function startFunction({ entry, initializer }: Module, { starters, enders }: Hooks = NO_HOOKS): FunctionDefinition {
  const builder = new FunctionBuilder(entry === undefined ? "._initialize" : "._start", [], "void");
  const status = builder.local("i32");
  const run = [
    ...starters.map((name) => callVoid(name)),
    ...callIfAny(initializer),
    setLocal(status, entry === undefined ? i32(0) : call(entry, [], "i32")),
    ...(entry === undefined ? [] : enders.map((name) => callVoid(name))),
  ];
  return builder.finish([
    tryCatch(run, [callVoid("__fault_report")]),
    when(status, [callVoid("__exit", status)], [callVoid("__output_flush")]),
  ]);
}

function withHooks(program: Program, module: Module, library: Library): Program {
  const named = (prefix: string): string[] =>
    [...program.functions.keys()].map((name) => prefix + name).filter((name) => Object.hasOwn(library, name));
  const hooks = { starters: named("__start_"), enders: named("__end_") };
  if (hooks.starters.length + hooks.enders.length === 0) return program;
  const start = startFunction(module, hooks);
  return gather(program, (name) =>
    name === start.name ? start : (definitionIn(program, name) ?? structured(findInLibrary(library, name))),
  );
}

function structured(definition: Definition | undefined): Definition | undefined {
  return definition?.kind === "function" ? structureGotos(definition) : definition;
}

/** Seeks a name among `definitions`, and then in the library. */
export function finderOf(
  definitions: readonly Definition[],
  library: Library,
): (name: string) => Definition | undefined {
  const own = new Map(definitions.map((definition) => [definition.name, definition]));
  return (name) => structured(own.get(name) ?? findInLibrary(library, name));
}

export function link(module: Module, library: Library, file: string): Program {
  const start = startFunction(module);
  const flush = new FunctionBuilder("._flush", [], "void").finish([
    callVoid("__output_flush"),
    ...callIfAny(module.flush),
  ]);
  const exports = new Map(Object.entries(module.exports));
  for (const { name } of [start, flush]) exports.set(name.slice(1), name);
  const program = gather({ file, exports }, finderOf([...module.definitions, start, flush], library));
  return withHooks(program, module, library);
}

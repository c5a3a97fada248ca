/** The pass behind `--checked`. It runs on a linked program, so both engines get it, and the C library too. */
import { globalVariable } from "../build/definitions.ts";
import { add, i32, multiply } from "../build/expressions.ts";
import type { Library } from "../library.ts";
import { definitionIn, finderOf, gather } from "../link.ts";
import {
  type CheckedLayout,
  type DataDefinition,
  type Definition,
  type FunctionDefinition,
  type GlobalDefinition,
  type Module,
  type Program,
  signatureOf,
} from "../module.ts";
import type { Expression, ResultType } from "../nodes.ts";
import { signatureIn } from "../signatures.ts";
import { walk } from "../walk.ts";
import { entrance, relay } from "./calls.ts";
import { checkFunction } from "./function.ts";
import { Notes } from "./notes.ts";
import { addressedFunctions, callersOf, markGlobalsFunction, withPointersInFrame } from "./roots.ts";
import { shadowTypeOf } from "./shadows.ts";
import { stateDefinitions } from "./state.ts";
import { Statics } from "./statics.ts";
import type { Surroundings, Target } from "./workplace.ts";

/** `__checked_NAME` stands in for the library's or the runtime's NAME, and alone may call it. */
const STAND_IN = "__checked_";
/** What the linker puts before the names of the library and the runtime. */
const PREFIX = /^(library\.|lib\.|__)/;
/** These word the reports. They, and all that they call, stay unchecked. */
const REPORT = "__report_";
const EXITS = ["_Exit", "library._Exit"];
const STARTS = ["_start", "_initialize"];

function hasRaise({ body }: FunctionDefinition): boolean {
  let found = false;
  walk(body, ({ kind }) => {
    found ||= kind === "raise";
  });
  return found;
}

class ProgramChecker implements Surroundings {
  readonly notes = new Notes();
  readonly mayRaise: boolean;
  readonly #statics: Statics;
  readonly #own: ReadonlySet<string>;
  readonly #mayExit: ReadonlySet<string>;
  /** The functions that a pointer or an object may lead to. */
  readonly #addressed: Set<string>;
  readonly #findOriginal: (name: string) => Definition | undefined;
  readonly #originals = new Map<string, Definition | undefined>();
  /** The functions that checked code has asked for. */
  readonly #wanted = new Set<string>();
  /** What the pass has made from nothing, or has finished with. */
  readonly #made = new Map(stateDefinitions().map((definition) => [definition.name, definition]));
  readonly #shadowed = new Map<GlobalDefinition, string>();

  constructor(
    private readonly program: Program,
    module: Module,
    private readonly library: Library,
    readonly layout: CheckedLayout,
    readonly isInterpreted: boolean,
  ) {
    this.#statics = new Statics(layout, this.notes);
    this.#own = new Set(module.definitions.map(({ name }) => name));
    this.#findOriginal = finderOf(module.definitions, library);
    this.#addressed = addressedFunctions(program);
    this.#mayExit = callersOf(program, EXITS, this.#addressed);
    this.mayRaise = [...program.functions.values()].some(hasRaise);
  }

  /** What needs the whole program to be known is added once all else has been gathered. */
  run(): Program {
    const find = (name: string): Definition | undefined => this.#find(name);
    for (const name of this.program.exports.values()) this.#wanted.add(name);
    gather(this.program, find);
    const { tables, start, checks } = this.#statics.finish();
    for (const definition of [...tables, markGlobalsFunction(this.#shadowed)])
      this.#made.set(definition.name, definition);
    const exports = [...this.program.exports].map(([exported, name]): [string, string] => {
      const original = this.#original(name);
      if (original?.kind !== "function") return [exported, name];
      const first = STARTS.includes(exported) ? start : [];
      const thunk = entrance(`checked.export.${exported}`, name, signatureOf(original), first, original.site);
      this.#made.set(thunk.name, thunk);
      return [exported, thunk.name];
    });
    return gather({ file: this.program.file, exports: new Map(exports), checked: checks }, find);
  }

  target(called: string, caller: string): Target {
    const standIn = STAND_IN + called.replace(PREFIX, "");
    const isReplaced = !this.#own.has(called) && !caller.startsWith(STAND_IN) && Object.hasOwn(this.library, standIn);
    const name = isReplaced ? standIn : called;
    const kind = this.#original(name)?.kind;
    if (kind !== "function" || name.startsWith(REPORT)) return { name, kind: kind === "import" ? "import" : "plain" };
    this.#wanted.add(name);
    return { name, kind: "checked" };
  }

  pointerTarget(called: string, caller: string): string {
    const { name, kind } = this.target(called, caller);
    const original = this.#original(name);
    const signature = original?.kind === "function" ? signatureOf(original) : signatureIn(this.program, name);
    if ((kind === "checked" && this.#addressed.has(name)) || signature === undefined) return name;
    const thunk = relay(`checked.pointer.${name}`, name, signature);
    this.#addressed.add(thunk.name);
    this.#originals.set(thunk.name, thunk);
    this.#wanted.add(thunk.name);
    return thunk.name;
  }

  resultShadow(type: ResultType, callee?: string): string {
    const isOwn = callee !== undefined && !this.#addressed.has(callee);
    const name = `checked.result.${isOwn ? `of.${callee}` : shadowTypeOf(type)}`;
    if (!this.#made.has(name)) this.#made.set(name, globalVariable(name, shadowTypeOf(type)));
    return name;
  }

  tagOf(name: string): number {
    const original = this.#original(name);
    return original?.kind === "data" ? this.#statics.tagOf(original) : 0;
  }

  shadowOfGlobal(name: string): string {
    const [original, shadow] = [this.#original(name), `checked.shadow.${name}`];
    if (original?.kind !== "global") throw new Error(`${name} is not a global`);
    if (!this.#shadowed.has(original)) this.#made.set(shadow, globalVariable(shadow, shadowTypeOf(original.type)));
    this.#shadowed.set(original, shadow);
    return shadow;
  }

  sizeOfObject(name: string, length?: Expression): Expression {
    const layout = this.#original(name);
    if (layout?.kind !== "layout") throw new Error(`${name} is not a layout`);
    return length ? add(multiply(length, i32(layout.element?.size ?? 0)), i32(layout.size)) : i32(layout.size);
  }

  #original(name: string): Definition | undefined {
    if (!this.#originals.has(name))
      this.#originals.set(name, definitionIn(this.program, name) ?? this.#findOriginal(name));
    return this.#originals.get(name);
  }

  #find(name: string): Definition | undefined {
    const known = this.#made.get(name) ?? this.notes.definitions.get(name);
    const original = known === undefined ? this.#original(name) : undefined;
    if (original === undefined) return known;
    const finished = this.#finish(original);
    this.#made.set(name, finished);
    return finished;
  }

  #finish(original: Definition): Definition {
    const { name } = original;
    switch (original.kind) {
      case "function": {
        if (!this.#wanted.has(name)) return name.startsWith(REPORT) ? { ...original, inline: "never" } : original;
        const isLibrary = !this.#own.has(name) && Object.hasOwn(this.library, name);
        const isRoot = this.#own.has(name) && this.#mayExit.has(name);
        return checkFunction(isRoot ? withPointersInFrame(original) : original, this, isLibrary);
      }
      case "data":
        return this.#finishData(original);
      case "layout":
        return { ...original, methods: original.methods.map((method) => method && this.pointerTarget(method, name)) };
      case "global":
      case "import":
        return original;
    }
  }

  #finishData(data: DataDefinition): DataDefinition {
    const relocations = data.relocations.map((relocation) => {
      const target = this.#original(relocation.target);
      if (target?.kind === "data") this.#statics.notePointer(data.name, relocation.offset, target);
      if (target?.kind === "data" || target?.kind === "layout") return relocation;
      return { ...relocation, target: this.pointerTarget(relocation.target, data.name) };
    });
    return { ...data, relocations };
  }
}

/** `program` is `module`, which is annotated, as linked with `library`. */
export function addChecks(
  program: Program,
  module: Module,
  library: Library,
  layout: CheckedLayout,
  isInterpreted = false,
): Program {
  return new ProgramChecker(program, module, library, layout, isInterpreted).run();
}

/** The IR functions through which JavaScript enters a module. exports.ts describes what they take and give. */

import { arrayLayout, ELEMENTS_OFFSET, globalVariable } from "../../ir/build/definitions.ts";
import { add, allocate, call, i32, instanceOf } from "../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../ir/build/function.ts";
import { evaluate, returnWith, setGlobal, setLocal, tryCatch, when } from "../../ir/build/statements.ts";
import type { DebugInformation } from "../../ir/debug.ts";
import type { Definition, Module } from "../../ir/module.ts";
import type { Body, Expression, ResultType, Site, Statement, ValueType } from "../../ir/nodes.ts";
import { LEAF_LAYOUT } from "../../ir/runtime/constants.ts";
import { type Class, type Exports, type HostType, hasPointers, kindsIn, SUPPORT } from "../exports.ts";
import type { Translation } from "../language.ts";
import { groupBy } from "./maps.ts";
import * as text from "./text.ts";

/** Adds what must run first to `out`, and gives the result, or a call that has none. */
export type Entrance = (
  operands: readonly Expression[],
  out: Statement[],
  builder: FunctionBuilder,
) => Expression | undefined;

export const BOOLEAN: HostType = { kind: "choice", scalar: "u8", values: [false, true] };

const WORD_SIZE = 4;
const WORDS = arrayLayout("host.words", { size: WORD_SIZE, references: [], pointers: [0] });
const ROOT = globalVariable("host.root", "ref");
const NEED_NO_HEAP: ReadonlySet<HostType["kind"]> = new Set(["number", "integer", "choice", "character", "bridged"]);

export class Boundary {
  readonly #definitions: Definition[] = [];
  readonly #exports = new Map<string, string>();

  /**
   * Exports a call of the program's own code, by `title` if that is free. An exception that escapes is reported as a
   * fatal error is, and what the call printed is written out before it returns. Gives the export's name.
   */
  entrance(title: string, parameters: readonly ValueType[], result: ResultType, enter: Entrance, site?: Site): string {
    const guard: Entrance = (operands, out, builder) => {
      const guarded: Statement[] = [];
      const value = enter(operands, guarded, builder);
      const kept = result === "void" ? undefined : builder.local(result);
      if (value !== undefined) guarded.push(kept === undefined ? evaluate(value) : setLocal(kept, value));
      out.push(tryCatch(guarded, [evaluate(call("__fault_report", [], "void"))]));
      out.push(evaluate(call("__output_flush", [], "void")));
      return kept;
    };
    return this.helper(title, parameters, result, guard, site);
  }

  /** Exports code that neither raises nor prints. */
  helper(title: string, parameters: readonly ValueType[], result: ResultType, enter: Entrance, site?: Site): string {
    const name = this.#freeName(title);
    const builder = new FunctionBuilder(`host.export.${name}`, parameters, result, site);
    const body: Statement[] = [];
    const value = enter(builder.parameters, body, builder);
    if (value !== undefined) body.push(result === "void" ? evaluate(value) : returnWith(value));
    this.#definitions.push(builder.finish(body));
    this.#exports.set(name, builder.name);
    return name;
  }

  /** Zeroed memory for a record that is returned. It keeps what the record refers to alive, as JavaScript reads it. */
  room(size: number): Expression {
    return add(allocate(WORDS.name, i32(Math.floor(size / WORD_SIZE) + 1)), i32(ELEMENTS_OFFSET));
  }

  /** Gives each root of a hierarchy its `identify`. `layouts` has the layout of each class. */
  identified(classes: readonly Class[], layouts: readonly string[]): Class[] {
    const children = groupBy(classes.keys(), (index) => classes[index].parent);
    const search = (object: Expression, index: number): Body => [
      ...(children.get(index) ?? []).map((child) => when(instanceOf(object, layouts[child]), search(object, child))),
      returnWith(i32(index)),
    ];
    return classes.map((described, index) => {
      if (described.parent !== undefined || !children.has(index)) return described;
      const identify = this.helper(`${described.name}.class`, ["ref"], "i32", ([object], out) => {
        for (const statement of search(object, index)) out.push(statement);
        return undefined;
      });
      return { ...described, identify };
    });
  }

  /** A library that `start` initialises or, if it has no `exports`, a program that `start` runs. */
  translation(
    definitions: readonly Definition[],
    start: string,
    exports: Exports | undefined,
    debug?: DebugInformation,
  ): Translation {
    if (exports === undefined) return { module: { definitions, exports: {}, entry: start, debug } };
    return { module: this.attachTo({ definitions, exports: {}, initializer: start }, exports), exports };
  }

  /** The module with all that was exported, and the support that `exports` needs. `recovery` runs after an error. */
  attachTo(module: Module, exports: Exports, recovery: Body = []): Module {
    const kinds = kindsIn(exports);
    if (module.entry === undefined) this.#addRecovery(recovery);
    if ([...kinds].some((kind) => !NEED_NO_HEAP.has(kind))) this.#addHeap();
    if (module.entry === undefined && hasPointers(exports))
      this.helper(SUPPORT.free, ["ref"], "void", (operands) => call("free", operands, "void"));
    if (kinds.has("text")) this.#addTexts();
    return {
      ...module,
      definitions: [...module.definitions, ...this.#definitions],
      exports: { ...module.exports, ...Object.fromEntries(this.#exports) },
    };
  }

  #addRecovery(recovery: Body): void {
    this.helper(SUPPORT.stack, [], "i32", () => call("__stack_position", [], "i32"));
    this.helper(SUPPORT.recover, ["i32"], "void", (operands, out) => {
      out.push(...recovery);
      return call("__fault_recover", operands, "void");
    });
  }

  #addHeap(): void {
    this.#definitions.push(WORDS, ROOT);
    this.helper(SUPPORT.bytes, ["i32"], "ref", ([size]) => call("__heap_allocate", [i32(LEAF_LAYOUT), size], "ref"));
    this.helper(SUPPORT.words, ["i32"], "ref", ([count]) => allocate(WORDS.name, count));
    this.helper(SUPPORT.root, ["ref"], "void", ([object], out) => void out.push(setGlobal(ROOT.name, object)));
  }

  #addTexts(): void {
    this.helper(SUPPORT.text, ["ref", "i32"], "ref", ([bytes, size]) => text.fromUtf8(bytes, size));
    this.helper(SUPPORT.textBytes, ["ref"], "ref", ([value]) => text.toUtf8(value));
    this.helper(SUPPORT.textSize, ["ref"], "i32", ([value]) => text.utf8Size(value));
  }

  /** `memory`, and the names that start with `_`, are the module's own. */
  #freeName(title: string): string {
    const base = title === "memory" || title.startsWith("_") ? `#${title}` : title;
    let name = base;
    for (let count = 2; this.#exports.has(name); count++) name = `${base}#${count}`;
    return name;
  }
}

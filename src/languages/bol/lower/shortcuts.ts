/**
 * Skips along prototype chains that can be long. A shortcut passes over the objects of some classes, and remembers
 * where it last started and ended. That holds until an object that has heirs is given another prototype.
 */
import { globalVariable } from "../../../ir/build/definitions.ts";
import * as ir from "../../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../../ir/build/function.ts";
import { breakFrom, returnWith, setGlobal, setLocal, when } from "../../../ir/build/statements.ts";
import type { Definition } from "../../../ir/module.ts";
import type { Expression, Statement } from "../../../ir/nodes.ts";
import { entry } from "../../shared/maps.ts";
import type { Class } from "../check/tree.ts";
import { dispatch } from "./dispatch.ts";
import { loadPrototype } from "./objects.ts";

/** Counts the changes made in the middle of chains. */
const CHANGES = globalVariable("bol.chain.changes", "i64");

export function forgetShortcuts(): Statement {
  return setGlobal(CHANGES.name, ir.add(ir.global(CHANGES.name, "i64"), ir.i64(1)));
}

export class Shortcuts {
  readonly definitions: Definition[] = [CHANGES];
  readonly #names = new Map<string, string>();

  constructor(private readonly classes: readonly Class[]) {}

  /** The first object from `prototype` on whose class is not one of `passed`, or null. */
  skip(prototype: Expression, passed: readonly Class[]): Expression {
    const key = `${passed.map(({ index }) => index).sort()}`;
    const name = entry(this.#names, key, () => this.#define(`bol.shortcut.${this.#names.size}`, new Set(passed)));
    return ir.call(name, [prototype], "ref");
  }

  #define(name: string, passed: ReadonlySet<Class>): string {
    const builder = new FunctionBuilder(name, ["ref"], "ref");
    const [holder] = builder.parameters;
    const [start, end, changes] = [`${name}.start`, `${name}.end`, `${name}.changes`];
    const now = ir.global(CHANGES.name, "i64");
    const isKnown = ir.both(ir.equal(holder, ir.global(start, "ref")), ir.equal(ir.global(changes, "i64"), now));
    const walk = builder.whileLoop(holder, (label) =>
      dispatch(holder, [
        { classes: [...passed], body: [setLocal(holder, loadPrototype(holder))] },
        { classes: this.classes.filter((other) => !passed.has(other)), body: [breakFrom(label)] },
      ]),
    );
    const body = [
      when(isKnown, [returnWith(ir.global(end, "ref"))]),
      setGlobal(start, holder),
      setGlobal(changes, now),
      walk,
      setGlobal(end, holder),
      returnWith(holder),
    ];
    const memory = [globalVariable(start, "ref"), globalVariable(end, "ref"), globalVariable(changes, "i64")];
    this.definitions.push(...memory, builder.finish(body));
    return name;
  }
}

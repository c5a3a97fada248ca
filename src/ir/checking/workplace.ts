/** The function that is being given its checks. The other files of this folder are functions over it. */
import { add, i32, local } from "../build/expressions.ts";
import { FunctionBuilder } from "../build/function.ts";
import { isAtom } from "../flat.ts";
import type { CheckedLayout, FunctionDefinition } from "../module.ts";
import type { Expression, Local, ResultType, Statement } from "../nodes.ts";
import { forEachOperand } from "../walk.ts";
import type { Notes } from "./notes.ts";
import { shadowTypeOf } from "./shadows.ts";

/** Where statements go as they are made. */
export type Output = Statement[];

/** A `checked` function takes a shadow after each argument, and leaves its result's in a global. */
export interface Target {
  readonly name: string;
  readonly kind: "checked" | "plain" | "import";
}

/** What a function needs to know of the program around it. */
export interface Surroundings {
  readonly layout: CheckedLayout;
  readonly notes: Notes;
  readonly mayRaise: boolean;
  /** Whether the code is for the interpreter alone, and so may use its intrinsics. */
  readonly isInterpreted: boolean;
  /** What a call of `name` from the function `caller` goes to. */
  target(name: string, caller: string): Target;
  /** The checked function that a pointer to `name` leads to. */
  pointerTarget(name: string, caller: string): string;
  /** The global in which a callee leaves the shadow of its result. Those that a pointer may lead to share one. */
  resultShadow(type: ResultType, callee?: string): string;
  /** The tag of an `address`. */
  tagOf(name: string): number;
  /** The global that holds the shadow of another. */
  shadowOfGlobal(name: string): string;
  /** The bytes of a new object, given its length if it is an array. */
  sizeOfObject(layout: string, length?: Expression): Expression;
}

export class Workplace {
  readonly builder: FunctionBuilder;
  readonly layout: CheckedLayout;
  readonly notes: Notes;
  /** The local that holds the tag of each variable, or zero outside its lifetime. */
  readonly lifetimes = new Map<number, Local>();
  callsHost = false;
  readonly #changes = new Map<Expression, boolean>();

  /** The library has no annotations, so all that it does is checked, and blamed on the user's call. */
  constructor(
    original: FunctionDefinition,
    readonly around: Surroundings,
    readonly isLibrary: boolean,
  ) {
    const locals = original.locals.flatMap((type) => [type, shadowTypeOf(type)]);
    this.builder = FunctionBuilder.reopen({ ...original, locals, parameterCount: 2 * original.parameterCount });
    this.layout = around.layout;
    this.notes = around.notes;
  }

  /** What a local of the original has become. */
  valueAt(index: number): Local {
    return this.builder.localAt(2 * index);
  }

  shadowAt(index: number): Local {
    return local(2 * index + 1, shadowTypeOf(this.valueAt(index).type));
  }

  /** For several uses in a row. Unlike `hold`, it does not copy a local. */
  atom(value: Expression, output: Output): Expression {
    return isAtom(value) ? value : this.builder.hold(value, output);
  }

  shadowAddress(address: Expression): Expression {
    return add(address, i32(this.layout.shadowOffset));
  }

  /** Whether an expression of the original may change a variable or memory. */
  mayChange(node: Expression): boolean {
    if (isAtom(node)) return false;
    let changes = node.kind === "call" || node.kind === "sequence" || this.#changes.get(node);
    if (changes !== undefined) return changes;
    changes = false;
    forEachOperand(node, (operand) => {
      changes ||= this.mayChange(operand);
    });
    this.#changes.set(node, changes);
    return changes;
  }
}

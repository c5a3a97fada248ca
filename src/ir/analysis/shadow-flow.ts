/**
 * Finds the shadows of a checked run that are always zero. Static data starts set, so an array that is only ever given
 * computed numbers stays so, and so do the locals and globals that are only given its elements.
 *
 * Every doubt is a node of one graph, and an edge says that one doubt brings another. What `UNKNOWN` does not reach is sure.
 */

import { i32 } from "../build/expressions.ts";
import { addTargets, calleeOf, type JumpTargets, targetOf } from "../flat.ts";
import { integerOf } from "../fold.ts";
import type { Checks, FunctionDefinition, Program } from "../module.ts";
import type { Call, Expression, Local, Statement } from "../nodes.ts";
import { isInteger } from "../operators.ts";
import { forEachOperand, walkStatements } from "../walk.ts";
import { CallGraph } from "./call-graph.ts";
import { type Definitions, definitionsOf, lookThrough } from "./values.ts";

/** The value that nothing is known of. All the doubts hold of it. */
const UNKNOWN = 0;

/** It may not be zero. */
const NONZERO = 0;
/** As an address, it may have a shadow other than zero written at it. */
const WRITTEN = 1;
/** As an address, it may lead to a shadow other than zero. */
const DIRTY = 2;
const DOUBTS = 3;

/** These look at an address, but neither keep it for the program nor touch its shadow. */
const ONLY_LOOKS = /^__(report_|bounds_narrow$)/;

/** How a value comes from another: as it is, as an address that is moved, or in a way that may lead anywhere. */
type Derivation = "same" | "moved" | "mangled";

function reachedFrom(roots: Iterable<number>, edges: readonly (number[] | undefined)[]): Set<number> {
  const reached = new Set(roots);
  for (const node of reached) for (const next of edges[node] ?? []) reached.add(next);
  return reached;
}

function connect(edges: (number[] | undefined)[], from: number, to: number): void {
  if (edges[from]?.push(to) === undefined) edges[from] = [to];
}

/** Tells the statements of one function that touch shadows from those that touch the program's own memory. */
export class ShadowAddresses {
  readonly #definitions: Definitions;
  /** A constant that was added to an address before the shadow's offset may have been folded into it. */
  readonly #least: number;

  constructor(definition: FunctionDefinition, { records, recordsSize }: Checks) {
    this.#definitions = definitionsOf(definition);
    this.#least = records + recordsSize / 2;
  }

  includes(address: Expression, offset = 0): boolean {
    const node = lookThrough(address, this.#definitions);
    const added = node.kind === "binary" && node.operator === "add" ? integerOf(node.right) : undefined;
    return offset >= this.#least || (added !== undefined && added >= this.#least);
  }
}

export class ShadowFlow {
  /** The value that stands for a data item, a global or a function's result, which those of its locals follow. */
  readonly #values = new Map<string, number>();
  readonly #doubts: (number[] | undefined)[] = [];
  readonly #derivations: { readonly source: number; readonly target: number; readonly how: Derivation }[] = [];
  readonly #doubted: ReadonlySet<number>;

  constructor(
    private readonly program: Program,
    checks: Checks,
  ) {
    let count = UNKNOWN + 1;
    for (const name of [...program.data.keys(), ...program.globals.keys()]) this.#values.set(name, count++);
    for (const { name, locals } of program.functions.values()) {
      this.#values.set(name, count);
      count += 1 + locals.length;
    }
    this.#doubts.length = DOUBTS * count;
    this.#noteStart(checks);
    for (const definition of program.functions.values())
      this.#scan(definition, new ShadowAddresses(definition, checks));
    this.#followAddresses(count);
    this.#doubted = reachedFrom([NONZERO, WRITTEN, DIRTY], this.#doubts);
  }

  /** Of an atom in the function `name`. */
  isZero(atom: Expression, name: string): boolean {
    return !this.#doubted.has(DOUBTS * this.#numberOf(atom, name) + NONZERO);
  }

  /** Whether all the shadows that an address in the function `name` may lead to stay zero. */
  isClean(address: Expression, name: string): boolean {
    return !this.#doubted.has(DOUBTS * this.#numberOf(address, name) + DIRTY);
  }

  #named(name: string): number {
    return this.#values.get(name) ?? UNKNOWN;
  }

  #numberOf(atom: Expression, name: string): number {
    if (atom.kind === "local") return this.#named(name) + 1 + atom.index;
    return atom.kind === "address" || atom.kind === "global" ? this.#named(atom.name) : UNKNOWN;
  }

  #brings(from: number, doubt: number, to: number, brought = doubt): void {
    connect(this.#doubts, DOUBTS * from + doubt, DOUBTS * to + brought);
  }

  #derive(source: number, target: number, how: Derivation): void {
    this.#derivations.push({ source, target, how });
    this.#brings(how === "same" ? source : UNKNOWN, NONZERO, target);
  }

  #noteStart({ table }: Checks): void {
    const { data, globals, functions } = this.program;
    for (const { name, relocations } of data.values()) {
      this.#brings(UNKNOWN, NONZERO, this.#named(name));
      this.#brings(this.#named(name), WRITTEN, this.#named(name), DIRTY);
      // This takes in the data that holds pointers, which the table of their tags points to.
      if (name !== table) for (const { target } of relocations) this.#brings(UNKNOWN, WRITTEN, this.#named(target));
    }
    for (const { name, initial } of globals.values())
      if (integerOf(initial) !== 0n) this.#derive(UNKNOWN, this.#named(name), "same");
    for (const name of new CallGraph(this.program).escaping) {
      const result = this.#named(name);
      this.#brings(UNKNOWN, WRITTEN, result);
      for (let index = 0; index < (functions.get(name)?.parameterCount ?? 0); index++)
        this.#derive(UNKNOWN, result + 1 + index, "same");
    }
  }

  /** Only a value that may hold the address of static data is followed as an address. Any other is dirty. */
  #followAddresses(count: number): void {
    const edges: (number[] | undefined)[] = new Array(count);
    for (const { source, target } of this.#derivations) if (target !== UNKNOWN) connect(edges, source, target);
    const addresses = reachedFrom(
      [...this.program.data.keys()].map((name) => this.#named(name)),
      edges,
    );
    for (let value = 0; value < count; value++) if (!addresses.has(value)) this.#brings(UNKNOWN, DIRTY, value);
    for (const { source, target, how } of this.#derivations) {
      const isAddress = addresses.has(source);
      if (isAddress) this.#brings(target, WRITTEN, source);
      if (isAddress || how === "same") this.#brings(how === "mangled" ? UNKNOWN : source, DIRTY, target);
    }
  }

  #scan({ name, body }: FunctionDefinition, shadows: ShadowAddresses): void {
    const numberOf = (atom: Expression): number => this.#numberOf(atom, name);
    const take = (atom: Expression, target: number, how: Derivation = "same"): void => {
      if (how === "same" && integerOf(atom) === 0n) return;
      // The address of a shadow cannot be told for one once it has been passed on.
      if (shadows.includes(atom)) this.#brings(UNKNOWN, WRITTEN, numberOf(atom));
      this.#derive(numberOf(atom), target, how);
    };
    const pass = (call: Call, target?: number): void => {
      const callee = calleeOf(call) ?? "";
      const called = this.#named(callee);
      const isReport = ONLY_LOOKS.test(callee);
      for (const [index, value] of call.arguments.entries()) {
        if (called !== UNKNOWN) take(isReport ? i32(1) : value, called + 1 + index);
        else if (!isReport) take(value, UNKNOWN);
      }
      if (target !== undefined) this.#derive(called, target, "same");
    };
    const assign = (value: Expression, target: number): void => {
      if (value.kind === "call") pass(value, target);
      else if (value.kind === "load" && shadows.includes(value.address, value.offset))
        this.#brings(numberOf(value.address), DIRTY, target, NONZERO);
      else if (value.kind === "load" || value.kind === "compare") this.#derive(UNKNOWN, target, "same");
      else if (value.kind === "conditional") for (const arm of [value.whenTrue, value.whenFalse]) take(arm, target);
      else if (value.kind === "convert" && isInteger(value.type) && isInteger(value.operand.type))
        take(value.operand, target);
      else if (value.kind === "binary") {
        const { operator, left, right } = value;
        if (operator === "multiply" && isInteger(value.type) && right.kind === "constant") {
          // This is how a narrow shadow is spread.
          this.#derivations.push({ source: numberOf(left), target, how: "mangled" });
          this.#brings(numberOf(left), NONZERO, target);
          return;
        }
        take(left, target, operator === "add" || operator === "subtract" ? "moved" : "mangled");
        take(right, target, operator === "add" ? "moved" : "mangled");
      } else if (
        value.kind === "local" ||
        value.kind === "constant" ||
        value.kind === "address" ||
        value.kind === "global"
      )
        take(value, target);
      else {
        this.#derive(UNKNOWN, target, "same");
        forEachOperand(value, (operand) => take(operand, target, "mangled"));
      }
    };
    const write = (address: Expression, shadow: Expression): void => {
      if (integerOf(shadow) !== 0n) this.#brings(numberOf(shadow), NONZERO, numberOf(address), WRITTEN);
    };
    const joins: JumpTargets = new Map();
    const meet = (values: readonly Expression[], locals: readonly Local[] = []): void => {
      for (const [place, local] of locals.entries()) take(values[place], numberOf(local));
    };
    walkStatements(body, (node: Statement) => {
      switch (node.kind) {
        case "setLocal":
          return assign(node.value, this.#named(name) + 1 + node.index);
        case "evaluate":
          return node.value.kind === "call" ? pass(node.value) : undefined;
        case "tailCall":
          return pass(node.call, this.#named(name));
        case "return":
          return node.value && take(node.value, this.#named(name));
        case "setGlobal":
          return take(node.value, this.#named(node.name));
        case "store":
          if (shadows.includes(node.address, node.offset)) write(node.address, node.value);
          return take(node.value, UNKNOWN);
        case "fill":
          return shadows.includes(node.target) ? write(node.target, node.byte) : undefined;
        case "copy":
          if (shadows.includes(node.target)) this.#brings(numberOf(node.source), DIRTY, numberOf(node.target), WRITTEN);
          return;
        case "block":
        case "loop":
          addTargets(node, joins);
          return node.kind === "loop" ? meet(node.initial, node.parameters) : undefined;
        case "break":
        case "continue":
          return meet(node.values, joins.get(targetOf(node)));
        default:
          return node.kind satisfies "if" | "switch" | "try" | "fail" | "raise" | "unreachable" | "goto" | "label";
      }
    });
  }
}

/** Which locals of a flat function are not in single-assignment form, and how long each of those matters. */
import { isEnd } from "../build/function.ts";
import { forEachRead } from "../flat.ts";
import type { FunctionDefinition } from "../module.ts";
import type { Block, Body, Label, Loop, Statement } from "../nodes.ts";
import { forEachBody, hasBodies } from "../walk.ts";
import { commonAncestor, Dominance, type Scope } from "./dominance.ts";

/** Time is the number of statements with bodies that have ended, in the order of the text, of those that can run. */
export interface Variables {
  /** For each local, 1 if it is assigned in two places, or can be read without passing its assignment. */
  readonly isVariable: Uint8Array;
  /** For each local, the time of its first assignment. */
  readonly firstUse: Int32Array;
  /** For each local, a time after which its value is never read. */
  readonly lastUse: Int32Array;
  /** The blocks and loops whose end control can reach. */
  readonly runOff: readonly (Block | Loop)[];
}

interface OpenLoop {
  /** How many assignments came before it. */
  readonly start: number;
  /** The locals that may be read again in its next round. */
  readonly carried: number[];
}

class Survey implements Variables {
  readonly isVariable: Uint8Array;
  readonly firstUse: Int32Array;
  readonly lastUse: Int32Array;
  readonly runOff: (Block | Loop)[] = [];
  readonly #dominance = new Dominance();
  /** Where each local is first assigned, and how many assignments came before that. */
  readonly #scopes: (Scope | undefined)[];
  readonly #order: Int32Array;
  readonly #breaks = new Map<Label, Scope[]>();
  readonly #loops: OpenLoop[] = [];
  #assignments = 0;
  #time = 0;

  constructor({ locals: { length }, parameterCount, body }: FunctionDefinition) {
    this.isVariable = new Uint8Array(length);
    [this.firstUse, this.lastUse, this.#order] = [
      new Int32Array(length),
      new Int32Array(length),
      new Int32Array(length),
    ];
    this.#scopes = new Array(length);
    for (let index = 0; index < parameterCount; index++) this.#assign(index);
    this.#body(body);
  }

  #assign(index: number): void {
    if (this.#scopes[index] !== undefined) this.isVariable[index] = 1;
    else {
      this.#scopes[index] = this.#dominance.current;
      this.#order[index] = this.#assignments++;
      this.firstUse[index] = this.#time;
    }
  }

  readonly #read = (index: number): void => {
    const scope = this.#scopes[index];
    const isDominated = scope !== undefined && this.#dominance.isInside(scope);
    if (!isDominated) this.isVariable[index] = 1;
    this.lastUse[index] = this.#time;
    const since = isDominated ? this.#order[index] : -1;
    for (const { start, carried } of this.#loops) if (start > since) return void carried.push(index);
  };

  /** Says whether control reaches the end. */
  #body(body: Body): boolean {
    for (const node of body) {
      forEachRead(node, this.#read);
      if (node.kind === "setLocal") this.#assign(node.index);
      else if (node.kind === "break") this.#breaks.get(node.label)?.push(this.#dominance.current);
      else if (hasBodies(node) && !this.#compound(node)) return false;
      if (isEnd(node)) return false;
    }
    return true;
  }

  #compound(node: Statement): boolean {
    const ends: Scope[] = [];
    const start = this.#dominance.current;
    if (node.kind === "block" || node.kind === "loop") this.#labelled(node, ends);
    else {
      forEachBody(node, (arm) => {
        this.#dominance.open(start);
        if (this.#body(arm)) ends.push(this.#dominance.current);
      });
    }
    this.#time++;
    if (ends.length === 0) return false;
    this.#dominance.open(commonAncestor(ends));
    if (node.kind === "block" || node.kind === "loop") for (const { index } of node.results) this.#assign(index);
    return true;
  }

  #labelled(node: Block | Loop, ends: Scope[]): void {
    this.#breaks.set(node.label, ends);
    if (node.kind === "loop") {
      this.#loops.push({ start: this.#assignments, carried: [] });
      for (const { index } of node.parameters) this.#assign(index);
    }
    const runsOff = this.#body(node.body);
    if (runsOff) this.runOff.push(node);
    if (node.kind === "loop") for (const index of this.#loops.pop()?.carried ?? []) this.lastUse[index] = this.#time;
    else if (runsOff) ends.push(this.#dominance.current);
  }
}

export function findVariables(definition: FunctionDefinition): Variables {
  return new Survey(definition);
}

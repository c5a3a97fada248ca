/** Guesses from a function's shape how often each of its calls runs, for each time that the function does. */
import { endsInJump } from "../build/function.ts";
import { callOf, isCold } from "../flat.ts";
import type { Body, Call, Label, Statement } from "../nodes.ts";
import { hasLoop } from "./size.ts";

export interface CallSite {
  /** Zero on an error path. */
  readonly frequency: number;
  readonly isInLoop: boolean;
}

const ROUNDS = 8;
/** The chance that a branch leaves its loop, or that a call raises. */
const SELDOM = 1 / ROUNDS;
/** However many branches lead to it, an ordinary path is not an error path. */
const LEAST_FREQUENCY = 2 ** -10;

class Estimator {
  readonly sites = new Map<Call, CallSite>();
  /** For each open block and loop: how many loops were open before it, and how often it is left. */
  readonly #exits = new Map<Label, { readonly depth: number; frequency: number }>();
  #depth = 0;

  /** Gives how often control reaches the end. */
  body(body: Body, entering: number): number {
    return body.reduce((frequency, node) => this.#statement(node, frequency), entering);
  }

  #statement(node: Statement, frequency: number): number {
    switch (node.kind) {
      case "if": {
        const [yes, no] = [this.#weight(node.whenTrue), this.#weight(node.whenFalse)];
        const each = frequency / (yes + no || 1);
        return this.#arm(node.whenTrue, each * yes) + this.#arm(node.whenFalse, each * no);
      }
      case "switch": {
        const arms = [...node.arms.map(({ body }) => body), node.otherwise];
        return arms.reduce((sum, arm) => sum + this.#arm(arm, (frequency * this.#weight(arm)) / arms.length), 0);
      }
      case "try":
        return this.body(node.body, frequency) + this.#arm(node.handler, frequency * SELDOM);
      case "block":
      case "loop": {
        const exit = { depth: this.#depth, frequency: 0 };
        this.#exits.set(node.label, exit);
        if (node.kind === "block") return Math.min(frequency, this.body(node.body, frequency) + exit.frequency);
        this.#depth++;
        this.body(node.body, frequency * ROUNDS);
        this.#depth--;
        return frequency;
      }
      case "break": {
        const exit = this.#exits.get(node.label);
        if (exit) exit.frequency += frequency;
        return 0;
      }
      default: {
        const call = callOf(node);
        if (call && frequency >= (this.sites.get(call)?.frequency ?? 0))
          this.sites.set(call, { frequency, isInLoop: this.#depth > 0 });
        return endsInJump([node]) ? 0 : frequency;
      }
    }
  }

  #arm(body: Body, frequency: number): number {
    return this.body(body, frequency && Math.max(frequency, LEAST_FREQUENCY));
  }

  /** How likely an arm is, beside an ordinary one. */
  #weight(arm: Body): number {
    if (isCold(arm) && !hasLoop(arm)) return 0;
    const last = arm.at(-1);
    const depth = last?.kind === "break" ? this.#exits.get(last.label)?.depth : last?.kind === "return" ? 0 : undefined;
    return depth !== undefined && depth < this.#depth ? SELDOM : 1;
  }
}

export function findCallSites(body: Body): ReadonlyMap<Call, CallSite> {
  const estimator = new Estimator();
  estimator.body(body, 1);
  return estimator.sites;
}

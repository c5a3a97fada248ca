/**
 * Drops the tests of a local's shadow that an earlier test or assignment has decided, and assignments of zero to a
 * shadow that is zero. The optimiser does more, but the interpreter runs without it.
 */
import type { Body, Expression, Statement } from "../nodes.ts";
import { mapChildren, mapOperands, replaceEach } from "../rewrite.ts";
import { walk } from "../walk.ts";
import { shadowTestedBy } from "./shadows.ts";

/** A real's negative zero is not. */
function isClear(value: Expression): boolean {
  return value.kind === "constant" && Object.is(Number(value.value), 0);
}

class Pruner {
  readonly #set = new Set<number>();
  readonly #zero = new Set<number>();
  readonly #learnt: [facts: Set<number>, local: number][] = [];

  body(body: Body): Body {
    return replaceEach(body, (node) => this.#statement(node));
  }

  /** What is learnt in code that may be skipped, or left early, does not hold after it. What it spoils stays spoilt. */
  #optional<Result>(visit: () => Result): Result {
    const { length } = this.#learnt;
    const result = visit();
    for (const [facts, local] of this.#learnt.splice(length)) facts.delete(local);
    return result;
  }

  #learn(facts: Set<number>, local: number): void {
    if (!facts.has(local)) this.#learnt.push([facts.add(local), local]);
  }

  #spoil(node: Statement): void {
    if (node.kind !== "setLocal" || isClear(node.value)) return;
    this.#set.delete(node.index);
    this.#zero.delete(node.index);
  }

  #statement(original: Statement): Statement | Body {
    const tested = shadowTestedBy(original);
    if (tested?.kind === "local") {
      if (this.#set.has(tested.index)) return [];
      this.#learn(this.#set, tested.index);
      return original;
    }
    if (original.kind === "loop") walk(original.body, (inner) => this.#spoil(inner));
    const node = mapChildren(original, this.#expression, this.#optionalBody);
    this.#spoil(node);
    if (node.kind !== "setLocal" || !isClear(node.value)) return node;
    if (this.#zero.has(node.index)) return [];
    for (const facts of [this.#set, this.#zero]) this.#learn(facts, node.index);
    return node;
  }

  readonly #optionalBody = (body: Body): Body => this.#optional(() => this.body(body));

  readonly #expression = (node: Expression): Expression => {
    if (node.kind === "sequence") return mapOperands(node, this.#expression, (body) => this.body(body));
    if (node.kind !== "conditional") return mapOperands(node, this.#expression, this.#optionalBody);
    const condition = this.#expression(node.condition);
    const [whenTrue, whenFalse] = [node.whenTrue, node.whenFalse].map((arm) =>
      this.#optional(() => this.#expression(arm)),
    );
    return { ...node, condition, whenTrue, whenFalse };
  };
}

export function withoutKnownShadows(body: Body): Body {
  return new Pruner().body(body);
}

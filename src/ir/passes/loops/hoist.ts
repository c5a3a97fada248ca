/**
 * Loop-invariant code motion. A field or a global that the loop assigns is kept in a local as well, so that the loop
 * need not read it back; the stores stay, so every way out finds memory right.
 *
 * A load or a check can move only if the first round surely gets to it. So the tests that come before it are copied in
 * front of the loop too, and it stands behind them.
 */

import { type Location, locate } from "../../analysis/aliasing.ts";
import { Induction } from "../../analysis/loops/induction.ts";
import { exitOf } from "../../analysis/loops/trip-count.ts";
import { LoopWrites } from "../../analysis/loops/writes.ts";
import { RECORDS } from "../../analysis/places.ts";
import { sizeOf } from "../../analysis/size.ts";
import { asStored } from "../../build/expressions.ts";
import { setLocal } from "../../build/statements.ts";
import { accessOf, isAtom, isCold } from "../../flat.ts";
import type { FunctionDefinition } from "../../module.ts";
import type { Access, Body, Expression, Local, Loop, Statement, StatementOf } from "../../nodes.ts";
import { behaviourOf, canSpeculate } from "../../operators.ts";
import { mapBodies, replaceEach, rewriteStatements } from "../../rewrite.ts";
import { contains } from "../../walk.ts";
import type { Context } from "../context.ts";
import { type Workplace, withPrelude, workplaceOf } from "./rewriting.ts";

/** Values from deeper branches are needed too seldom to be worth a register. */
const DEEPEST_BRANCH = 2;
const LARGEST_GUARD = 30;

/** For each address, how far past it some access has already gone without a fault. */
class Reach {
  readonly #ends = new Map<string, number>();

  constructor(private readonly outer?: Reach) {}

  add({ terms, offset, size }: Location): void {
    if (offset + size > (this.#ends.get(terms) ?? 0)) this.#ends.set(terms, offset + size);
  }

  covers({ terms, offset, size }: Location): boolean {
    for (let reach: Reach | undefined = this; reach && offset >= 0; reach = reach.outer)
      if (offset + size <= (reach.#ends.get(terms) ?? 0)) return true;
    return false;
  }
}

function isQuiet(node: Statement): boolean {
  return node.kind === "setLocal" && (behaviourOf(node.value).isRepeatable || behaviourOf(node.value).reads) === true;
}

class LoopHoister {
  readonly #induction: Induction;
  readonly #writes: LoopWrites;
  /** What will stand before the loop: first what can run anywhere, then the guard. */
  readonly #free: Statement[] = [];
  readonly #guard: Statement[] = [];
  /** The start of the first round, as far as it has no effect, that the guard does not have yet. */
  #pending: Statement[] = [];
  /** Whether the walk is still before every effect, or only before everything but a store, or past that. */
  #stage: "quiet" | "stored" | "unsure" = "quiet";
  readonly #promoted = new Map<string, Local>();

  constructor(
    private readonly loop: Loop,
    private readonly reach: Reach,
    private readonly workplace: Workplace,
    context: Context,
  ) {
    this.#induction = new Induction(loop, workplace.sums.definitions);
    this.#writes = new LoopWrites(loop, workplace.sums, context);
  }

  run(): Statement | Body {
    const remaining = replaceEach(this.loop.body, (node) => this.#takeFromMainPath(node));
    if (this.#free.length + this.#guard.length === 0) return this.loop;
    const body =
      this.#promoted.size === 0 ? remaining : rewriteStatements(remaining, (node) => this.#usePromoted(node));
    const loop = { ...this.loop, body };
    if (this.#guard.length === 0) return [...this.#free, loop];
    return [...this.#free, withPrelude(loop, this.workplace.builder, (copy) => [copy(this.#guard)])];
  }

  #takeFromMainPath(node: Statement): Statement | Body {
    const exit = exitOf(node);
    const isTest = exit !== undefined && !contains(exit, (inner) => inner.kind === "continue");
    if (isTest && this.#stage === "quiet" && sizeOf([...this.#pending, node]) <= LARGEST_GUARD) {
      this.#pending.push(node);
      if (node.kind !== "if" || !this.#induction.isInvariant(node.condition)) return node;
      this.#addToGuard();
      return [];
    }
    if (node.kind === "setLocal" && this.#move(node, 0, this.#stage !== "unsure")) return [];
    if (!isQuiet(node)) this.#stage = this.#stage !== "unsure" && node.kind === "store" ? "stored" : "unsure";
    else if (this.#stage === "quiet" && this.#pending.length < LARGEST_GUARD) this.#pending.push(node);
    else if (this.#stage === "quiet") this.#stage = "stored";
    return this.#takeFromBranches(node, 0);
  }

  #takeFromBranches(node: Statement, depth: number): Statement {
    if (node.kind === "try") return node;
    const inner = depth + (node.kind === "block" ? 0 : node.kind === "if" ? 1 : DEEPEST_BRANCH + 1);
    const take = (statement: Statement): Statement | Body =>
      statement.kind === "setLocal" && this.#move(statement, inner, false)
        ? []
        : this.#takeFromBranches(statement, inner);
    return mapBodies(node, (arm) => (node.kind === "if" && isCold(arm) ? arm : replaceEach(arm, take)));
  }

  /** Puts the tests so far in front of the loop, and `statements` after them. */
  #addToGuard(...statements: Body): void {
    this.#guard.push(...this.#pending, ...statements);
    this.#pending = [];
  }

  #keyOf(node: Access | { readonly name: string }): string {
    if ("name" in node) return `@${node.name}`;
    const { terms, offset } = locate(node, this.workplace.sums);
    return `${node.storage} ${terms} ${offset}`;
  }

  #cannotTrap(value: Expression): boolean {
    if (value.kind !== "load") return value.kind === "global" || canSpeculate(value);
    if (value.region === RECORDS) return true;
    return value.address.kind !== "local" || this.reach.covers(locate(value, this.workplace.sums));
  }

  #placeBefore(node: Statement, isFree: boolean): void {
    if (isFree && this.#guard.length === 0) this.#free.push(node);
    else if (isFree) this.#guard.push(node);
    else this.#addToGuard(node);
  }

  /** Says whether the assignment now stands before the loop. `isSure` says that the first round gets to it. */
  #move(node: StatementOf<"setLocal">, depth: number, isSure: boolean): boolean {
    const { index, value } = node;
    if (isAtom(value) || !isQuiet(node) || !this.#induction.isInvariant(value)) return false;
    if (this.workplace.sums.definitions[index] !== value) return false;
    const isFree = this.#cannotTrap(value);
    if (!isFree && !isSure) return false;
    if (value.kind === "load" || value.kind === "global") {
      const writes = this.#writes.to(value);
      if (writes === "directly" && !this.#promoted.has(this.#keyOf(value))) {
        const held = this.workplace.builder.local(value.type);
        this.#promoted.set(this.#keyOf(value), held);
        this.#placeBefore(setLocal(held, value), isFree);
      }
      if (writes !== "never") return false;
    }
    if (depth > DEEPEST_BRANCH) return false;
    this.#placeBefore(node, isFree);
    this.#induction.varying.delete(index);
    return true;
  }

  #usePromoted(node: Statement): Statement | Body {
    if (node.kind === "store" || node.kind === "setGlobal") {
      const held = this.#promoted.get(this.#keyOf(node));
      return held
        ? [node, setLocal(held, node.kind === "store" ? asStored(node.storage, node.value) : node.value)]
        : node;
    }
    if (node.kind !== "setLocal" || (node.value.kind !== "load" && node.value.kind !== "global")) return node;
    const held = this.#promoted.get(this.#keyOf(node.value));
    return held ? { ...node, value: held } : node;
  }
}

export function hoistInvariants(definition: FunctionDefinition, context: Context): FunctionDefinition {
  const workplace = workplaceOf(definition);

  function visit(body: Body, outer?: Reach): Body {
    const reach = new Reach(outer);
    return replaceEach(body, (original) => {
      const node = mapBodies(original, (inner) => visit(inner, reach));
      const access = accessOf(node);
      if (access) reach.add(locate(access, workplace.sums));
      return node.kind === "loop" && !node.isRemainder ? new LoopHoister(node, reach, workplace, context).run() : node;
    });
  }

  const body = visit(definition.body);
  return body === definition.body ? definition : workplace.builder.finish(body);
}

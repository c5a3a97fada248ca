/** What the loop passes ask about one loop of a single-assignment function. */
import { isSameLocation, type Location, locate, mayOverlap } from "../../analysis/aliasing.ts";
import { overlapsAny, type Place, placeOfGlobal } from "../../analysis/places.ts";
import { hasLoop } from "../../analysis/size.ts";
import { type Definitions, definitionsOf, lookThrough } from "../../analysis/values.ts";
import { type Local, local, typeOf } from "../../build/expressions.ts";
import { endsInJump, FunctionBuilder } from "../../build/function.ts";
import { assignedIn, isCold } from "../../flat.ts";
import { isFloat } from "../../fold.ts";
import type { FunctionDefinition } from "../../module.ts";
import type { Access, Body, Expression, Statement } from "../../nodes.ts";
import { mapBodies } from "../../rewrite.ts";
import { forEachOperand, walkStatements } from "../../walk.ts";
import type { Context } from "../context.ts";

export type Loop = Extract<Statement, { kind: "loop" }>;

/** A value that changes by the same amount in every round. */
export interface Counter {
  readonly value: Local;
  /** Just before the loop, this holds the first value. */
  readonly carrier: Local;
  readonly step: Expression;
}

/** The arm of an `if` that has only one, which is a jump or an error path. */
export function exitOf(statement: Statement): Body | undefined {
  if (statement.kind !== "if" || (statement.whenTrue.length > 0 && statement.whenFalse.length > 0)) return undefined;
  const arm = statement.whenTrue.length > 0 ? statement.whenTrue : statement.whenFalse;
  return endsInJump(arm) || isCold(arm) ? arm : undefined;
}

/** The statements of a body that stand in no branch. */
export function spineOf(body: Body): Body {
  return body.flatMap((node) => (node.kind === "block" ? spineOf(node.body) : node));
}

export class LoopFacts {
  /** The locals whose value may differ from round to round. */
  readonly varying: Set<number>;
  /** What the loop writes other than by `store` and `setGlobal`. */
  readonly #overwritten = new Set<Place>();
  readonly #assignedGlobals = new Set<string>();
  readonly #stores: { readonly access: Access; readonly location: Location }[] = [];

  constructor(
    readonly loop: Loop,
    readonly definitions: Definitions,
    private readonly context: Context,
  ) {
    this.varying = assignedIn(loop.body);
    this.#findWrites(loop.body);
  }

  hasFixedOperands(node: Expression): boolean {
    let isFixed = node.kind !== "local" || !this.varying.has(node.index);
    forEachOperand(node, (operand) => {
      isFixed &&= this.hasFixedOperands(operand);
    });
    return isFixed;
  }

  /** How the loop treats what a load or a global reads: not at all, only by plain assignments to it, or otherwise. */
  writesTo(node: Extract<Expression, { kind: "load" | "global" }>): "never" | "directly" | "unknown" {
    if (node.kind === "global") {
      if (this.#overwritten.has(placeOfGlobal(node.name))) return "unknown";
      return this.#assignedGlobals.has(node.name) ? "directly" : "never";
    }
    const location = locate(node, this.definitions);
    if (location.owner?.kind === "address" && this.context.program.data.get(location.owner.name)?.use === "constant")
      return "never";
    if (overlapsAny(location.place, this.#overwritten)) return "unknown";
    const overlapping = this.#stores.filter((store) => mayOverlap(store.location, location));
    if (overlapping.length === 0) return "never";
    const isSame = overlapping.every(
      (store) => isSameLocation(store.location, location) && store.access.storage === node.storage,
    );
    return isSame && node.storage === node.type ? "directly" : "unknown";
  }

  counters(): Counter[] {
    const assigned = new Map<number, Expression[]>();
    walkStatements(this.loop.body, (node) => {
      if (node.kind === "setLocal" && !this.definitions[node.index])
        assigned.set(node.index, [...(assigned.get(node.index) ?? []), node.value]);
    });
    const counters: Counter[] = [];
    for (const node of this.loop.body) {
      if (node.kind !== "setLocal" || node.value.kind !== "local") break;
      const values = assigned.get(node.value.index) ?? [];
      const next = values.length === 1 ? lookThrough(values[0], this.definitions) : undefined;
      if (
        next?.kind !== "binary" ||
        next.operator !== "add" ||
        isFloat(next.type) ||
        !this.hasFixedOperands(next.right)
      )
        continue;
      if (next.left.kind !== "local" || next.left.index !== node.index) continue;
      counters.push({ value: local(node.index, typeOf(node.value)), carrier: node.value, step: next.right });
    }
    return counters;
  }

  #findWrites(body: Body): void {
    walkStatements(body, (node) => {
      if (node.kind === "store") this.#stores.push({ access: node, location: locate(node, this.definitions) });
      else if (node.kind === "setGlobal") this.#assignedGlobals.add(node.name);
      else this.context.effects.addWrites(node, this.#overwritten);
    });
  }
}

/** The assignments to a loop's carriers are among this many statements before it. */
const STATEMENTS_BEFORE = 32;

type Decide = (facts: LoopFacts, before: Body, builder: FunctionBuilder) => Statement | undefined;

/** Replaces each loop that holds no other by what `decide` gives, if anything. */
export function rewriteInnermost(definition: FunctionDefinition, context: Context, decide: Decide): FunctionDefinition {
  const builder = FunctionBuilder.reopen(definition);
  const definitions = definitionsOf(definition);
  let hasChanged = false;
  const visit = (body: Body): Body =>
    body.map((node, index) => {
      if (node.kind !== "loop" || hasLoop(node.body)) return mapBodies(node, visit);
      const replacement = decide(
        new LoopFacts(node, definitions, context),
        body.slice(Math.max(0, index - STATEMENTS_BEFORE), index),
        builder,
      );
      hasChanged ||= replacement !== undefined;
      return replacement ?? node;
    });
  const body = visit(definition.body);
  return hasChanged ? builder.finish(body) : definition;
}

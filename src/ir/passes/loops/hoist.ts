/**
 * Moves out of a loop what gives the same value in every round. A field or a global that the loop assigns is kept in
 * a local as well, so that the loop need not read it back; the stores stay, so every way out finds memory right.
 */
import { type Location, locate } from "../../analysis/aliasing.ts";
import { canSpeculate, type Definitions, definitionsOf } from "../../analysis/values.ts";
import type { Local } from "../../build/expressions.ts";
import { FunctionBuilder } from "../../build/function.ts";
import { loop, setLocal } from "../../build/statements.ts";
import { accessOf, isAtom, isCold } from "../../flat.ts";
import type { FunctionDefinition } from "../../module.ts";
import type { Access, Body, Expression, Statement } from "../../nodes.ts";
import { appendAll, mapBodies, rewriteStatements } from "../../rewrite.ts";
import type { Context } from "../context.ts";
import { type Loop, LoopFacts } from "./loop.ts";

/** Values from deeper branches are needed too seldom to be worth a register. */
const DEEPEST_BRANCH = 2;
/** Each loop is analysed anew, which would be quadratic in a deep nest. */
const DEEPEST_NEST = 12;

/** For each address, how far past it some access has already gone without a fault. */
class Reach {
  readonly #ends = new Map<string, number>();

  constructor(private readonly outer?: Reach) {}

  add({ terms, offset, size }: Location): void {
    if (offset + size > this.#endOf(terms)) this.#ends.set(terms, offset + size);
  }

  covers({ terms, offset, size }: Location): boolean {
    return offset >= 0 && offset + size <= this.#endOf(terms);
  }

  #endOf(terms: string): number {
    let end: number | undefined;
    for (let reach: Reach | undefined = this; reach && end === undefined; reach = reach.outer)
      end = reach.#ends.get(terms);
    return end ?? 0;
  }
}

class LoopHoister {
  readonly #before: Statement[] = [];
  readonly #promoted = new Map<string, Local>();
  /** Whether everything so far in the loop surely runs, and has no effect that a fault could come before. */
  #isAtTop = true;

  constructor(
    private readonly facts: LoopFacts,
    private readonly reach: Reach,
    private readonly builder: FunctionBuilder,
  ) {}

  run(): Body {
    const remaining = this.#take(this.facts.loop.body, 0);
    if (this.#before.length === 0) return [this.facts.loop];
    const body =
      this.#promoted.size === 0 ? remaining : rewriteStatements(remaining, (node) => this.#usePromoted(node));
    return [...this.#before, loop(this.facts.loop.label, body)];
  }

  #take(body: Body, depth: number): Body {
    return body.flatMap((node) => {
      if (node.kind === "setLocal" && this.#move(node.index, node.value, depth)) return [];
      this.#isAtTop &&= node.kind === "setLocal" && node.value.kind !== "call";
      if (node.kind === "try") return node;
      const inner = depth + (node.kind === "block" ? 0 : node.kind === "if" ? 1 : DEEPEST_BRANCH + 1);
      return mapBodies(node, (arm) => (node.kind === "if" && isCold(arm) ? arm : this.#take(arm, inner)));
    });
  }

  #keyOf(node: Access | { readonly name: string }): string {
    if ("name" in node) return `@${node.name}`;
    const { terms, offset } = locate(node, this.facts.definitions);
    return `${node.storage} ${terms} ${offset}`;
  }

  #isReadable(access: Access): boolean {
    return (
      this.#isAtTop || access.address.kind !== "local" || this.reach.covers(locate(access, this.facts.definitions))
    );
  }

  /** Says whether the assignment now stands before the loop. */
  #move(index: number, value: Expression, depth: number): boolean {
    const { facts } = this;
    if (facts.definitions[index] === undefined || isAtom(value) || !facts.hasFixedOperands(value)) return false;
    if (value.kind === "load" || value.kind === "global") {
      const writes = value.kind === "load" && !this.#isReadable(value) ? "unknown" : facts.writesTo(value);
      if (writes === "directly" && !this.#promoted.has(this.#keyOf(value))) {
        const held = this.builder.local(value.type);
        this.#promoted.set(this.#keyOf(value), held);
        this.#before.push(setLocal(held, value));
      }
      if (writes !== "never") return false;
    } else if (!canSpeculate(value)) return false;
    if (depth > DEEPEST_BRANCH) return false;
    this.#before.push({ kind: "setLocal", index, value });
    facts.varying.delete(index);
    return true;
  }

  #usePromoted(node: Statement): Statement | Body {
    if (node.kind === "store" || node.kind === "setGlobal") {
      const held = this.#promoted.get(this.#keyOf(node));
      return held ? [node, setLocal(held, node.value)] : node;
    }
    if (node.kind !== "setLocal" || (node.value.kind !== "load" && node.value.kind !== "global")) return node;
    const held = this.#promoted.get(this.#keyOf(node.value));
    return held ? { ...node, value: held } : node;
  }
}

export function hoistInvariants(definition: FunctionDefinition, context: Context): FunctionDefinition {
  const builder = FunctionBuilder.reopen(definition);
  const definitions: Definitions = definitionsOf(definition);
  let hasChanged = false;

  function hoist(node: Loop, reach: Reach): Body {
    const result = new LoopHoister(new LoopFacts(node, definitions, context), reach, builder).run();
    hasChanged ||= result.length > 1;
    return result;
  }

  function visit(body: Body, outer: Reach | undefined, nest: number): Body {
    const reach = new Reach(outer);
    const output: Statement[] = [];
    for (const original of body) {
      const node = mapBodies(original, (inner) => visit(inner, reach, nest + Number(original.kind === "loop")));
      const access = accessOf(node);
      if (access) reach.add(locate(access, definitions));
      appendAll(output, node.kind === "loop" && nest < DEEPEST_NEST ? hoist(node, reach) : [node]);
    }
    return output;
  }

  const body = visit(definition.body, undefined, 0);
  return hasChanged ? builder.finish(body) : definition;
}

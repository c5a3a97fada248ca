/** Replaces calls by the bodies of their callees. Inlined code remembers the call, so error reports still list it. */
import { findCallSites } from "../../analysis/frequency.ts";
import { sizeOf } from "../../analysis/size.ts";
import type { Local } from "../../build/expressions.ts";
import { FunctionBuilder } from "../../build/function.ts";
import { block, breakFrom, evaluate, returnWith, setLocal } from "../../build/statements.ts";
import { callOf } from "../../flat.ts";
import type { FunctionDefinition, Program } from "../../module.ts";
import type { Body, Call, Expression, Site, Statement } from "../../nodes.ts";
import { mapBodies, replaceEach, rewriteAll, rewriteStatements } from "../../rewrite.ts";
import type { Context, FunctionPass } from "../context.ts";
import { guardEach } from "../flatten.ts";
import { withFreshLabels } from "../relabel.ts";
import { loopTailCalls } from "../tail-calls.ts";
import { type Candidate, candidateOf, hasRoom, InliningCosts } from "./inline-cost.ts";

function calledFrom(site: Site | undefined, caller: Site | undefined): Site | undefined {
  return site === undefined || caller === undefined
    ? (site ?? caller)
    : { ...site, caller: calledFrom(site.caller, caller) };
}

/** The callee's body with locals, slots and labels of the caller's, after the assignments of its parameters. */
export function adopt(callee: FunctionDefinition, call: Call, builder: FunctionBuilder): Body {
  const locals = new Map<number, Local>();
  const localFor = (index: number): Local => {
    const adopted = locals.get(index) ?? builder.local(callee.locals[index]);
    locals.set(index, adopted);
    return adopted;
  };
  const adoptLocal = ({ index }: Local): Local => localFor(index);
  const slots = callee.slots.map(({ size, alignment }) => builder.slot(size, alignment));
  const adoptExpression = (node: Expression): Expression => {
    if (node.kind === "call") return { ...node, site: calledFrom(node.site, call.site) };
    return node.kind === "local" ? localFor(node.index) : node.kind === "slotAddress" ? slots[node.slot] : node;
  };
  const adoptStatement = (node: Statement): Statement => {
    if (node.kind === "setLocal") return setLocal(localFor(node.index), node.value);
    if (node.kind === "block") return { ...node, results: node.results.map(adoptLocal) };
    if (node.kind === "loop")
      return { ...node, parameters: node.parameters.map(adoptLocal), results: node.results.map(adoptLocal) };
    if ((node.kind !== "fail" && node.kind !== "raise") || node.fault === undefined) return node;
    return { ...node, fault: { ...node.fault, site: calledFrom(node.fault.site, call.site) } };
  };
  const body = withFreshLabels(rewriteAll(callee.body, adoptExpression, adoptStatement), builder);
  return [...call.arguments.map((value, index) => setLocal(localFor(index), value)), ...body];
}

/** What stands for a statement that makes a call, once that is inlined. */
export function expand(statement: Statement, call: Call, callee: FunctionDefinition, builder: FunctionBuilder): Body {
  const body = adopt(callee, call, builder);
  if (statement.kind === "tailCall") return callee.result === "void" ? [...body, returnWith()] : body;
  const label = builder.label();
  const deliver = (value: Expression | undefined): Body => {
    if (value !== undefined && statement.kind === "setLocal") return [{ ...statement, value }];
    return value?.kind === "call" ? [evaluate(value)] : [];
  };
  const returning = rewriteStatements(body, (node) => {
    if (node.kind !== "return" && node.kind !== "tailCall") return node;
    return [...deliver(node.kind === "return" ? node.value : node.call), breakFrom(label)];
  });
  return [block(label, callee.result === "void" ? returning : [...returning, { kind: "unreachable" }])];
}

class Inliner {
  /** The functions that have had their turn, and so may be inlined. */
  readonly #candidates = new Map<string, Candidate>();
  /** Those of them that are not yet optimised: they expect to move into their only caller, and be optimised there. */
  readonly #moving = new Set<string>();
  readonly #functions: Map<string, FunctionDefinition>;
  readonly #costs: InliningCosts;

  constructor(
    private readonly context: Context,
    private readonly improve: FunctionPass,
    private readonly improvesAll: boolean,
  ) {
    this.#functions = new Map(context.program.functions);
    this.#costs = new InliningCosts(context);
  }

  run(leftAlone: ReadonlySet<string>): Program {
    for (const name of this.context.effects.graph.bottomUp().flat()) {
      const original = this.#functions.get(name);
      if (original === undefined || leftAlone.has(name)) continue;
      const definition = loopTailCalls(this.#inlineInto(original));
      const isDone = definition === original && !this.improvesAll;
      const moving = !isDone && this.#costs.isCalledOnce(name) ? candidateOf(definition) : undefined;
      if (moving && this.#costs.shouldMove(moving)) {
        this.#candidates.set(name, moving);
        this.#moving.add(name);
      } else this.#finish(isDone ? definition : this.improve(definition, this.context));
    }
    for (const name of this.#moving) this.#settle(name);
    return { ...this.context.program, functions: this.#functions };
  }

  #finish(definition: FunctionDefinition): void {
    this.#functions.set(definition.name, definition);
    this.#candidates.set(definition.name, candidateOf(definition));
  }

  /** Optimises a function where it is, if it was waiting to move. */
  #settle(name: string): void {
    const candidate = this.#candidates.get(name);
    if (candidate && this.#moving.delete(name)) this.#finish(this.improve(candidate.definition, this.context));
  }

  #inlineInto(definition: FunctionDefinition): FunctionDefinition {
    const builder = FunctionBuilder.reopen(definition);
    const sites = findCallSites(definition.body);
    let size = sizeOf(definition.body);
    const inlineCall = (statement: Statement): Body | undefined => {
      const call = callOf(statement);
      const site = call && sites.get(call);
      if (call?.callee.kind !== "direct" || site === undefined) return undefined;
      const { name } = call.callee;
      if (!hasRoom(site, size)) this.#settle(name);
      const callee = this.#candidates.get(name);
      if (!callee || !this.#costs.isWorthInlining(callee, call, site, definition.name, size)) return undefined;
      size += callee.size;
      if (this.#costs.isCalledOnce(name)) for (const kept of [this.#functions, this.#candidates]) kept.delete(name);
      return expand(statement, call, callee.definition, builder);
    };
    const visit = (body: Body): Body =>
      replaceEach(body, (statement) => {
        if (statement.kind !== "try") return inlineCall(statement) ?? mapBodies(statement, visit);
        const inlined = inlineCall(statement.body[0]);
        return inlined ? guardEach(inlined, statement.handler) : statement;
      });
    const body = visit(definition.body);
    return body === definition.body ? definition : builder.finish(body);
  }
}

/**
 * Callees come first, so that each is judged, and copied, at the size at which `improve` leaves it. That is run on
 * `"all"` the functions, or only on those that have `"changed"`.
 */
export function inlineCalls(
  context: Context,
  leftAlone: ReadonlySet<string>,
  improve: FunctionPass,
  improves: "all" | "changed",
): Program {
  return new Inliner(context, improve, improves === "all").run(leftAlone);
}

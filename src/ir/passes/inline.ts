/** Replaces calls by the bodies of their callees. Inlined code remembers the call, so error reports still list it. */
import { findRepeated } from "../analysis/repetition.ts";
import { hasLoop, sizeOf } from "../analysis/size.ts";
import type { Local } from "../build/expressions.ts";
import { FunctionBuilder } from "../build/function.ts";
import { block, breakFrom, evaluate, returnWith, setLocal } from "../build/statements.ts";
import { callOf, isCold } from "../flat.ts";
import type { FunctionDefinition } from "../module.ts";
import type { Body, Call, Expression, Site, Statement } from "../nodes.ts";
import { mapBodies, rewriteAll, rewriteStatements } from "../rewrite.ts";
import { walkStatements } from "../walk.ts";
import type { Context } from "./context.ts";
import { guardEach } from "./flatten.ts";
import { withFreshLabels } from "./relabel.ts";

/** The largest callees that are inlined, by `sizeOf`. */
const LIMITS = { tiny: 6, small: 30, inLoop: 120, recursive: 45, calledOnce: 600 } as const;
/** A function stops taking in all but tiny callees at this size: engines allocate registers badly in huge ones. */
const LARGEST_CALLER = 2500;
const LARGEST_INLINED_FRAME = 256;

/** Whether a call stands on an error path, on an ordinary one, or in a loop. */
type Heat = "cold" | "warm" | "hot";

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

function expand(statement: Statement, call: Call, callee: FunctionDefinition, builder: FunctionBuilder): Body {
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

export class Inliner {
  /** The functions that are already optimised, and so may be inlined. */
  readonly #finished = new Map<string, { definition: FunctionDefinition; size: number; loops: boolean }>();
  readonly #callCounts = new Map<string, number>();

  readonly #repeated: ReadonlySet<string>;

  constructor(private readonly context: Context) {
    this.#repeated = findRepeated(context.program, context.effects);
    for (const { body } of context.program.functions.values()) {
      walkStatements(body, (statement) => {
        const callee = callOf(statement)?.callee;
        if (callee?.kind === "direct") this.#callCounts.set(callee.name, (this.#callCounts.get(callee.name) ?? 0) + 1);
      });
    }
  }

  finish(definition: FunctionDefinition): void {
    this.#finished.set(definition.name, { definition, size: sizeOf(definition.body), loops: hasLoop(definition.body) });
  }

  /** Inlines finished functions into this one. */
  run(definition: FunctionDefinition): FunctionDefinition {
    const builder = FunctionBuilder.reopen(definition);
    let size = sizeOf(definition.body);
    let hasChanged = false;
    const inlineCall = (statement: Statement, heat: Heat): Body | undefined => {
      const call = callOf(statement);
      const callee = call?.callee.kind === "direct" ? this.#finished.get(call.callee.name) : undefined;
      if (call === undefined || callee === undefined) return undefined;
      if (callee.size > this.#limit(callee, call, heat, definition.name, size)) return undefined;
      size += callee.size;
      hasChanged = true;
      return expand(statement, call, callee.definition, builder);
    };
    const visit = (body: Body, heat: Heat): Body =>
      body.flatMap((statement) => {
        if (statement.kind === "try") {
          const inlined = inlineCall(statement.body[0], heat);
          return inlined ? guardEach(inlined, statement.handler) : statement;
        }
        const heatOf = (inner: Body): Heat =>
          statement.kind === "loop"
            ? "hot"
            : statement.kind === "if" && isCold(inner) && !hasLoop(inner)
              ? "cold"
              : heat;
        return inlineCall(statement, heat) ?? mapBodies(statement, (inner) => visit(inner, heatOf(inner)));
      });
    const body = visit(definition.body, "warm");
    return hasChanged ? builder.finish(body) : definition;
  }

  #limit(
    callee: { definition: FunctionDefinition; loops: boolean },
    call: Call,
    heat: Heat,
    caller: string,
    size: number,
  ): number {
    const { name, inline, slots } = callee.definition;
    const { level, effects } = this.context;
    if (inline === "never" || slots.reduce((sum, slot) => sum + slot.size, 0) > LARGEST_INLINED_FRAME) return -1;
    if (inline === "always" && size <= 4 * LARGEST_CALLER) return Infinity;
    if (size > LARGEST_CALLER || heat === "cold") return LIMITS.tiny;
    if (effects.graph.callees(name).has(name)) return LIMITS.tiny;
    // A function that is running is never swapped for its optimised code, so long loops do better on their own.
    const isAlone = this.#callCounts.get(name) === 1 && !effects.graph.escaping.has(name);
    if (isAlone && !callee.loops) return LIMITS.calledOnce;
    if (level === "s" || level === 1) return LIMITS.tiny;
    const isSpecialised = call.arguments.some((operand) => operand.kind === "functionAddress");
    if (heat === "hot" || isSpecialised) return callee.loops && !isSpecialised ? LIMITS.inLoop / 2 : LIMITS.inLoop;
    if (callee.loops || !this.#repeated.has(caller)) return LIMITS.tiny;
    return effects.isRecursive(caller) ? 2 * LIMITS.small : LIMITS.small;
  }
}

/** Inlines a small function into itself, once: half of its calls go, and with them most of those that end at once. */
export function inlineRecursion(definition: FunctionDefinition, { effects }: Context): FunctionDefinition {
  const { name, body, inline, slots } = definition;
  const isSuitable = effects.graph.callees(name).has(name) && inline !== "never" && slots.length === 0;
  if (!isSuitable || hasLoop(body) || sizeOf(body) > LIMITS.recursive) return definition;
  const builder = FunctionBuilder.reopen(definition);
  const visit = (statements: Body): Body =>
    statements.flatMap((statement) => {
      const call = callOf(statement);
      if (call?.callee.kind === "direct" && call.callee.name === name)
        return expand(statement, call, definition, builder);
      return statement.kind === "try" ? statement : mapBodies(statement, visit);
    });
  return builder.finish(visit(body));
}

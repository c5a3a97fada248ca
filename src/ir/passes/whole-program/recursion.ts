/** Spares a recursive function some of its calls of itself, above all those that end at once. */
import { findCallSites } from "../../analysis/frequency.ts";
import { hasLoop, sizeOf } from "../../analysis/size.ts";
import { call } from "../../build/expressions.ts";
import { FunctionBuilder } from "../../build/function.ts";
import { block, breakFrom, returnWith } from "../../build/statements.ts";
import { calleeOf, callOf } from "../../flat.ts";
import type { FunctionDefinition } from "../../module.ts";
import type { Body, Statement } from "../../nodes.ts";
import { behaviourOf } from "../../operators.ts";
import { mapBodies, replaceEach } from "../../rewrite.ts";
import { contains } from "../../walk.ts";
import type { Context } from "../context.ts";
import { toSingleAssignment } from "../single-assignment.ts";
import { expand } from "./inline.ts";

/** The largest function that is inlined into itself, by `sizeOf`. */
const LARGEST_RECURSIVE = 45;
/** The most statements that are copied to try for a base case, and the most calls that get them. */
const LONGEST_BASE_CASE = 12;
const MOST_CALLS = 16;

/** Puts `callee` in the place of a function's calls of itself. */
function replaceCalls(definition: FunctionDefinition, callee: FunctionDefinition): FunctionDefinition {
  const builder = FunctionBuilder.reopen(definition);
  const visit = (body: Body): Body =>
    replaceEach(body, (statement) => {
      const made = callOf(statement);
      if (made && calleeOf(made) === definition.name) return expand(statement, made, callee, builder);
      return statement.kind === "try" ? statement : mapBodies(statement, visit);
    });
  const body = visit(definition.body);
  return body === definition.body ? definition : builder.finish(body);
}

function hasNoEffect(node: Statement): boolean {
  if (node.kind !== "setLocal") return ["if", "block", "break", "return"].includes(node.kind);
  const { isRepeatable, reads } = behaviourOf(node.value);
  return isRepeatable === true || reads === true;
}

/** A stand-in for the function, which takes the short paths that have no effect itself, and else calls it. */
function baseCaseOf(definition: FunctionDefinition): FunctionDefinition | undefined {
  const builder = FunctionBuilder.reopen(definition);
  const giveUp = breakFrom(builder.label());
  const goesOn = (node: Statement): boolean =>
    contains([node], (inner) => inner.kind === "return" || (inner.kind === "break" && inner.label !== giveUp.label));
  const shorten = (body: Body, room: number): Body => {
    const kept: Statement[] = [];
    for (const node of body) {
      const left = room - sizeOf(kept);
      if (!hasNoEffect(node) || (left <= 0 && node.kind !== "return" && node.kind !== "break"))
        return [...kept.slice(0, kept.findLastIndex(goesOn) + 1), giveUp];
      kept.push(mapBodies(node, (inner) => shorten(inner, left - 1)));
    }
    return kept;
  };
  const whole = definition.result === "void" ? [...definition.body, returnWith()] : definition.body;
  const paths = shorten(whole, LONGEST_BASE_CASE);
  const rest = { kind: "tailCall", call: call(definition.name, builder.parameters, definition.result) } as const;
  const standIn = toSingleAssignment(builder.finish([block(giveUp.label, paths), rest]));
  const isUseful =
    contains(standIn.body, ({ kind }) => kind === "return") && sizeOf(standIn.body) <= 2 * LONGEST_BASE_CASE;
  return isUseful ? standIn : undefined;
}

/**
 * A small function takes in one copy of itself. One that may call itself several times spreads like a tree, most of
 * whose nodes are leaves, so it tests for its base case before each call.
 */
export function unrollRecursion(definition: FunctionDefinition, { effects }: Context): FunctionDefinition {
  const { name, body, inline, slots } = definition;
  if (!effects.graph.callees(name).has(name) || inline === "never") return definition;
  const sites = [...findCallSites(body)].flatMap(([made, site]) => (calleeOf(made) === name ? site : []));
  const spreads = sites.length <= MOST_CALLS && (sites.length > 1 || sites[0]?.isInLoop);
  const isSmall = slots.length === 0 && !hasLoop(body) && sizeOf(body) <= LARGEST_RECURSIVE;
  const unrolled = isSmall ? replaceCalls(definition, definition) : definition;
  const baseCase = spreads ? baseCaseOf(definition) : undefined;
  return baseCase ? replaceCalls(unrolled, baseCase) : unrolled;
}

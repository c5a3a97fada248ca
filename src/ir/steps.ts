/** Turns positions into the places at which a debugger can stop. It runs before linking, which would copy positions. */
import { call } from "./build/expressions.ts";
import { evaluate } from "./build/statements.ts";
import { STEP } from "./intrinsics.ts";
import type { Module } from "./module.ts";
import type { Body, Expression, Site, Statement } from "./nodes.ts";
import { mapChildren, mapOperands } from "./rewrite.ts";

export function stepAt(site: Site): Statement {
  return evaluate(call(STEP, [], "void", site));
}

function inExpression(node: Expression): Expression {
  return mapOperands(node, inExpression, inBody);
}

/** A loop's step comes at each round, and a label's after the jumps to it. */
function inStatement(original: Statement): Body {
  const node = mapChildren(original, inExpression, inBody);
  if (original.position === undefined) return [node];
  const step = stepAt(original.position);
  if (node.kind === "loop") return [{ ...node, body: [step, ...node.body] }];
  return node.kind === "label" ? [node, step] : [step, node];
}

function inBody(body: Body): Body {
  return body.flatMap(inStatement);
}

export function withSteps(module: Module): Module {
  const definitions = module.definitions.map((definition) =>
    definition.kind === "function" ? { ...definition, body: inBody(definition.body) } : definition,
  );
  return { ...module, definitions };
}

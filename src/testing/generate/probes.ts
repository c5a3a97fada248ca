/** A pass that has the user's code tell the host what it compares, and when it runs out of memory. */

import { call, compare, convert, i32, not, sequence } from "../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../ir/build/function.ts";
import { evaluate, when } from "../../ir/build/statements.ts";
import { STEP } from "../../ir/intrinsics.ts";
import type { FunctionDefinition, ImportDefinition, Module } from "../../ir/module.ts";
import type { Call, Expression, ExpressionOf, Site, Statement, ValueType } from "../../ir/nodes.ts";
import { isUnsigned } from "../../ir/operators.ts";
import { rewriteAll } from "../../ir/rewrite.ts";
import { walkExpressions } from "../../ir/walk.ts";
import { HOST_MODULE } from "../../languages/exports.ts";

/** `compared` takes the number of a comparison, and its operands. */
export const PROBES = { compared: "__test_compared", exhausted: "__test_exhausted" } as const;
const ALLOCATORS = ["malloc", "calloc", "realloc"];

export interface Probed {
  readonly module: Module;
  readonly comparisonCount: number;
  /** The steps of the user's code. */
  readonly sites: readonly Site[];
}

function imported(field: string, parameters: readonly ValueType[]): ImportDefinition {
  return { kind: "import", name: field, module: HOST_MODULE, field, signature: { parameters, result: "void" } };
}

function calls(node: Expression, ...names: string[]): node is Call {
  return node.kind === "call" && node.callee.kind === "direct" && names.includes(node.callee.name);
}

function stepsOf({ body }: FunctionDefinition): Site[] {
  const sites: Site[] = [];
  walkExpressions(body, (node) => void (calls(node, STEP) && node.site !== undefined && sites.push(node.site)));
  return sites;
}

/** No argument could be steered by how far apart two addresses are, or two truths. */
function isOfNumbers({ left, right }: ExpressionOf<"compare">): boolean {
  return [left, right].every(({ kind, type }) => type !== "ref" && kind !== "compare" && kind !== "conditional");
}

function reporting(node: ExpressionOf<"compare">, number: number, builder: FunctionBuilder): Expression {
  const body: Statement[] = [];
  const [left, right] = [node.left, node.right].map((operand) => builder.hold(operand, body));
  const mode = isUnsigned(node.operator) ? "unsigned" : "signed";
  const reals = [left, right].map((operand) => (operand.type === "f64" ? operand : convert("f64", operand, mode)));
  body.push(evaluate(call(PROBES.compared, [i32(number), ...reals], "void")));
  return sequence(body, compare(node.operator, left, right));
}

function guarded(allocation: Call, builder: FunctionBuilder): Expression {
  const giveUp = evaluate(call(PROBES.exhausted, [], "void"));
  return builder.using(allocation, (block) => sequence([when(not(block), [giveUp])], block));
}

/** `module` has its steps. The user's functions are those with a step that passes `isUsers`. */
export function withProbes(module: Module, isUsers: (site: Site) => boolean): Probed {
  const sites: Site[] = [];
  let comparisonCount = 0;
  const definitions = module.definitions.map((definition) => {
    const steps = definition.kind === "function" ? stepsOf(definition).filter(isUsers) : [];
    if (definition.kind !== "function" || steps.length === 0) return definition;
    for (const step of steps) sites.push(step);
    const builder = FunctionBuilder.reopen(definition);
    const body = rewriteAll(definition.body, (node) => {
      if (node.kind === "compare") return isOfNumbers(node) ? reporting(node, comparisonCount++, builder) : node;
      return calls(node, ...ALLOCATORS) ? guarded(node, builder) : node;
    });
    return builder.finish(body);
  });
  definitions.push(imported(PROBES.compared, ["i32", "f64", "f64"]), imported(PROBES.exhausted, []));
  return { module: { ...module, definitions }, comparisonCount, sites };
}

/**
 * Where ways join only for a test to part them again, those that already decide the test jump straight to their arm.
 * Inlining a function that answers yes or no, or that gives a tag, leaves just this shape.
 */

import { canSpeculate } from "../analysis/values.ts";
import { endsInJump, FunctionBuilder } from "../build/function.ts";
import { block, breakFrom } from "../build/statements.ts";
import { fold } from "../fold.ts";
import type { FunctionDefinition } from "../module.ts";
import type { Body, Expression, Label, Statement } from "../nodes.ts";
import { appendAll, mapBodies, mapOperands } from "../rewrite.ts";
import { forEachBody } from "../walk.ts";

type Test = Extract<Statement, { kind: "if" | "switch" }>;

/** The most statements between a join and its test. They are copied to each way that is threaded. */
const LONGEST_GAP = 8;
/** Inner statements are looked at again for each join around them. */
const DEEPEST_SEARCH = 8;

/** The arm that the test takes after these assignments, if they decide it. */
function decidedArm(assignments: Body, test: Test): number | undefined {
  const known = new Map<number, Expression>();
  const evaluate = (node: Expression): Expression => (node.kind === "local" ? (known.get(node.index) ?? node) : node);
  for (const node of assignments) {
    if (node.kind !== "setLocal") continue;
    const value = evaluate(mapOperands(node.value, evaluate));
    const result = value.kind === "constant" ? value : fold(value);
    if (result === undefined) known.delete(node.index);
    else known.set(node.index, result);
  }
  const tested = evaluate(test.kind === "if" ? test.condition : test.value);
  if (tested.kind !== "constant") return undefined;
  if (test.kind === "if") return tested.value ? 0 : 1;
  const arm = test.arms.findIndex(({ values }) => values.includes(Number(tested.value)));
  return arm < 0 ? test.arms.length : arm;
}

class Threader {
  /** The labels that lead to the arms which some way now jumps to. */
  readonly #entries = new Map<number, Label>();

  constructor(
    private readonly gap: Body,
    private readonly test: Test,
    private readonly builder: FunctionBuilder,
  ) {}

  run(join: Statement): Body | undefined {
    const threaded = this.#redirect([join], true, [], 0);
    if (this.#entries.size === 0) return undefined;
    const arms: Body[] = [];
    forEachBody(this.test, (arm) => arms.push(arm));
    let count = 0;
    const test = mapBodies(this.test, (arm) => {
      const entry = this.#entries.get(count++);
      return entry === undefined ? arm : [breakFrom(entry)];
    });
    const end = this.builder.label();
    let body: Body = [...threaded, ...this.gap, test];
    // An arm that jumps away goes first, so that what follows the test stays on the main path.
    const order = [...this.#entries].sort(([a], [b]) => Number(endsInJump(arms[b])) - Number(endsInJump(arms[a])));
    for (const [arm, entry] of order) body = [block(entry, [...body, breakFrom(end)]), ...arms[arm]];
    return [block(end, body)];
  }

  /** `endsAtJoin` says whether the end of `body` leads to the join, and `exits` which `break` statements do. */
  #redirect(body: Body, endsAtJoin: boolean, exits: readonly Label[], depth: number): Body {
    if (depth > DEEPEST_SEARCH) return body;
    const output = body.map((node, index) => {
      const isLast = endsAtJoin && index === body.length - 1;
      const inner = isLast && (node.kind === "block" || node.kind === "loop") ? [...exits, node.label] : exits;
      if (node.kind === "try" || (!isLast && exits.length === 0)) return node;
      return mapBodies(node, (arm) => this.#redirect(arm, isLast && node.kind !== "loop", inner, depth + 1));
    });
    const last = output.at(-1);
    const leaves = last?.kind === "break" && exits.includes(last.label);
    if (!leaves && !(endsAtJoin && last?.kind === "setLocal")) return output;
    const before = leaves ? output.slice(0, -1) : output;
    const assignments = before.slice(before.findLastIndex((node) => node.kind !== "setLocal") + 1);
    const arm = decidedArm([...assignments, ...this.gap], this.test);
    if (arm === undefined) return output;
    const entry = this.#entries.get(arm) ?? this.builder.label();
    this.#entries.set(arm, entry);
    return [...before, ...this.gap, breakFrom(entry)];
  }
}

export function threadJumps(definition: FunctionDefinition): FunctionDefinition {
  const builder = FunctionBuilder.reopen(definition);
  let hasChanged = false;

  function visit(body: Body): Body {
    const output: Statement[] = [];
    for (const original of body) {
      const node = mapBodies(original, visit);
      const recent = node.kind === "if" || node.kind === "switch" ? output.slice(-LONGEST_GAP - 1) : [];
      const place = recent.findLastIndex((before) => before.kind !== "setLocal" || !canSpeculate(before.value));
      const [join, ...gap] = place < 0 ? [] : recent.slice(place);
      const isJoin = gap.length > 0 && /^(if|block|loop|switch)$/.test(join.kind);
      const threaded =
        isJoin && (node.kind === "if" || node.kind === "switch")
          ? new Threader(gap, node, builder).run(join)
          : undefined;
      if (threaded) output.length -= gap.length + 1;
      hasChanged ||= threaded !== undefined;
      appendAll(output, threaded ?? [node]);
    }
    return output;
  }

  const body = visit(definition.body);
  return hasChanged ? builder.finish(body) : definition;
}

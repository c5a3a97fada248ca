/**
 * Where ways join only for a test to part them again, those that already decide the test jump straight to their arm.
 * Inlining a function that answers yes or no, or that gives a tag, leaves just this shape.
 */
import { i32 } from "../build/expressions.ts";
import { endsInJump, FunctionBuilder } from "../build/function.ts";
import { assignAll, block, breakFrom } from "../build/statements.ts";
import { fold } from "../fold.ts";
import type { FunctionDefinition } from "../module.ts";
import type { Block, Body, Expression, Jump, Label, Loop, Statement, StatementOf } from "../nodes.ts";
import { behaviourOf, canSpeculate } from "../operators.ts";
import { appendAll, mapBodies, mapOperands } from "../rewrite.ts";
import { forEachBody } from "../walk.ts";

/** The most operations between a join and its test. They are copied to each way that is threaded. */
const MOST_COPIED = 6;

/** A join, and the test that follows it. */
interface Fork {
  readonly join: Block | Loop;
  readonly gap: readonly StatementOf<"setLocal">[];
  readonly test: StatementOf<"if" | "switch">;
  /** The labels that lead to the arms which some way now jumps to. */
  readonly entries: Map<number, Label>;
}

function forkAt(body: Body, place: number): Fork | undefined {
  const join = body[place];
  if ((join.kind !== "block" && join.kind !== "loop") || join.results.length === 0) return undefined;
  const gap: StatementOf<"setLocal">[] = [];
  for (const node of body.slice(place + 1, place + 2 + MOST_COPIED)) {
    if (node.kind === "if" || node.kind === "switch") return { join, gap, test: node, entries: new Map() };
    if (node.kind !== "setLocal" || !canSpeculate(node.value)) break;
    gap.push(node);
  }
  return undefined;
}

/** An address is not known, but it is not zero. */
function foldTest(node: Expression): Expression | undefined {
  if (node.kind !== "compare" || !behaviourOf(node.left).namesObject) return fold(node);
  const isNullTest = node.right.kind === "constant" && node.right.value === 0;
  return isNullTest && (node.operator === "equal" || node.operator === "notEqual")
    ? fold({ ...node, left: i32(1) })
    : undefined;
}

/** The arm that the test takes after this jump, if the jump decides it. */
function decidedArm({ join, gap, test }: Fork, jump: Jump): number | undefined {
  const known = new Map(join.results.map(({ index }, place) => [index, jump.values[place]]));
  const evaluate = (node: Expression): Expression => (node.kind === "local" ? (known.get(node.index) ?? node) : node);
  for (const { index, value } of gap) {
    const result = foldTest(mapOperands(value, evaluate));
    if (result !== undefined) known.set(index, result);
  }
  const tested = evaluate(test.kind === "if" ? test.condition : test.value);
  if (test.kind === "if" && behaviourOf(tested).namesObject) return 0;
  if (tested.kind !== "constant") return undefined;
  if (test.kind === "if") return tested.value ? 0 : 1;
  const arm = test.arms.findIndex(({ values }) => values.includes(Number(tested.value)));
  return arm < 0 ? test.arms.length : arm;
}

class Threader {
  hasChanged = false;
  readonly #forks = new Map<Label, Fork>();

  constructor(private readonly builder: FunctionBuilder) {}

  readonly body = (body: Body): Body => {
    const output: Statement[] = [];
    for (let place = 0; place < body.length; place++) {
      const [node, fork] = [body[place], forkAt(body, place)];
      if (fork) this.#forks.set(fork.join.label, fork);
      const visited = mapBodies(node, this.body);
      if (fork && fork.entries.size > 0) {
        output.push(this.#withEntries(visited, fork));
        place += fork.gap.length + 1;
      } else appendAll(output, node.kind === "break" ? this.#thread(node) : [visited]);
    }
    return output;
  };

  #thread(jump: Jump): Body {
    const fork = this.#forks.get(jump.label);
    const arm = fork && decidedArm(fork, jump);
    if (fork === undefined || arm === undefined) return [jump];
    const entry = fork.entries.get(arm) ?? this.builder.label();
    fork.entries.set(arm, entry);
    this.hasChanged = true;
    return [...assignAll(fork.join.results, jump.values), ...fork.gap, breakFrom(entry)];
  }

  /** The join and its test, with each arm that has an entry standing after the block of that entry. */
  #withEntries(join: Statement, { gap, test, entries }: Fork): Statement {
    const arms: Body[] = [];
    forEachBody(test, (arm) => arms.push(this.body(arm)));
    let count = 0;
    const parting = mapBodies(test, () => {
      const entry = entries.get(count++);
      return entry === undefined ? arms[count - 1] : [breakFrom(entry)];
    });
    const end = this.builder.label();
    let body: Body = [join, ...gap, parting];
    // An arm that jumps away goes first, so that what follows the test stays on the main path.
    const order = [...entries].sort(([a], [b]) => Number(endsInJump(arms[b])) - Number(endsInJump(arms[a])));
    for (const [arm, entry] of order) body = [block(entry, [...body, breakFrom(end)]), ...arms[arm]];
    return block(end, body);
  }
}

export function threadJumps(definition: FunctionDefinition): FunctionDefinition {
  const builder = FunctionBuilder.reopen(definition);
  const threader = new Threader(builder);
  const body = threader.body(definition.body);
  return threader.hasChanged ? builder.finish(body) : definition;
}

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
import { forEachBody, walkStatements } from "../walk.ts";

/** The most operations between a join and its test. They are copied to each way that is threaded. */
const MOST_COPIED = 6;

/** A join, and the test that follows it. */
interface Fork {
  readonly join: Block | Loop;
  readonly gap: readonly StatementOf<"setLocal">[];
  readonly test: StatementOf<"if" | "switch">;
  /** Where the first block that opens between the two stands in the join's list, if one does. */
  readonly opening?: number;
  /** The labels that lead to the arms which some way now jumps to. */
  readonly entries: Map<number, Label>;
}

function forkAt(body: Body, place: number): Fork | undefined {
  const join = body[place];
  if ((join.kind !== "block" && join.kind !== "loop") || join.results.length === 0) return undefined;
  const gap: StatementOf<"setLocal">[] = [];
  let [list, next, opening]: [Body, number, number?] = [body, place + 1];
  for (let steps = 0; steps < 2 * MOST_COPIED && next < list.length; steps++) {
    const node = list[next++];
    if (node.kind === "if" || node.kind === "switch") return { join, gap, test: node, opening, entries: new Map() };
    if (node.kind === "block") [list, next, opening] = [node.body, 0, opening ?? next - 1];
    else if (node.kind !== "setLocal" || !canSpeculate(node.value) || gap.push(node) > MOST_COPIED) break;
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

  readonly #breaks = new Map<Label, Jump[]>();

  constructor(
    body: Body,
    private readonly builder: FunctionBuilder,
  ) {
    walkStatements(body, (node) => {
      if (node.kind === "break" && node.values.length > 0 && !this.#breaks.get(node.label)?.push(node))
        this.#breaks.set(node.label, [node]);
    });
  }

  readonly body = (body: Body): Body => {
    const output: Statement[] = [];
    for (let place = 0; place < body.length; place++) {
      const [node, fork] = [body[place], forkAt(body, place)];
      if (!fork || !this.#breaks.get(fork.join.label)?.some((jump) => decidedArm(fork, jump) !== undefined))
        appendAll(output, node.kind === "break" ? this.#thread(node) : [mapBodies(node, this.body)]);
      else if (fork.opening !== undefined) {
        // The join moves into the block, to stand beside its test.
        const moved = body.slice(place, fork.opening);
        output.push(mapBodies(body[fork.opening], (inner) => this.body([...moved, ...inner])));
        place = fork.opening;
      } else {
        this.#forks.set(fork.join.label, fork);
        output.push(this.#withEntries(mapBodies(node, this.body), fork));
        place += fork.gap.length + 1;
      }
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
  const threader = new Threader(definition.body, builder);
  const body = threader.body(definition.body);
  return threader.hasChanged ? builder.finish(body) : definition;
}

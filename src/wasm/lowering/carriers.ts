/**
 * Lets carriers share locals. One is live only from the end of each way in to its join, however much text lies between:
 * a `switch` whose arms fall into one another assigns thousands of them at its top, and needs only two at a time.
 */
import { endsInJump } from "../../ir/build/function.ts";
import { countLocals, forEachRead } from "../../ir/flat.ts";
import type { FunctionDefinition } from "../../ir/module.ts";
import type { Body, Label, Statement } from "../../ir/nodes.ts";
import { forEachBody } from "../../ir/walk.ts";

/** Statements that always run one after the other. */
interface BasicBlock {
  readonly previous: readonly BasicBlock[];
  readonly assigned: Set<number>;
  /** The locals that it reads before it assigns them. */
  readonly wanted: Set<number>;
  /** The seats of the carriers that are live anywhere in it. */
  readonly taken: Set<number>;
}

type Jumps = Record<"break" | "continue", BasicBlock[]>;

function basicBlocksOf(body: Body): BasicBlock[] {
  const blocks: BasicBlock[] = [];
  const targets = new Map<Label, Jumps>();

  function open(previous: readonly BasicBlock[]): BasicBlock {
    const block: BasicBlock = { previous, assigned: new Set(), wanted: new Set(), taken: new Set() };
    blocks.push(block);
    return block;
  }

  /** Gives the block in which control goes on after the statement. */
  function pass(statement: Statement, current: BasicBlock): BasicBlock {
    forEachRead(statement, (index) => current.assigned.has(index) || current.wanted.add(index));
    if (statement.kind === "setLocal") current.assigned.add(statement.index);
    if (statement.kind === "break" || statement.kind === "continue")
      targets.get(statement.label)?.[statement.kind].push(current);
    if (statement.kind === "block" || statement.kind === "loop") {
      const jumps: Jumps = { break: [], continue: [current] };
      targets.set(statement.label, jumps);
      const last = follow(statement.body, jumps.continue);
      jumps[statement.kind === "loop" ? "continue" : "break"].push(last);
      return open(jumps.break);
    }
    const ends: BasicBlock[] = [];
    forEachBody(statement, (arm) => ends.push(follow(arm, [current])));
    return ends.length > 0 || endsInJump([statement]) ? open(ends) : current;
  }

  function follow(statements: Body, previous: readonly BasicBlock[]): BasicBlock {
    return statements.reduce((current, statement) => pass(statement, current), open(previous));
  }

  follow(body, []);
  return blocks;
}

/** The blocks that name a local, and those between: from each read, back to the assignments. */
function lifeOf(index: number, naming: readonly BasicBlock[]): BasicBlock[] {
  const life = new Set(naming);
  for (const { wanted, assigned, previous } of life)
    if (wanted.has(index) || !assigned.has(index)) for (const block of previous) life.add(block);
  return [...life];
}

/** Gives a seat, counted from 0, to each local that is assigned more than once. Those that share one never overlap. */
export function seatCarriers({ body, locals, parameterCount }: FunctionDefinition): Map<number, number> {
  const { writes } = countLocals(body, locals.length);
  const naming = new Map<number, BasicBlock[]>();
  for (let index = parameterCount; index < locals.length; index++) if (writes[index] > 1) naming.set(index, []);
  for (const block of basicBlocksOf(body))
    for (const index of [...block.assigned, ...block.wanted]) naming.get(index)?.push(block);

  const seats = new Map<number, number>();
  for (const [index, blocks] of naming) {
    const life = lifeOf(index, blocks);
    let seat = 0;
    while (life.some(({ taken }) => taken.has(seat))) seat++;
    for (const { taken } of life) taken.add(seat);
    seats.set(index, seat);
  }
  return seats;
}

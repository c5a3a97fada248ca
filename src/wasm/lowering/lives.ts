/**
 * Where each local is live, as ranges of places in the text of a function. Liveness is found a local at a time, by
 * following the ways back from each read to the assignments that reach it.
 */
import { endsInJump } from "../../ir/build/function.ts";
import { isJump, targetOf } from "../../ir/flat.ts";
import type { FunctionDefinition } from "../../ir/module.ts";
import type { Body, Expression, Statement } from "../../ir/nodes.ts";
import { forEachBody, forEachChild, forEachOperand, hasBodies } from "../../ir/walk.ts";
import { Life } from "./life.ts";

/** The steps that a function may spend, for each mention of a local, on lives that reach far. */
const SHARED_STEPS = 200;
/** The steps that a local may take, for each of its own mentions, when those are spent. */
const OWN_STEPS = 16;

interface LoopRange {
  readonly start: number;
  end: number;
  readonly outer: LoopRange | undefined;
}

/** Code that always runs from its first place to its last. */
interface BasicBlock {
  readonly start: number;
  end: number;
  readonly previous: readonly BasicBlock[];
  readonly loop: LoopRange | undefined;
  /** Each holds the last local that was found to be assigned in the block, or live at that end of it. */
  assigned: number;
  liveIn: number;
  liveOut: number;
}

interface Mention {
  readonly place: number;
  readonly isWrite: boolean;
  readonly block: BasicBlock;
}

/** Divides a function into basic blocks, and notes the mentions of its locals in the order in which they run. */
class FlowGraph {
  readonly mentions: (Mention[] | undefined)[];
  mentionCount = 0;
  readonly #jumps = new Map<number, BasicBlock[]>();
  #place = 0;
  #loop: LoopRange | undefined;
  #block: BasicBlock;

  constructor(
    { body, locals, parameterCount }: FunctionDefinition,
    private readonly isWanted: (index: number) => boolean,
  ) {
    this.mentions = new Array(locals.length).fill(undefined);
    this.#block = this.#open([]);
    // Every parameter has its value before any is read.
    for (let index = 0; index < parameterCount; index++) this.#mention(index, true, 0);
    this.#body(body, [this.#block]);
  }

  #open(previous: readonly BasicBlock[]): BasicBlock {
    const start = ++this.#place;
    this.#block = { start, end: start, previous, loop: this.#loop, assigned: -1, liveIn: -1, liveOut: -1 };
    return this.#block;
  }

  #mention(index: number, isWrite: boolean, step = 1): void {
    if (!this.isWanted(index)) return;
    this.#place += step;
    this.#block.end = this.#place;
    const mention = { place: this.#place, isWrite, block: this.#block };
    if (this.mentions[index]?.push(mention) === undefined) this.mentions[index] = [mention];
    this.mentionCount++;
  }

  readonly #expression = (node: Expression): void => {
    if (node.kind === "local") this.#mention(node.index, false);
    // The value of a `local.tee` stays on the stack, and is not read back.
    else if (node.kind === "sequence") this.#statement(node.body[0]);
    else if (node.kind !== "conditional") forEachOperand(node, this.#expression);
    else for (const operand of [node.whenTrue, node.whenFalse, node.condition]) this.#expression(operand);
  };

  /** Gives the block in which the body ends. */
  #body(body: Body, previous: readonly BasicBlock[]): BasicBlock {
    this.#open(previous);
    for (const statement of body) this.#statement(statement);
    return this.#block;
  }

  #statement(node: Statement): void {
    forEachChild(node, this.#expression);
    const before = this.#block;
    if (node.kind === "setLocal") this.#mention(node.index, true);
    else if (node.kind === "block" || node.kind === "loop") this.#labelled(node.kind === "loop", node.label, node.body);
    else if (hasBodies(node)) {
      const ends: BasicBlock[] = [];
      forEachBody(node, (arm) => {
        const end = arm.length === 0 ? before : this.#body(arm, [before]);
        if (!endsInJump(arm)) ends.push(end);
      });
      this.#open(ends);
    } else if (isJump(node)) {
      this.#jumps.get(targetOf(node))?.push(before);
      this.#open([]);
    }
  }

  #labelled(isLoop: boolean, label: number, body: Body): void {
    const [entries, exits, outer]: [BasicBlock[], BasicBlock[], LoopRange?] = [[this.#block], [], this.#loop];
    this.#jumps.set(targetOf({ kind: "break", label }), exits).set(targetOf({ kind: "continue", label }), entries);
    const range = { start: this.#place + 1, end: 0, outer };
    if (isLoop) this.#loop = range;
    const last = this.#body(body, entries);
    if (!endsInJump(body)) (isLoop ? entries : exits).push(last);
    [range.end, this.#loop] = [this.#place, outer];
    this.#open(exits);
  }
}

/** Marks the blocks into and out of which a local is live. Gives the latter, or undefined if there are over `most`. */
function followBack(index: number, mentions: readonly Mention[], most: number): BasicBlock[] | undefined {
  const entered: BasicBlock[] = [];
  for (const { isWrite, block } of mentions) {
    if (isWrite) block.assigned = index;
    if (block.assigned === index || block.liveIn === index) continue;
    block.liveIn = index;
    entered.push(block);
  }
  const left: BasicBlock[] = [];
  for (const { previous } of entered) {
    for (const block of previous) {
      if (block.liveOut === index) continue;
      block.liveOut = index;
      if (left.push(block) > most) return undefined;
      if (block.assigned === index || block.liveIn === index) continue;
      block.liveIn = index;
      entered.push(block);
    }
  }
  return left;
}

function exactLife(index: number, mentions: readonly Mention[], left: BasicBlock[]): Life {
  const life = new Life();
  const crossed = left.filter((block) => block.assigned !== index).sort((a, b) => a.start - b.start);
  let [next, start] = [0, 0];
  for (let count = 0; count < mentions.length; count++) {
    const { place, isWrite, block } = mentions[count];
    for (; next < crossed.length && crossed[next].start < block.start; next++)
      life.extend(crossed[next].start, crossed[next].end);
    if (isWrite) start = place;
    else if (count === 0 || mentions[count - 1].block !== block) start = block.start;
    const isLast = mentions[count + 1]?.block !== block;
    life.extend(start, isLast && block.liveOut === index ? block.end : place);
  }
  for (const { start, end } of crossed.slice(next)) life.extend(start, end);
  return life;
}

/** From the first mention to the last, and round the loops in which the local may keep a value for a later round. */
function roughLife(mentions: readonly Mention[]): Life {
  const [first, last] = [mentions[0], mentions[mentions.length - 1]];
  const isAssignedOnce = mentions.findLast(({ isWrite }) => isWrite) === first;
  let [start, end] = [first.place, last.place];
  for (let { loop } = first.block; loop !== undefined && !isAssignedOnce; loop = loop.outer) start = loop.start;
  for (let { loop } = last.block; loop !== undefined && loop.start >= start; loop = loop.outer) end = loop.end;
  return new Life().extend(start, end);
}

/** The life of each wanted local that is read, or is a parameter. No local may rely on starting at zero. */
export function findLives(definition: FunctionDefinition, isWanted: (index: number) => boolean): Map<number, Life> {
  const graph = new FlowGraph(definition, isWanted);
  const lives = new Map<number, Life>();
  let steps = SHARED_STEPS * graph.mentionCount;
  graph.mentions.forEach((mentions, index) => {
    if (mentions === undefined || (index >= definition.parameterCount && mentions.every(({ isWrite }) => isWrite)))
      return;
    const most = Math.max(steps, OWN_STEPS * mentions.length);
    const left = followBack(index, mentions, most);
    steps -= left?.length ?? most;
    const life = left ? exactLife(index, mentions, left) : roughLife(mentions);
    life.mentionCount = mentions.length;
    lives.set(index, life);
  });
  return lives;
}

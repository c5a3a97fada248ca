/** Finds what may stay on one line: a block of one statement that was written so, and a label's one statement. */
import type { Rule } from "../../syntax/layout.ts";

/** The blocks of one statement, such as those of `if` and `else`. They are all on one line each, or none is. */
interface Chain {
  readonly marks: number[];
  isShort: boolean;
}

interface OpenBlock {
  readonly opener: number;
  readonly chain?: Chain;
  /** The chain that the next block inside this one continues. */
  pending?: Chain;
  brackets: number;
  /** The latest label, and the blocks that followed it. */
  arm?: { readonly end: number; readonly chains: Chain[]; isShort: boolean };
}

/**
 * Gives the indexes of the openers, closers and ends of labels that need no line break beside them. `lines` has the line
 * of each token.
 */
export function shortParts(rules: readonly Rule[], lines: readonly number[]): Set<number> {
  const chains: Chain[] = [];
  const arms: NonNullable<OpenBlock["arm"]>[] = [];
  const open: OpenBlock[] = [{ opener: -1, brackets: 0 }];
  for (const [index, rule] of rules.entries()) {
    const next = rules.at(index + 1);
    const closed = rule.closes && open.length > 1 ? open.pop() : undefined;
    const block = open[open.length - 1];
    if (closed?.chain !== undefined) {
      closed.chain.marks.push(index);
      if (lines[index] !== lines[closed.opener]) closed.chain.isShort = false;
      block.pending = rule.continues || next?.continues ? closed.chain : undefined;
    }
    if (rule.spacing === "open") block.brackets++;
    if (rule.spacing === "close") block.brackets = Math.max(0, block.brackets - 1);
    const isEnd = rule.ends && block.brackets === 0;
    const hasSecond = isEnd && next !== undefined && !next.closes && !next.joins;
    if (isEnd && closed === undefined) block.pending = undefined;
    if (block.chain && (hasSecond || rule.label || rule.opens !== undefined)) block.chain.isShort = false;
    if (block.arm && hasSecond && !next.label) block.arm.isShort = false;
    if (rule.label) block.arm = undefined;
    if (rule.endsLabel) {
      block.arm = { end: index, chains: [], isShort: true };
      arms.push(block.arm);
    }
    if (rule.opens === undefined) continue;
    const chain = block.pending ?? { marks: [], isShort: true };
    if (chain.marks.push(index) === 1) chains.push(chain);
    block.pending = undefined;
    block.arm?.chains.push(chain);
    open.push({ opener: index, chain, brackets: 0 });
  }
  for (const { chain } of open) if (chain) chain.isShort = false;
  const shortArms = arms.filter((arm) => arm.isShort && arm.chains.every(({ isShort }) => isShort));
  return new Set([
    ...chains.flatMap(({ marks, isShort }) => (isShort ? marks : [])),
    ...shortArms.map(({ end }) => end),
  ]);
}

import type { Blocks } from "./blocks.ts";
import type { Prefix } from "./prefix.ts";
import type { Token } from "./token.ts";

/** A place where an error token fits. */
interface Checkpoint {
  readonly prefix: Prefix;
  readonly index: number;
}

/** The latest checkpoints of an open block, the last one first, and those of the blocks around it. */
interface Level {
  readonly checkpoints: readonly Checkpoint[];
  readonly outer?: Level;
}

const CHECKPOINTS_PER_BLOCK = 4;

/** A parse that has come as far as the token at `index`, with the places that it can go back to. */
export class ParseState {
  constructor(
    private readonly blocks: Blocks,
    readonly prefix: Prefix,
    readonly index: number,
    private readonly level: Level = { checkpoints: [] },
  ) {}

  /** Takes the token at `index`, or one that stands for those up to `next`. Gives undefined if it does not fit. */
  after(token: Token, next = this.index + 1): ParseState | undefined {
    const prefix = this.prefix.after(token);
    if (prefix === undefined) return undefined;
    const level = next > this.index ? this.#marked(token.type) : this.level;
    const change = this.blocks.depthChange(token);
    if (change > 0) return new ParseState(this.blocks, prefix, next, { checkpoints: [], outer: level });
    return new ParseState(this.blocks, prefix, next, change < 0 ? (level.outer ?? level) : level);
  }

  skip(): ParseState {
    return new ParseState(this.blocks, this.prefix, this.index + 1, this.level);
  }

  /** The places, up to this one, where an error token fits, nearest first. None is in a block that has been closed. */
  *checkpoints(): Generator<ParseState> {
    for (let level: Level | undefined = this.#marked(); level !== undefined; level = level.outer) {
      const { checkpoints, outer } = level;
      for (const [age, { prefix, index }] of checkpoints.entries()) {
        yield new ParseState(this.blocks, prefix, index, { checkpoints: checkpoints.slice(age + 1), outer });
      }
    }
  }

  #marked(next?: string): Level {
    const { prefix, index, level } = this;
    if (!prefix.acceptsError(next)) return level;
    return { ...level, checkpoints: [{ prefix, index }, ...level.checkpoints.slice(0, CHECKPOINTS_PER_BLOCK - 1)] };
  }
}

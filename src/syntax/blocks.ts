/** The brackets or words that enclose statements and members. */
import type { Token } from "./token.ts";

export interface BlockWords {
  /** By opener. */
  readonly closers: ReadonlyMap<string, string>;
  /** What comes between a head and its body, such as `{` or `then`. */
  readonly bodyStarts: readonly string[];
  /** What starts a further part of a block, and may be as far left as its opener, such as `case`. */
  readonly dividers: readonly string[];
}

export interface Pair {
  readonly opener: number;
  readonly closer: number;
}

export class Blocks {
  readonly #changes = new Map<string, number>();

  constructor(readonly words: BlockWords) {
    for (const [opener, closer] of words.closers) this.#changes.set(opener, 1).set(closer, -1);
  }

  /** How much deeper in blocks a token leads: 1, 0 or -1. */
  depthChange({ type }: Token): number {
    return this.#changes.get(type) ?? 0;
  }

  closerOf({ type }: Token): string {
    return this.words.closers.get(type) ?? "";
  }

  startsBody({ type }: Token): boolean {
    return this.words.bodyStarts.includes(type);
  }

  divides({ type }: Token): boolean {
    return this.words.dividers.includes(type);
  }

  /** The index of the closer of the block that `tokens[index]` is in, or the number of tokens. */
  endOfBlock(tokens: readonly Token[], index: number): number {
    for (let [at, depth] = [index, 0]; at < tokens.length; at++) {
      depth += this.depthChange(tokens[at]);
      if (depth < 0) return at;
    }
    return tokens.length;
  }

  /** Pairs the tokens up to `misfit`, the first closer that is not the innermost open block's, or the end. */
  match(tokens: readonly Token[]): { readonly pairs: Pair[]; readonly open: number[]; readonly misfit: number } {
    const [pairs, open]: [Pair[], number[]] = [[], []];
    for (let index = 0; index < tokens.length; index++) {
      const change = this.depthChange(tokens[index]);
      if (change > 0) open.push(index);
      if (change >= 0) continue;
      const opener = open.at(-1);
      if (opener === undefined || this.closerOf(tokens[opener]) !== tokens[index].type) {
        return { pairs, open, misfit: index };
      }
      pairs.push({ opener, closer: index });
      open.pop();
    }
    return { pairs, open, misfit: tokens.length };
  }
}

export const BRACES = new Blocks({
  closers: new Map([["{", "}"]]),
  bodyStarts: ["{"],
  dividers: ["case", "default"],
});

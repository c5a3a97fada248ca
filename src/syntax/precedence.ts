/**
 * Grammars read `a + b * c` as a flat list, which costs an Earley parser far less than a rule for each level of
 * precedence. This turns the list into a tree afterwards, in linear time and without recursion.
 */
import type { Token } from "./token.ts";

/** One level of precedence: the token types of its operators, and how they group. */
export interface Level {
  readonly operators: readonly string[];
  readonly grouping?: "left" | "right" | "prefix";
}

/** An operand with the prefix operators before it. Only loose ones, such as a `not` below `==`, need be listed. */
export interface Term<Tree> {
  readonly prefixes?: readonly Token[];
  readonly operand: Tree;
}

export interface Operation<Tree> extends Term<Tree> {
  readonly operator: Token;
}

export interface TreeBuilder<Tree> {
  binary(operator: Token, left: Tree, right: Tree): Tree;
  prefix?(operator: Token, operand: Tree): Tree;
}

/** An operator that waits for its right operand. A prefix operator has no left one. */
interface Waiting<Tree> {
  readonly operator: Token;
  readonly rank: number;
  readonly left?: Tree;
}

export class Precedence {
  readonly #binary = new Map<string, { readonly rank: number; readonly groupsRight: boolean }>();
  readonly #prefix = new Map<string, number>();

  /** Loosest first. A level groups to the left unless it says otherwise. */
  constructor(levels: readonly Level[]) {
    for (const [rank, { operators, grouping }] of levels.entries()) {
      for (const operator of operators) {
        if (grouping === "prefix") this.#prefix.set(operator, rank);
        else this.#binary.set(operator, { rank, groupsRight: grouping === "right" });
      }
    }
  }

  /** The tree of `first`, followed by each operator and operand of `rest`. */
  build<Tree>(first: Term<Tree>, rest: readonly Operation<Tree>[], builder: TreeBuilder<Tree>): Tree {
    const waiting: Waiting<Tree>[] = [];
    const start = ({ prefixes = [], operand }: Term<Tree>): Tree => {
      for (const operator of prefixes) waiting.push({ operator, rank: this.#prefix.get(operator.type) ?? Infinity });
      return operand;
    };
    let tree = start(first);
    const reduceDownTo = (lowest: number): void => {
      for (let top = waiting.at(-1); top !== undefined && top.rank >= lowest; top = waiting.at(-1)) {
        waiting.pop();
        if (top.left !== undefined) tree = builder.binary(top.operator, top.left, tree);
        else if (builder.prefix !== undefined) tree = builder.prefix(top.operator, tree);
        else throw new Error(`nothing builds the prefix operator ${top.operator.type}`);
      }
    };
    for (const operation of rest) {
      const level = this.#binary.get(operation.operator.type);
      if (level === undefined) throw new Error(`the operator ${operation.operator.type} has no precedence`);
      reduceDownTo(level.groupsRight ? level.rank + 1 : level.rank);
      waiting.push({ operator: operation.operator, rank: level.rank, left: tree });
      tree = start(operation);
    }
    reduceDownTo(0);
    return tree;
  }
}

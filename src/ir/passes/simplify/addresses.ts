/** Gives each access the cheapest address that the walk knows of, with what is constant in its offset. */
import { type Dominance, ScopedMap } from "../../analysis/dominance.ts";
import { type Sums, termsKey } from "../../analysis/sums.ts";
import { lookThrough } from "../../analysis/values.ts";
import { integerOf } from "../../fold.ts";
import { NULL_GUARD_SIZE } from "../../module.ts";
import type { Access, Expression } from "../../nodes.ts";

/** Two accesses this near are in one object, which does not wrap round the end of memory. */
const FURTHEST_NEIGHBOUR = 65536;

export class Addresses {
  /** An address that has been accessed, by its terms. */
  readonly #accessed: ScopedMap<string, Expression>;

  constructor(
    dominance: Dominance,
    private readonly sums: Sums,
  ) {
    this.#accessed = new ScopedMap(dominance);
  }

  fold<Node extends Access>(node: Node): Node {
    return this.#fromNeighbour(this.#withoutConstant(node));
  }

  #withoutConstant<Node extends Access>(node: Node): Node {
    const sum = lookThrough(node.address, this.sums.definitions);
    const added = sum.kind === "binary" && sum.operator === "add" ? integerOf(sum.right) : undefined;
    if (sum.kind !== "binary" || added === undefined) return node;
    const offset = node.offset + Number(added);
    const cannotWrap = sum.left.kind !== "local" || (added >= 0n && added < NULL_GUARD_SIZE);
    return cannotWrap && offset >= 0 && offset < 2 ** 31 ? { ...node, address: sum.left, offset } : node;
  }

  /** After `a[i]`, `a[i + 1]` needs no address of its own. */
  #fromNeighbour<Node extends Access>(node: Node): Node {
    if (lookThrough(node.address, this.sums.definitions).kind !== "binary") return node;
    const sum = this.sums.of(node.address);
    const key = termsKey(sum);
    const address = this.#accessed.get(key);
    const offset =
      address?.type === node.address.type ? node.offset + sum.constant - this.sums.of(address).constant : -1;
    if (address !== undefined && offset >= 0 && offset < FURTHEST_NEIGHBOUR) return { ...node, address, offset };
    this.#accessed.set(key, node.address);
    return node;
  }
}

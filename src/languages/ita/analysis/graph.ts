import { reachable } from "../../shared/maps.ts";

/** A directed graph that answers "what does this reach?" in both directions. */
export class Graph<Node> {
  readonly #successors = new Map<Node, Set<Node>>();
  readonly #predecessors = new Map<Node, Set<Node>>();

  link(from: Node, to: Node): void {
    addTo(this.#successors, from, to);
    addTo(this.#predecessors, to, from);
  }

  /** The given nodes and all that they lead to. */
  reachedFrom(starts: Iterable<Node>): Set<Node> {
    return reachable(starts, (node) => this.#successors.get(node) ?? []);
  }

  /** The given nodes and all that lead to them. */
  reaching(ends: Iterable<Node>): Set<Node> {
    return reachable(ends, (node) => this.#predecessors.get(node) ?? []);
  }
}

export function addTo<Key, Value>(sets: Map<Key, Set<Value>>, key: Key, value: Value): void {
  sets.set(key, (sets.get(key) ?? new Set()).add(value));
}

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
    return closure(starts, this.#successors);
  }

  /** The given nodes and all that lead to them. */
  reaching(ends: Iterable<Node>): Set<Node> {
    return closure(ends, this.#predecessors);
  }
}

export function addTo<Key, Value>(sets: Map<Key, Set<Value>>, key: Key, value: Value): void {
  sets.set(key, (sets.get(key) ?? new Set()).add(value));
}

function closure<Node>(starts: Iterable<Node>, edges: ReadonlyMap<Node, ReadonlySet<Node>>): Set<Node> {
  const found = new Set(starts);
  for (const node of found) for (const next of edges.get(node) ?? []) found.add(next);
  return found;
}

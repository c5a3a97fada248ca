/** A directed graph that answers "what does this reach?" in both directions. */
export class Graph<Node> {
  readonly #successors = new Map<Node, Set<Node>>();
  readonly #predecessors = new Map<Node, Set<Node>>();

  link(from: Node, to: Node): void {
    this.#successors.set(from, (this.#successors.get(from) ?? new Set()).add(to));
    this.#predecessors.set(to, (this.#predecessors.get(to) ?? new Set()).add(from));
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

function closure<Node>(starts: Iterable<Node>, edges: ReadonlyMap<Node, ReadonlySet<Node>>): Set<Node> {
  const found = new Set(starts);
  for (const node of found) for (const next of edges.get(node) ?? []) found.add(next);
  return found;
}

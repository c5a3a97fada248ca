/**
 * Dominance, found during one walk over structured code: what is learned at one place holds at every place that
 * cannot be reached without passing it. Each branch opens a scope, and a join goes back to the nearest common one.
 */

/** A node of a tree that knows only its way to the root. */
export interface Linked<Self> {
  readonly parent?: Self;
  readonly depth: number;
}

/** Nodes that are neighbours in the list are near in the tree, so each is compared only with the one before it. */
export function commonAncestor<Node extends Linked<Node>>(nodes: readonly Node[]): Node {
  let [highest] = nodes;
  for (let place = 1; place < nodes.length; place++) {
    let [a, b] = [nodes[place - 1], nodes[place]];
    while (a !== b) {
      if (a.depth > b.depth) a = a.parent ?? b;
      else b = b.parent ?? a;
    }
    if (a.depth < highest.depth) highest = a;
  }
  return highest;
}

export interface Scope extends Linked<Scope> {}

export class Dominance {
  /** The current scope and its ancestors, by depth. */
  readonly #path: Scope[] = [{ depth: 0 }];

  get current(): Scope {
    return this.#path[this.#path.length - 1];
  }

  isInside(scope: Scope): boolean {
    return this.#path[scope.depth] === scope;
  }

  /** Goes on in a new scope below `parent`. */
  open(parent: Scope): void {
    const missing: Scope[] = [{ parent, depth: parent.depth + 1 }];
    for (let scope: Scope | undefined = parent; scope && !this.isInside(scope); scope = scope.parent)
      missing.push(scope);
    this.#path.length = missing[missing.length - 1].depth;
    for (const scope of missing.reverse()) this.#path.push(scope);
  }
}

const MOST_HIDDEN = 8;

interface Entry<Value> {
  readonly scope: Scope;
  readonly value: Value;
  readonly earlier?: Entry<Value>;
}

/** A map whose entries are visible only at the places that they dominate. */
export class ScopedMap<Key, Value> {
  readonly #entries = new Map<Key, Entry<Value> | undefined>();

  constructor(private readonly dominance: Dominance) {}

  get(key: Key): Value | undefined {
    return this.#visible(key)?.value;
  }

  set(key: Key, value: Value): void {
    this.#entries.set(key, { scope: this.dominance.current, value, earlier: this.#visible(key) });
  }

  #visible(key: Key): Entry<Value> | undefined {
    let entry = this.#entries.get(key);
    let hidden = 0;
    for (; entry !== undefined && !this.dominance.isInside(entry.scope); hidden++) entry = entry.earlier;
    // A hidden entry may come into view again, but is not worth passing at every look.
    if (hidden > MOST_HIDDEN) this.#entries.set(key, entry);
    return entry;
  }
}

/** Where a class stands in the preorder. Its descendants are exactly those after `first`, up to `last`. */
interface Range {
  readonly first: number;
  last: number;
}

/** Single inheritance over any representation of classes, which are compared by identity. */
export class Hierarchy<Class> {
  /** Every class before its descendants, and siblings in the order given. */
  readonly parentsFirst: readonly Class[];
  /** Each cycle found, from child to parent. Its first class is given no parent, so that checking can go on. */
  readonly cycles: readonly (readonly Class[])[];
  readonly #parents = new Map<Class, Class>();
  readonly #children = new Map<Class, Class[]>();
  readonly #ranges = new Map<Class, Range>();

  /** `declaredParent` gives one of `classes`, or undefined for a root. */
  constructor(classes: readonly Class[], declaredParent: (child: Class) => Class | undefined) {
    for (const child of classes) {
      const parent = declaredParent(child);
      if (parent !== undefined) this.#parents.set(child, parent);
      this.#children.set(child, []);
    }
    this.cycles = this.#cutCycles(classes);
    for (const [child, parent] of this.#parents) this.#children.get(parent)?.push(child);
    this.parentsFirst = this.#number(classes.filter((root) => !this.#parents.has(root)));
  }

  parentOf(child: Class): Class | undefined {
    return this.#parents.get(child);
  }

  childrenOf(parent: Class): readonly Class[] {
    return this.#children.get(parent) ?? [];
  }

  /** Whether `candidate` is `ancestor` or descends from it. Takes constant time. */
  isSubclass(candidate: Class, ancestor: Class): boolean {
    const inner = this.#ranges.get(candidate);
    const outer = this.#ranges.get(ancestor);
    return inner !== undefined && outer !== undefined && outer.first <= inner.first && inner.first <= outer.last;
  }

  /** The class itself, then its parent, and so on to its root. */
  *ancestors(start: Class): Generator<Class> {
    for (let next: Class | undefined = start; next !== undefined; next = this.parentOf(next)) yield next;
  }

  /** The class itself, then all that descend from it, parents first. */
  descendants(ancestor: Class): readonly Class[] {
    const range = this.#ranges.get(ancestor);
    return range === undefined ? [] : this.parentsFirst.slice(range.first, range.last + 1);
  }

  /** The nearest class of which both are subclasses. */
  commonAncestor(first: Class, second: Class): Class | undefined {
    for (const ancestor of this.ancestors(first)) {
      if (this.isSubclass(second, ancestor)) return ancestor;
    }
    return undefined;
  }

  #cutCycles(classes: readonly Class[]): Class[][] {
    const cycles: Class[][] = [];
    const seen = new Set<Class>();
    for (const start of classes) {
      const path: Class[] = [];
      for (const ancestor of this.ancestors(start)) {
        if (seen.has(ancestor)) {
          if (path.includes(ancestor)) cycles.push(path.slice(path.indexOf(ancestor)));
          break;
        }
        seen.add(ancestor);
        path.push(ancestor);
      }
    }
    for (const [first] of cycles) this.#parents.delete(first);
    return cycles;
  }

  #number(roots: readonly Class[]): Class[] {
    const preorder: Class[] = [];
    const pending = roots.toReversed();
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      this.#ranges.set(next, { first: preorder.length, last: preorder.length });
      preorder.push(next);
      for (const child of this.childrenOf(next).toReversed()) pending.push(child);
    }
    for (const parent of preorder.toReversed()) {
      const range = this.#ranges.get(parent);
      const lastChild = this.childrenOf(parent).at(-1);
      if (range !== undefined && lastChild !== undefined) range.last = this.#ranges.get(lastChild)?.last ?? range.last;
    }
    return preorder;
  }
}

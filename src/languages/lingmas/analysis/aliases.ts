/** Finds the names that may stand for overlapping places: a reference parameter with another, or with a global. */
import { type Expression, pathOf, type Variable, variableOf } from "../check/tree.ts";
import type { CallGraph, CallSite } from "./call-graph.ts";

function divergeAtField(a: Expression, b: Expression): boolean {
  const others = pathOf(b).selectors;
  return pathOf(a).selectors.some((selector, position) => {
    const other = others.at(position);
    return selector.kind === "field" && other?.kind === "field" && selector.index !== other.index;
  });
}

export class Aliases {
  /** For each reference parameter, the globals and the other parameters of its routine that it may overlap. */
  readonly #partners = new Map<Variable, Set<Variable>>();

  constructor(private readonly graph: CallGraph) {
    graph.spreadDown((site) => this.#spread(site));
  }

  /** For two different variables. */
  mayOverlap(a: Variable, b: Variable): boolean {
    return this.partnersOf(a).has(b) || this.partnersOf(b).has(a);
  }

  partnersOf(parameter: Variable): ReadonlySet<Variable> {
    return this.#partners.get(parameter) ?? new Set();
  }

  #spread({ call }: CallSite): boolean {
    const bindings = call.routine.parameters.flatMap((parameter, index) => {
      const root = parameter.role === "reference" ? variableOf(call.arguments[index]) : undefined;
      return root ? [{ parameter, root, place: call.arguments[index] }] : [];
    });
    let changed = false;
    for (const { parameter, root, place } of bindings) {
      const partners = this.#partners.get(parameter) ?? new Set();
      const before = partners.size;
      for (const other of [root, ...this.partnersOf(root)]) if (this.graph.globals.has(other)) partners.add(other);
      for (const other of bindings) {
        const overlaps = other.root === root ? !divergeAtField(place, other.place) : this.mayOverlap(root, other.root);
        if (overlaps && other.parameter !== parameter) partners.add(other.parameter);
      }
      this.#partners.set(parameter, partners);
      changed ||= partners.size > before;
    }
    return changed;
  }
}

/** Who may call whom, in a flat program. */
import { stronglyConnected } from "../components.ts";
import { callOf } from "../flat.ts";
import type { LayoutDefinition, Program } from "../module.ts";
import type { Call, ResultType } from "../nodes.ts";
import { signatureIn } from "../signatures.ts";
import { walkExpressions, walkStatements } from "../walk.ts";

function signatureKey(parameters: readonly ResultType[], result: ResultType): string {
  return `(${parameters.join()})${result}`.replaceAll("ref", "i32");
}

/** A layout and its descendants: the instantiated ones lie from `start` up to `end` in the preorder. */
interface Family {
  readonly root: string;
  readonly start: number;
  end: number;
}

/** A call on a larger family shares the node of its whole hierarchy, or a deep one would have quadratically many edges. */
const MOST_TOLD_APART = 64;

/**
 * Its nodes are the names of functions, and one made-up name for each kind of indirect or virtual call, which
 * "calls" all the functions that such a call may reach.
 */
export class CallGraph {
  /** The functions that can be called by other means than their name: addresses, methods and exports. */
  readonly escaping = new Set<string>();
  /** The layouts that an object may have. */
  readonly instantiated = new Set<string>();
  readonly #callees = new Map<string, Set<string>>();
  /** The instantiated layouts, each before its descendants. */
  readonly #preorder: LayoutDefinition[] = [];
  readonly #families = new Map<string, Family>();

  constructor(private readonly program: Program) {
    for (const layout of program.layouts.values()) {
      for (const method of layout.methods) if (method !== null) this.escaping.add(method);
    }
    this.#findTakenAddresses();
    this.#findFamilies();
    for (const name of program.exports.values()) this.escaping.add(name);
    const callbacks = [...program.exports].filter(([name]) => !/^_(start|initialize|flush)$/.test(name));
    for (const name of program.imports.keys()) this.#callees.set(name, new Set(callbacks.map(([, target]) => target)));
    for (const { name, body } of program.functions.values()) {
      const callees = new Set<string>();
      this.#callees.set(name, callees);
      walkStatements(body, (statement) => {
        const call = callOf(statement);
        if (call) callees.add(this.nodeOf(call));
      });
    }
  }

  /** The node that stands for what a call may reach. */
  nodeOf({ callee, arguments: operands, type }: Call): string {
    if (callee.kind === "direct") return callee.name;
    if (callee.kind === "indirect")
      return signatureKey(
        operands.map((operand) => operand.type),
        type,
      );
    const family = this.#families.get(callee.layout);
    const base = family !== undefined && family.end - family.start > MOST_TOLD_APART ? family.root : callee.layout;
    const node = `(${base})#${callee.slot}`;
    if (!this.#callees.has(node)) {
      const methods = this.possibleLayouts(base).flatMap((layout) => layout.methods[callee.slot] ?? []);
      this.#callees.set(node, new Set(methods));
    }
    return node;
  }

  callees(node: string): ReadonlySet<string> {
    return this.#callees.get(node) ?? new Set();
  }

  /** The layouts that an object of this one, or of a descendant, can really have, each before its descendants. */
  possibleLayouts(name: string): readonly LayoutDefinition[] {
    const family = this.#families.get(name);
    return family === undefined ? [] : this.#preorder.slice(family.start, family.end);
  }

  /** Whether `name` is among the `possibleLayouts` of `ancestor`. Takes constant time. */
  isPossible(name: string, ancestor: string): boolean {
    const [inner, outer] = [this.#families.get(name), this.#families.get(ancestor)];
    if (inner === undefined || outer === undefined || !this.instantiated.has(name)) return false;
    return outer.start <= inner.start && inner.start < outer.end;
  }

  /** Groups of mutually recursive nodes, callees before their callers. */
  bottomUp(): string[][] {
    return stronglyConnected(this.#callees.keys(), (node) => this.callees(node));
  }

  #findFamilies(): void {
    const { layouts } = this.program;
    const children = new Map([...layouts.keys()].map((name): [string | undefined, LayoutDefinition[]] => [name, []]));
    const pending: (LayoutDefinition | Family)[] = [];
    for (const layout of [...layouts.values()].reverse()) (children.get(layout.parent) ?? pending).push(layout);
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const position = this.#preorder.length;
      if ("end" in next) {
        next.end = position;
        continue;
      }
      const family = { root: this.#families.get(next.parent ?? "")?.root ?? next.name, start: position, end: position };
      this.#families.set(next.name, family);
      if (this.instantiated.has(next.name)) this.#preorder.push(next);
      pending.push(family);
      for (const child of children.get(next.name) ?? []) pending.push(child);
    }
  }

  #findTakenAddresses(): void {
    const take = (name: string): void => {
      const signature = signatureIn(this.program, name);
      if (signature === undefined) return void this.instantiated.add(name);
      const key = signatureKey(signature.parameters, signature.result);
      this.#callees.set(key, (this.#callees.get(key) ?? new Set<string>()).add(name));
      this.escaping.add(name);
    };
    for (const { relocations } of this.program.data.values()) for (const { target } of relocations) take(target);
    for (const { body } of this.program.functions.values()) {
      walkExpressions(body, (node) => {
        if (node.kind === "functionAddress" || node.kind === "address") take(node.name);
        else if (node.kind === "allocate") take(node.layout);
      });
    }
  }
}

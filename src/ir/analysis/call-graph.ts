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
  readonly #children = new Map<string | undefined, LayoutDefinition[]>();
  readonly #descendants = new Map<string, LayoutDefinition[]>();

  constructor(private readonly program: Program) {
    for (const layout of program.layouts.values()) {
      const siblings = this.#children.get(layout.parent) ?? [];
      this.#children.set(layout.parent, siblings);
      siblings.push(layout);
      for (const method of layout.methods) if (method !== null) this.escaping.add(method);
    }
    this.#findTakenAddresses();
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
    const node = `(${callee.layout})#${callee.slot}`;
    if (!this.#callees.has(node)) {
      const methods = this.possibleLayouts(callee.layout).flatMap((layout) => layout.methods[callee.slot] ?? []);
      this.#callees.set(node, new Set(methods));
    }
    return node;
  }

  callees(node: string): ReadonlySet<string> {
    return this.#callees.get(node) ?? new Set();
  }

  /** The layouts that an object of this one, or of a descendant, can really have. */
  possibleLayouts(name: string): readonly LayoutDefinition[] {
    let possible = this.#descendants.get(name);
    if (possible === undefined) {
      const root = this.program.layouts.get(name);
      const family = root ? [root] : [];
      for (const layout of family) for (const child of this.#children.get(layout.name) ?? []) family.push(child);
      possible = family.filter((layout) => this.instantiated.has(layout.name));
      this.#descendants.set(name, possible);
    }
    return possible;
  }

  /** Groups of mutually recursive nodes, callees before their callers. */
  bottomUp(): string[][] {
    return stronglyConnected(this.#callees.keys(), (node) => this.callees(node));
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

/**
 * One forward walk over a single-assignment function that replaces whatever is already known: constants, repeated
 * operations, loads of what was just loaded or stored, and branches whose outcome follows from earlier ones. That last
 * is how null, bounds and overflow checks go, since to the IR they are only branches.
 */
import { LARGEST_FOLDED_OFFSET, type Location, locate } from "../../analysis/aliasing.ts";
import { commonAncestor, Dominance, type Scope, ScopedMap } from "../../analysis/dominance.ts";
import { type Place, placeOfGlobal } from "../../analysis/places.ts";
import { isWithin, wholeRange } from "../../analysis/ranges.ts";
import { operationKey } from "../../analysis/values.ts";
import { constant, i32, type Local, local, sizeOfStorage } from "../../build/expressions.ts";
import { endsInJump } from "../../build/function.ts";
import { setLocal, when } from "../../build/statements.ts";
import { callOf, isAtom } from "../../flat.ts";
import { fold, integerOf, isFloat } from "../../fold.ts";
import type { FunctionDefinition } from "../../module.ts";
import type { Access, Body, Expression, Label, Statement } from "../../nodes.ts";
import { mapChildren, mapOperands } from "../../rewrite.ts";
import { walkStatements } from "../../walk.ts";
import type { Context } from "../context.ts";
import { canReplace } from "../single-assignment.ts";
import { applyIdentity } from "./algebra.ts";
import { resolveCallee } from "./calls.ts";
import { Facts, type KnownRanges } from "./facts.ts";
import { Joins } from "./joins.ts";
import { type History, MemoryFacts } from "./memory.ts";
import { readKnown } from "./objects.ts";

type Of<Kind extends Statement["kind"]> = Extract<Statement, { kind: Kind }>;

/** The state on one way into a join. */
interface Edge {
  readonly scope: Scope;
  readonly history: History;
}

const MOST_WALKS = 3;

class Simplifier {
  readonly joins: Joins;
  readonly #dominance = new Dominance();
  readonly #facts: Facts;
  readonly #memory = new MemoryFacts(this.#dominance);
  readonly #available = new ScopedMap<string, Expression>(this.#dominance);
  readonly #replacements: (Expression | undefined)[];
  readonly #breaks = new Map<Label, Edge[]>();

  constructor(
    private readonly definition: FunctionDefinition,
    private readonly context: Context,
    known: KnownRanges,
    private readonly steady: ReadonlySet<number>,
  ) {
    this.#replacements = new Array(definition.locals.length);
    this.#facts = new Facts(this.#dominance, new Array(definition.locals.length), known);
    this.joins = new Joins(definition, this.#facts);
  }

  /** Says whether control reaches the end. */
  body(body: Body, output: Statement[]): boolean {
    return body.every((statement) => this.#statement(statement, output));
  }

  readonly #atom = (node: Expression): Expression => {
    if (node.kind !== "local") return node;
    const atom = this.#replacements[node.index] ?? node;
    if (atom.kind !== "local" || isFloat(atom.type)) return atom;
    const { low, high } = this.#facts.rangeOf(atom);
    return low === high ? constant(atom.type, low) : atom;
  };

  readonly #operation = (original: Expression): Expression => {
    const { program, effects } = this.context;
    let node = isAtom(original) ? this.#atom(original) : mapOperands(original, this.#atom);
    if (node.kind === "call") return resolveCallee(node, program, this.#facts);
    if (node.kind === "load") node = this.#foldOffset(node);
    for (;;) {
      const simpler: Expression | undefined =
        fold(node) ?? applyIdentity(node, this.#facts) ?? readKnown(node, program, effects.graph, this.#facts);
      if (simpler === undefined) return node;
      node = simpler;
    }
  };

  #foldOffset<Node extends Access>(node: Node): Node {
    const sum = this.#facts.operationOf(node.address);
    const added = sum.kind === "binary" && sum.operator === "add" ? integerOf(sum.right) : undefined;
    if (sum.kind !== "binary" || added === undefined) return node;
    const offset = node.offset + Number(added);
    const cannotWrap = sum.left.kind !== "local" || (added >= 0n && added < LARGEST_FOLDED_OFFSET);
    return cannotWrap && offset >= 0 && offset < 2 ** 31 ? { ...node, address: sum.left, offset } : node;
  }

  #statement(node: Statement, output: Statement[]): boolean {
    switch (node.kind) {
      case "setLocal":
        this.#assign(node, output);
        return true;
      case "store":
      case "setGlobal":
        output.push(this.#store(node));
        return true;
      case "if":
        return this.#if(node, output);
      case "switch":
        return this.#switch(node, output);
      case "try":
        return this.#try(node, output);
      case "block":
      case "loop":
        return this.#labelled(node, output);
      default: {
        if (node.kind === "break") this.#breaks.get(node.label)?.push(this.#here());
        const statement = mapChildren(node, this.#operation);
        this.#forgetWritten([statement]);
        output.push(statement);
        return !endsInJump(output);
      }
    }
  }

  #forgetWritten(body: Body): void {
    const places = new Set<Place>();
    walkStatements(body, (statement) => this.context.effects.addWrites(statement, places));
    this.#memory.write(places);
  }

  #assign({ index, value: original }: Of<"setLocal">, output: Statement[]): void {
    const target = local(index, this.definition.locals[index]);
    if (this.joins.isCarrier(index)) {
      // A constant that a branch happens to imply would only hide that the carrier's inputs are the same.
      const value = original.kind === "local" ? (this.#replacements[original.index] ?? original) : original;
      this.joins.assign(index, value);
      output.push(setLocal(target, value));
    } else if (original.kind === "local" && this.joins.isCarrier(original.index)) {
      const carrier = original.index;
      const { value, range } = this.steady.has(carrier)
        ? { value: this.joins.entryOf(carrier), range: undefined }
        : this.joins.read(carrier);
      if (value !== undefined) this.#define(target, value, output);
      else {
        this.#facts.define(index, original, range);
        output.push(setLocal(target, original));
      }
    } else {
      const value = this.#operation(original);
      this.#define(target, this.#reuse(value, target) ?? value, output);
    }
  }

  #define(target: Local, value: Expression, output: Statement[]): void {
    if (canReplace(target.type, value)) this.#replacements[target.index] = value;
    else {
      const statement = setLocal(target, value);
      this.#facts.define(target.index, value);
      output.push(statement);
      if (value.kind === "call") this.#forgetWritten([statement]);
    }
  }

  /** An atom that already holds `value`. If there is none, `target` will be one from now on. */
  #reuse(value: Expression, target: Local): Expression | undefined {
    if (value.kind === "load" || value.kind === "global") {
      const { key, place, location } = this.#describe(value);
      const content = this.#memory.recall(key, place, location);
      if (content === undefined) this.#memory.remember(key, target);
      return content;
    }
    const key = operationKey(value);
    const holder = key === undefined ? undefined : this.#available.get(key);
    if (key !== undefined && holder === undefined) this.#available.set(key, target);
    return holder;
  }

  #describe(node: Access | { readonly name: string }): { key: string; place: Place; location?: Location } {
    if ("name" in node) return { key: placeOfGlobal(node.name), place: placeOfGlobal(node.name) };
    const location = locate(node, this.#facts.definitions);
    const key = `${node.storage === "ref" ? "i32" : node.storage} ${location.terms} ${location.offset}`;
    return { key, place: location.place, location };
  }

  #store(original: Of<"store" | "setGlobal">): Statement {
    const value = this.#atom(original.value);
    const node =
      original.kind === "store"
        ? this.#foldOffset({ ...original, address: this.#atom(original.address), value })
        : { ...original, value };
    const { key, place, location } = this.#describe(node);
    this.#memory.write(new Set([place]), location);
    const isNarrow = node.kind === "store" && sizeOfStorage(node.storage) < 4;
    if (!isNarrow || isWithin(this.#facts.rangeOf(value), wholeRange(node.storage))) this.#memory.remember(key, value);
    return node;
  }

  #here(): Edge {
    return { scope: this.#dominance.current, history: this.#memory.history };
  }

  /** Walks one arm of a branch that was reached in state `start`, and adds its way out to `edges`. */
  #arm(body: Body, start: Edge, edges: Edge[], learn?: () => void): Body {
    const output: Statement[] = [];
    this.#dominance.open(start.scope);
    this.#memory.history = start.history;
    learn?.();
    if (this.body(body, output)) edges.push(this.#here());
    return output;
  }

  #join(edges: readonly Edge[]): boolean {
    if (edges.length === 0) return false;
    this.#dominance.open(commonAncestor(edges.map(({ scope }) => scope)));
    this.#memory.merge(edges.map(({ history }) => history));
    return true;
  }

  #if(node: Of<"if">, output: Statement[]): boolean {
    const condition = this.#atom(node.condition);
    const truth = this.#facts.truthOf(condition);
    if (truth !== undefined) return this.body(truth ? node.whenTrue : node.whenFalse, output);
    const [start, edges] = [this.#here(), []];
    const arm = (body: Body, sense: boolean): Body =>
      this.#arm(body, start, edges, () => this.#facts.assume(condition, sense));
    // What one arm learns pushes out what the other did, so the arm that leads on to the rest goes last.
    const leaving = endsInJump(node.whenFalse) ? arm(node.whenFalse, false) : undefined;
    output.push(when(condition, arm(node.whenTrue, true), leaving ?? arm(node.whenFalse, false)));
    return this.#join(edges);
  }

  #switch(node: Of<"switch">, output: Statement[]): boolean {
    const value = this.#atom(node.value);
    if (value.kind === "constant") {
      return this.body(
        node.arms.find(({ values }) => values.includes(Number(value.value)))?.body ?? node.otherwise,
        output,
      );
    }
    const [start, edges] = [this.#here(), []];
    const arms = node.arms.map(({ values, body }) => {
      const learn = (): void => this.#facts.assumeComparison("equal", value, i32(values[0]));
      return { values, body: this.#arm(body, start, edges, values.length === 1 ? learn : undefined) };
    });
    output.push({ kind: "switch", value, arms, otherwise: this.#arm(node.otherwise, start, edges) });
    return this.#join(edges);
  }

  #try(node: Of<"try">, output: Statement[]): boolean {
    const [start, edges] = [this.#here(), []];
    const body = this.#arm(node.body, start, edges);
    const mayRaise = body.some((statement) => {
      const call = callOf(statement);
      return statement.kind === "raise" || (call !== undefined && this.context.effects.ofCall(call).mayRaise);
    });
    if (!mayRaise) output.push(...body);
    else
      output.push({
        kind: "try",
        body,
        handler: this.#arm(node.handler, { ...start, history: this.#memory.history }, edges),
      });
    return this.#join(edges);
  }

  #labelled({ kind, label, body }: Of<"block" | "loop">, output: Statement[]): boolean {
    const edges: Edge[] = [];
    const inner: Statement[] = [];
    this.#breaks.set(label, edges);
    if (kind === "loop") this.#forgetWritten(body);
    if (this.body(body, inner) && kind === "block") edges.push(this.#here());
    output.push({ kind, label, body: inner });
    return this.#join(edges);
  }
}

export function simplify(definition: FunctionDefinition, context: Context): FunctionDefinition {
  const known: KnownRanges = new Array(definition.locals.length);
  const steady = new Set<number>();
  let current = definition;
  for (let walk = 1; ; walk++) {
    const simplifier = new Simplifier(current, context, known, steady);
    const body: Statement[] = [];
    simplifier.body(current.body, body);
    current = { ...current, body };
    if (walk === MOST_WALKS || !simplifier.joins.conclude(known, steady)) return current;
  }
}

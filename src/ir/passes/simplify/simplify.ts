/**
 * One forward walk over a single-assignment function that replaces whatever is already known: constants, repeated
 * operations, loads of what was just loaded or stored, and branches whose outcome follows from earlier ones. That last
 * is how null, bounds and overflow checks go, since to the IR they are only branches.
 */

import { type Location, locate } from "../../analysis/aliasing.ts";
import { commonAncestor, Dominance, type Scope, ScopedMap } from "../../analysis/dominance.ts";
import { type Place, placeOfGlobal } from "../../analysis/places.ts";
import { isWithin, wholeRange } from "../../analysis/ranges.ts";
import { Sums } from "../../analysis/sums.ts";
import { operationKey } from "../../analysis/values.ts";
import { constant, i32, type Local, sizeOfStorage, typeOf } from "../../build/expressions.ts";
import { endsInJump, FunctionBuilder } from "../../build/function.ts";
import { at, setLocal, when } from "../../build/statements.ts";
import { callOf, canReplace, isAtom, targetOf } from "../../flat.ts";
import { fold } from "../../fold.ts";
import type { FunctionDefinition } from "../../module.ts";
import type { Access, Block, Body, Expression, Jump, Loop, Site, Statement, StatementOf } from "../../nodes.ts";
import { isInteger } from "../../operators.ts";
import { mapChildren, mapList, mapOperands } from "../../rewrite.ts";
import { walkStatements } from "../../walk.ts";
import type { Context } from "../context.ts";
import { Addresses } from "./addresses.ts";
import { applyIdentity } from "./algebra.ts";
import { resolveCallee } from "./calls.ts";
import { Facts, type KnownRanges } from "./facts.ts";
import { type Input, Joins, type LoopNews } from "./joins.ts";
import { type History, MemoryFacts } from "./memory.ts";
import { readKnown } from "./objects.ts";

/** The state on one way into a join. */
interface Edge {
  readonly scope: Scope;
  readonly history: History;
  readonly inputs: readonly Input[];
}

const MOST_WALKS = 3;

class Simplifier {
  readonly #joins: Joins;
  readonly #sums: Sums;
  readonly #addresses: Addresses;
  readonly #dominance = new Dominance();
  readonly #facts: Facts;
  readonly #memory = new MemoryFacts(this.#dominance);
  readonly #available = new ScopedMap<string, Expression>(this.#dominance);
  readonly #replacements: (Expression | undefined)[];
  readonly #edges = new Map<number, Edge[]>();

  constructor(
    private readonly builder: FunctionBuilder,
    private readonly context: Context,
    known: KnownRanges,
    private readonly news: LoopNews,
  ) {
    this.#replacements = new Array(known.length);
    this.#facts = new Facts(this.#dominance, new Array(known.length), known);
    this.#joins = new Joins(this.#facts, news);
    this.#sums = new Sums(this.#facts.definitions);
    this.#addresses = new Addresses(this.#dominance, this.#sums);
  }

  /** Says whether control reaches the end. */
  body(body: Body, output: Statement[]): boolean {
    return body.every((statement) => this.#statement(statement, output));
  }

  readonly #atom = (node: Expression): Expression => {
    if (node.kind !== "local") return node;
    const atom = this.#replacements[node.index] ?? node;
    if (atom.kind !== "local" || !isInteger(atom.type)) return atom;
    const { low, high } = this.#facts.rangeOf(atom);
    return low === high ? constant(atom.type, low) : atom;
  };

  /** Operands that an identity brings are computed in `output`. */
  #operation(original: Expression, output: Statement[]): Expression {
    const { program, effects } = this.context;
    const operand = (part: Expression): Expression =>
      this.#atom(isAtom(part) ? part : this.#assign(this.builder.local(typeOf(part)), part, output));
    let node = isAtom(original) ? this.#atom(original) : mapOperands(original, operand);
    if (node.kind === "call") return resolveCallee(node, program, this.#facts);
    if (node.kind === "load") node = this.#addresses.fold(node);
    for (;;) {
      const simpler: Expression | undefined =
        fold(node) ?? applyIdentity(node, this.#facts) ?? readKnown(node, program, effects.graph, this.#facts);
      if (simpler === undefined) return node;
      node = mapOperands(simpler, operand);
    }
  }

  #statement(node: Statement, output: Statement[]): boolean {
    switch (node.kind) {
      case "setLocal":
        this.#assign(this.builder.localAt(node.index), node.value, output, node.position);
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
      case "break":
      case "continue":
        output.push(this.#jump(node));
        return false;
      default: {
        const statement = mapChildren(node, (value) => this.#operation(value, output));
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

  #assign(target: Local, original: Expression, output: Statement[], position?: Site): Local {
    const operation = this.#operation(original, output);
    const value = this.#reuse(operation, target) ?? operation;
    if (canReplace(target.type, value)) this.#replacements[target.index] = value;
    else {
      const statement = at(position, setLocal(target, value));
      this.#facts.define(target.index, value);
      output.push(statement);
      if (value.kind === "call") this.#forgetWritten([statement]);
    }
    return target;
  }

  /** A constant that a branch happens to imply would only hide that a join's inputs are the same. */
  readonly #passed = (node: Expression): Expression =>
    (node.kind === "local" && this.#replacements[node.index]) || node;

  #jump(node: Jump): Jump {
    const values = mapList(node.values, this.#passed);
    this.#edges.get(targetOf(node))?.push(this.#here(values));
    return values === node.values ? node : { ...node, values };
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
    const location = locate(node, this.#sums);
    const key = `${node.storage === "ref" ? "i32" : node.storage} ${location.terms} ${location.offset}`;
    return { key, place: location.place, location };
  }

  #store(original: StatementOf<"store" | "setGlobal">): Statement {
    const value = this.#atom(original.value);
    const node =
      original.kind === "store"
        ? this.#addresses.fold({ ...original, address: this.#atom(original.address), value })
        : { ...original, value };
    const { key, place, location } = this.#describe(node);
    this.#memory.write(new Set([place]), location);
    const isNarrow = node.kind === "store" && sizeOfStorage(node.storage) < 4;
    if (!isNarrow || isWithin(this.#facts.rangeOf(value), wholeRange(node.storage))) this.#memory.remember(key, value);
    return node;
  }

  #here(values: readonly Expression[] = []): Edge {
    const inputs = values.map((value) => this.#joins.inputOf(value));
    return { scope: this.#dominance.current, history: this.#memory.history, inputs };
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

  #if(node: StatementOf<"if">, output: Statement[]): boolean {
    const condition = this.#atom(node.condition);
    const truth = this.#facts.truthOf(condition);
    if (truth !== undefined) return this.body(truth ? node.whenTrue : node.whenFalse, output);
    const [start, edges] = [this.#here(), []];
    const arm = (body: Body, sense: boolean): Body =>
      this.#arm(body, start, edges, () => this.#facts.assume(condition, sense));
    // What one arm learns pushes out what the other did, so the arm that leads on to the rest goes last.
    const leaving = endsInJump(node.whenFalse) ? arm(node.whenFalse, false) : undefined;
    output.push(at(node.position, when(condition, arm(node.whenTrue, true), leaving ?? arm(node.whenFalse, false))));
    return this.#join(edges);
  }

  #switch(node: StatementOf<"switch">, output: Statement[]): boolean {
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
    output.push({ ...node, value, arms, otherwise: this.#arm(node.otherwise, start, edges) });
    return this.#join(edges);
  }

  #try(node: StatementOf<"try">, output: Statement[]): boolean {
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

  #labelled(node: Block | Loop, output: Statement[]): boolean {
    const edges: Edge[] = [];
    this.#edges.set(targetOf({ kind: "break", label: node.label }), edges);
    if (node.kind === "loop") output.push(this.#loop(node));
    else {
      const body: Statement[] = [];
      if (this.body(node.body, body)) edges.push(this.#here());
      output.push({ ...node, body });
    }
    if (!this.#join(edges)) return false;
    for (const [place, result] of node.results.entries())
      this.#replace(
        result,
        this.#joins.meet(
          result,
          edges.map(({ inputs }) => inputs[place]),
        ),
      );
    return true;
  }

  /** A result or a parameter that is replaced stays where it is, unread, until dead code is removed. */
  #replace({ index, type }: Local, value: Expression | undefined): void {
    if (value !== undefined && canReplace(type, value)) this.#replacements[index] = value;
  }

  #loop(node: Loop): Loop {
    const initial = mapList(node.initial, this.#atom);
    const entry = this.#here(initial).inputs;
    const [returning, body]: [Edge[], Statement[]] = [[], []];
    this.#edges.set(targetOf({ kind: "continue", label: node.label }), returning);
    this.#forgetWritten(node.body);
    for (const [place, parameter] of node.parameters.entries())
      if (this.news.invariant.has(parameter.index)) this.#replace(parameter, initial[place]);
    this.body(node.body, body);
    const passed = returning.map(({ inputs }) => inputs);
    this.#joins.conclude(node, entry, passed);
    return { ...node, initial, body, mostRounds: this.#joins.mostRoundsOf(node, passed) };
  }
}

export function simplify(definition: FunctionDefinition, context: Context): FunctionDefinition {
  const known: KnownRanges = new Array(definition.locals.length);
  const news: LoopNews = { invariant: new Set(), count: 0 };
  const builder = FunctionBuilder.reopen(definition);
  let current = definition.body;
  for (let walk = 1; ; walk++) {
    const [body, before]: [Statement[], number] = [[], news.count];
    new Simplifier(builder, context, known, news).body(current, body);
    if (walk === MOST_WALKS || news.count === before) return builder.finish(body);
    current = body;
  }
}

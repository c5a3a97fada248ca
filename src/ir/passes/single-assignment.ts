/**
 * Renames the locals of a flat function so that each holds one value, and drops copies and unreachable code.
 *
 * Where different values meet, a *carrier* takes the place of SSA's phi function. It is assigned at the end of each
 * way in, and read exactly once, into an ordinary local, where the ways join:
 *
 *     if c { carrier = a } else { carrier = b }
 *     merged = carrier
 *
 * So the result is still plain IR that means what it says. A pass may assign locals freely, and run this again.
 */
import { type Local, local, zero } from "../build/expressions.ts";
import { endsInJump } from "../build/function.ts";
import { block, loop, setLocal } from "../build/statements.ts";
import { assignedIn, forEachRead, isAtom } from "../flat.ts";
import type { FunctionDefinition } from "../module.ts";
import type { Body, Expression, Label, Statement, ValueType } from "../nodes.ts";
import { mapChildren, mapOperands, rewriteStatements } from "../rewrite.ts";
import { forEachBody } from "../walk.ts";

/** One way into a join: what the old locals that changed hold there, and room for assignments to carriers. */
interface Edge {
  readonly changes: ReadonlyMap<number, Binding>;
  readonly room: Statement[];
}

/** The value of an old local at a join. It gets a carrier only if something reads it. */
interface Merge {
  readonly kind: "merge";
  readonly index: number;
  /** Its value on the edges that do not change it. */
  readonly before: Binding;
  /** Those of a loop are not all known until its body is done. */
  readonly edges: readonly Edge[];
  readonly isLoop: boolean;
  readonly room: Statement[];
  value?: Expression;
}

type Binding = Expression | Merge;

/** A block or a loop that is being renamed. `start` is the length that the trail had on entry. */
interface Target {
  readonly start: number;
  readonly break: Edge[];
  readonly continue: Edge[];
}

/** The label of the blocks that keep room for statements, and are spliced away at the end. */
const ROOM: Label = -1;

interface Survey {
  /** The locals that need tracking: all but those assigned once and read only later in the same body. */
  readonly isVariable: Uint8Array;
  readonly reads: Uint32Array;
}

function survey({ locals, parameterCount, body }: FunctionDefinition): Survey {
  const [isVariable, reads] = [new Uint8Array(locals.length), new Uint32Array(locals.length)];
  const isAssigned = new Uint8Array(locals.length).fill(1, 0, parameterCount);
  const isInScope = isAssigned.slice();
  const read = (index: number): void => {
    isVariable[index] |= 1 - isInScope[index];
    reads[index]++;
  };
  const visit = (statements: Body): void => {
    for (const statement of statements) {
      forEachRead(statement, read);
      if (statement.kind !== "setLocal") forEachBody(statement, visit);
      else {
        isVariable[statement.index] |= isAssigned[statement.index];
        isAssigned[statement.index] = isInScope[statement.index] = 1;
      }
    }
    for (const statement of statements) if (statement.kind === "setLocal") isInScope[statement.index] = 0;
  };
  visit(body);
  return { isVariable, reads };
}

/** Whether `value` can stand for a local of `type`. An `i32` local cannot stand for a `ref`, which must be seen. */
export function canReplace(type: ValueType, value: Expression): boolean {
  return isAtom(value) && !(type === "ref" && value.kind === "local" && value.type !== "ref");
}

class Renamer {
  readonly #locals: ValueType[];
  readonly #isVariable: Uint8Array;
  readonly #reads: Uint32Array;
  readonly #bindings: Binding[];
  /** The earlier bindings of variables, so that leaving a branch can put them back. */
  readonly #trail: { readonly index: number; readonly earlier: Binding; readonly earlierPlace: number }[] = [];
  /** Where each variable last stands in the trail, and where the innermost statement's part of it starts. */
  readonly #places: Int32Array;
  #innermost = 0;
  readonly #targets = new Map<Label, Target>();
  readonly #carriers: { readonly merge: Merge; readonly carrier: Local }[] = [];
  readonly #rename = (node: Expression): Expression =>
    node.kind === "local" ? this.#read(node.index) : mapOperands(node, this.#rename);

  constructor(private readonly definition: FunctionDefinition) {
    const { locals, parameterCount } = definition;
    const zeros = { i32: zero("i32"), i64: zero("i64"), f32: zero("f32"), f64: zero("f64"), ref: zero("ref") };
    this.#locals = locals.slice(0, parameterCount);
    ({ isVariable: this.#isVariable, reads: this.#reads } = survey(definition));
    this.#places = new Int32Array(locals.length).fill(-1);
    this.#bindings = locals.map((type, index) => (index < parameterCount ? local(index, type) : zeros[type]));
  }

  run(): FunctionDefinition {
    const renamed: Statement[] = [];
    this.#body(this.definition.body, renamed);
    // Assigning one carrier may ask for more, which join the end of the list.
    for (const { merge, carrier } of this.#carriers) {
      for (const edge of merge.edges) edge.room.push(setLocal(carrier, this.#valueOf(this.#input(merge, edge))));
    }
    const body = rewriteStatements(renamed, (node) =>
      node.kind === "block" && node.label === ROOM ? node.body : node,
    );
    return { ...this.definition, locals: this.#locals, body };
  }

  #fresh(type: ValueType): Local {
    return local(this.#locals.push(type) - 1, type);
  }

  #bind(index: number, binding: Binding): void {
    const earlierPlace = this.#places[index];
    if (this.#isVariable[index] && earlierPlace < this.#innermost)
      this.#places[index] = this.#trail.push({ index, earlier: this.#bindings[index], earlierPlace }) - 1;
    this.#bindings[index] = binding;
  }

  #undoTo(start: number): void {
    for (const { index, earlier, earlierPlace } of this.#trail.splice(start).reverse()) {
      this.#bindings[index] = earlier;
      this.#places[index] = earlierPlace;
    }
  }

  /** Renames a statement that holds others, and joins the ways out of it. Says whether there is one. */
  #compound(output: Statement[], rename: (start: number) => readonly Edge[]): boolean {
    const [outer, start] = [this.#innermost, this.#trail.length];
    this.#innermost = start;
    const edges = rename(start);
    this.#undoTo(start);
    this.#innermost = outer;
    this.#join(edges, output);
    return edges.length > 0;
  }

  #input({ index, before }: Merge, edge: Edge): Binding {
    return edge.changes.get(index) ?? before;
  }

  #read(index: number): Expression {
    const binding = this.#bindings[index];
    if (binding.kind === "merge" && !binding.isLoop) this.#retire(binding);
    return this.#valueOf(binding);
  }

  /**
   * Stops tracking a carrier that is past its one read, since it would weigh on every join around it. Each way in must
   * give its own value, so that none comes from an earlier round of an outer loop.
   */
  #retire(merge: Merge): void {
    if (this.#reads[merge.index] === 1 && merge.edges.every((edge) => this.#input(merge, edge).kind !== "merge"))
      this.#isVariable[merge.index] = 0;
  }

  #valueOf(binding: Binding): Expression {
    if (binding.kind !== "merge") return binding;
    binding.value ??= this.#materialize(binding);
    return binding.value;
  }

  #materialize(merge: Merge): Expression {
    const first = this.#input(merge, merge.edges[0]);
    if (!merge.isLoop && merge.edges.every((edge) => this.#input(merge, edge) === first)) return this.#valueOf(first);
    const type = this.definition.locals[merge.index];
    const [carrier, merged] = [this.#fresh(type), this.#fresh(type)];
    merge.room.push(setLocal(merged, carrier));
    this.#carriers.push({ merge, carrier });
    return merged;
  }

  #room(output: Statement[]): Statement[] {
    const room: Statement[] = [];
    output.push(block(ROOM, room));
    return room;
  }

  #edge(start: number, output: Statement[]): Edge {
    const changes = new Map<number, Binding>();
    for (let place = start; place < this.#trail.length; place++) {
      const { index } = this.#trail[place];
      if (this.#isVariable[index]) changes.set(index, this.#bindings[index]);
    }
    return { changes, room: this.#room(output) };
  }

  /** Goes on from the state before a statement to the state after it. */
  #join(edges: readonly Edge[], output: Statement[]): void {
    if (edges.length === 1) for (const [index, binding] of edges[0].changes) this.#bind(index, binding);
    else if (edges.length > 1) {
      const room = this.#room(output);
      for (const index of new Set(edges.flatMap(({ changes }) => [...changes.keys()]))) {
        this.#bind(index, { kind: "merge", index, before: this.#bindings[index], edges, isLoop: false, room });
      }
    }
  }

  /** Says whether control reaches the end. */
  #body(body: Body, output: Statement[]): boolean {
    return body.every((statement) => this.#statement(statement, output));
  }

  #statement(node: Statement, output: Statement[]): boolean {
    switch (node.kind) {
      case "setLocal":
        this.#assign(node.index, this.#rename(node.value), output);
        return true;
      case "if":
      case "switch":
      case "try":
        return this.#compound(output, (start) => this.#branch(node, start, output));
      case "block":
      case "loop":
        return this.#compound(output, (start) => this.#labelled(node, start, output));
      case "break":
      case "continue": {
        const target = this.#targets.get(node.label);
        target?.[node.kind].push(this.#edge(target.start, output));
        output.push(node);
        return false;
      }
      default:
        output.push(mapChildren(node, this.#rename));
        return !endsInJump(output);
    }
  }

  #assign(index: number, value: Expression, output: Statement[]): void {
    const type = this.definition.locals[index];
    if (canReplace(type, value)) this.#bind(index, value);
    else {
      const target = this.#fresh(type);
      output.push(setLocal(target, value));
      this.#bind(index, target);
    }
  }

  #branch(node: Statement, start: number, output: Statement[]): Edge[] {
    const edges: Edge[] = [];
    const renameArm = (body: Body): Body => {
      const arm: Statement[] = [];
      if (this.#body(body, arm)) edges.push(this.#edge(start, arm));
      this.#undoTo(start);
      return arm;
    };
    output.push(mapChildren(node, this.#rename, renameArm));
    return edges;
  }

  #labelled(
    { kind, label, body }: Extract<Statement, { kind: "block" | "loop" }>,
    start: number,
    output: Statement[],
  ): Edge[] {
    const target: Target = { start, break: [], continue: [] };
    const inner: Statement[] = [];
    this.#targets.set(label, target);
    const merges = kind === "loop" ? this.#enterLoop(body, target.continue, output, inner) : [];
    if (this.#body(body, inner)) target[kind === "loop" ? "continue" : "break"].push(this.#edge(target.start, inner));
    for (const merge of merges) if (merge.value !== undefined) this.#retire(merge);
    output.push(kind === "loop" ? loop(label, inner) : block(label, inner));
    return target.break;
  }

  #enterLoop(body: Body, edges: Edge[], output: Statement[], inner: Statement[]): Merge[] {
    edges.push({ changes: new Map(), room: this.#room(output) });
    const room = this.#room(inner);
    const merges = [...assignedIn(body)]
      .filter((index) => this.#isVariable[index])
      .map((index): Merge => ({ kind: "merge", index, before: this.#bindings[index], edges, isLoop: true, room }));
    for (const merge of merges) this.#bind(merge.index, merge);
    return merges;
  }
}

export function toSingleAssignment(definition: FunctionDefinition): FunctionDefinition {
  return new Renamer(definition).run();
}

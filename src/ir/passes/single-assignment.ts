/**
 * Brings a flat function to single-assignment form, and drops copies and unreachable code. Where the values of a
 * variable meet, they become a result of a block or a parameter of a loop, which is what SSA's phi function is here:
 *
 *     if c { x = 1 }          %2 = block L { if c { break L (1) } else { break L (%1) } }
 *
 * It takes any mixture of the two forms. So a pass may copy code, or assign locals freely, and then run this.
 */
import { findVariables, type Variables } from "../analysis/variables.ts";
import { local, zero } from "../build/expressions.ts";
import { endsInJump } from "../build/function.ts";
import { at, block, breakFrom, continueAt, setLocal } from "../build/statements.ts";
import { assignedIn, canReplace } from "../flat.ts";
import type { FunctionDefinition } from "../module.ts";
import type { Block, Body, Expression, Jump, Label, Local, Loop, Statement, StatementOf, ValueType } from "../nodes.ts";
import { mapChildren, mapOperands } from "../rewrite.ts";

/** One way into a join: the moment at which it leaves, and the values that it passes. */
interface Edge {
  readonly moment: number;
  readonly values: Expression[];
}

/** The end of a block, or the top of a loop. The ways back to a loop are not all known until its body is done. */
interface Join {
  readonly edges: Edge[];
  readonly locals: Local[];
  readonly isLoop: boolean;
}

/** The value of a variable at a join. It gets a local only if something reads it. */
interface Phi {
  readonly kind: "phi";
  readonly index: number;
  readonly join: Join;
  value?: Expression;
}

type Binding = Expression | Phi;

/** What each local stands for, now and at any earlier moment. So an edge need not copy the variables. */
class Bindings {
  moment = 0;
  readonly #current: (Binding | undefined)[];
  readonly #histories = new Map<number, { readonly moment: number; readonly binding: Binding }[]>();

  constructor(
    private readonly types: readonly ValueType[],
    private readonly isVariable: Uint8Array,
  ) {
    this.#current = new Array(types.length);
  }

  get(index: number): Binding {
    this.#current[index] ??= zero(this.types[index]);
    return this.#current[index];
  }

  set(index: number, binding: Binding): void {
    if (this.isVariable[index]) {
      const history = this.#histories.get(index) ?? [{ moment: 0, binding: this.get(index) }];
      history.push({ moment: ++this.moment, binding });
      this.#histories.set(index, history);
    }
    this.#current[index] = binding;
  }

  at(index: number, moment: number): Binding {
    const history = this.#histories.get(index);
    if (history === undefined) return this.get(index);
    let [low, high] = [0, history.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (history[middle].moment <= moment) low = middle;
      else high = middle;
    }
    return history[low].binding;
  }
}

class Renamer {
  readonly #locals: ValueType[];
  readonly #bindings: Bindings;
  /** The variables that the statements which are still open have assigned. */
  readonly #assigned: number[] = [];
  readonly #targets = new Map<Label, Readonly<Record<Jump["kind"], Join>>>();
  readonly #phis: Phi[] = [];
  #labelCount: number;
  /** As `Variables` counts it. */
  #time = 0;

  readonly #rename = (node: Expression): Expression =>
    node.kind === "local" ? this.#valueOf(this.#bindings.get(node.index)) : mapOperands(node, this.#rename);

  constructor(
    private readonly definition: FunctionDefinition,
    private readonly keepsPositions: boolean,
    private readonly variables: Variables = findVariables(definition),
  ) {
    this.#locals = definition.locals.slice(0, definition.parameterCount);
    this.#bindings = new Bindings(definition.locals, this.variables.isVariable);
    this.#labelCount = definition.labelCount;
    for (const [index, type] of this.#locals.entries()) this.#bindings.set(index, local(index, type));
  }

  run(): FunctionDefinition {
    const body: Statement[] = [];
    this.#body(this.definition.body, body);
    // The inputs of one phi may ask for more, which join the end of the list.
    for (const { index, join } of this.#phis)
      for (const { moment, values } of join.edges) values.push(this.#valueOf(this.#bindings.at(index, moment)));
    return { ...this.definition, locals: this.#locals, labelCount: this.#labelCount, body };
  }

  #fresh(type: ValueType): Local {
    return local(this.#locals.push(type) - 1, type);
  }

  #bind(index: number, binding: Binding): void {
    this.#bindings.set(index, binding);
    if (this.variables.isVariable[index]) this.#assigned.push(index);
  }

  #valueOf(binding: Binding): Expression {
    if (binding.kind !== "phi") return binding;
    binding.value ??= this.#materialize(binding);
    return binding.value;
  }

  #materialize(phi: Phi): Expression {
    const { index, join } = phi;
    const first = this.#bindings.at(index, join.edges[0].moment);
    if (!join.isLoop && join.edges.every(({ moment }) => this.#bindings.at(index, moment) === first))
      return this.#valueOf(first);
    const value = this.#fresh(this.definition.locals[index]);
    join.locals.push(value);
    this.#phis.push(phi);
    return value;
  }

  /** A join that has fresh locals for those that the statement already had. */
  #newJoin(old: readonly Local[], isLoop = false): Join {
    return { edges: [], locals: old.map(({ type }) => this.#fresh(type)), isLoop };
  }

  #edge(join: Join, old: readonly Expression[] = []): Expression[] {
    const values = old.map(this.#rename);
    join.edges.push({ moment: this.#bindings.moment, values });
    return values;
  }

  /** Ends a statement with bodies. Says whether any variable may have more than one value after it. */
  #meet(join: Join, start: number): boolean {
    const time = ++this.#time;
    let meets = false;
    if (start === this.#assigned.length) return meets;
    for (const index of new Set(this.#assigned.splice(start))) {
      if (this.variables.lastUse[index] < time) continue;
      const { edges } = join;
      meets = edges.length > 1;
      // With no way out, the variable is bound all the same: a jump from inside has taken its value further.
      const only = this.#bindings.at(index, edges[0]?.moment ?? 0);
      this.#bind(index, meets ? { kind: "phi", index, join } : only);
    }
    return meets;
  }

  /** Says whether control reaches the end. */
  #body(body: Body, output: Statement[]): boolean {
    return body.every((statement) => this.#statement(statement, output));
  }

  #statement(node: Statement, output: Statement[]): boolean {
    switch (node.kind) {
      case "setLocal":
        this.#assign(node, output);
        return true;
      case "if":
      case "switch":
      case "try":
        return this.#branch(node, output);
      case "block":
      case "loop":
        return this.#labelled(node, output);
      case "break":
      case "continue": {
        const join = this.#targets.get(node.label)?.[node.kind];
        output.push({ ...node, values: join ? this.#edge(join, node.values) : [] });
        return false;
      }
      default:
        output.push(mapChildren(node, this.#rename));
        return !endsInJump(output);
    }
  }

  #assign({ index, value: old, position }: StatementOf<"setLocal">, output: Statement[]): void {
    const [type, value] = [this.definition.locals[index], this.#rename(old)];
    if (canReplace(type, value) && !(position && this.keepsPositions)) this.#bind(index, value);
    else {
      const target = this.#fresh(type);
      output.push(at(position, setLocal(target, value)));
      this.#bind(index, target);
    }
  }

  #branch(node: Statement, output: Statement[]): boolean {
    const [start, moment] = [this.#assigned.length, this.#bindings.moment];
    const join = this.#newJoin([]);
    const open: Statement[][] = [];
    const renameArm = (body: Body): Body => {
      const [arm, armStart]: [Statement[], number] = [[], this.#assigned.length];
      if (this.#body(body, arm)) {
        this.#edge(join);
        open.push(arm);
      }
      for (const index of this.#assigned.slice(armStart)) this.#bindings.set(index, this.#bindings.at(index, moment));
      return arm;
    };
    const renamed = mapChildren(node, this.#rename, renameArm);
    if (this.#meet(join, start)) {
      const label = this.#labelCount++;
      for (const [place, arm] of open.entries()) arm.push(breakFrom(label, join.edges[place].values));
      output.push(block(label, [renamed], join.locals));
    } else output.push(renamed);
    return open.length > 0;
  }

  #labelled(node: Block | Loop, output: Statement[]): boolean {
    const { label } = node;
    const start = this.#assigned.length;
    const [top, end] = [this.#newJoin(node.kind === "loop" ? node.parameters : [], true), this.#newJoin(node.results)];
    const initial = node.kind === "loop" ? this.#enterLoop(node, top) : [];
    const body: Statement[] = [];
    this.#targets.set(label, { break: end, continue: top });
    if (this.#body(node.body, body))
      body.push(node.kind === "loop" ? continueAt(label, this.#edge(top)) : breakFrom(label, this.#edge(end)));
    this.#meet(end, start);
    for (const [place, { index }] of node.results.entries()) this.#bind(index, end.locals[place]);
    const results = end.locals;
    output.push(
      node.kind === "loop" ? { ...node, parameters: top.locals, initial, results, body } : { ...node, results, body },
    );
    return end.edges.length > 0;
  }

  /** Gives the values that enter the loop. */
  #enterLoop(node: Loop, top: Join): Expression[] {
    const initial = this.#edge(top, node.initial);
    for (const index of assignedIn(node.body))
      if (this.variables.isVariable[index]) this.#bind(index, { kind: "phi", index, join: top });
    for (const [place, { index }] of node.parameters.entries()) this.#bind(index, top.locals[place]);
    return initial;
  }
}

export function toSingleAssignment(definition: FunctionDefinition): FunctionDefinition {
  return new Renamer(definition, false).run();
}

/** The same, but a copy that has a position stays, so that a debugger can stop at `n = 1`. */
export function toSingleAssignmentByStatement(definition: FunctionDefinition): FunctionDefinition {
  return new Renamer(definition, true).run();
}

/** `toSingleAssignment`, but a function that is in that form already keeps its copies, for simplification to drop. */
export function restoreSingleAssignment(definition: FunctionDefinition): FunctionDefinition {
  const variables = findVariables(definition);
  return variables.isVariable.includes(1) ? new Renamer(definition, false, variables).run() : definition;
}

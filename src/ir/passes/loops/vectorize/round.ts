/**
 * Writes one batch of a counted loop as vector code. The scalar statements stay, and now describe the batch's first
 * round; they give the addresses, and those that nothing needs are removed later.
 *
 * A round may hold loops and branches, if all the rounds of a batch go through them alike. Each lane then does just
 * what its own round did, in the same order, so even sums of floats come out the same.
 */

import { type Sweep, sweepOf } from "../../../analysis/loops/dependences.ts";
import { combine, Induction, resized, widthFor } from "../../../analysis/loops/induction.ts";
import { asCounted } from "../../../analysis/loops/trip-count.ts";
import { equal, i32, typeOf } from "../../../build/expressions.ts";
import { block } from "../../../build/statements.ts";
import { accessOf, forEachLocal, targetOf } from "../../../flat.ts";
import { integerOf } from "../../../fold.ts";
import type {
  Access,
  Block,
  Body,
  Expression,
  ExpressionOf,
  Jump,
  Local,
  Loop,
  Statement,
  StatementOf,
} from "../../../nodes.ts";
import { behaviourOf, canSpeculate } from "../../../operators.ts";
import { mapBodies } from "../../../rewrite.ts";
import { contains } from "../../../walk.ts";
import type { Workplace } from "../rewriting.ts";
import { constantLanes, countOf, integerLaneOfSize, type Parts, VECTOR_SIZE, VectorEmitter } from "./emitter.ts";
import { Lanes, type Sources } from "./lanes.ts";
import { isContiguous, VectorMemory } from "./memory.ts";
import { laneOf } from "./widths.ts";

/** How much more often than the batch an inner loop's body is taken to run. */
const INNER_WEIGHT = 20;

type Room = ReturnType<Sources["roomOf"]>;

export class VectorRound implements Sources {
  readonly emitter: VectorEmitter;
  readonly lanes: Lanes;
  /** In the order of the text. */
  readonly sweeps: Sweep[] = [];
  /** What must hold for the sweeps of inner loops to be right. */
  readonly conditions: Expression[] = [];
  /** Whether some access goes lane by lane. */
  gathers = false;
  readonly #memory: VectorMemory;
  /** What is the same in all batches runs before them. */
  readonly setUp: Room = { output: [], weight: 0 };
  readonly #rooms = new Map<number, Room>();
  readonly #uniform = new Set<number>();
  readonly #vectors = new Map<number, Parts>();
  readonly #steps = new Map<Access, Expression>();
  /** For each target of a jump, whether each of its values is a vector now. */
  readonly #targets = new Map<number, readonly boolean[]>();
  #inner?: { readonly induction: Induction; readonly steps: Expression };

  constructor(
    private readonly induction: Induction,
    private readonly workplace: Workplace,
    rounds: number,
    descends: boolean,
  ) {
    this.emitter = new VectorEmitter(rounds, workplace.builder);
    this.#memory = new VectorMemory(this.emitter, descends);
    this.lanes = new Lanes(this.emitter, workplace.sums.definitions, this, integerLaneOfSize(VECTOR_SIZE / rounds));
  }

  isUniform(node: Expression): boolean {
    let isSame = true;
    forEachLocal(node, (index) => {
      isSame &&= this.#uniform.has(index) || !(this.#rooms.has(index) || this.induction.varying.has(index));
    });
    return isSame;
  }

  roomOf(atom: Expression): Room {
    return (atom.kind === "local" && this.#rooms.get(atom.index)) || this.setUp;
  }

  given(local: Local): Parts | undefined {
    const variable = this.induction.variables.get(local.index);
    const step = variable && integerOf(variable.step);
    if (step === undefined) return this.#vectors.get(local.index);
    const lane = laneOf(local.type);
    const first = this.emitter.splat(lane, local);
    const distances = this.emitter.partsFor(lane, (part) =>
      constantLanes(lane, (place) => step * BigInt(this.#memory.roundAt(part * countOf(lane) + place))),
    );
    return this.emitter.each("add", lane, first, distances);
  }

  load(node: ExpressionOf<"load">): Parts {
    const step = this.#steps.get(node);
    return step ? this.#memory.load(node, step) : this.emitter.refuse(laneOf(node.storage));
  }

  /** Leaves the emitter at the end of the body. `defined` are the locals that have their values at its start. */
  body(body: Body, defined: readonly Local[] = []): Statement[] {
    const output: Statement[] = [];
    const start = this.#newRoom(output);
    for (const { index } of defined) this.#rooms.set(index, start);
    for (const node of body) if (this.emitter.cost < Infinity) this.#statement(node, output);
    this.#newRoom(output);
    return output;
  }

  /** Records how an access moves, and gives its step. */
  sweep(access: Access, isWrite: boolean): Expression | undefined {
    const inner = this.#inner?.induction.recurrenceOf(access.address);
    const outer = sweepOf(access, isWrite, this.induction, this.workplace.sums, inner?.start);
    if (outer === undefined || (this.#inner && !(inner && this.induction.isInvariant(inner.step)))) return undefined;
    this.sweeps.push({ inner: inner && this.#inner && { step: inner.step, steps: this.#inner.steps }, ...outer });
    this.gathers ||= integerOf(outer.step) !== 0n && !isContiguous(access, outer.step);
    this.#steps.set(access, outer.step);
    return outer.step;
  }

  #newRoom(output: Statement[]): Room {
    const room: Room = { output: [], weight: this.#inner ? INNER_WEIGHT : 1 };
    output.push(block(this.workplace.builder.label(), room.output));
    Object.assign(this.emitter, room);
    return room;
  }

  #refuse(): void {
    this.emitter.cost = Infinity;
  }

  #statement(node: Statement, output: Statement[]): void {
    if (node.kind === "setLocal") this.#assignment(node, output);
    else if (node.kind === "store") this.#store(node, output);
    else if (node.kind === "block" || (node.kind === "loop" && !this.#inner)) this.#labelled(node, output);
    else if (node.kind === "break" || node.kind === "continue") this.#jump(node, output);
    else if (node.kind === "if" && this.isUniform(node.condition))
      output.push(mapBodies(node, (arm) => this.body(arm)));
    else this.#refuse();
  }

  #assignment(node: StatementOf<"setLocal">, output: Statement[]): void {
    const { index, value } = node;
    const isUniform = this.isUniform(value);
    if (
      value.kind === "load"
        ? !this.sweep(value, false)
        : !(isUniform ? behaviourOf(value).isRepeatable : canSpeculate(value))
    )
      this.#refuse();
    if (isUniform) this.#uniform.add(index);
    output.push(node);
    this.#rooms.set(index, this.#newRoom(output));
  }

  #store(node: StatementOf<"store">, output: Statement[]): void {
    const step = this.sweep(node, true);
    if (step === undefined || integerOf(step) === 0n) return void this.#refuse();
    this.lanes.scalarCost += this.#newRoom(output).weight;
    this.#memory.store(node, step, this.lanes.of(node.value, laneOf(node.storage)));
  }

  #passed(values: readonly Expression[], areVectors: readonly boolean[]): Expression[] {
    return values.flatMap((value, place) => (areVectors[place] ? this.lanes.of(value) : value));
  }

  #jump(node: Jump, output: Statement[]): void {
    const areVectors = this.#targets.get(targetOf(node));
    if (areVectors === undefined) this.#refuse();
    else output.push({ ...node, values: this.#passed(node.values, areVectors) });
  }

  /** The locals that take the place of a target's own. */
  #declare(target: Pick<Jump, "kind" | "label">, locals: readonly Local[], areVectors: readonly boolean[]): Local[] {
    this.#targets.set(targetOf(target), areVectors);
    return locals.flatMap((local, place) => {
      if (!areVectors[place]) return local;
      const parts = this.emitter.partsFor(laneOf(typeOf(local)), () => this.workplace.builder.local("v128"));
      this.#vectors.set(local.index, parts);
      return parts;
    });
  }

  #labelled(node: Block | Loop, output: Statement[]): void {
    const results = this.#declare(
      { kind: "break", label: node.label },
      node.results,
      node.results.map(() => true),
    );
    output.push(
      node.kind === "loop" ? { ...this.#loop(node), results } : { ...node, results, body: this.body(node.body) },
    );
    const after = this.#newRoom(output);
    for (const { index } of node.results) this.#rooms.set(index, after);
  }

  #loop(node: Loop): Loop {
    const induction = new Induction(node, this.workplace.sums.definitions);
    const [bound, ...others] = asCounted(induction)?.bounds ?? [];
    const { passes, rounds, isExact } = bound ?? {};
    if (
      !rounds ||
      !isExact ||
      others.length > 0 ||
      ![passes, isExact].every((part) => this.induction.isInvariant(part))
    ) {
      this.#refuse();
      return node;
    }
    const steps = resized("i32", rounds);
    this.conditions.push(passes, isExact, equal(resized(widthFor(rounds), steps, "unsigned"), rounds));
    // What follows the test is not reached in the last round.
    const touchesMemory = (statement: Statement): boolean => accessOf(statement) !== undefined;
    const isTestedFirst = !contains(node.body.slice(0, node.body.indexOf(bound.test) + 1), touchesMemory);
    this.#inner = { induction, steps: combine("subtract", steps, i32(Number(isTestedFirst))) };
    const areVectors = node.parameters.map(({ index }) => {
      const variable = induction.variables.get(index);
      if (variable && this.isUniform(variable.start) && this.isUniform(variable.step)) this.#uniform.add(index);
      return !variable || !this.isUniform(variable.step);
    });
    const parameters = this.#declare({ kind: "continue", label: node.label }, node.parameters, areVectors);
    const loop = {
      ...node,
      parameters,
      initial: this.#passed(node.initial, areVectors),
      body: this.body(node.body, node.parameters),
    };
    this.#inner = undefined;
    return loop;
  }
}

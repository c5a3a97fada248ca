/**
 * Runs a counted loop several rounds at a time, in 128-bit vectors. Every element gets exactly the result that it got
 * before. The loop itself stays, for the last few rounds and for arrays that overlap.
 */

import { independence } from "../../../analysis/loops/dependences.ts";
import { combine, Induction, widthFor } from "../../../analysis/loops/induction.ts";
import { asCounted, type CountedLoop } from "../../../analysis/loops/trip-count.ts";
import { sizeOf } from "../../../analysis/size.ts";
import type { Sums } from "../../../analysis/sums.ts";
import { isSameAtom } from "../../../analysis/values.ts";
import { constant, sizeOfStorage } from "../../../build/expressions.ts";
import { setLocal } from "../../../build/statements.ts";
import { accessOf, callOf } from "../../../flat.ts";
import { integerOf } from "../../../fold.ts";
import type { FunctionDefinition } from "../../../module.ts";
import type { Access, Body, Local, Loop, Statement, StatementOf } from "../../../nodes.ts";
import { mapBodies, replaceEach } from "../../../rewrite.ts";
import { contains, walkStatements } from "../../../walk.ts";
import { withFreshLabels } from "../../relabel.ts";
import { inBatches } from "../batches.ts";
import { type Workplace, workplaceOf } from "../rewriting.ts";
import { accumulate } from "./accumulators.ts";
import { VECTOR_SIZE } from "./emitter.ts";
import { predicate } from "./predicate.ts";
import { type Reduction, reductionOf } from "./reductions.ts";
import { VectorRound } from "./round.ts";

/** The loop stays beside its vector form, so a longer one costs too much room. */
const LARGEST_VECTORIZED = 400;
/** The vector form must cost less than this share of the scalar one. */
const GREATEST_SHARE = 0.8;
/** So that an `i32` fills its vector, whatever the elements are. */
const FEWEST_ROUNDS = 4;
/** An inner loop waits for its own last round, and more lanes give it other work meanwhile. */
const FEWEST_OUTER_ROUNDS = 8;

interface Attempt {
  readonly code: Statement;
  readonly gathers: boolean;
}

type Write = StatementOf<"store" | "setGlobal">;

/** The parameter that a write only keeps memory up to date with. Such a write can wait until the batches are done. */
function mirroredBy(node: Statement, { induction, latch }: CountedLoop): Local | undefined {
  if (node.kind !== "setGlobal" && (node.kind !== "store" || !induction.isInvariant(node.address))) return undefined;
  return induction.loop.parameters.find((_, place) => isSameAtom(latch.values[place], node.value));
}

function accessesIn(body: Body): Access[] {
  const accesses: Access[] = [];
  walkStatements(body, (node) => accesses.push(...[accessOf(node) ?? []].flat()));
  return accesses;
}

/** Whether a loop keeps reading one element of the array that it writes, which may be among those that it writes. */
function readsOwnArray(body: Body, induction: Induction, sums: Sums): boolean {
  const pointersOf = ({ address }: Access): string[] =>
    sums.of(address).terms.flatMap(({ atom, key }) => (atom.type === "ref" || atom.kind === "address" ? key : []));
  const written = new Set(body.flatMap((node) => (node.kind === "store" ? pointersOf(node) : [])));
  return accessesIn(body).some(
    (access) => induction.isInvariant(access.address) && pointersOf(access).some((key) => written.has(key)),
  );
}

function attempt(counted: CountedLoop, workplace: Workplace, fewestRounds: number): Attempt | undefined {
  const { induction, latch } = counted;
  const { builder, sums } = workplace;
  const delayed: Write[] = [];
  const body = predicate(counted.round, workplace).filter((node) => {
    const value = mirroredBy(node, counted);
    return !(value && (node.kind === "store" || node.kind === "setGlobal") && delayed.push({ ...node, value }));
  });
  const reductions: Reduction[] = [];
  for (const [place, parameter] of induction.loop.parameters.entries()) {
    if (induction.variables.has(parameter.index)) continue;
    const reduction = reductionOf(parameter, latch.values[place], body, workplace);
    if (reduction === undefined) return undefined;
    reductions.push(reduction);
  }

  const moving = accessesIn(body).filter(({ address }) => !induction.isInvariant(address));
  if (moving.length + reductions.length === 0) return undefined;
  const rounds = Math.max(fewestRounds, ...moving.map(({ storage }) => VECTOR_SIZE / sizeOfStorage(storage)));
  const descends =
    moving.length > 0 &&
    moving.every(({ address }) => Number(integerOf(induction.recurrenceOf(address)?.step ?? address)) < 0);
  const round = new VectorRound(induction, workplace, rounds, descends);
  const { emitter, lanes } = round;
  const code = round.body(body, induction.loop.parameters);
  const accumulators = reductions.map((reduction) => accumulate(reduction, lanes, emitter, sums.definitions));
  for (const write of delayed) if (write.kind === "store") round.sweep(write, true);
  const total = builder.local("i32");
  const conditions =
    emitter.cost < GREATEST_SHARE * rounds * lanes.scalarCost && independence(round.sweeps, rounds, total);
  if (!conditions) return undefined;

  for (const { parameter, step } of induction.variables.values())
    code.push(
      setLocal(parameter, combine("add", parameter, combine("multiply", step, constant(widthFor(parameter), rounds)))),
    );
  const batches = inBatches(
    counted,
    builder,
    { rounds, total, mayFallBack: readsOwnArray(body, induction, sums) },
    () => ({
      body: withFreshLabels(code, builder),
      conditions: [...round.conditions, ...conditions],
      before: [...round.setUp.output, ...accumulators.map(({ before }) => before)],
      after: [...accumulators.flatMap(({ after }) => after), ...delayed],
    }),
  );
  return batches && { code: batches, gathers: round.gathers };
}

function vectorized(loop: Loop, workplace: Workplace, isOuter: boolean): Attempt | undefined {
  if (sizeOf(loop.body) > LARGEST_VECTORIZED) return undefined;
  const counted = asCounted(new Induction(loop, workplace.sums.definitions));
  if (counted === undefined || contains(counted.round, (node) => callOf(node) !== undefined)) return undefined;
  const wide = isOuter ? attempt(counted, workplace, FEWEST_OUTER_ROUNDS) : undefined;
  return wide && !wide.gathers ? wide : attempt(counted, workplace, FEWEST_ROUNDS);
}

export function vectorizeLoops(definition: FunctionDefinition): FunctionDefinition {
  const workplace = workplaceOf(definition);
  /** For the loops inside the one that is being visited: how deep they nest, and whether any was done well. */
  let inside = { depth: 0, isDone: false };

  function visitLoop(loop: Loop): Statement {
    const outer = inside;
    inside = { depth: 0, isDone: false };
    const visited = mapBodies(loop, visit);
    const { depth, isDone } = inside;
    const result = depth < 2 && !isDone && !loop.isRemainder ? vectorized(loop, workplace, depth === 1) : undefined;
    inside = { depth: Math.max(outer.depth, depth + 1), isDone: outer.isDone || result?.gathers === false };
    return result?.code ?? visited;
  }

  function visit(body: Body): Body {
    return replaceEach(body, (node) => (node.kind === "loop" ? visitLoop(node) : mapBodies(node, visit)));
  }

  const body = visit(definition.body);
  return body === definition.body ? definition : workplace.builder.finish(body);
}

/**
 * Gives value semantics without its copies. An array has a `shared` mark, set when it gets a second owner and never
 * cleared; a write to a marked array first replaces it with a copy, one level deep. This analysis keeps marks rare:
 * a value is lent where it is only read, and moved where its old owner is done with it.
 */
import type { Expression, Routine, Statement, Variable } from "../check/tree.ts";
import { type Access, Accesses, type Assumptions } from "./accesses.ts";
import { Aliases } from "./aliases.ts";
import { type BorrowCandidate, findBorrowCandidates, findFalseBorrows } from "./borrows.ts";
import type { CallGraph } from "./call-graph.ts";
import {
  allSlots,
  combine,
  type Effect,
  NO_EFFECT,
  OWN_CELL,
  ownsParameter,
  type Slots,
  type Summary,
} from "./effects.ts";
import { decideMoves, type Transfer } from "./moves.ts";
import { findThunkParameters, type Thunks } from "./references.ts";
import { type ArrayRepresentation, arraysIn, isList, type Representations } from "./representations.ts";
import type { Usage } from "./usage.ts";
import { forEachExpression, forEachStatement } from "./walk.ts";

function sameSummary(a: Summary, b: Summary | undefined): boolean {
  const same = (x: Effect, y = NO_EFFECT): boolean =>
    x.used === y.used && x.written === y.written && x.invalidated === y.invalidated && x.replaced === y.replaced;
  return [...a].every(([variable, effect]) => same(effect, b?.get(variable)));
}

function markShared(representation: ArrayRepresentation): void {
  if (representation.isShared) return;
  representation.isShared = true;
  arraysIn(representation.element).forEach(markShared);
}

export class Ownership {
  /** For each place whose value goes to a new owner. Any other is only lent. */
  readonly transfers = new Map<Expression, Transfer>();
  /** For each loop, the arrays that it writes and never shares, which it makes its own once, before it starts. */
  readonly unsharedBefore = new Map<Statement, ReadonlyMap<Variable, Slots>>();
  readonly thunks: Thunks;
  readonly #summaries = new Map<Routine, Summary>();
  readonly #borrowers = new Set<Variable>();
  readonly #accesses = new Map<Routine, Accesses>();
  readonly #moved = new Map<Variable, Slots>();
  readonly #assumptions: Assumptions;

  constructor(
    private readonly representations: Representations,
    private readonly graph: CallGraph,
    private readonly usage: Usage,
  ) {
    this.#assumptions = {
      representations,
      aliases: new Aliases(graph),
      summaries: this.#summaries,
      borrowers: this.#borrowers,
    };
    this.#summarizeAll();
    this.thunks = findThunkParameters(graph, this.#assumptions);
    for (const [routine, accesses] of this.#accesses) {
      this.#decideMoves(routine, accesses);
      for (const access of accesses.list)
        this.#moved.set(access.variable, (this.#moved.get(access.variable) ?? 0) | this.#movedBy(access));
      this.#findUnshared(routine, accesses);
      this.#noteCopies(routine);
    }
  }

  /**
   * Whether the place of a reference parameter may be written during a call, by any name. Its caller then unshares the
   * arrays around it first, or the write would copy them and leave the reference in the old ones.
   */
  isWrittenDuringCall(parameter: Variable): boolean {
    const summary = this.#summaries.get(parameter.owner);
    const names = [parameter, ...this.#assumptions.aliases.partnersOf(parameter)];
    return names.some((name) => (summary?.get(name)?.written ?? 0) !== 0);
  }

  /** Whether another owner may have taken, and then changed, an array that the variable still leads to. */
  mayHaveMoved(variable: Variable): boolean {
    return this.#doubtfulSlots(variable) !== 0;
  }

  /** Whether a statement or a condition needs each array that may have moved, which so has not, and moves none itself. */
  isIntactDuring(routine: Routine, part: Statement | Expression, variable: Variable): boolean {
    let needed = 0;
    for (const access of this.#accesses.get(routine)?.within(part) ?? []) {
      if (access.variable !== variable) continue;
      if (this.#movedBy(access) !== 0) return false;
      if (access.defines === undefined) needed |= access.used;
    }
    return (this.#doubtfulSlots(variable) & ~needed) === 0;
  }

  /** A caller may have moved whatever it does not need the callee to find in a reference. */
  #doubtfulSlots(variable: Variable): Slots {
    if (variable.role === "reference") return allSlots(arraysIn(this.representations.of(variable.type)).length);
    return this.#moved.get(variable) ?? 0;
  }

  #movedBy({ consumed, isByCallee, slots, invalidated }: Access): Slots {
    if (consumed === undefined) return isByCallee ? invalidated & ~OWN_CELL : 0;
    const all = allSlots(arraysIn(this.representations.of(consumed.type)).length);
    return this.transfers.get(consumed)?.shared === all ? 0 : slots;
  }

  #isOuter(variable: Variable): boolean {
    return variable.role === "reference" || this.graph.globals.has(variable);
  }

  #isPlain(variable: Variable): boolean {
    return !this.#isOuter(variable) && !this.usage.addressed.has(variable);
  }

  /** Whether the routine, or a callee, may reach part of the variable by another name. */
  #hasAlias(routine: Routine, variable: Variable, summary = this.#summaries.get(routine)): boolean {
    const { aliases } = this.#assumptions;
    const others = variable.role === "reference" ? [...aliases.partnersOf(variable)] : routine.parameters;
    return (
      this.#isOuter(variable) && others.some((other) => summary?.has(other) && aliases.mayOverlap(variable, other))
    );
  }

  #isSoleName(routine: Routine, variable: Variable): boolean {
    return !this.thunks.parameters.has(variable) && !this.#hasAlias(routine, variable);
  }

  /** Starts from "does nothing" and adds effects until every routine agrees with those that it calls. */
  #summarizeAll(): void {
    const { routines } = this.graph;
    const isPlain = (variable: Variable): boolean => this.#isPlain(variable);
    const candidates = new Map(
      routines.map((routine) => [routine, findBorrowCandidates(routine, this.representations, isPlain)]),
    );
    for (const found of candidates.values()) for (const variable of found.keys()) this.#borrowers.add(variable);
    const callers = new Map(routines.map((routine) => [routine, new Set<Routine>()]));
    for (const caller of routines) {
      for (const { call } of this.graph.callsIn(caller)) callers.get(call.routine)?.add(caller);
    }
    const stale = new Set(routines);
    while (stale.size > 0) {
      for (const [routine, borrowers] of candidates) {
        if (!stale.delete(routine) || !this.#summarize(routine, borrowers)) continue;
        for (const caller of callers.get(routine) ?? []) stale.add(caller);
      }
    }
  }

  /** Says whether the routine's summary grew. */
  #summarize(routine: Routine, borrowers: Map<Variable, BorrowCandidate>): boolean {
    const before = this.#summaries.get(routine);
    for (;;) {
      const accesses = new Accesses(routine, this.#assumptions);
      const summary = new Map(before);
      for (const access of accesses.list) {
        const { variable } = access;
        if (variable.owner === routine && !routine.parameters.includes(variable)) continue;
        summary.set(variable, combine(summary.get(variable) ?? NO_EFFECT, access));
      }
      const refuted = findFalseBorrows(borrowers, accesses, (source) => this.#hasAlias(routine, source, summary));
      for (const variable of refuted) {
        borrowers.delete(variable);
        this.#borrowers.delete(variable);
      }
      if (refuted.size > 0) continue;
      this.#accesses.set(routine, accesses);
      this.#summaries.set(routine, summary);
      return !sameSummary(summary, before);
    }
  }

  #decideMoves(routine: Routine, accesses: Accesses): void {
    const isLent = (variable: Variable): boolean =>
      variable.role === "parameter" && !ownsParameter(this.#summaries.get(routine), variable);
    const transfers = decideMoves(routine.body, {
      representations: this.representations,
      accesses,
      isGuarded: this.graph.caughtAround(routine) !== 0,
      isWatched: this.graph.isWatched,
      canGive: (variable) => !isLent(variable) && this.#isSoleName(routine, variable),
      isOuter: (variable) => this.#isOuter(variable),
      isPlain: (variable) => this.#isPlain(variable),
    });
    for (const [place, transfer] of transfers) {
      this.transfers.set(place, transfer);
      for (const [index, representation] of arraysIn(this.representations.of(place.type)).entries()) {
        if (transfer.shared & (1 << index)) markShared(representation);
      }
    }
  }

  #findUnshared(routine: Routine, accesses: Accesses): void {
    forEachStatement(routine.body, (loop) => {
      if (loop.kind !== "loop") return;
      const effects = new Map<Variable, Effect>();
      for (const access of accesses.within(loop)) {
        const own = access.depth > 0 ? access : { ...access, written: 0 };
        effects.set(access.variable, combine(effects.get(access.variable) ?? NO_EFFECT, own));
      }
      const unshared = [...effects]
        .map(([variable, { written, replaced }]) => [variable, written & ~replaced & ~OWN_CELL] as const)
        .filter(([variable, slots]) => slots !== 0 && this.#isSoleName(routine, variable));
      this.unsharedBefore.set(loop, new Map(unshared));
    });
  }

  /** Joining, slicing and shifting copy elements, which shares the arrays in them. */
  #noteCopies({ body }: Routine): void {
    forEachExpression(body, (expression) => {
      const representation = this.representations.of(expression.type);
      if (isList(representation) && (expression.kind === "slice" || representation.grows || representation.hasOffset)) {
        arraysIn(representation.element).forEach(markShared);
      }
    });
  }
}

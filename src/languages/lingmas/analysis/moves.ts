/** Decides, by liveness, where a value may move to its new owner instead of being shared with it. */
import {
  type Body,
  type Expression,
  pathOf,
  type Statement,
  type StatementOf,
  type Variable,
  variableOf,
} from "../check/tree.ts";
import type { Access, Accesses } from "./accesses.ts";
import { allSlots, OWN_CELL, type Slots } from "./effects.ts";
import { extendedLast, isInsideTarget } from "./in-place-updates.ts";
import { arraysIn, isList, type Representations } from "./representations.ts";

/** What happens to each array in a value that goes to a new owner. The rest simply move. */
export interface Transfer {
  /** The old owner needs them still. */
  readonly shared: Slots;
  /** The old owner needs only their bounds, which must therefore stay as they are. */
  readonly pinned: Slots;
}

export interface MoveRules {
  readonly representations: Representations;
  readonly accesses: Accesses;
  /** Whether a caller goes on after an error in the routine. */
  readonly isGuarded: boolean;
  /** Whether a debugger may look at every variable, as a `catch` that read them all would. */
  readonly isWatched: boolean;
  /** Whether the routine owns the variable's arrays, and reaches them by no other name. */
  canGive(variable: Variable): boolean;
  /** Whether the variable outlives the routine. */
  isOuter(variable: Variable): boolean;
  /** Whether the variable is out of the reach of callees. */
  isPlain(variable: Variable): boolean;
}

/** Each variable has a bit for the elements of each slot, and then a bit for the bounds of each. */
type Live = bigint;

const EVERYTHING: Live = -1n;

interface Targets {
  readonly onBreak: Live;
  readonly onError: Live;
  /** False while only asking what a loop needs. */
  readonly decides: boolean;
}

class Liveness {
  readonly transfers = new Map<Expression, Transfer>();
  readonly #bits = new Map<Variable, { readonly base: bigint; readonly count: number }>();
  readonly #neededByLoop = new Map<Statement, Live>();
  readonly #onReturn: Live = 0n;

  constructor(private readonly rules: MoveRules) {
    let base = 0n;
    for (const { variable, consumed } of rules.accesses.list) {
      if (consumed === undefined || this.#bits.has(variable)) continue;
      const count = arraysIn(rules.representations.of(variable.type)).length;
      this.#bits.set(variable, { base, count });
      base += BigInt(2 * count);
      if (rules.isOuter(variable)) this.#onReturn |= this.#whole(variable, allSlots(count));
    }
  }

  run(body: Body): void {
    if (this.#bits.size === 0) return;
    this.#body(body, this.#onReturn, {
      onBreak: 0n,
      onError: this.rules.isWatched ? EVERYTHING : this.rules.isGuarded ? this.#onReturn : 0n,
      decides: true,
    });
  }

  #elements(variable: Variable, slots: Slots): Live {
    const bits = this.#bits.get(variable);
    return bits ? BigInt(slots & ~OWN_CELL) << bits.base : 0n;
  }

  #bounds(variable: Variable, slots: Slots): Live {
    return this.#elements(variable, slots) << BigInt(this.#bits.get(variable)?.count ?? 0);
  }

  #whole(variable: Variable, slots: Slots): Live {
    return this.#elements(variable, slots) | this.#bounds(variable, slots);
  }

  #body(body: Body, after: Live, targets: Targets): Live {
    return body.reduceRight((live, statement) => this.#statement(statement, live, targets), after);
  }

  #statement(statement: Statement, after: Live, targets: Targets): Live {
    switch (statement.kind) {
      case "if":
        return statement.branches.reduceRight(
          (otherwise, { condition, body }) =>
            this.#pass(condition, otherwise | this.#body(body, after, targets), targets),
          this.#body(statement.otherwise, after, targets),
        );
      case "loop":
        return this.#loop(statement, after, targets);
      case "switch": {
        let [next, entries] = [after, after];
        for (const { body } of statement.cases.toReversed()) {
          next = this.#body(body, next, { ...targets, onBreak: after });
          entries |= next;
        }
        return this.#pass(statement.value, entries, targets);
      }
      case "try": {
        const onError = statement.catches.reduce(
          (live, { body }) => live | this.#body(body, after, targets),
          targets.onError,
        );
        return onError | this.#body(statement.body, after, { ...targets, onError });
      }
      case "break":
        return targets.onBreak;
      case "return":
      case "throw":
      case "rethrow":
        return this.#pass(statement, this.#onReturn, targets);
      default: {
        const before = this.#pass(statement, after, targets);
        if (statement.kind === "assign" && targets.decides) this.#moveOutAndBack(statement, targets);
        return before;
      }
    }
  }

  /** What is live at the head of a loop is what one turn needs, and what is live after it. */
  #loop(loop: StatementOf<"loop">, after: Live, targets: Targets): Live {
    const turn = (next: Live, inner: Targets): Live =>
      this.#body(loop.body, next, inner) | this.#pass(loop.condition, next, inner);
    const needed = this.#neededByLoop.get(loop) ?? turn(0n, { onBreak: 0n, onError: 0n, decides: false });
    this.#neededByLoop.set(loop, needed);
    if (targets.decides) turn(needed | after, { ...targets, onBreak: after });
    return needed | after;
  }

  #pass(part: Statement | Expression, after: Live, { onError, decides }: Targets): Live {
    const replaced = part.kind === "assign" && part.target.kind === "variable" ? part.target.variable : undefined;
    const extended = part.kind === "assign" ? extendedLast(part) : undefined;
    let live = after;
    for (const access of this.rules.accesses.within(part).toReversed()) {
      const { variable, slots, used, defines } = access;
      const isReplacedAtOnce = access.consumed === extended && variable === replaced;
      if (decides) this.#decide(access, isReplacedAtOnce ? live : live | onError);
      if (defines === undefined) live |= this.#whole(variable, used);
      else
        live = (live & ~this.#whole(variable, slots)) | (defines === "elements" ? this.#bounds(variable, slots) : 0n);
    }
    return live;
  }

  #decide({ consumed, variable, firstSlot, depth }: Access, live: Live): void {
    if (consumed === undefined) return;
    const { representations, canGive } = this.rules;
    const held = arraysIn(representations.of(variable.type));
    let [shared, pinned] = [0, 0];
    for (const index of arraysIn(representations.of(consumed.type)).keys()) {
      const slot = depth > 0 ? firstSlot : firstSlot + index;
      const needsBounds = (live & this.#bounds(variable, 1 << slot)) !== 0n;
      // The bounds of an array of arrays include those of its rows, which a pin would not cover.
      const needsElements =
        (live & this.#elements(variable, 1 << slot)) !== 0n || (needsBounds && isList(held[slot].element));
      if (needsElements || !canGive(variable)) shared |= 1 << index;
      else if (needsBounds && depth === 0) pinned |= 1 << index;
    }
    this.transfers.set(consumed, { shared, pinned });
  }

  /** In `t.kids[i] = insert(t.kids[i], k)` the array lives on, but the element that is taken does not. */
  #moveOutAndBack(assignment: StatementOf<"assign">, { onError }: Targets): void {
    const { accesses, representations, canGive, isPlain } = this.rules;
    const [write, ...earlier] = accesses.within(assignment).toReversed();
    if (write === undefined || write.depth === 0 || write.variable !== variableOf(assignment.target)) return;
    const { variable, slots } = write;
    const taken = earlier.find((access) => access.variable === variable && (access.used & slots) !== 0)?.consumed;
    if (taken === undefined || !canGive(variable) || !isInsideTarget(taken, assignment, isPlain)) return;
    if ((onError & this.#whole(variable, slots)) !== 0n && taken !== extendedLast(assignment)) return;
    const representation = representations.of(assignment.target.type);
    if (isList(representation) && isList(representation.element)) return;
    const keepsBounds =
      isList(representation) && pathOf(taken).selectors.length === pathOf(assignment.target).selectors.length;
    this.transfers.set(taken, { shared: 0, pinned: keepsBounds ? 1 : 0 });
  }
}

/** The transfer of every place that the routine consumes. */
export function decideMoves(body: Body, rules: MoveRules): ReadonlyMap<Expression, Transfer> {
  const liveness = new Liveness(rules);
  liveness.run(body);
  return liveness.transfers;
}

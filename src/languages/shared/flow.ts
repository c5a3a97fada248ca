/**
 * Follows the paths through one body while a checker walks it in source order. It answers whether a point can be
 * reached, which gives "returns on every path" and "unreachable code", and whether a variable has a value there.
 */

/** What holds at one point. The sets have a bit for each variable, and paths join by union. */
export interface FlowState {
  readonly reachable: boolean;
  readonly possiblyAssigned: bigint;
  readonly possiblyUnassigned: bigint;
}

const NOWHERE: FlowState = { reachable: false, possiblyAssigned: 0n, possiblyUnassigned: 0n };

function join(a: FlowState, b: FlowState): FlowState {
  return {
    reachable: a.reachable || b.reachable,
    possiblyAssigned: a.possiblyAssigned | b.possiblyAssigned,
    possiblyUnassigned: a.possiblyUnassigned | b.possiblyUnassigned,
  };
}

/** A place where paths meet, such as the end of a loop or a `switch`. Its fields belong to `Flow`. */
export class JumpTarget {
  arrived: FlowState = NOWHERE;
}

/** A read that has no value unless a later turn of an enclosing loop gives it one. */
interface EarlyRead {
  readonly bit: bigint;
  readonly report: () => void;
}

export class Flow<Variable = never> {
  #state: FlowState = { ...NOWHERE, reachable: true };
  #deadCodeSeen = false;
  readonly #bits = new Map<Variable, bigint>();
  /** For each enclosing loop, the innermost last. */
  readonly #earlyReads: EarlyRead[][] = [];

  /** At the end of a body, whether it can end without returning. */
  get reachable(): boolean {
    return this.#state.reachable;
  }

  /** Call before each statement: true for the first of a stretch that cannot run, so that it is reported once. */
  startsDeadCode(): boolean {
    const first = !this.reachable && !this.#deadCodeSeen;
    this.#deadCodeSeen = !this.reachable;
    return first;
  }

  /** Control does not go on from here, as after `return`. */
  stop(): void {
    this.#state = NOWHERE;
  }

  /** Control may go to `target` from here, or go on. */
  mayJump(target: JumpTarget): void {
    target.arrived = join(target.arrived, this.#state);
  }

  jump(target: JumpTarget): void {
    this.mayJump(target);
    this.stop();
  }

  /** The jumps made to `target` so far arrive here. */
  land(target: JumpTarget): void {
    this.#state = join(this.#state, target.arrived);
  }

  /** A label that unseen paths may reach, as with `goto`: nothing is known after it. */
  landFromAnywhere(): void {
    const all = (1n << BigInt(this.#bits.size)) - 1n;
    this.#state = { reachable: true, possiblyAssigned: all, possiblyUnassigned: all };
  }

  /** Exactly one of the arms runs. Gives what each of them gave. */
  either<First, Second>(first: () => First, second: () => Second): [First, Second] {
    const [start, end] = [this.#state, new JumpTarget()];
    const firstResult = first();
    this.jump(end);
    this.#state = start;
    const secondResult = second();
    this.land(end);
    return [firstResult, secondResult];
  }

  /**
   * Code that repeats until it jumps to `exit`. `while (c) s` is
   * `flow.loop((exit) => { check(c); if (!alwaysTrue(c)) flow.mayJump(exit); check(s); })`.
   */
  loop<Result>(turn: (exit: JumpTarget) => Result): Result {
    const [before, exit] = [this.#state, new JumpTarget()];
    this.#earlyReads.push([]);
    const result = turn(exit);
    const reads = this.#earlyReads.pop() ?? [];
    // A variable declared inside the loop starts afresh on each turn.
    const carried = this.#state.possiblyAssigned & (before.possiblyAssigned | before.possiblyUnassigned);
    for (const read of reads) if ((read.bit & carried) === 0n) this.#deferOrReport(read);
    this.#state = exit.arrived.reachable ? join(exit.arrived, { ...NOWHERE, possiblyAssigned: carried }) : NOWHERE;
    return result;
  }

  /** Starts following a variable that has no value. Any other counts as assigned. */
  declare(variable: Variable): void {
    const bit = this.#bits.get(variable) ?? 1n << BigInt(this.#bits.size);
    this.#bits.set(variable, bit);
    this.#change(0n, bit);
  }

  assign(variable: Variable): void {
    const bit = this.#bits.get(variable);
    if (bit !== undefined) this.#change(bit, 0n);
  }

  /** Something that we cannot see, such as a callee given the variable's address, may assign it. */
  mayAssign(variable: Variable): void {
    const bit = this.#bits.get(variable);
    if (bit !== undefined) this.#change(bit, this.#state.possiblyUnassigned & bit);
  }

  /** Whether every path to here assigns the variable. */
  isAssigned(variable: Variable): boolean {
    return (this.#state.possiblyUnassigned & (this.#bits.get(variable) ?? 0n)) === 0n;
  }

  /** Whether the variable has no value here, on any of the paths that have been walked so far. */
  isNeverAssigned(variable: Variable): boolean {
    return !this.isAssigned(variable) && (this.#state.possiblyAssigned & (this.#bits.get(variable) ?? 0n)) === 0n;
  }

  /** Calls `report` if no path to here assigns the variable. Inside a loop, the call waits for the loop's end. */
  ifNeverAssigned(variable: Variable, report: () => void): void {
    const bit = this.#bits.get(variable);
    if (bit !== undefined && this.isNeverAssigned(variable)) this.#deferOrReport({ bit, report });
  }

  #deferOrReport(read: EarlyRead): void {
    const waiting = this.#earlyReads.at(-1);
    if (waiting) waiting.push(read);
    else read.report();
  }

  /** Forgets what was known of the variables in either set, and puts them in these sets. */
  #change(assigned: bigint, unassigned: bigint): void {
    if (!this.reachable) return;
    const kept = ~(assigned | unassigned);
    this.#state = {
      reachable: true,
      possiblyAssigned: (this.#state.possiblyAssigned & kept) | assigned,
      possiblyUnassigned: (this.#state.possiblyUnassigned & kept) | unassigned,
    };
  }
}

/** Which routines run, what they call, which errors may be caught around them, and which globals they see. */
import {
  type Body,
  type Catch,
  ERROR_KINDS,
  type ErrorKind,
  type ExpressionOf,
  type Routine,
  type Variable,
} from "../check/tree.ts";
import { bodiesOf, expressionsOf, forEachPart } from "./walk.ts";

/** A set of error kinds, with a bit for each. */
export type ErrorSet = number;

export function errorBit(kind: ErrorKind): ErrorSet {
  return 1 << ERROR_KINDS.indexOf(kind);
}

export const ALL_ERRORS: ErrorSet = (1 << ERROR_KINDS.length) - 1;

export function caughtBy(catches: readonly Catch[]): ErrorSet {
  return catches.reduce((set, { error }) => set | (error === "Error" ? ALL_ERRORS : errorBit(error)), 0);
}

export interface CallSite {
  readonly call: ExpressionOf<"call">;
  /** What the `try` statements around it, in its own routine, catch. */
  readonly caught: ErrorSet;
}

export class CallGraph {
  /** The routines that can run, callees before their callers where recursion allows. */
  readonly routines: Routine[] = [];
  /** The top-level variables that subprograms use. The others are no more than locals of the main routine. */
  readonly globals = new Set<Variable>();
  /** The globals that a subprogram may use before their declaration has run. */
  readonly earlyGlobals = new Set<Variable>();
  readonly #calls = new Map<Routine, CallSite[]>();
  readonly #caught = new Map<Routine, ErrorSet>();
  readonly #declared = new Set<Variable>();

  /** The host goes on after an error in an exported routine, as if it caught them all. */
  constructor(
    main: Routine,
    exported: readonly Routine[],
    /** Whether a debugger may read any variable at any step, as if every routine used all the top-level ones. */
    readonly isWatched: boolean,
  ) {
    const mainCalls: CallSite[] = [];
    this.#calls.set(main, mainCalls);
    for (const statement of main.body) {
      this.#scan([statement], main, mainCalls, 0);
      if (statement.kind !== "declare") continue;
      if (isWatched && statement.variable.isTopLevel) this.#noteGlobal(statement.variable);
      this.#declared.add(statement.variable);
    }
    for (const routine of exported) {
      this.#visit(routine);
      this.#caught.set(routine, ALL_ERRORS);
    }
    this.routines.push(main);
    this.#spreadCaught();
  }

  callsIn(routine: Routine): readonly CallSite[] {
    return this.#calls.get(routine) ?? [];
  }

  /** What the callers of a routine, and theirs, may catch. */
  caughtAround(routine: Routine): ErrorSet {
    return this.#caught.get(routine) ?? 0;
  }

  /** Repeats `spread` over every call, callers first, until it changes nothing. */
  spreadDown(spread: (site: CallSite, caller: Routine) => boolean): void {
    for (let changed = true; changed; ) {
      changed = false;
      for (const caller of this.routines.toReversed()) {
        for (const site of this.callsIn(caller)) changed = spread(site, caller) || changed;
      }
    }
  }

  #visit(routine: Routine): void {
    if (this.#calls.has(routine)) return;
    const calls: CallSite[] = [];
    this.#calls.set(routine, calls);
    this.#scan(routine.body, routine, calls, 0);
    this.routines.push(routine);
  }

  #scan(body: Body, routine: Routine, calls: CallSite[], caught: ErrorSet): void {
    for (const statement of body) {
      for (const expression of expressionsOf(statement)) {
        forEachPart(expression, (part) => {
          if (part.kind === "variable" && part.variable.owner !== routine) this.#noteGlobal(part.variable);
          if (part.kind !== "call") return;
          calls.push({ call: part, caught });
          this.#visit(part.routine);
        });
      }
      for (const inner of bodiesOf(statement)) {
        const isGuarded = statement.kind === "try" && inner === statement.body;
        this.#scan(inner, routine, calls, isGuarded ? caught | caughtBy(statement.catches) : caught);
      }
    }
  }

  /** Routines are scanned when the main one first reaches them, so what is not declared by then is used early. */
  #noteGlobal(variable: Variable): void {
    this.globals.add(variable);
    if (!this.#declared.has(variable)) this.earlyGlobals.add(variable);
  }

  #spreadCaught(): void {
    this.spreadDown(({ call, caught }, caller) => {
      const before = this.caughtAround(call.routine);
      this.#caught.set(call.routine, before | caught | this.caughtAround(caller));
      return this.caughtAround(call.routine) !== before;
    });
  }
}

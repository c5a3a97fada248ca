/** Ita's objects, contracts and exceptions as the language's page describes them: no check is ever left out. */

/** A set is its members' bits. */
export type Value = number | bigint | Reference;
export type Reference = Instance | null;
export type Variables = Record<string, Value>;

export interface Instance {
  readonly type: Class;
  readonly attributes: Variables;
  isDead: boolean;
}

/** A piece of the program's text, with what it does. */
export interface Code<Result> {
  readonly text: string;
  run(frame: Frame): Result;
}

/** No other assertion has the same text, so the text tells its line. */
export type Assertion = Code<number>;

export interface Routine {
  readonly locals?: Variables;
  readonly pre?: Assertion;
  /** The inherited ones come first. They see `result` and `initial(count)` as variables. */
  readonly postconditions?: readonly Assertion[];
  readonly body: (frame: Frame) => number | undefined;
  /** Gives whether it ends in `retry`. */
  readonly rescue?: Code<boolean>;
}

export interface Class {
  readonly name: string;
  readonly parent?: Class;
  /** These four hold what is inherited too. */
  readonly attributes: Variables;
  readonly invariants: readonly Assertion[];
  readonly states: Readonly<Record<string, Code<number>>>;
  readonly methods: Record<string, Routine>;
  readonly init: Routine;
  readonly finish?: Routine;
}

const EXCEPTIONS = {
  PRE_INVARIANT: -1,
  POS_INVARIANT: -2,
  PRECONDITION: -3,
  POSCONDITION: -4,
  ROUTINE_FAILURE: -5,
  VOID_CALL: -6,
  TYPE_FAILURE: -7,
  STATE_FAILURE: -8,
};

/** A number is the code of a `check`. */
type Exception = keyof typeof EXCEPTIONS | number;

export class Raised {
  constructor(
    readonly exception: Exception,
    /** The violation that started the chain of failures. */
    readonly first: { readonly code: string; readonly assertion?: Assertion },
  ) {}
}

export class TooCostly {}

const MOST_ATTEMPTS = 2000;

export type Contracts = "all" | "pre" | "none";

export class Machine {
  output = "";
  isInRescue = false;
  isInAssertion = false;
  attempts = 0;
  readonly stacked: (readonly [Reference, bigint])[] = [];

  constructor(
    readonly contracts: Contracts,
    readonly globals: Variables,
  ) {}

  /** Returns only while a `rescue` block runs. */
  raise(exception: Exception, assertion?: Assertion): void {
    const code = typeof exception === "number" ? "CHECK" : exception;
    if (!this.isInRescue) throw new Raised(exception, { code, assertion });
  }

  isUsable(object: Reference): object is Instance {
    if (object !== null && !object.isDead) return true;
    this.raise("VOID_CALL");
    return false;
  }

  while<Result>(state: "isInRescue" | "isInAssertion", action: () => Result): Result {
    const before = this[state];
    this[state] = true;
    try {
      return action();
    } finally {
      this[state] = before;
    }
  }
}

/** When a call checks its object's invariant. */
type Moment = "entry" | "exit";
export const REMOTE: readonly Moment[] = ["entry", "exit"];
export const LOCAL: readonly Moment[] = [];

/** One call. */
export class Frame {
  readonly #completed = new Set<string>();

  constructor(
    readonly machine: Machine,
    readonly self: Reference = null,
    readonly locals: Variables = {},
  ) {}

  read<Result extends Value>(name: string): Result {
    return this.#holderOf(name)[name] as Result;
  }

  write(name: string, value: Value): void {
    this.#holderOf(name)[name] = value;
  }

  #holderOf(name: string): Variables {
    const holder = [this.locals, this.self?.attributes, this.machine.globals].find((place) => place && name in place);
    if (holder === undefined) throw new Error(`the model has no ${name}`);
    return holder;
  }

  /** A `retry` passes over an initialiser that has completed. */
  once(name: string, action: () => void): void {
    if (!this.#completed.has(name)) action();
    this.#completed.add(name);
  }

  assert(assertion: Assertion, exception: Exception): void {
    const { machine } = this;
    const isDropped = machine.contracts === "pre" && exception !== "PRECONDITION" && typeof exception !== "number";
    if (isDropped || machine.contracts === "none" || machine.isInAssertion) return;
    if (!machine.while("isInAssertion", () => assertion.run(this))) machine.raise(exception, assertion);
  }

  state(object: Instance, name: string): number {
    return object.type.states[name].run(new Frame(this.machine, object));
  }

  checkInvariant(object: Instance, moment: Moment): void {
    const exception = moment === "entry" ? "PRE_INVARIANT" : "POS_INVARIANT";
    for (const invariant of object.type.invariants) new Frame(this.machine, object).assert(invariant, exception);
  }

  call(routine: Routine, self: Reference, passed: Variables, moments: readonly Moment[]): number {
    const frame = new Frame(this.machine, self, { ...routine.locals, ...passed, exception: 0 });
    for (let due = moments; ; due = moments.filter((moment) => moment !== "entry")) {
      if (++this.machine.attempts > MOST_ATTEMPTS) throw new TooCostly();
      try {
        return frame.#attempt(routine, due);
      } catch (raised) {
        if (!(raised instanceof Raised)) throw raised;
        if (!frame.#retries(routine, raised)) throw new Raised("ROUTINE_FAILURE", raised.first);
      }
    }
  }

  #attempt({ pre, postconditions = [], body }: Routine, moments: readonly Moment[]): number {
    const { self, locals } = this;
    if (self && moments.includes("entry")) this.checkInvariant(self, "entry");
    if (pre) this.assert(pre, "PRECONDITION");
    if (self) locals["initial(count)"] ??= self.attributes.count;
    const result = body(this) ?? 0;
    locals.result = result;
    if (self && moments.includes("exit")) this.checkInvariant(self, "exit");
    for (const postcondition of postconditions) this.assert(postcondition, "POSCONDITION");
    return result;
  }

  #retries({ rescue }: Routine, { exception }: Raised): boolean {
    this.locals.exception = typeof exception === "number" ? exception : EXCEPTIONS[exception];
    return rescue !== undefined && this.machine.while("isInRescue", () => rescue.run(this));
  }

  /** A remote call of a method whose variants are given by their states. All are of one class, and share its `rescue`. */
  callVariant(variants: Readonly<Record<string, Routine>>, object: Instance): number {
    const { rescue } = Object.values(variants)[0];
    this.call({ body: () => 0, rescue }, object, {}, ["entry"]);
    const chosen = Object.keys(variants).find((name) => this.state(object, name));
    if (chosen !== undefined) return this.call(variants[chosen], object, {}, ["exit"]);
    this.machine.raise("STATE_FAILURE");
    return 0;
  }

  create(type: Class, n: number): Instance {
    const object = { type, attributes: { ...type.attributes }, isDead: false };
    this.call(type.init, object, { n }, ["exit"]);
    return object;
  }

  delete(object: Reference): void {
    if (object === null || !this.machine.isUsable(object)) return;
    if (object.type.finish) this.call(object.type.finish, object, {}, ["entry"]);
    else this.checkInvariant(object, "entry");
    object.isDead = true;
  }
}

export function descendsFrom(type: Class | undefined, ancestor: Class): boolean {
  return type !== undefined && (type === ancestor || descendsFrom(type.parent, ancestor));
}

/** A routine is analysed, and compiled, once for each way in which it is called. Each such copy is an instance. */
import { entry } from "../../shared/maps.ts";
import type { Constant, Routine } from "../check/entities.ts";
import type { Body, Call, Expression } from "../check/tree.ts";
import type { Primitive } from "../primitives/primitive.ts";
import { findLiveRanges, type LiveRanges } from "./live-ranges.ts";
import { Cell, type Family, familiesOf, type Reader, type Type, typeKey } from "./types.ts";

/** How a call goes on once its routine is known. */
export type Invocation = { readonly routine: Routine; readonly result: Type } & (
  | { readonly kind: "instance"; readonly instance: Instance }
  /** `produced` is the primitive's own result, before the routine's restriction. */
  | { readonly kind: "primitive"; readonly primitive: Primitive; readonly position?: number; readonly produced: Type }
  /** `Call`, with the routines that the reference may lead to. */
  | { readonly kind: "reference"; readonly choices: readonly Invocation[] }
  /** An argument never satisfies its restriction. */
  | { readonly kind: "refused" }
);

export interface Selection {
  /** The kinds of the first argument that lead here. A call that needs no selection has none. */
  readonly receiver?: Type;
  readonly invocation: Invocation;
}

export interface Dispatch {
  readonly selections: readonly Selection[];
  /** Present if the selection is left to it. */
  readonly dispatcher?: Instance;
  readonly result: Type;
}

export class Instance implements Reader {
  isStale = false;
  isRunning = false;
  /** One for each live range, and so the parameters first. */
  readonly variables: readonly Cell[];
  readonly result = new Cell();
  readonly dispatches = new Map<Call, Dispatch>();
  /** The objects that each expression makes. */
  readonly families = new Map<Expression, Family>();
  readonly constantsRead = new Set<Constant>();

  constructor(
    readonly id: number,
    readonly body: Body,
    readonly liveRanges: LiveRanges,
    /** The instance that first called it. */
    readonly creator?: Instance,
  ) {
    this.variables = Array.from({ length: liveRanges.count }, () => new Cell());
  }

  get parameters(): readonly Cell[] {
    return this.variables.slice(0, this.body.parameters.length);
  }

  callees(): Instance[] {
    const reached = (invocation: Invocation): Instance[] => {
      if (invocation.kind === "reference") return invocation.choices.flatMap(reached);
      return invocation.kind === "instance" ? [invocation.instance] : [];
    };
    return [...this.dispatches.values()].flatMap(({ selections, dispatcher }) =>
      dispatcher ? [dispatcher] : selections.flatMap(({ invocation }) => reached(invocation)),
    );
  }
}

export interface CallSite {
  readonly caller: Instance;
  readonly call: Call;
}

/** A routine that calls itself with ever new types, as `ToString` does on nested arrays, is copied this many times. */
const DEEPEST_RECURSION = 4;

// Copies are paid for in expressions. Past the budgets, a call shares the copy of any with arguments of the same kinds,
// and then of any at all. That is slower to run but never wrong, and it keeps compilation linear.
const COST_OF_A_COPY = 10;
const COPIES_FOR_FREE = 8;
const BUDGET_OF_A_ROUTINE = 30_000;
const BUDGET_OF_A_PROGRAM = 150_000;

interface Copies {
  readonly liveRanges: LiveRanges;
  readonly byKey: Map<string, Instance>;
  readonly bySite: Map<Call, Map<Instance, Instance>>;
  count: number;
}

export class Instances {
  readonly #copies = new Map<Body, Copies>();
  #count = 0;
  #spent = 0;

  constructor(private readonly onCreated: (instance: Instance) => void) {}

  /** For code that is not copied for its callers. */
  root(body: Body): Instance {
    return this.#create(body, undefined);
  }

  forCall(routine: Routine, body: Body, operands: readonly Type[], site: CallSite): Instance {
    const copies = this.#copiesOf(body);
    const known = copies.bySite.get(site.call)?.get(site.caller);
    if (known !== undefined) return known;
    const overspending = this.#overspending(body, copies);
    // What a constructor makes must not share a family with everything else that it makes: two lists of a program
    // usually hold different things. The same goes for a function that makes objects out of plain values.
    const isFactory =
      routine.syntax.isConstructor || (body.allocates && operands.every((type) => familiesOf(type).length === 0));
    if (isFactory && overspending < 1) {
      const instance = this.#enclosing(body, site.caller).at(0) ?? this.#create(body, site.caller);
      entry(copies.bySite, site.call, () => new Map()).set(site.caller, instance);
      return instance;
    }
    const exactKey = operands.map((type) => typeKey(type, ({ id }) => id)).join(" ");
    return entry(copies.byKey, exactKey, () => this.#forNewTypes(body, operands, site.caller, overspending));
  }

  #forNewTypes(body: Body, operands: readonly Type[], caller: Instance, overspending: number): Instance {
    if (overspending < 1) {
      const enclosing = this.#enclosing(body, caller);
      return enclosing.length >= DEEPEST_RECURSION ? enclosing[0] : this.#create(body, caller);
    }
    const { byKey } = this.#copiesOf(body);
    const key = overspending < 2 ? `kinds ${operands.map((type) => typeKey(type, () => 0)).join(" ")}` : "any";
    return entry(byKey, key, () => this.#create(body, caller));
  }

  /** The share of the tighter budget that is gone. */
  #overspending(body: Body, { count }: Copies): number {
    if (count < COPIES_FOR_FREE) return 0;
    return Math.max((count * (body.size + COST_OF_A_COPY)) / BUDGET_OF_A_ROUTINE, this.#spent / BUDGET_OF_A_PROGRAM);
  }

  /** The instances of `body` through which `caller` was reached, the nearest first. */
  #enclosing(body: Body, caller: Instance): Instance[] {
    const found: Instance[] = [];
    if (this.#copiesOf(body).count === 0) return found;
    for (let outer: Instance | undefined = caller; outer !== undefined; outer = outer.creator) {
      if (outer.body === body) found.push(outer);
    }
    return found;
  }

  #create(body: Body, creator: Instance | undefined): Instance {
    const copies = this.#copiesOf(body);
    if (++copies.count > COPIES_FOR_FREE) this.#spent += body.size + COST_OF_A_COPY;
    const instance = new Instance(this.#count++, body, copies.liveRanges, creator);
    this.onCreated(instance);
    return instance;
  }

  #copiesOf(body: Body): Copies {
    return entry(this.#copies, body, () => ({
      liveRanges: findLiveRanges(body),
      byKey: new Map(),
      bySite: new Map(),
      count: 0,
    }));
  }
}

/**
 * Whole-program type inference. Every instance that can run is walked with types in the place of values, and walked
 * again whenever a type that it has read grows, until none does.
 */
import { entry } from "../../shared/maps.ts";
import type { Constant, Routine } from "../check/entities.ts";
import type { Program } from "../check/program.ts";
import type { Body, Conversion } from "../check/tree.ts";
import { Dispatchers } from "./dispatchers.ts";
import { Evaluator } from "./evaluator.ts";
import { Facts } from "./facts.ts";
import { type Instance, Instances } from "./instances.ts";
import { type BuiltIn, type Kind, Kinds } from "./kinds.ts";
import { Cell, type Family, filterType, NOTHING, only, type Type } from "./types.ts";

/** Calls deeper than this wait for their turn, which spares the compiler's own stack. */
const DEEPEST_EAGER_CALL = 100;

/** A constant's initialiser, or a module's body. */
export interface Step {
  readonly instance: Instance;
  readonly constant?: Constant;
}

export class Inference {
  readonly kinds: Kinds;
  readonly facts = new Facts<Instance>();
  readonly instances = new Instances((instance) => this.facts.markStale(instance));
  readonly dispatchers = new Dispatchers(this.instances);
  /** What the program does, in order. */
  readonly steps: Step[] = [];
  /** The kinds of the host values that have been handed to JavaScript. */
  readonly sentToHost = new Cell();
  /** The kinds that JavaScript has been given as plain values or arrays, which do not show them. */
  readonly hiddenFromHost = new Cell();
  /** For each routine that JavaScript may call, the code that converts its arguments and its result. */
  readonly callbacks = new Map<Routine, Instance>();
  /** The ways into a library, by the names of its exports. */
  readonly entrances = new Map<string, Instance>();
  /** Boxes are rare, and all of one family. */
  readonly boxes = this.facts.newFamily();
  /** The constants that may be read before they are initialised. */
  readonly readEarly = new Set<Constant>();
  readonly #constants = new Map<Constant, Cell>();
  readonly #plainTypes = new Map<BuiltIn, Type>();
  #depth = 0;

  constructor(
    readonly program: Program,
    entrances: ReadonlyMap<string, Body> = new Map(),
  ) {
    this.kinds = new Kinds(program.system, program.hierarchy);
    for (const { body, constant } of program.initialisation) {
      const instance = this.instances.root(body);
      this.steps.push({ instance, constant });
      if (constant !== undefined) this.#constants.set(constant, instance.result);
    }
    for (const { instance } of this.steps) this.refresh(instance);
    for (const [name, body] of entrances) this.entrances.set(name, this.instances.root(body));
    do this.#refreshAll();
    while (this.#admitEarlyReads());
  }

  /** The type of a built-in value that is no object. */
  plain(name: BuiltIn): Type {
    return entry(this.#plainTypes, name, () => only(this.kinds.builtIn[name]));
  }

  cellOf(constant: Constant): Cell {
    return this.#constants.get(constant) ?? new Cell();
  }

  /** What is left of a type, and under which kinds, after a conversion. */
  converted(type: Type, conversion: Conversion): Type {
    if (conversion.kind === "restrict")
      return filterType(type, (kind) => this.kinds.satisfies(kind, conversion.restriction));
    return this.facts.join([...type].map(([kind, family]) => this.#convertedKind(kind, family, conversion)));
  }

  #convertedKind(kind: Kind, family: Family | undefined, conversion: Conversion): Type {
    const outcome = this.kinds.outcome(kind, conversion);
    switch (outcome.step) {
      case "retag":
        return only(outcome.kind, family);
      case "box":
        this.facts.addRecord(this.boxes, [only(kind, family)]);
        return only(outcome.kind, this.boxes);
      case "unbox":
        return this.facts.load(this.boxes, 0);
      case "refuse":
        return NOTHING;
    }
  }

  /** Notes that JavaScript may call the routine. */
  addCallback(routine: Routine): void {
    if (!this.callbacks.has(routine))
      this.callbacks.set(routine, this.instances.root(this.program.callbackFor(routine)));
  }

  /** Analyses an instance now if it needs it, so that its caller can go on with its result. */
  refresh(instance: Instance): void {
    if (instance.isRunning || this.#depth >= DEEPEST_EAGER_CALL) return;
    const outer = this.facts.reader;
    this.#depth++;
    instance.isRunning = true;
    this.facts.reader = instance;
    while (instance.isStale) {
      instance.isStale = false;
      new Evaluator(this, instance).run();
    }
    this.facts.reader = outer;
    instance.isRunning = false;
    this.#depth--;
  }

  #refreshAll(): void {
    for (let stale = this.facts.takeStale(); stale.length > 0; stale = this.facts.takeStale()) {
      for (const instance of stale) this.refresh(instance);
    }
  }

  /** A routine that an initialiser calls may read a later constant, which is still undefined. Says if that is news. */
  #admitEarlyReads(): boolean {
    const { undefined: undefinedKind } = this.kinds.builtIn;
    const initialised = new Set<Constant>();
    const seen = new Set<Instance>();
    for (const step of this.steps) {
      const pending = [step.instance];
      for (let instance = pending.pop(); instance !== undefined; instance = pending.pop()) {
        if (seen.has(instance)) continue;
        seen.add(instance);
        for (const constant of instance.constantsRead) if (!initialised.has(constant)) this.readEarly.add(constant);
        const callsHost = instance.body.module === this.program.host && instance.body.name === "Invoke";
        for (const callee of [...instance.callees(), ...(callsHost ? this.callbacks.values() : [])])
          pending.push(callee);
      }
      if (step.constant !== undefined) initialised.add(step.constant);
    }
    const news = [...this.readEarly]
      .map((constant) => this.cellOf(constant))
      .filter((cell) => !cell.type.has(undefinedKind));
    for (const cell of news) this.facts.write(cell, this.plain("undefined"));
    return news.length > 0;
  }
}

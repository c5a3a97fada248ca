/** What a call may do, worked out for the whole of a flat program. */
import { callOf } from "../flat.ts";
import type { Program } from "../module.ts";
import type { Body, Call, Statement } from "../nodes.ts";
import { RUNTIME_FUNCTIONS } from "../runtime/functions.ts";
import { forEachBody } from "../walk.ts";
import { CallGraph } from "./call-graph.ts";
import { ANY_MEMORY, isMemory, type Place, placeWrittenBy, RECORDS } from "./places.ts";

export interface Effects {
  readonly writes: Set<Place>;
  mayRaise: boolean;
  mayCollect: boolean;
  /** It may report a fault that has no site, so its caller must say where it was called from. */
  blamesCaller: boolean;
}

/** These write only memory of their own, or blocks that no program can see yet or any more. */
const KEEPS_TO_ITSELF =
  /^(__)?(output_|fault_|stack_|heap_allocate|heap_refill|malloc$|free$|bounds_|block_|leak_keep)/;
/** These change a record of a checked run whose tag the program may hold. */
const CHANGES_RECORDS = /^__(bounds_start|bounds_end|block_end|block_resize)$/;
/** These end a checked run, so what they write is never seen by the code around them. */
const FATAL_REPORT = /^__report_(access|library_access|range|index|unset|bad_free)$/;

const MOST_PLACES = 128;

function noEffects(): Effects {
  return { writes: new Set(), mayRaise: false, mayCollect: false, blamesCaller: false };
}

/** `ANY_MEMORY` stands in for all regions. So the sets stay small, however long the chains of calls that they go up. */
function addWrite({ writes }: Effects, place: Place): void {
  if (!isMemory(place)) writes.add(place);
  else if (writes.has(ANY_MEMORY) || writes.has(place)) return;
  else if (place !== ANY_MEMORY && writes.size < MOST_PLACES) writes.add(place);
  else {
    for (const other of writes) if (isMemory(other)) writes.delete(other);
    writes.add(ANY_MEMORY);
  }
}

/** Grows whenever the effects do. */
function weigh({ writes, mayRaise, mayCollect, blamesCaller }: Effects): number {
  const regions = writes.has(ANY_MEMORY) ? MOST_PLACES + 1 : 0;
  return writes.size + regions + Number(mayRaise) + Number(mayCollect) + Number(blamesCaller);
}

/** A call as far as effects go: what it reaches, and whether it stops exceptions and blame. */
interface Edge {
  readonly node: string;
  readonly passesRaise: boolean;
  readonly passesBlame: boolean;
}

export class EffectAnalysis {
  readonly graph: CallGraph;
  readonly #effects = new Map<string, Effects>();
  readonly #recursive = new Set<string>();

  constructor(private readonly program: Program) {
    this.graph = new CallGraph(program);
    for (const group of this.graph.bottomUp()) {
      if (group.length > 1 || this.graph.callees(group[0]).has(group[0]))
        for (const node of group) this.#recursive.add(node);
      const members = group.map((node) => this.#own(node));
      const weight = (): number => members.reduce((sum, { effects }) => sum + weigh(effects), 0);
      for (let before = -1; weight() > before; ) {
        before = group.length === 1 ? Infinity : weight();
        for (const { effects, edges } of members.toReversed()) for (const edge of edges) this.#absorb(effects, edge);
      }
    }
  }

  of(node: string): Readonly<Effects> {
    return this.#effects.get(node) ?? this.#own(node).effects;
  }

  isRecursive(name: string): boolean {
    return this.#recursive.has(name);
  }

  ofCall(call: Call): Readonly<Effects> {
    return this.of(this.graph.nodeOf(call));
  }

  /** Adds the places that a statement itself may write. */
  addWrites(statement: Statement, places: Set<Place>): void {
    const [call, place] = [callOf(statement), placeWrittenBy(statement)];
    if (place !== undefined) places.add(place);
    if (call) for (const written of this.#writesOf(this.graph.nodeOf(call))) places.add(written);
  }

  #writesOf(node: string): Iterable<Place> {
    return this.program.checked !== undefined && FATAL_REPORT.test(node) ? [] : this.of(node).writes;
  }

  #absorb(effects: Effects, { node, passesRaise, passesBlame }: Edge): void {
    const callee = this.of(node);
    for (const place of this.#writesOf(node)) addWrite(effects, place);
    effects.mayRaise ||= passesRaise && callee.mayRaise;
    effects.mayCollect ||= callee.mayCollect;
    effects.blamesCaller ||= passesBlame && callee.blamesCaller;
  }

  /** A node's effects without those of its callees. */
  #own(node: string): { effects: Effects; edges: Edge[] } {
    const effects = noEffects();
    const edges: Edge[] = [];
    this.#effects.set(node, effects);
    const [definition, runtime] = [this.program.functions.get(node), RUNTIME_FUNCTIONS.get(node)];
    if (definition) this.#scan(definition.body, false, effects, edges);
    else if (runtime) {
      if (runtime.writesMemory && !KEEPS_TO_ITSELF.test(node)) effects.writes.add(ANY_MEMORY);
      if (CHANGES_RECORDS.test(node)) effects.writes.add(RECORDS);
      effects.mayCollect = runtime.mayCollect;
      effects.blamesCaller = runtime.mayFail;
    } else {
      const isImport = this.program.imports.has(node);
      if (isImport) effects.writes.add(ANY_MEMORY);
      for (const callee of this.graph.callees(node))
        edges.push({ node: callee, passesRaise: !isImport, passesBlame: true });
    }
    return { effects, edges };
  }

  #scan(body: Body, isGuarded: boolean, effects: Effects, edges: Edge[]): void {
    for (const statement of body) {
      const [call, place] = [callOf(statement), placeWrittenBy(statement)];
      const isPrivate = statement.kind === "store" && statement.address.kind === "slotAddress";
      if (place !== undefined && !isPrivate) addWrite(effects, place);
      if (call) edges.push({ node: this.graph.nodeOf(call), passesRaise: !isGuarded, passesBlame: !call.site });
      if (statement.kind === "setLocal" && statement.value.kind === "allocate") effects.mayCollect = true;
      if (statement.kind === "raise" && !isGuarded) effects.mayRaise = true;
      if (statement.kind === "raise" || statement.kind === "fail") {
        effects.blamesCaller ||= statement.fault !== undefined && statement.fault.site === undefined;
      }
      forEachBody(statement, (inner) => {
        this.#scan(inner, statement.kind === "try" && inner === statement.body, effects, edges);
      });
    }
  }
}

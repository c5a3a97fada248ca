/** Looks for a failure. Each sequence that did something new is kept, to be changed and carried further. */
import type { Chance } from "../../host/chance.ts";
import { type Call, type Domain, LONGEST_SEQUENCE, type Operation } from "../../languages/subject.ts";
import type { Comparison } from "./coverage.ts";
import type { Harness } from "./harness.ts";
import { Inventor } from "./inventor.ts";
import type { Failure, Sequence } from "./sequence.ts";

interface Kept {
  readonly calls: readonly Call[];
  /** Those of its last call. */
  readonly comparisons: readonly Comparison[];
  readonly work: number;
}

/** A call that is refused is tried this many times in all, with its arguments steered. */
const ATTEMPTS = 4;
/** The lengths of a run of calls that share one mix of operations. */
const RUNS = [1, 1, 2, 2, 3, 3, 4, 6, 8, 12, 20, 40];
const LONG_RUN = 150;
/** Objects are made for the making of objects only so deep. */
const DEEPEST_MAKING = 3;
const TRIES_A_COMPARISON = 8;
const MOST_TRIES = 48;
/** In `Rig.work`: what those tries may take in all. */
const FRESH_WORK = 12_000;
const TOO_OFTEN = 3;
/** An operation that has wasted more of the work than this is passed over, most of the time. */
const MOST_WASTE = 0.1;

/** The classes of each object that a call with such a value needs. */
function needsOf(domain: Domain): (readonly number[])[] {
  if (domain.kind === "record") return domain.fields.flatMap(needsOf);
  if (domain.kind === "optional") return needsOf(domain.value);
  return domain.kind === "object" ? [domain.classes] : [];
}

export class Search {
  sequenceCount = 0;
  callCount = 0;
  /** No sequence is taken further than this. */
  longest = LONGEST_SEQUENCE;
  readonly inventor: Inventor;
  readonly #operations: readonly Operation[];
  readonly #usable: readonly number[];
  /** Enough calls to pass each of the program's constants, which may be a container's capacity. */
  readonly #longRuns: readonly number[];
  readonly #kept: Kept[] = [];
  /** Those whose last call is yet to be steered at its comparisons, each once for every try. */
  readonly #fresh: Kept[] = [];
  #lastId = 0;

  constructor(
    { subject, dropped }: Harness,
    private readonly sequence: Sequence,
    private readonly chance: Chance,
  ) {
    this.inventor = new Inventor(chance, subject.constants, sequence);
    this.#operations = subject.operations;
    this.#usable = [...subject.operations.keys()].filter((operation) => !dropped.has(operation));
    const capacities = subject.constants.integers
      .map(Number)
      .filter((size) => size > LONG_RUN && size < LONGEST_SEQUENCE);
    this.#longRuns = [LONG_RUN, LONG_RUN, ...capacities.map((size) => size + 2)];
  }

  /** Tries one more sequence: a change of `base`, if that is given. */
  tryOne(base?: readonly Call[]): Failure | undefined {
    const { chance, sequence } = this;
    sequence.restart();
    this.inventor.forget();
    const fresh = base === undefined && chance.happens(0.8) ? this.#fresh.pop() : undefined;
    if (fresh !== undefined) {
      for (const call of this.#steered(fresh, fresh.calls.length - 1)) this.#attempt(call, 1);
      return sequence.failure;
    }
    const kept = base === undefined ? this.#choose() : { calls: base, comparisons: [], work: 0 };
    for (const call of kept === undefined ? [] : this.#changed(kept))
      this.#attempt(call, chance.happens(0.5) ? ATTEMPTS : 1);
    for (let runs = 1 + chance.below(3); runs > 0; runs--) this.#carryOn();
    return sequence.failure;
  }

  get #isOver(): boolean {
    return this.sequence.isOver || this.sequence.calls.length >= this.longest;
  }

  /** The newer and the cheaper are chosen more often. */
  #choose(): Kept | undefined {
    const { chance } = this;
    const kept = this.#kept;
    if (kept.length === 0 || chance.happens(0.15)) return undefined;
    if (chance.happens(0.2)) return kept[kept.length - 1 - chance.below(Math.min(kept.length, 8))];
    const [first, second] = [chance.pick(kept), chance.pick(kept)];
    return first.work < second.work ? first : second;
  }

  #steered({ calls, comparisons }: Kept, at: number): readonly Call[] {
    const { operation, values } = calls[at];
    return calls.with(at, {
      ...calls[at],
      values: this.inventor.steer(this.#operations[operation].domains, values, comparisons),
    });
  }

  #changed(kept: Kept): readonly Call[] {
    const { chance } = this;
    const { calls } = kept;
    const [roll, anywhere] = [chance.fraction(), chance.below(calls.length)];
    // What a call compares may have been stored by an earlier one. With no comparisons, a value is only varied.
    if (roll < 0.35) return this.#steered(kept, roll < 0.15 ? calls.length - 1 : anywhere);
    if (roll < 0.5) return this.#steered({ ...kept, comparisons: [] }, anywhere);
    if (roll < 0.58) return calls.toSpliced(anywhere, 1 + chance.below(3));
    if (roll >= 0.68) return calls;
    const again = calls.slice(anywhere, anywhere + 1 + chance.below(3));
    const repeats = Array.from({ length: chance.pick(RUNS) }, () =>
      again.map((call) => ({ ...call, id: ++this.#lastId })),
    );
    return calls.toSpliced(anywhere + again.length, 0, ...repeats.flat());
  }

  /** With only a few of the operations, a run fills a container, or empties it, where all of them together would not. */
  #carryOn(): void {
    const { chance } = this;
    const others = this.#usable.filter((operation) => this.#operations[operation].role !== "creation");
    const all = others.length === 0 || chance.happens(0.1) ? this.#usable : others;
    const mix = chance.happens(0.4) ? all : Array.from({ length: 1 + chance.below(3) }, () => chance.pick(all));
    let refusals = 0;
    for (
      let left = chance.happens(0.03) ? chance.pick(this.#longRuns) : chance.pick(RUNS);
      left > 0 && refusals < 2 * mix.length;
      left--
    ) {
      refusals = this.#make(chance.pick(mix), 0) ? 0 : refusals + 1;
    }
  }

  /** Makes the objects that the operation needs, and then calls it. */
  #make(operation: number, depth: number): boolean {
    const { chance, inventor, sequence } = this;
    if (this.#isOver) return false;
    const { domains, role } = this.#operations[operation];
    for (const [index, classes] of domains.flatMap(needsOf).entries()) {
      const isReceiver = index === 0 && (role === "method" || role === "deletion");
      const isWanted = sequence.fitting(classes).length === 0 || (!isReceiver && chance.happens(0.3));
      if (isWanted && depth < DEEPEST_MAKING) this.#makeObject(classes, depth + 1);
    }
    inventor.isModest = sequence.tallies[operation].tooLong > TOO_OFTEN && chance.happens(0.99);
    return this.#attempt(
      { id: ++this.#lastId, operation, values: domains.map((domain) => inventor.draw(domain)) },
      ATTEMPTS,
    );
  }

  #makeObject(classes: readonly number[], depth: number): void {
    const makers = this.#usable.filter((operation) => classes.includes(this.#operations[operation].result ?? -1));
    const creations = makers.filter((operation) => this.#operations[operation].role === "creation");
    if (makers.length > 0) this.#make(this.chance.pick(creations.length > 0 ? creations : makers), depth);
  }

  /** Gives whether it was done. */
  #attempt(first: Call, attempts: number): boolean {
    const { chance, inventor, sequence } = this;
    const { domains, role } = this.#operations[first.operation];
    const isWasteful = role !== "creation" && sequence.tallies[first.operation].waste > MOST_WASTE * sequence.rig.work;
    if (isWasteful && chance.happens(0.95)) return false;
    const hasChoice = domains.length > 1 || domains.some(({ kind }) => kind !== "object");
    for (let call = first, left = hasChoice ? attempts : 1; left > 0 && !this.#isOver; left--) {
      const { kind } = sequence.attempt(call);
      if (kind === "done") {
        this.#noteDone(call);
        return true;
      }
      if (kind !== "refused") break;
      const comparisons = sequence.rig.coverage.comparisons();
      const values = chance.happens(0.25) ? domains.map((domain) => inventor.draw(domain)) : undefined;
      call = { ...call, values: values ?? inventor.steer(domains, call.values, comparisons) };
    }
    return false;
  }

  #noteDone({ values }: Call): void {
    const { chance, inventor, sequence } = this;
    const { coverage } = sequence.rig;
    this.callCount++;
    if (sequence.calls.length === 1) this.sequenceCount++;
    for (const value of values) if (typeof value !== "object") inventor.remember(Number(value));
    if (coverage.comparisonCount > 0 && chance.happens(0.3))
      inventor.remember(chance.pick(chance.pick(coverage.comparisons())));
    if (!coverage.credit()) return;
    const kept = { calls: [...sequence.calls], comparisons: coverage.comparisons(), work: sequence.work };
    this.#kept.push(kept);
    const canSteer = values.some((value) => typeof value !== "object" || Array.isArray(value));
    const tries = Math.min(TRIES_A_COMPARISON * kept.comparisons.length, MOST_TRIES, FRESH_WORK / kept.work);
    for (let left = canSteer ? tries : 0; left >= 1; left--) this.#fresh.push(kept);
  }
}

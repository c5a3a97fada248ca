/** Makes a failing sequence as short and as plain as it can, for as long as it fails in the same place. */
import type { Call, Domain, Operation, Value } from "../../languages/subject.ts";
import type { Search } from "./search.ts";
import type { Failure, Sequence } from "./sequence.ts";
import { CHARACTERS, nearest, spotsOf } from "./values.ts";

/** In `Rig.work`: for all of it, and for each search for another, shorter way to the failure. */
const MOST_WORK = 12_000_000;
const SEARCH_WORK = 400_000;
const MOST_CALLS_FOR_PAIRS = 30;
const PLAINEST_CHARACTER = 97n;

function weightOf(value: Value, domain: Domain): number {
  if (typeof value === "object") return value === null ? 0 : 1;
  if (domain === CHARACTERS) return Number(value !== PLAINEST_CHARACTER) + 1;
  const number = Number(value);
  return 1 + Math.log2(1 + Math.abs(number)) + Number(number < 0) / 2 + Number(!Number.isInteger(number));
}

function textOf({ operation, values }: Call): string {
  return JSON.stringify([operation, values], (_, value) => (typeof value === "bigint" ? `${value}` : value));
}

/** What may take the value's place, the plainest first. */
function plainerThan(domain: Domain, value: Value): Value[] {
  if (domain.kind === "optional") return value === null ? [] : plainerThan(domain.value, value);
  if (domain === CHARACTERS) return [PLAINEST_CHARACTER];
  if (domain.kind === "choice") return [...domain.values];
  if (Array.isArray(value) && domain.kind !== "record")
    return [[], value.slice(0, value.length >> 1), ...value.map((_, index) => value.toSpliced(index, 1))];
  if (typeof value === "object") return [];
  const whole = typeof value === "bigint" ? value : BigInt(Math.trunc(value));
  const steps = Array.from({ length: whole.toString(2).length }, (_, shift) => whole - whole / 2n ** BigInt(shift));
  return [0n, 1n, -1n, 2n, -whole, whole, ...steps].flatMap((wanted) => nearest(domain, wanted) ?? []);
}

export class Shrinker {
  readonly #lastWork: number;
  #bestWeight: number;

  constructor(
    private best: Failure,
    private readonly operations: readonly Operation[],
    private readonly sequence: Sequence,
    private readonly search: Search,
  ) {
    this.#lastWork = sequence.rig.work + MOST_WORK;
    this.#bestWeight = this.#weightOf(best.calls);
  }

  run(): Failure {
    for (let before: Failure | undefined; before !== this.best && this.#hasTime; ) {
      before = this.best;
      this.#dropOperations();
      this.#repeatValues();
      this.#dropCalls();
      this.#simplifyTogether();
      this.#simplifyValues();
      if (before === this.best) this.#dropPairs();
      if (before === this.best) this.#searchAgain();
    }
    return this.best;
  }

  get #hasTime(): boolean {
    return this.sequence.rig.work < this.#lastWork;
  }

  #spotsOf({ operation, values }: Call): ReturnType<typeof spotsOf> {
    return spotsOf(this.operations[operation].domains, values);
  }

  #weightOf(calls: readonly Call[]): number {
    return calls
      .flatMap((call) => this.#spotsOf(call))
      .reduce((sum, { value, domain }) => sum + weightOf(value, domain), 0);
  }

  #consider(failure: Failure | undefined): boolean {
    if (failure?.place !== this.best.place || failure.calls.length > this.best.calls.length) return false;
    const weight = this.#weightOf(failure.calls);
    if (failure.calls.length === this.best.calls.length && weight >= this.#bestWeight) return false;
    [this.best, this.#bestWeight] = [failure, weight];
    return true;
  }

  #try(calls: readonly Call[]): boolean {
    return this.#hasTime && this.#consider(this.sequence.play(calls));
  }

  #dropOperations(): void {
    for (const operation of new Set(this.best.calls.map((call) => call.operation)))
      this.#try(
        this.best.calls.filter((call, index, { length }) => call.operation !== operation || index === length - 1),
      );
  }

  /** Gives all the calls of an operation the values of its last. */
  #repeatValues(): void {
    for (const { operation, values } of new Map(this.best.calls.map((call) => [call.operation, call])).values())
      this.#try(this.best.calls.map((call) => (call.operation === operation ? { ...call, values } : call)));
  }

  /** A stretch that is like the one after it need not be tried: that one has been. */
  #dropCalls(): void {
    for (let size = this.best.calls.length >> 1; size > 0; size >>= 1) {
      let kept = "";
      for (let start = this.best.calls.length - 1 - size; start >= 0; start -= size) {
        const stretch = this.best.calls
          .slice(start, start + size)
          .map(textOf)
          .join();
        if (stretch !== kept) kept = this.#try(this.best.calls.toSpliced(start, size)) ? "" : stretch;
      }
    }
  }

  /** A push and its pop can only go together. */
  #dropPairs(): void {
    const { calls } = this.best;
    for (let second = 1; second < Math.min(calls.length - 1, MOST_CALLS_FOR_PAIRS); second++) {
      for (let first = 0; first < second; first++)
        if (this.#try(calls.toSpliced(second, 1).toSpliced(first, 1))) return;
    }
  }

  /** Changes a value wherever it stands, as a key that is put in and then taken out. */
  #simplifyTogether(): void {
    const spots = this.best.calls
      .flatMap((call) => this.#spotsOf(call))
      .filter(({ value }) => typeof value !== "object" || Array.isArray(value));
    for (const [text, { domain, value }] of new Map(spots.map((spot) => [`${spot.value}`, spot]))) {
      const isSame = (other: Value, { kind }: Domain): boolean => kind === domain.kind && `${other}` === text;
      const changed = (plainer: Value): Call[] =>
        this.best.calls.map((call) => {
          const { domains } = this.operations[call.operation];
          const values = call.values.map((other, index) =>
            isSame(other, domains[index]) ? this.#fit(domains[index], plainer) : other,
          );
          return { ...call, values };
        });
      if (domain.kind === "integer" || domain.kind === "text")
        plainerThan(domain, value).some((plainer) => this.#try(changed(plainer)));
    }
  }

  #fit(domain: Domain, value: Value): Value {
    return typeof value === "object" ? value : (nearest(domain, value) ?? value);
  }

  #simplifyValues(): void {
    for (let at = 0; at < this.best.calls.length; at++) {
      for (let index = 0; at < this.best.calls.length && this.#hasTime; index++) {
        const { calls } = this.best;
        const spot = this.#spotsOf(calls[at]).at(index);
        if (spot === undefined) break;
        const { domain, value, replace } = spot;
        const isPlainer = (other: Value): boolean =>
          typeof other === "object" || weightOf(other, domain) < weightOf(value, domain);
        const candidates = plainerThan(domain, value).filter(isPlainer);
        if (candidates.some((other) => this.#try(calls.with(at, { ...calls[at], values: replace(other) })))) index--;
      }
    }
  }

  /** Dropping a call may need another's value to change with it, as when two deposits become one. */
  #searchAgain(): void {
    const { search, sequence } = this;
    const { calls } = this.best;
    if (calls.length < 2) return;
    search.longest = calls.length - 1;
    for (let round = 0, end = sequence.rig.work + SEARCH_WORK; sequence.rig.work < end; round++) {
      const base = round % 3 === 2 ? undefined : calls.toSpliced(round % calls.length, 1);
      if (this.#consider(search.tryOne(base))) return;
    }
  }
}

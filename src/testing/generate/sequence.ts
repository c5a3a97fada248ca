/** The calls that have been made since the program's start, and the objects that they gave. */
import { type Call, type Domain, LONGEST_SEQUENCE, type Reference, type Value } from "../../languages/subject.ts";
import type { Harness } from "./harness.ts";
import { CHECKED_CODES, type Outcome, type Rig } from "./rig.ts";
import { partsOf } from "./values.ts";

export interface Held extends Reference {
  readonly class: number;
  /** That of its call, in the sequence. */
  readonly place: number;
}

export interface Failure {
  /** The last one fails. */
  readonly calls: readonly Call[];
  readonly code: string;
  readonly place: string;
}

/** What is known of an operation, over all sequences. */
export interface Tally {
  done: number;
  /** The calls that had all their objects. */
  tried: number;
  tooLong: number;
  /** The shortest program that has been seen to make a call of it that was too long. */
  endless?: string;
  /** Whether a call has left an array whose length it was not told. */
  hasOverrun?: boolean;
  /** In `Rig.work`: what has gone on its calls that were given up, or were very long. */
  waste: number;
  /** The most steps that a call of it has finished in. */
  mostSteps: number;
  /** Of a creation that is given the benefit of the doubt: the failure that was taken for a refusal. */
  excused?: Failure;
  isTrusted: boolean;
}

/** A call may take this many steps, and `STEP_GROWTH` times those of the longest one of its operation. */
const LEAST_STEPS = 20_000;
const STEP_GROWTH = 2;
const MEMORY_CODES = [...CHECKED_CODES, "BAD_ADDRESS", "NULL_POINTER"];
const HUGE_CAPACITY = 2 ** 24;
const LONGEST_EXAMPLE = 8;
const REFUSED: Outcome = { kind: "refused" };

function encode(domain: Domain, value: Value, objects: readonly Held[], words: (bigint | number)[]): void {
  if (domain.kind === "optional") {
    words.push(value === null ? 0n : 1n);
    if (value !== null) encode(domain.value, value, objects, words);
  } else if (domain.kind === "object")
    words.push(BigInt(objects.find(({ id }) => id === (value as Reference).id)?.place ?? 0));
  else if (typeof value !== "object") words.push(value);
  else {
    const parts = partsOf(domain, value);
    if (domain.kind !== "record") words.push(BigInt(parts.length));
    for (const [inner, part] of parts) encode(inner, part, objects, words);
  }
}

export class Sequence {
  calls: Call[] = [];
  objects: Held[] = [];
  failure?: Failure;
  readonly tallies: readonly Tally[];
  #isSpoilt = false;
  #workAtStart = 0;

  constructor(
    private readonly harness: Harness,
    readonly rig: Rig,
  ) {
    const blank = { done: 0, tried: 0, tooLong: 0, waste: 0, mostSteps: 0 };
    this.tallies = harness.subject.operations.map(({ isTrusting = false }) => ({ ...blank, isTrusted: isTrusting }));
  }

  get isOver(): boolean {
    return this.failure !== undefined || this.calls.length >= LONGEST_SEQUENCE;
  }

  /** What it has taken so far, and so what making its calls again would. */
  get work(): number {
    return this.rig.work - this.#workAtStart;
  }

  restart(): void {
    this.#workAtStart = this.rig.work;
    this.rig.reset();
    [this.calls, this.objects, this.failure, this.#isSpoilt] = [[], [], undefined, false];
  }

  /** Makes those of the calls that can be made, from the start. */
  play(calls: readonly Call[]): Failure | undefined {
    this.restart();
    for (const call of calls) if (!this.isOver) this.attempt(call);
    return this.failure;
  }

  fitting(classes: readonly number[]): Held[] {
    return this.objects.filter((held) => classes.includes(held.class));
  }

  /** The call joins the sequence only if it is done. An object that is no longer there gives way to one that is. */
  attempt(wanted: Call): Outcome {
    if (this.#isSpoilt) this.play(this.calls);
    const { domains, result } = this.harness.subject.operations[wanted.operation];
    const values = domains.map((domain, index) => this.#bind(domain, wanted.values[index]));
    if (this.isOver || values.includes(undefined)) return REFUSED;
    const [call, place] = [{ ...wanted, values: values as Value[] }, this.calls.length];
    const words = [BigInt(place)];
    for (const [index, domain] of domains.entries()) encode(domain, call.values[index], this.objects, words);
    const tally = this.tallies[call.operation];
    const mostSteps = Math.min(LEAST_STEPS + STEP_GROWTH * tally.mostSteps, this.harness.mostSteps);
    const outcome = this.#judge(call, this.rig.perform(call.operation, words, mostSteps), tally);
    if (outcome.kind !== "done") return outcome;
    this.calls.push(call);
    if (outcome.madeObject && result !== undefined) this.objects.push({ id: call.id, class: result, place });
    return outcome;
  }

  #judge(call: Call, outcome: Outcome, tally: Tally): Outcome {
    tally.tried++;
    this.#isSpoilt = outcome.kind === "abandoned" || outcome.kind === "failed";
    const { steps } = this.rig.coverage;
    if (this.#isSpoilt) tally.waste += this.work;
    else if (steps > LEAST_STEPS) tally.waste += steps;
    switch (outcome.kind) {
      case "done":
        tally.done++;
        tally.mostSteps = Math.max(tally.mostSteps, steps);
        return outcome;
      case "refused":
        return outcome;
      case "abandoned":
        if (outcome.lack === "steps") this.#noteEndless(call, tally);
        tally.hasOverrun ||= outcome.lack === "length";
        return outcome;
      case "failed": {
        const failure = { calls: [...this.calls, call], code: outcome.code, place: outcome.place };
        const isOfMemory = MEMORY_CODES.includes(outcome.code);
        if ((outcome.code === "VOID_CALL" && this.#hasDeleted) || (isOfMemory && this.#asksTooMuch(call)))
          return REFUSED;
        const isExcused = tally.isTrusted && !isOfMemory;
        if (isExcused) tally.excused ??= failure;
        else this.failure = failure;
        return isExcused ? REFUSED : outcome;
      }
    }
  }

  #noteEndless(call: Call, tally: Tally): void {
    tally.tooLong++;
    const program = this.calls.length < LONGEST_EXAMPLE ? this.harness.subject.spell([...this.calls, call]) : undefined;
    if (program !== undefined && program.length < (tally.endless?.length ?? Infinity)) tally.endless = program;
  }

  /** A capacity so large wraps round when it is turned into bytes, where a smaller one would run out of memory. */
  #asksTooMuch({ operation, values }: Call): boolean {
    const isHuge = (value: Value): boolean => typeof value === "bigint" && Math.abs(Number(value)) >= HUGE_CAPACITY;
    return this.harness.subject.operations[operation].role === "creation" && values.some(isHuge);
  }

  /** Another object may have been relying on the one that the test deleted, and is not to blame for that. */
  get #hasDeleted(): boolean {
    return this.calls.some(({ operation }) => this.harness.subject.operations[operation].role === "deletion");
  }

  #bind(domain: Domain, value: Value): Value | undefined {
    if (value === null) return value;
    if (domain.kind === "optional") return this.#bind(domain.value, value) ?? null;
    if (domain.kind === "object") {
      const fitting = this.fitting(domain.classes);
      const held = fitting.find(({ id }) => id === (value as Reference).id) ?? fitting.at(-1);
      return held && { id: held.id };
    }
    if (domain.kind !== "record" && domain.kind !== "list") return value;
    const parts = partsOf(domain, value).map(([inner, part]) => this.#bind(inner, part));
    return parts.includes(undefined) ? undefined : (parts as Value[]);
  }
}

/** Tests that nobody wrote: calls are made up, and the program's own contracts judge them. docs/testing.md has the rules. */
import { checkSources, type Sources } from "../../compiler/check.ts";
import type { CompilerOptions } from "../../compiler/options.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { Chance } from "../../host/chance.ts";
import { buildHarness, type Harness, type Target } from "./harness.ts";
import { type Finding, reproduce } from "./reproduce.ts";
import { FailedStart, Rig } from "./rig.ts";
import { Search } from "./search.ts";
import { type Failure, Sequence } from "./sequence.ts";
import { Shrinker } from "./shrink.ts";
import { reachOf, type Summary } from "./summary.ts";

export interface Effort {
  readonly seed: number;
  /** Search for this long. Without it the search does a fixed amount of work, and so is the same on every machine. */
  readonly seconds?: number;
  /** Is told the share that is done, now and then. */
  readonly onProgress?: (share: number) => void;
}

export type Generation =
  | { readonly kind: "invalid" }
  /** Its language has no contracts. */
  | { readonly kind: "unsupported" }
  /** It has no public routine. */
  | { readonly kind: "empty" }
  /** The program failed before any call could be made. */
  | { readonly kind: "unstarted"; readonly report: string }
  | { readonly kind: "failed"; readonly finding: Finding; readonly replacesEntryPoint: boolean; readonly seed: number }
  | { readonly kind: "passed"; readonly summary: Summary };

export const DEFAULT_SEED = 1;
/** In `Rig.work`: about three seconds. */
const USUAL_WORK = 12_000_000;
/** The library's time is not counted as work, so a program that spends its time there needs this. */
const LONGEST_SECONDS = 30;
/** Values near the ends of a type come after this share of the work. */
const MODERATE_SHARE = 1 / 3;
const PROGRESS_INTERVAL_MS = 100;

class Campaign {
  readonly #sequence: Sequence;
  readonly #search: Search;
  /** The places of the failures that did not come again. */
  readonly #unreproduced = new Set<string>();

  constructor(
    private readonly target: Target,
    private readonly harness: Harness,
    private readonly effort: Effort,
  ) {
    this.#sequence = new Sequence(harness, new Rig(harness));
    this.#search = new Search(harness, this.#sequence, new Chance(effort.seed));
  }

  async run(): Promise<Generation> {
    const { harness, effort } = this;
    const finding = (await this.#explore()) ?? (await this.#doubtCreations());
    const { seed } = effort;
    if (finding !== undefined)
      return { kind: "failed", finding, replacesEntryPoint: harness.subject.hasEntryPoint, seed };
    const { sequenceCount: sequences, callCount: calls } = this.#search;
    const reach = reachOf(harness, this.#sequence, this.target.files);
    return { kind: "passed", summary: { seed, sequences, calls, ...reach, unreproduced: this.#unreproduced.size } };
  }

  async #explore(): Promise<Finding | undefined> {
    const { seconds, onProgress } = this.effort;
    const [{ rig }, started] = [this.#sequence, performance.now()];
    const canCall = this.harness.dropped.size < this.harness.subject.operations.length;
    for (let share = 0, told = started; share < 1 && canCall; ) {
      this.#search.inventor.isExtreme = rig.work >= MODERATE_SHARE * USUAL_WORK;
      const finding = await this.#confirm(this.#search.tryOne());
      if (finding !== undefined) return finding;
      const now = performance.now();
      const elapsed = (now - started) / 1000 / (seconds ?? LONGEST_SECONDS);
      share = Math.max(elapsed, seconds === undefined ? rig.work / USUAL_WORK : 0);
      if (now - told < PROGRESS_INTERVAL_MS) continue;
      onProgress?.(share);
      told = now;
    }
    return undefined;
  }

  /** A creation that fails whatever it is given is not refusing its arguments. */
  async #doubtCreations(): Promise<Finding | undefined> {
    for (const tally of this.#sequence.tallies) {
      if (tally.done > 0 || tally.excused === undefined) continue;
      tally.isTrusted = false;
      const finding = await this.#confirm(tally.excused);
      if (finding !== undefined) return finding;
    }
    return undefined;
  }

  async #confirm(failure: Failure | undefined): Promise<Finding | undefined> {
    if (failure === undefined || this.#unreproduced.has(failure.place)) return undefined;
    const { subject } = this.harness;
    const { longest } = this.#search;
    const shrunk = new Shrinker(failure, subject.operations, this.#sequence, this.#search).run();
    this.#search.longest = longest;
    for (const { calls, code } of [shrunk, failure]) {
      const finding = await reproduce(this.target, subject.spell(calls), code, calls.length);
      if (finding !== undefined) return finding;
    }
    this.#unreproduced.add(failure.place);
    return undefined;
  }
}

/** The program needs no entry point. `onChecked` is given its errors and warnings, before the search starts. */
export async function generateTests(
  sources: Sources,
  given: CompilerOptions,
  effort: Effort,
  onChecked: (diagnostics: readonly Diagnostic[]) => void,
): Promise<Generation> {
  const options = { ...given, library: true };
  const { diagnostics, checked, files } = await checkSources(sources, options);
  onChecked(diagnostics);
  if (checked?.subject === undefined) return { kind: checked === undefined ? "invalid" : "unsupported" };
  const target = { sources, files, options, subject: await checked.subject() };
  if (target.subject.operations.length + target.subject.omitted.length === 0) return { kind: "empty" };
  const harness = await buildHarness(target);
  if ("diagnostics" in harness) {
    onChecked(harness.diagnostics);
    return { kind: "invalid" };
  }
  try {
    return await new Campaign(target, harness, effort).run();
  } catch (error) {
    if (!(error instanceof FailedStart)) throw error;
    return { kind: "unstarted", report: error.report };
  }
}

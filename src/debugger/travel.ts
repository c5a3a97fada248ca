/** Moves a run, forwards or backwards, to the nearest step that a search accepts. It can be paused on the way. */
import { NO_FLOOR } from "../interpreter/stepper.ts";
import type { Ending, Run } from "./history/run.ts";
import type { Stop } from "./state.ts";

export interface Search {
  /** The machine halts at least at each step whose frame is no deeper than this. */
  readonly floor?: number;
  /** Whether it must halt at every step. */
  readonly isMinute?: boolean;
  /** The run has been put somewhere else. */
  reset?(): void;
  /** Is asked wherever the machine halts. */
  test(): Stop | undefined;
  /** Is asked at every step, of the one before. */
  change?(): Stop | undefined;
}

const STEPS_A_SLICE = 20_000;
const HALTS_A_SLICE = 200;
const MILLISECONDS_A_TURN = 40;
/** After a long way to a step, a snapshot this far before it makes the next steps back short ones. */
const FORETHOUGHT = 1000;
const LONG_WAY = 20_000;
const FIRST_STRETCH = 100;
const STRETCH_GROWTH = 50;

export class Traveller {
  isPaused = false;
  #turnEnds = 0;
  #work = 0;

  /** `onTurn` comes whenever others get a turn. */
  constructor(
    private readonly run: Run,
    private readonly onTurn: () => void,
  ) {}

  start(): void {
    this.isPaused = false;
    this.#turnEnds = performance.now() + MILLISECONDS_A_TURN;
  }

  /** Stops at `last` in any case. */
  async forwards(search: Search, last = Infinity): Promise<Stop> {
    const { run } = this;
    while (run.step < last) {
      const from = run.step;
      const progress = run.advance(
        Math.min(search.isMinute ? 1 : STEPS_A_SLICE, last - from),
        search.floor ?? NO_FLOOR,
      );
      if (progress !== "halted") return progress === "waiting" ? { kind: "input" } : (run.ending as Ending).stop;
      const stop = search.change?.() ?? search.test();
      if (stop !== undefined) return stop;
      if (this.#isTurnOver(run.step - from)) await this.#yield();
      if (this.isPaused) return { kind: "pause" };
    }
    return { kind: "step" };
  }

  async to(wanted: number): Promise<Stop> {
    const { run } = this;
    const step = Math.max(run.snapshots.first.step, Math.min(wanted, run.ending?.step ?? Infinity));
    if (step === run.step) return run.hasEnded ? (run.ending as Ending).stop : { kind: "step" };
    const anywhere = { test: () => undefined };
    run.approach(step);
    if (step - run.step > LONG_WAY && step <= run.furthest) {
      const stop = await this.forwards(anywhere, step - FORETHOUGHT);
      if (stop.kind !== "step") return stop;
      run.save(true);
    }
    return this.forwards(anywhere, step);
  }

  /**
   * Runs stretches of the past again, the latest first, until one has a step that is accepted. Most searches end nearby,
   * so the first stretches are short; none is longer than from one snapshot to the next.
   */
  async backwards(search: Search): Promise<Stop> {
    const { run } = this;
    for (let end = run.step, length = FIRST_STRETCH; end > run.earliest; length *= STRETCH_GROWTH) {
      const start = Math.max(run.snapshots.before(end - 1).step, end - length);
      const reached = await this.to(start);
      if (reached.kind === "pause") return this.#arrive(end, reached);
      search.reset?.();
      let found: { readonly step: number; readonly stop: Stop } | undefined;
      const note = (step: number, stop: Stop | undefined): undefined => {
        if (stop !== undefined && step < end && step > 0) found = { step, stop };
      };
      const test = (): undefined => note(run.step, search.test());
      if (start > 0) test();
      const { kind } = await this.forwards(
        { ...search, test, change: () => note(run.step - 1, search.change?.()) },
        end,
      );
      if (kind === "pause") found = { step: end, stop: { kind } };
      if (found !== undefined) return this.#arrive(found.step, found.stop);
      end = start;
    }
    return this.#arrive(run.earliest, { kind: "start" });
  }

  async #arrive(step: number, stop: Stop): Promise<Stop> {
    this.isPaused = false;
    const reached = await this.to(step);
    return reached.kind === "step" ? stop : reached;
  }

  #isTurnOver(steps: number): boolean {
    this.#work += steps + STEPS_A_SLICE / HALTS_A_SLICE;
    if (this.#work < STEPS_A_SLICE && !this.run.world.hasSlept) return false;
    this.#work = 0;
    return performance.now() > this.#turnEnds;
  }

  async #yield(): Promise<void> {
    this.onTurn();
    await new Promise((resolve) => setTimeout(resolve));
    this.#turnEnds = performance.now() + MILLISECONDS_A_TURN;
  }
}

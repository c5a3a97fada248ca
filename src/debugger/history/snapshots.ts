/** Whole states of the machine, from which any step is reached by running on. They thin out with distance. */
import type { MachineState, MachineStates } from "../../interpreter/rewind/states.ts";
import { firstIndexAfter } from "../../source/search.ts";

/** Where a run stands in all that is not the machine's. */
export interface Moment {
  readonly step: number;
  readonly journalPosition: number;
  readonly outputLength: number;
}

export interface Snapshot extends Moment, MachineState {
  /** The steps that should pass before the next is taken. */
  readonly interval: number;
}

const MOST_BYTES = 160 * 2 ** 20;
const MOST_SNAPSHOTS = 400;
const LEAST_INTERVAL = 5000;
/** Going back runs at most this share of the program again, unless saving so often would cost too much. */
const REPLAYED_SHARE = 1 / 200;
/** Saving so many bytes takes about as long as a step. */
const BYTES_A_STEP = 200;

/** A copy of the frames is not used again, as that of a page is, and stays in memory long after it is dropped. */
const FRAME_WEIGHT = 3;

export class Snapshots {
  #list: Snapshot[] = [];

  constructor(private readonly states: MachineStates) {}

  get first(): Snapshot {
    return this.#list[0];
  }

  /** The last that is not after `step`, or the first. */
  before(step: number): Snapshot {
    return this.#list[Math.max(0, this.#countUpTo(step) - 1)];
  }

  take(moment: Moment): Snapshot {
    const sizeBefore = this.states.pages.size;
    const state = this.states.save();
    const cost = (this.states.pages.size - sizeBefore + FRAME_WEIGHT * state.frames.byteLength) / BYTES_A_STEP;
    const interval = Math.ceil(Math.max(LEAST_INTERVAL, moment.step * REPLAYED_SHARE, cost));
    const snapshot: Snapshot = { ...moment, ...state, interval };
    this.#list.splice(this.#countUpTo(moment.step), 0, snapshot);
    while (this.#list.length > 2 && (this.#list.length > MOST_SNAPSHOTS || this.#size > MOST_BYTES))
      this.#thin(snapshot);
    return snapshot;
  }

  restore(snapshot: Snapshot): void {
    this.states.restore(snapshot);
  }

  /** Keeps only those from that position of the journal on, and the last in any case. */
  forgetBefore(journalPosition: number): void {
    this.#keep(
      this.#list.filter((each, index) => each.journalPosition >= journalPosition || index === this.#list.length - 1),
    );
  }

  get #size(): number {
    return this.#list.reduce((sum, { frames }) => sum + FRAME_WEIGHT * frames.byteLength, this.states.pages.size);
  }

  #countUpTo(step: number): number {
    return firstIndexAfter(this.#list, step, (snapshot) => snapshot.step);
  }

  /** Drops a quarter: those that leave the smallest gaps for their distance from `present`, and no two in a row. */
  #thin(present: Snapshot): void {
    const list = this.#list;
    const loss = (index: number): number =>
      ((list.at(index + 1)?.step ?? Infinity) - list[index - 1].step) / Math.abs(present.step - list[index].step);
    const candidates = [...list.keys()].filter((index) => index > 0 && list[index] !== present);
    const dropped = new Set<number>();
    for (const index of candidates.sort((a, b) => loss(a) - loss(b))) {
      if (dropped.size < list.length / 4 && !dropped.has(index - 1) && !dropped.has(index + 1)) dropped.add(index);
    }
    this.#keep(list.filter((_, index) => !dropped.has(index)));
  }

  #keep(list: Snapshot[]): void {
    this.#list = list;
    this.states.pages.keepOnly(list.map(({ pages }) => pages));
  }
}

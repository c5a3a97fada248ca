/** What a call did, and whether any earlier call had done as much. */
import type { Step } from "../../interpreter/step.ts";
import { type StepPoint, Stepper } from "../../interpreter/stepper.ts";
import type { Site } from "../../ir/nodes.ts";

export type Comparison = readonly [left: number, right: number];

/** The comparisons of a call that are remembered: its last ones. */
const KEPT_COMPARISONS = 32;
/** Distances up to this each have a class of their own. */
const NEAR = 4;
const FARTHEST = 31;
const DISTANCE_CLASSES = 2 * FARTHEST + 1;

/** The nearer two operands come, the finer their distance is told apart, which leads a search to where they meet. */
function distanceClass(distance: number): number {
  const size = Math.abs(distance);
  const rank = size <= NEAR ? Math.ceil(size) : Math.min(Math.ceil(Math.log2(size)) + NEAR / 2, FARTHEST);
  return FARTHEST + (Math.sign(distance) * rank || 0);
}

/** A bit for 1, 2, 3, up to 7, up to 15, and so on. */
function countClass(count: number): number {
  return 1 << (count <= 3 ? count - 1 : Math.min(33 - Math.clz32(count), 7));
}

export class Coverage extends Stepper {
  /** Of the present call. */
  steps = 0;
  comparisonCount = 0;
  #mostSteps = Infinity;
  readonly #sites: (Site | undefined)[] = [];
  readonly #counts: number[] = [];
  readonly #seenCounts: number[] = [];
  readonly #passed: number[] = [];
  readonly #seenDistances: Uint8Array;
  readonly #newDistances = new Set<number>();
  readonly #operands = new Float64Array(2 * KEPT_COMPARISONS);

  /** `onOverrun` is to throw. */
  constructor(
    marks: number,
    comparisons: number,
    private readonly onOverrun: () => never,
  ) {
    super(marks, () => []);
    this.#seenDistances = new Uint8Array(comparisons * DISTANCE_CLASSES);
  }

  /** The steps that some call has passed, of those that were credited. */
  get covered(): Site[] {
    return this.#sites.flatMap((site, point) => (this.#seenCounts[point] === 0 ? [] : (site ?? [])));
  }

  override stepAt({ kind, site, next }: StepPoint): Step {
    if (kind !== "statement") return next;
    const [point, counts] = [this.#sites.push(site) - 1, this.#counts];
    counts.push(0);
    this.#seenCounts.push(0);
    return (machine) => {
      if (counts[point]++ === 0) this.#passed.push(point);
      if (++this.steps > this.#mostSteps) this.onOverrun();
      return machine.go(next);
    };
  }

  compared(number: number, left: number, right: number): void {
    const place = 2 * (this.comparisonCount++ % KEPT_COMPARISONS);
    this.#operands[place] = left;
    this.#operands[place + 1] = right;
    const feature = number * DISTANCE_CLASSES + distanceClass(left - right);
    if (this.#seenDistances[feature] === 0) this.#newDistances.add(feature);
  }

  beginCall(mostSteps: number): void {
    for (const point of this.#passed) this.#counts[point] = 0;
    this.#passed.length = 0;
    if (this.#newDistances.size > 0) this.#newDistances.clear();
    [this.steps, this.comparisonCount, this.#mostSteps] = [0, 0, mostSteps];
  }

  /** Counts the present call as covered. Gives whether it did anything new. */
  credit(): boolean {
    let isNew = this.#newDistances.size > 0;
    if (isNew) for (const feature of this.#newDistances) this.#seenDistances[feature] = 1;
    for (const point of this.#passed) {
      const bit = countClass(this.#counts[point]);
      isNew ||= (this.#seenCounts[point] & bit) === 0;
      this.#seenCounts[point] |= bit;
    }
    return isNew;
  }

  /** The present call's last comparisons, the latest first. */
  comparisons(): Comparison[] {
    const found: Comparison[] = [];
    for (let back = 1; back <= Math.min(this.comparisonCount, KEPT_COMPARISONS); back++) {
      const place = 2 * ((this.comparisonCount - back) % KEPT_COMPARISONS);
      found.push([this.#operands[place], this.#operands[place + 1]]);
    }
    return found;
  }
}

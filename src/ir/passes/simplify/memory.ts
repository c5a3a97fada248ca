/** What memory and globals are known to hold at the place that a walk has reached. */
import { type Location, mayOverlap } from "../../analysis/aliasing.ts";
import { commonAncestor, type Dominance, type Linked, ScopedMap } from "../../analysis/dominance.ts";
import { overlapsAny, type Place } from "../../analysis/places.ts";
import type { Expression } from "../../nodes.ts";

/** The writes so far, latest first. Each is one exact store, or whatever a call, a loop or a join may have written. */
export interface History extends Linked<History> {
  readonly places: ReadonlySet<Place>;
  readonly location?: Location;
}

/** Looking further back would make long functions quadratic. */
const FURTHEST_LOOK_BACK = 100;

export class MemoryFacts {
  history: History = { depth: 0, places: new Set() };
  readonly #contents: ScopedMap<string, { readonly value: Expression; readonly since: History }>;

  constructor(dominance: Dominance) {
    this.#contents = new ScopedMap(dominance);
  }

  write(places: ReadonlySet<Place>, location?: Location): void {
    if (places.size > 0) this.history = { parent: this.history, depth: this.history.depth + 1, places, location };
  }

  /** Goes on after a join of several histories. */
  merge(histories: readonly History[]): void {
    const start = commonAncestor(histories);
    const seen = new Set([start]);
    const places = new Set<Place>();
    for (const history of histories) {
      for (let step: History | undefined = history; step && !seen.has(step); step = step.parent) {
        seen.add(step);
        for (const place of step.places) places.add(place);
      }
    }
    this.history = start;
    this.write(places);
  }

  remember(key: string, value: Expression): void {
    this.#contents.set(key, { value, since: this.history });
  }

  /** The atom that was last read from or written to `key`, unless something may have overwritten it since. */
  recall(key: string, place: Place, location?: Location): Expression | undefined {
    const content = this.#contents.get(key);
    if (content === undefined || this.history.depth - content.since.depth > FURTHEST_LOOK_BACK) return undefined;
    for (let step: History | undefined = this.history; step !== content.since; step = step.parent) {
      if (step === undefined) return undefined;
      if (step.location && location ? mayOverlap(step.location, location) : overlapsAny(place, step.places))
        return undefined;
    }
    return content.value;
  }
}

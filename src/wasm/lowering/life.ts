/** The places at which a local holds a value that is needed, or is given one. */
export class Life {
  mentionCount = 0;
  /** The first and the last place of each range, in ascending order. */
  #bounds: number[] = [];

  get start(): number {
    return this.#bounds[0];
  }

  get end(): number {
    return this.#bounds[this.#bounds.length - 1];
  }

  /** Adds a range that starts no earlier than the last one. */
  extend(start: number, end: number): this {
    const bounds = this.#bounds;
    if (bounds.length === 0 || start > this.end + 1) bounds.push(start, end);
    else if (end > this.end) bounds[bounds.length - 1] = end;
    return this;
  }

  overlaps(other: Life): boolean {
    if (other.#bounds.length > this.#bounds.length) return other.overlaps(this);
    const [own, others] = [this.#bounds, other.#bounds];
    for (let index = 0; index < others.length; index += 2) {
      const next = this.#firstReaching(others[index]);
      if (next < own.length && own[next] <= others[index + 1]) return true;
    }
    return false;
  }

  /** Takes over a life that does not overlap this one, and is not to be used again. */
  absorb(other: Life): void {
    if (other.#bounds.length > this.#bounds.length) [this.#bounds, other.#bounds] = [other.#bounds, this.#bounds];
    const others = other.#bounds;
    for (let index = 0; index < others.length; index += 2)
      this.#bounds.splice(this.#firstReaching(others[index]), 0, others[index], others[index + 1]);
    this.mentionCount += other.mentionCount;
  }

  /** The index of the first range that does not end before `place`. */
  #firstReaching(place: number): number {
    let [low, high] = [0, this.#bounds.length >> 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#bounds[2 * middle + 1] < place) low = middle + 1;
      else high = middle;
    }
    return 2 * low;
  }
}

/** The work that a worker has given its page, which is taken to get through a millisecond of it in each millisecond. */
export class Workload {
  #doneAt = 0;

  /** What is left of it, in milliseconds. */
  get backlog(): number {
    return Math.max(0, this.#doneAt - performance.now());
  }

  add(milliseconds: number): void {
    this.#doneAt = Math.max(this.#doneAt, performance.now()) + milliseconds;
  }
}

/** Sets of possible values that grow along the paths that values take, until nothing changes. */
import type { Class } from "../check/program.ts";

/** An object of a class, the integer 0, or any integer. */
export type Possibility = Class | "zero" | "number";

/** What one variable, attribute, result or expression can hold. */
export interface Possibilities {
  readonly classes: ReadonlySet<Class>;
  /** Whether it can be an integer other than 0. */
  readonly hasNumber: boolean;
  /** Whether it can be any integer, 0 included. */
  readonly hasInteger: boolean;
}

type Watcher = (possibility: Possibility) => void;

export class Cell implements Possibilities {
  readonly classes = new Set<Class>();
  hasNumber = false;
  hasInteger = false;
  /** In order of arrival. The watchers have been told of the first `announced`. */
  readonly arrived: Possibility[] = [];
  announced = 0;
  readonly watchers: Watcher[] = [];
}

/** Each watcher hears of each possibility once, so the work is at most paths times classes. */
export class Solver {
  readonly #changed = new Set<Cell>();

  cell(...initial: Possibility[]): Cell {
    const cell = new Cell();
    for (const possibility of initial) this.add(cell, possibility);
    return cell;
  }

  add(cell: Cell, possibility: Possibility): void {
    if (typeof possibility === "string") {
      if (possibility === "number" ? cell.hasNumber : cell.hasInteger) return;
      cell.hasInteger = true;
      cell.hasNumber = possibility === "number";
    } else {
      if (cell.classes.has(possibility)) return;
      cell.classes.add(possibility);
    }
    cell.arrived.push(possibility);
    this.#changed.add(cell);
  }

  flow(source: Cell, target: Cell): void {
    this.#watch(source, (possibility) => this.add(target, possibility));
  }

  /** Calls `react` for every class that the cell has, now or later. */
  forEachClass(cell: Cell, react: (found: Class) => void): void {
    this.#watch(cell, (possibility) => {
      if (typeof possibility !== "string") react(possibility);
    });
  }

  /** Tells every watcher of everything, including what the watchers themselves add. */
  solve(): void {
    for (const cell of this.#changed) {
      this.#changed.delete(cell);
      while (cell.announced < cell.arrived.length) {
        const possibility = cell.arrived[cell.announced++];
        for (const watcher of cell.watchers.slice()) watcher(possibility);
      }
    }
  }

  #watch(cell: Cell, watcher: Watcher): void {
    cell.watchers.push(watcher);
    for (const possibility of cell.arrived.slice(0, cell.announced)) watcher(possibility);
  }
}

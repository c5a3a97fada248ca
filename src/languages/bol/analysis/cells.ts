/**
 * Sets of possible values that grow along the paths that values take, until nothing changes.
 * A cell that would have very many classes gives them to the crowd, and from then on may hold any class of the crowd.
 * That is less exact, but keeps the work in step with the program.
 */
import type { Class } from "../check/program.ts";

/** An object of a class, one of any class of the crowd, the integer 0, or any integer. */
export type Possibility = Class | "crowd" | "zero" | "number";

/** What one variable, attribute, result or expression can hold. */
export interface Possibilities {
  readonly classes: ReadonlySet<Class>;
  /** Whether it can be an integer other than 0. */
  readonly hasNumber: boolean;
  /** Whether it can be any integer, 0 included. */
  readonly hasInteger: boolean;
}

type Watcher = (possibility: Possibility) => void;

const MOST_CLASSES = 64;

export class Cell implements Possibilities {
  classes = new Set<Class>();
  hasNumber = false;
  hasInteger = false;
  /** In order of arrival. The watchers have been told of the first `announced`. */
  readonly arrived: Possibility[] = [];
  announced = 0;
  readonly watchers: Watcher[] = [];
}

/** Each watcher hears of each possibility once. */
export class Solver {
  readonly crowd = new Cell();
  readonly #changed = new Set<Cell>();

  cell(initial: Iterable<Possibility> = []): Cell {
    const cell = new Cell();
    for (const possibility of initial) this.add(cell, possibility);
    return cell;
  }

  add(cell: Cell, possibility: Possibility): void {
    if (possibility === "crowd") {
      if (this.#isCrowded(cell)) return;
      for (const member of cell.classes) this.add(this.crowd, member);
      cell.classes = this.crowd.classes;
    } else if (typeof possibility === "string") {
      if (possibility === "number" ? cell.hasNumber : cell.hasInteger) return;
      cell.hasInteger = true;
      cell.hasNumber = possibility === "number";
    } else {
      if (cell.classes.has(possibility)) return;
      if (cell.classes.size === MOST_CLASSES) this.add(cell, "crowd");
      cell.classes.add(possibility);
    }
    const holder = typeof possibility !== "string" && this.#isCrowded(cell) ? this.crowd : cell;
    holder.arrived.push(possibility);
    this.#changed.add(holder);
  }

  flow(source: Cell, target: Cell): void {
    this.#watch(source, (possibility) => this.add(target, possibility));
  }

  /** Calls `react` for every class that the cell has, now or later, until it joins the crowd and `onCrowd` takes over. */
  forEachClass(cell: Cell, react: (found: Class) => void, onCrowd?: () => void): void {
    this.#watch(cell, (possibility) => {
      if (typeof possibility !== "string") react(possibility);
      else if (possibility === "crowd") onCrowd?.();
    });
  }

  /** Tells every watcher of everything, including what the watchers themselves add. */
  solve(): void {
    for (const cell of this.#changed) {
      this.#changed.delete(cell);
      while (cell.announced < cell.arrived.length) {
        const possibility = cell.arrived[cell.announced++];
        if (this.#isNews(cell, possibility)) for (const watcher of cell.watchers.slice()) watcher(possibility);
      }
    }
  }

  #isCrowded({ classes }: Cell): boolean {
    return classes === this.crowd.classes;
  }

  /** The crowd speaks for the classes of a cell that has joined it. */
  #isNews(cell: Cell, possibility: Possibility): boolean {
    return typeof possibility === "string" || cell === this.crowd || !this.#isCrowded(cell);
  }

  #watch(cell: Cell, watcher: Watcher): void {
    cell.watchers.push(watcher);
    for (const possibility of cell.arrived.slice(0, cell.announced)) {
      if (this.#isNews(cell, possibility)) watcher(possibility);
    }
  }
}

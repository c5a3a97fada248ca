/**
 * Sets of possible values that grow along the paths that values take, until nothing changes.
 * A cell that would have very many classes is megamorphic: it gives them to one shared set, and may then hold any class
 * of that set. That is less exact, but keeps the work in step with the program.
 */
import type { Class } from "../check/tree.ts";

/** An object of a class, one of any class of the megamorphic set, the integer 0, or any integer. */
export type Possibility = Class | "megamorphic" | "zero" | "number";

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
  readonly megamorphic = new Cell();
  readonly #changed = new Set<Cell>();

  cell(initial: Iterable<Possibility> = []): Cell {
    const cell = new Cell();
    for (const possibility of initial) this.add(cell, possibility);
    return cell;
  }

  add(cell: Cell, possibility: Possibility): void {
    if (possibility === "megamorphic") {
      if (this.#isMegamorphic(cell)) return;
      for (const member of cell.classes) this.add(this.megamorphic, member);
      cell.classes = this.megamorphic.classes;
    } else if (typeof possibility === "string") {
      if (possibility === "number" ? cell.hasNumber : cell.hasInteger) return;
      cell.hasInteger = true;
      cell.hasNumber = possibility === "number";
    } else {
      if (cell.classes.has(possibility)) return;
      if (cell.classes.size === MOST_CLASSES) this.add(cell, "megamorphic");
      cell.classes.add(possibility);
    }
    const holder = typeof possibility !== "string" && this.#isMegamorphic(cell) ? this.megamorphic : cell;
    holder.arrived.push(possibility);
    this.#changed.add(holder);
  }

  flow(source: Cell, target: Cell): void {
    this.#watch(source, (possibility) => this.add(target, possibility));
  }

  /** Calls `react` for every class that the cell has, now or later, until `onMegamorphic` takes over. */
  forEachClass(cell: Cell, react: (found: Class) => void, onMegamorphic?: () => void): void {
    this.#watch(cell, (possibility) => {
      if (typeof possibility !== "string") react(possibility);
      else if (possibility === "megamorphic") onMegamorphic?.();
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

  #isMegamorphic({ classes }: Cell): boolean {
    return classes === this.megamorphic.classes;
  }

  /** The megamorphic set speaks for the classes of a cell that has joined it. */
  #isNews(cell: Cell, possibility: Possibility): boolean {
    return typeof possibility === "string" || cell === this.megamorphic || !this.#isMegamorphic(cell);
  }

  #watch(cell: Cell, watcher: Watcher): void {
    cell.watchers.push(watcher);
    for (const possibility of cell.arrived.slice(0, cell.announced)) {
      if (this.#isNews(cell, possibility)) watcher(possibility);
    }
  }
}

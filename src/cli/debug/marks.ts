/** The user's breakpoints and watchpoints, which share one series of numbers as gdb's do. */
import { Refused } from "../../debugger/messages.ts";
import type { Session } from "../../debugger/session.ts";
import type { Breakpoint, Place, Stop, Watch } from "../../debugger/state.ts";
import { WORDS } from "./words.ts";

export type Line = Pick<Place, "file" | "line">;

export type Mark =
  /** A routine's name may stand for several places. */
  | { readonly kind: "breakpoint"; readonly places: readonly Breakpoint[]; readonly isTemporary: boolean }
  | { readonly kind: "watch"; readonly watch: Watch };

export class Marks {
  readonly all = new Map<number, Mark>();
  #lastNumber = 0;

  constructor(private readonly session: Session) {}

  /** With a `number`, it takes the place of that one. */
  addBreakpoint(lines: readonly Line[], condition: string | undefined, isTemporary: boolean, number?: number): number {
    const places = lines.map(({ file, line }) => this.session.addBreakpoint(file, { line, condition }));
    const problem = places.find((place) => place.problem !== undefined)?.problem;
    if (problem !== undefined) throw new Refused(problem);
    if (number !== undefined) this.remove(number);
    return this.#add({ kind: "breakpoint", places, isTemporary }, number);
  }

  addWatch(watch: Watch): number {
    return this.#add({ kind: "watch", watch });
  }

  get(number: number): Mark {
    const mark = this.all.get(number);
    if (mark === undefined) throw new Refused(WORDS.noNumber(String(number)));
    return mark;
  }

  remove(number: number): void {
    const mark = this.get(number);
    if (mark.kind === "watch") this.session.unwatch(mark.watch.id);
    else for (const { id } of mark.places) this.session.removeBreakpoint(id);
    this.all.delete(number);
  }

  /** The number of the one that has stopped the session. A temporary one is then gone. */
  claim(stop: Stop): number | undefined {
    const isCause = (mark: Mark): boolean =>
      mark.kind === "watch"
        ? stop.kind === "change" && stop.watch === mark.watch.id
        : stop.kind === "breakpoint" && mark.places.some(({ id }) => id === stop.id);
    const [number, mark] = [...this.all].find(([, each]) => isCause(each)) ?? [];
    if (number !== undefined && mark?.kind === "breakpoint" && mark.isTemporary) this.remove(number);
    return number;
  }

  #add(mark: Mark, number = ++this.#lastNumber): number {
    this.all.set(number, mark);
    return number;
  }
}

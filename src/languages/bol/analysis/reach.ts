/** What inference finds, for an editor. Unlike the lowering, it must make do with a program that has errors. */
import { entry } from "../../shared/maps.ts";
import type { Class, Program } from "../check/tree.ts";
import type { Line, Routine, Variable } from "../syntax/ast.ts";
import type { Possibilities } from "./cells.ts";
import { Inference, type RoutineFacts } from "./inference.ts";
import { structure } from "./structure.ts";

export class Reach {
  readonly #inference: Inference;
  readonly #mended = new Map<Routine, Routine>();
  readonly #classes = new Map<Class, Class>();
  readonly #originals = new Map<Class, Class>();

  /** Inference needs a program without errors, so it is given a copy that lacks the `unsound` lines. */
  constructor(program: Program, unsound: ReadonlySet<Line>) {
    const mend = <Some extends Routine>(routine: Some): Some =>
      entry(this.#mended, routine, () => {
        const sound = routine.lines.filter((line) => !unsound.has(line));
        const lines = structure(sound) ? sound : sound.filter(({ kind }) => !["if", "else", "end-if"].includes(kind));
        return { ...routine, lines };
      }) as Some;
    for (const original of program.classes.values()) {
      const methods = new Map([...original.methods].map(([name, method]) => [name, mend(method)]));
      const copy = { ...original, methods };
      this.#classes.set(original, copy);
      this.#originals.set(copy, original);
    }
    const editable = [...program.editable].map(
      ([method, edits]) => [mend(method), edits.filter(({ line }) => !line || !unsound.has(line))] as const,
    );
    this.#inference = new Inference({
      ...program,
      classes: new Map([...this.#classes.values()].map((copy) => [copy.name, copy])),
      main: mend(program.main),
      editable: new Map(editable),
    });
  }

  /** What the variable holds at this one place. Like the next two, it is unknown in code that cannot run. */
  at(variable: Variable): Possibilities | undefined {
    return this.#restored(this.#inference.find(variable));
  }

  /** All that a variable, a parameter or `self` ever holds. */
  variable(routine: Routine, name: string): Possibilities | undefined {
    return this.#restored(this.#factsOf(routine)?.variables.get(name));
  }

  result(routine: Routine): Possibilities | undefined {
    return this.#restored(this.#factsOf(routine)?.result);
  }

  attribute(owner: Class, name: string): Possibilities | undefined {
    const copy = this.#classes.get(owner);
    return copy && this.#restored(this.#inference.attribute(copy, name));
  }

  /** The classes, then those of their prototypes, however far up. The search does not pass a class that `stops` it. */
  chain(classes: Iterable<Class>, stops: (candidate: Class) => boolean = () => false): Class[] {
    const found = new Set(classes);
    for (const heir of found) {
      const copy = stops(heir) ? undefined : this.#classes.get(heir);
      for (const prototype of (copy && this.#restored(this.#inference.prototype(copy)))?.classes ?? [])
        found.add(prototype);
    }
    return [...found];
  }

  #factsOf(routine: Routine): RoutineFacts | undefined {
    return this.#inference.routines.get(this.#mended.get(routine) ?? routine);
  }

  #restored(found: Possibilities | undefined): Possibilities | undefined {
    if (found === undefined) return undefined;
    const classes = new Set([...found.classes].flatMap((copy) => this.#originals.get(copy) ?? []));
    return { classes, hasNumber: found.hasNumber, hasInteger: found.hasInteger };
  }
}

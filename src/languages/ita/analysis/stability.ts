/**
 * Finds the checks of invariants that cannot fail.
 *
 * An invariant is *closed* if it depends only on attributes of its own object that no pointer reaches. Those change
 * only inside the object's methods, and the outermost such call ends with a check. So the invariant still holds at
 * the next call, unless that call is made while a method which writes them is running, or after one was cut short.
 */
import {
  type Attribute,
  type ClassDefinition,
  type Program,
  type Routine,
  rescueOf,
  rootClassOf,
} from "../check/entities.ts";
import { addTo } from "./graph.ts";
import type { Runnable, Usage } from "./usage.ts";

/** What is known of a hierarchy whose invariants are closed. */
interface Closed {
  /** The code that may change what they depend on. */
  readonly writers: ReadonlySet<Runnable>;
  /** The code that may run while they are false. */
  readonly meanwhile: ReadonlySet<Runnable>;
}

export class Stability {
  readonly #hierarchies = new Map<ClassDefinition, Closed | undefined>();
  readonly #members = new Map<ClassDefinition, Set<Routine>>();

  /** The host may call a library at any moment, so there `isOpenToHost` says that nothing is known. */
  constructor(
    program: Program,
    private readonly usage: Usage,
    private readonly isOpenToHost: boolean,
  ) {
    for (const routine of program.routines) {
      if (routine.member !== undefined) addTo(this.#members, rootClassOf(routine.member.owner), routine);
    }
  }

  /** Whether the objects of a class satisfy their invariant whenever `caller` runs, if no method was cut short. */
  holdsFor(caller: Runnable, definition: ClassDefinition): boolean {
    return this.#closed(definition)?.meanwhile.has(caller) === false;
  }

  /** Whether the invariant may be false after the routine, when it was true before. */
  mayBreak(routine: Routine, owner: ClassDefinition): boolean {
    const { usage } = this;
    // A `retry` goes on to the body even when the invariant was false.
    if (rescueOf(routine) !== undefined) return true;
    return (
      this.#closed(owner)?.writers.has(routine) ??
      (usage.has(routine, "writes") || usage.has(rootClassOf(owner), "writes"))
    );
  }

  /** Whether checks are left out that a method which was cut short makes necessary again. */
  needsWatching(definition: ClassDefinition): boolean {
    return this.usage.mayResume && this.#closed(definition) !== undefined;
  }

  /** Whether the routine may leave its object broken if it is cut short. */
  opens(routine: Routine, owner: ClassDefinition): boolean {
    return routine.member?.role === "init" || this.#closed(owner)?.writers.has(routine) === true;
  }

  #closed(definition: ClassDefinition): Closed | undefined {
    const root = rootClassOf(definition);
    if (!this.#hierarchies.has(root)) this.#hierarchies.set(root, this.#analyse(root));
    return this.#hierarchies.get(root);
  }

  #analyse(root: ClassDefinition): Closed | undefined {
    const { usage } = this;
    const isOpen = usage.has(root, "readsBeyondSelf") || usage.has(root, "writes");
    if (this.isOpenToHost || isOpen || usage.copiedClasses.has(root) || usage.copiedClasses.has("any"))
      return undefined;
    const read = new Set<Attribute>();
    for (const part of usage.graph.reachedFrom([root]))
      for (const attribute of usage.attributeReads.get(part) ?? []) read.add(attribute);
    if ([...read].some((attribute) => usage.escaping.has(attribute))) return undefined;
    const writers = usage.graph.reaching(
      [...read].flatMap((attribute) => [...(usage.attributeWriters.get(attribute) ?? [])]),
    );
    const openers = [...(this.#members.get(root) ?? [])].filter(
      (routine) => writers.has(routine) || routine.member?.role === "init",
    );
    // Nothing is checked inside an assertion, so one that changes or makes objects could leave them broken.
    const asserted = usage.graph.reachedFrom(["assertion"]);
    return openers.some((opener) => asserted.has(opener))
      ? undefined
      : { writers, meanwhile: usage.graph.reachedFrom(openers) };
  }
}

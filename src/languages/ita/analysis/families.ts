/** What lies below each class and member: the subclasses and redefinitions that dynamic binding may choose. */
import { Hierarchy } from "../../shared/hierarchy.ts";
import { type ClassDefinition, type ClassMember, lineageOf, type Program } from "../model/entities.ts";

export class Families {
  readonly #hierarchy: Hierarchy<ClassDefinition>;
  readonly #redefinitions = new Map<ClassMember, ClassMember[]>();

  constructor({ classes }: Program) {
    this.#hierarchy = new Hierarchy(classes, ({ parent }) => parent?.definition);
    for (const member of classes.flatMap(({ members }) => [...members.values()].flat())) {
      if (member.redefines === undefined) continue;
      const siblings = this.#redefinitions.get(member.redefines);
      if (siblings === undefined) this.#redefinitions.set(member.redefines, [member]);
      else siblings.push(member);
    }
  }

  /** Without the class itself. */
  subclassesOf(definition: ClassDefinition): readonly ClassDefinition[] {
    return this.#hierarchy.descendants(definition).slice(1);
  }

  /** The member, then its redefinitions at any depth. */
  versionsOf<Member extends ClassMember>(member: Member): Member[] {
    const found = [member];
    for (const version of found) found.push(...((this.#redefinitions.get(version) ?? []) as Member[]));
    return found;
  }

  /** Whether an object seen as `definition` may have another version of the member than the one that class has. */
  isRedefinedBelow(member: ClassMember, definition: ClassDefinition): boolean {
    return this.#redefinitions.get(member)?.some(({ owner }) => this.#hierarchy.isSubclass(owner, definition)) ?? false;
  }

  /** Whether an object seen as `definition` may have an invariant. */
  mayHaveInvariant(definition: ClassDefinition): boolean {
    return [...lineageOf(definition), ...this.subclassesOf(definition)].some(
      ({ invariant }) => invariant !== undefined,
    );
  }
}

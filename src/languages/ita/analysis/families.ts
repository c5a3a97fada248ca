/** What lies below each class and member: the subclasses and redefinitions that dynamic binding may choose. */
import { Hierarchy } from "../../shared/hierarchy.ts";
import { type ClassDefinition, type ClassMember, lineageOf, type Method, type Program } from "../check/entities.ts";

export class Families {
  readonly #hierarchy: Hierarchy<ClassDefinition>;
  readonly #redefinitions = new Map<ClassMember, ClassMember[]>();
  readonly #withSubclasses = new Set<ClassDefinition>();
  readonly #withInvariant = new Set<ClassDefinition>();
  readonly #withInvariantBelow = new Set<ClassDefinition>();
  readonly #needingChoice = new Set<Method>();

  constructor({ classes }: Program) {
    this.#hierarchy = new Hierarchy(classes, ({ parent }) => parent?.definition);
    for (const definition of classes) this.#noteClass(definition);
    for (const member of classes.flatMap(({ members }) => [...members.values()].flat())) this.#noteMember(member);
  }

  /** Superclasses come first. */
  #noteClass(definition: ClassDefinition): void {
    const parent = definition.parent?.definition;
    if (definition.invariant || (parent && this.#withInvariant.has(parent))) this.#withInvariant.add(definition);
    if (parent === undefined) return;
    this.#withSubclasses.add(parent);
    for (const ancestor of definition.invariant ? lineageOf(parent) : []) {
      if (this.#withInvariantBelow.has(ancestor)) break;
      this.#withInvariantBelow.add(ancestor);
    }
  }

  #noteMember(member: ClassMember): void {
    if (
      member.kind === "method" &&
      member.routines.some(({ member, isLeftDeferred }) => member?.state || isLeftDeferred)
    ) {
      for (let next: Method | undefined = member; next !== undefined; next = next.redefines)
        this.#needingChoice.add(next);
    }
    if (member.redefines === undefined) return;
    const siblings = this.#redefinitions.get(member.redefines);
    if (siblings === undefined) this.#redefinitions.set(member.redefines, [member]);
    else siblings.push(member);
  }

  /** The class, then its subclasses at any depth. */
  familyOf(definition: ClassDefinition): readonly ClassDefinition[] {
    return this.#hierarchy.descendants(definition);
  }

  hasSubclasses(definition: ClassDefinition): boolean {
    return this.#withSubclasses.has(definition);
  }

  /** The member, then its redefinitions at any depth. */
  versionsOf<Member extends ClassMember>(member: Member): Member[] {
    const found = [member];
    for (const version of found) found.push(...((this.#redefinitions.get(version) ?? []) as Member[]));
    return found;
  }

  isRedefined(member: ClassMember): boolean {
    return this.#redefinitions.has(member);
  }

  /** Whether an object seen as `definition` may have another version of the member than the one that class has. */
  isRedefinedBelow(member: ClassMember, definition: ClassDefinition): boolean {
    return this.#redefinitions.get(member)?.some(({ owner }) => this.#hierarchy.isSubclass(owner, definition)) ?? false;
  }

  /** Whether the method or a redefinition of it has variants, or is deferred in a class that has objects. */
  needsChoice(method: Method): boolean {
    return this.#needingChoice.has(method);
  }

  /** Its own or an inherited one. */
  hasInvariant(definition: ClassDefinition): boolean {
    return this.#withInvariant.has(definition);
  }

  hasInvariantBelow(definition: ClassDefinition): boolean {
    return this.#withInvariantBelow.has(definition);
  }
}

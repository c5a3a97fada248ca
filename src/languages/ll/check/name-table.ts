import { type Entity, type Routine, type Selector, selectorKey } from "./entities.ts";

/** Entities of one key clash. Routines share a name as long as they differ in role or arity. */
function keyOf(entity: Entity): string {
  return entity.kind === "routine" ? selectorKey(entity.selector) : entity.name.text;
}

/** The entities that names stand for. Imports may give several alike, which is an error only if the name is used. */
export class NameTable {
  readonly #byName = new Map<string, Entity[]>();

  add(entity: Entity): void {
    const entities = this.named(entity.name.text);
    if (!entities.includes(entity)) this.#byName.set(entity.name.text, [...entities, entity]);
  }

  /** Adds a module's own declaration, which hides the imported ones that it would clash with. */
  addHiding(entity: Entity): void {
    const kept = this.named(entity.name.text).filter((other) => keyOf(other) !== keyOf(entity));
    this.#byName.set(entity.name.text, [...kept, entity]);
  }

  named(name: string): readonly Entity[] {
    return this.#byName.get(name) ?? [];
  }

  /** The constants, types and pseudofunctions of that name. */
  values(name: string): Exclude<Entity, Routine>[] {
    return this.named(name).filter((entity) => entity.kind !== "routine");
  }

  routinesNamed(name: string): Routine[] {
    return this.named(name).filter((entity) => entity.kind === "routine");
  }

  routines({ name, role, arity }: Selector): Routine[] {
    return this.routinesNamed(name).filter(({ selector }) => selector.role === role && selector.arity === arity);
  }

  names(): string[] {
    return [...this.#byName.keys()];
  }

  all(): Entity[] {
    return [...this.#byName.values()].flat();
  }
}

export function clash(first: Entity, second: Entity): boolean {
  return first.kind !== "routine" || second.kind !== "routine" || keyOf(first) === keyOf(second);
}

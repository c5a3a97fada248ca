import { entry } from "../../shared/maps.ts";
import { type ModuleEntity, type Routine, type Selector, selectorKey } from "./entities.ts";

/** All the methods of a program, whatever their types. */
export class Methods {
  readonly #byName = new Map<string, Map<string, Routine[]>>();

  constructor(
    modules: readonly ModuleEntity[],
    readonly hasOwnSystem: boolean,
  ) {
    for (const type of modules.flatMap(({ types }) => types)) {
      for (const [key, method] of type.methods) {
        const namesakes = entry(this.#byName, method.selector.name, () => new Map<string, Routine[]>());
        entry(namesakes, key, () => []).push(method);
      }
    }
  }

  implementing(selector: Selector): Routine[] {
    return this.#byName.get(selector.name)?.get(selectorKey(selector)) ?? [];
  }

  has(selector: Selector): boolean {
    return this.implementing(selector).length > 0;
  }

  named(name: string): Selector[] {
    return [...(this.#byName.get(name)?.values() ?? [])].map(([{ selector }]) => selector);
  }

  names(): Iterable<string> {
    return this.#byName.keys();
  }

  all(): Routine[] {
    return [...this.#byName.values()].flatMap((namesakes) => [...namesakes.values()].flat());
  }
}

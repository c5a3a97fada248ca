/** What can be settled about the types only once every module is declared. */
import { groupBy } from "../../shared/maps.ts";
import type { ModuleEntity } from "../check/entities.ts";
import { STANDARD_SYSTEM } from "../check/standard-library.ts";

/** Makes the replacement's `root`, if it has one, the supertype of all that had the standard one for a parent. */
export function placeOwnRoot(replacement: ModuleEntity, modules: readonly ModuleEntity[]): void {
  const root = replacement.visible.values("root").find((value) => value.kind === "type");
  if (!root?.parent?.isRoot) return;
  root.isRoot = true;
  for (const type of modules.flatMap(({ types }) => types)) {
    if (type !== root && type.parent === root.parent) type.parent = root;
  }
}

/** Tells namesakes apart. `replaced` is the standard System, if another has taken its name. */
export function entitleTypes(modules: readonly ModuleEntity[], replaced: ModuleEntity | undefined): void {
  const all = modules.flatMap(({ types }) => types);
  for (const namesakes of groupBy(all, ({ name }) => name.text).values()) {
    if (namesakes.length === 1) continue;
    for (const type of namesakes) {
      const { module } = type;
      const isUnique = namesakes.every((other) => other === type || other.module.name !== module.name);
      const owner = module === replaced ? STANDARD_SYSTEM : module.name;
      type.title = isUnique || module.isSystem ? `${owner}.${type.name.text}` : `${module.file.path}:${type.name.text}`;
    }
  }
}

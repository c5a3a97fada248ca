/** Finds the import that a program has forgotten. */
import type { Text } from "../../../diagnostics/text.ts";
import { hints } from "../messages/declarations.ts";
import type { ModuleEntity } from "./entities.ts";
import { offersOf, PUBLIC_MODULES } from "./standard-library.ts";

/** How `module` could come to see `name`, if another module offers it. Only a name that is called can be a method. */
export function importHint(name: string, module: ModuleEntity, isCalled = false): Text | undefined {
  if (module.visible.named(name).length > 0) return undefined;
  for (const [alias, imported] of module.imports) {
    if (imported.exported.named(name).length > 0) return hints.qualifyOrImport(alias, name);
    const isPrivate = !imported.isStandard && imported.visible.named(name).some((found) => found.module === imported);
    if (isPrivate) return hints.addExport(alias, name);
  }
  if (PUBLIC_MODULES.includes(name)) return hints.importModule(name);
  const unimported = PUBLIC_MODULES.filter((standard) => !module.imports.has(standard));
  const provider =
    unimported.find((standard) => offersOf(standard).exports.includes(name)) ??
    unimported.find((standard) => isCalled && offersOf(standard).methods.includes(name));
  return provider === undefined ? undefined : hints.importAll(provider);
}

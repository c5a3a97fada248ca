/** Works out what mends a mistake: the import that a program has forgotten, or a call in LL's own form. */

import type { Edit, Help } from "../../../diagnostics/catalogue.ts";
import { spanAfter } from "../../../source/span.ts";
import { replacing } from "../../shared/edits.ts";
import { hints } from "../messages/declarations.ts";
import type * as ast from "../syntax/ast.ts";
import type { ModuleEntity } from "./entities.ts";
import { offersOf, PUBLIC_MODULES } from "./standard-library.ts";

/** Puts an import or an export on a line of its own, after the module's heading. */
export function addedClause({ syntax: { headingEnd } }: ModuleEntity, clause: string): Edit[] {
  return headingEnd === undefined ? [] : [{ at: spanAfter(headingEnd), text: `\n${clause}` }];
}

/** How `module` could come to see `name`, if another module offers it. Only a name that is called can be a method. */
export function importHint(name: string, module: ModuleEntity, isCalled = false): Help | undefined {
  if (module.visible.named(name).length > 0) return undefined;
  const adding = (help: Help, clause: string, target = module): Help => {
    const edits = addedClause(target, clause);
    return edits.length === 0 ? help : { ...help, edits };
  };
  for (const [alias, imported] of module.imports) {
    if (imported.exported.named(name).length > 0)
      return adding(hints.qualifyOrImport(alias, name), `from ${alias} import ${name};`);
    const isPrivate = !imported.isStandard && imported.visible.named(name).some((found) => found.module === imported);
    if (isPrivate) return adding(hints.addExport(alias, name), `export ${name};`, imported);
  }
  if (!isCalled && PUBLIC_MODULES.includes(name)) return adding(hints.importModule(name), `import ${name};`);
  const unimported = PUBLIC_MODULES.filter((standard) => !module.imports.has(standard));
  const provider =
    unimported.find((standard) => offersOf(standard).exports.includes(name)) ??
    unimported.find((standard) => isCalled && offersOf(standard).methods.includes(name));
  return provider === undefined ? undefined : adding(hints.importAll(provider), `from ${provider} import all;`);
}

/** Turns `x.f` into `x$f`, and `x.f(a)` into `f(x, a)`. */
export function withoutDot({ qualifiers, name, span }: ast.Path, argumentCount: number | undefined): Edit[] {
  const [object] = qualifiers;
  if (qualifiers.length > 1) return [];
  if (argumentCount === undefined) return replacing(span, `${object.text}$${name.text}`);
  const opening = /^\s*\(/.exec(span.file.text.slice(span.end))?.[0];
  const start = `${name.text}(${object.text}${argumentCount > 0 ? ", " : ""}`;
  return opening === undefined ? [] : replacing({ ...span, end: span.end + opening.length }, start);
}

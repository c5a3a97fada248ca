/** The files to compile with a file, in a language whose units are linked by name. */
import type { Analysis } from "./analysis.ts";
import { familyOf } from "./neighbours.ts";
import { distinct } from "./symbol-index.ts";
import type { Workspace } from "./workspace.ts";

/** The file itself, then each that alone defines something which those before it use and lack. */
export async function unitsOf(workspace: Workspace, root: Analysis): Promise<string[]> {
  const units = [root];
  const isRead = (path: string): boolean => units.some(({ files }) => files.some((file) => file.path === path));
  for (const unit of units) {
    const used = unit.index.recorder.uses.map(({ symbol }) => symbol);
    for (const wanted of distinct(
      used.filter((symbol) => symbol.isExternal && symbol.isPrototype),
      ({ name }) => name,
    )) {
      const { symbols } = await familyOf(workspace, unit, wanted);
      const homes = symbols.flatMap(({ isPrototype, span }) =>
        isPrototype || span === undefined ? [] : span.file.path,
      );
      const home = homes.length === 1 && !isRead(homes[0]) ? await workspace.analyse(homes[0]) : undefined;
      if (home !== undefined) units.push(home);
    }
  }
  return units.map(({ subject }) => subject.path);
}

/** A unit's part in a program, as its syntax tells it. */
import type { Request, Survey } from "../../language.ts";
import type { TopLevelItem } from "./ast.ts";
import { parseProgram } from "./parse.ts";

/** A definition whose head does not parse counts. */
function definesMain(item: TopLevelItem): boolean {
  if (item.kind === "error") return item.names.some(({ text }) => text === "main");
  if (item.kind !== "function" || item.body === undefined) return false;
  return item.declarator.name?.text === "main" && item.declarator.owner === undefined;
}

export function survey(request: Request): Survey | undefined {
  const [unit] = parseProgram(request)?.units ?? [];
  // A unit matters even if nothing names it: it may have a constructor, or replace a weak or a standard function.
  return unit && { hasEntry: unit.items.some(definesMain), needs: "all" };
}

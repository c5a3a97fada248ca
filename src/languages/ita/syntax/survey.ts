/** A unit's part in a program, as its syntax tells it. */
import type { SourceFile } from "../../../source/file.ts";
import type { Request, Survey } from "../../language.ts";
import { Files } from "../preprocessor/files.ts";
import type { TopLevelItem } from "./ast.ts";
import { parseProgram } from "./parse.ts";

/** A definition whose head does not parse counts. */
function definesMain(item: TopLevelItem): boolean {
  if (item.kind === "error") return item.names.some(({ text }) => text === "main");
  if (item.kind !== "function" || item.body === undefined) return false;
  return item.declarator.name?.text === "main" && item.declarator.owner === undefined;
}

/** A file that another branch of an `#if` would include is meant as text too, and not as a unit. */
function readEveryBranch(request: Request): void {
  const files = new Files(request);
  const reached = new Set<SourceFile>(request.roots);
  for (const file of reached) {
    const tokens = files.tokensOf(file);
    for (const [index, { text, startsLine }] of tokens.entries()) {
      const isInclude = startsLine && text === "#" && tokens.at(index + 1)?.text === "include";
      const name = isInclude ? /^"(.+)"$/.exec(tokens.at(index + 2)?.text ?? "")?.[1] : undefined;
      const included = name && files.find(name, file, true);
      if (included) reached.add(included);
    }
  }
}

export function survey(request: Request): Survey | undefined {
  readEveryBranch(request);
  const [unit] = parseProgram(request)?.units ?? [];
  // A unit matters even if nothing names it: it may have a constructor, or replace a weak or a standard function.
  return unit && { hasEntry: unit.items.some(definesMain), needs: "all" };
}

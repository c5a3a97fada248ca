import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** The relative links of a page that lead to no file. */
export function brokenLinksOf(path: string): string[] {
  const prose = readFileSync(path, "utf8").replace(/```[\s\S]*?```|`[^`\n]*`/g, "");
  const targets = [...prose.matchAll(/\]\((?!\w+:)([^)#]+)/g)].map(([, target]) => target);
  return targets.filter((target) => !existsSync(join(dirname(path), target)));
}

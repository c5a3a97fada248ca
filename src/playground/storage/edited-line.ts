import type { Project } from "../project.ts";

const LONGEST = 80;

function hasWords(line: string): boolean {
  return /[\p{L}\p{N}]/u.test(line);
}

/** The first line of `after` that is not as it was, or else one near it with something on it. */
export function editedLine(before: Project | undefined, after: Project): string | undefined {
  for (const { name, text } of after.files) {
    const old = before?.files.find((file) => file.name === name)?.text ?? "";
    if (old === text) continue;
    const [oldLines, lines] = [old.split("\n"), text.split("\n")];
    const start = lines.findIndex((line, index) => line !== oldLines[index]);
    const found = lines.slice(start).find(hasWords) ?? lines.findLast(hasWords);
    if (found !== undefined) return found.trim().slice(0, LONGEST);
  }
  return undefined;
}

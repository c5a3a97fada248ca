import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

function withoutBlocks(path: string): string {
  return readFileSync(path, "utf8").replace(/```[\s\S]*?```/g, "");
}

/** The names that GitHub gives to a page's headings. */
function anchorsOf(path: string): string[] {
  const headings = withoutBlocks(path).match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

/** The relative links of a page that lead to no file, or to no heading in it. */
export function brokenLinksOf(path: string): string[] {
  const prose = withoutBlocks(path).replace(/`[^`\n]*`/g, "");
  const links = [...prose.matchAll(/\]\((?!\w+:)([^)]+)/g)].map(([, link]) => link);
  return links.filter((link) => {
    const [file, anchor] = link.split("#");
    const target = file === "" ? path : join(dirname(path), file);
    return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  });
}

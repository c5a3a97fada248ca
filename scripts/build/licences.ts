import { readdirSync, readFileSync } from "node:fs";

/** The package of xterm.js that we use is published without it. */
export const XTERM_LICENCE = "scripts/build/xterm-licence.txt";

/** The licences of the packages that these files belong to, which must go wherever their code does. */
export function licencesOf(inputs: readonly string[]): string {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  const sections = [...folders, "generated/binaryen"].sort().flatMap((folder) => {
    const name = folder.replace(/^(.*node_modules|generated)\//, "");
    const own = readdirSync(folder).flatMap((file) => (/^licen[cs]e/i.test(file) ? `${folder}/${file}` : []));
    const paths = name === "@xterm/headless" ? [XTERM_LICENCE] : own;
    return paths.map((path) => `== ${name} ==\n\n${readFileSync(path, "utf8")}`);
  });
  return sections.join("\n");
}

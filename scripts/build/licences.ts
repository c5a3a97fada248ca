import { readdirSync, readFileSync } from "node:fs";

/** The licences of the packages that these files belong to, which must go wherever their code does. */
export function licencesOf(inputs: readonly string[]): string {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  const sections = [...folders, "generated/binaryen"].sort().flatMap((folder) => {
    const name = folder.replace(/^(.*node_modules|generated)\//, "");
    const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
    return files.map((file) => `== ${name} ==\n\n${readFileSync(`${folder}/${file}`, "utf8")}`);
  });
  return sections.join("\n");
}

import { parse } from "acorn";

/**
 * The first thing that a JavaScript module imports. A page carries a program's modules as text, each on its own, so
 * one that imports another file or a package cannot go into a page.
 */
export function firstImportOf(text: string): string | undefined {
  try {
    const { body } = parse(text, { ecmaVersion: "latest", sourceType: "module" });
    const sources = body.flatMap((statement) => ("source" in statement && statement.source) || []);
    return sources.length === 0 ? undefined : String(sources[0].value);
  } catch {
    // A syntax error is reported when the module is loaded, in the engine's own words.
    return undefined;
  }
}

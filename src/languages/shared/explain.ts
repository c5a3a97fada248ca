/** Builds the wrong and the mended example of an explanation from one text, in which `«wrong¦mended»` marks a change. */
import type { Explanation } from "../../diagnostics/catalogue.ts";

const CHANGE = /«([^¦]*)¦([^»]*)»/g;

type Files = Explanation["wrong"];

function choose(files: Files, side: "$1" | "$2"): Files {
  if (typeof files === "string") return files.replace(CHANGE, side);
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.replace(CHANGE, side)]));
}

export function explain(en: string, pt: string, files: Files): Explanation {
  return { text: { en, pt }, wrong: choose(files, "$1"), mended: choose(files, "$2") };
}

/** Phrases that several languages' messages use, as help or as notes. */
import type { Edit, Help } from "../../diagnostics/catalogue.ts";
import type { Text } from "../../diagnostics/text.ts";

export const DECLARED_HERE: Text = { en: "it is declared here", pt: "a declaração está aqui" };
export const FIRST_DECLARED_HERE: Text = { en: "it was first declared here", pt: "a primeira declaração está aqui" };

/** Why a name cannot be renamed. */
export const USED_BY_HEADER: Text = {
  en: "a header uses it, and other files may include that header",
  pt: "um cabeçalho o usa, e outros arquivos podem incluir esse cabeçalho",
};

export function write(code: string): Text {
  return { en: `write \`${code}\``, pt: `escreva \`${code}\`` };
}

/** `write`, where the code takes the place of just what the diagnostic underlines, or of `at`. */
export function writeInstead(code: string, at: Edit["at"] = "span"): Help {
  return { ...write(code), edits: [{ at, text: code }] };
}

/** "1 argument", "2 arguments". */
export function argumentCount(count: number): Text {
  const plural = count === 1 ? "" : "s";
  return { en: `${count} argument${plural}`, pt: `${count} argumento${plural}` };
}

/** Hover cards as Markdown, in which a user's comment stays text. */
import type { MarkupContent } from "vscode-languageserver/node";
import type { Card } from "../../ide/hover.ts";

/** Only what could start a link, a tag, emphasis or a block is escaped, since some editors show the backslashes. */
function prose(text: string): string {
  const escaped = (plain: string): string => plain.replace(/[\\`*[<~&|]|(?<![\p{L}\p{N}])_|(?<=^ *)[#>=-]/gmu, "\\$&");
  const parts = text.split(/(`[^`\n]+`)/);
  return parts
    .map((part, index) => (index % 2 === 1 ? part : escaped(part)))
    .join("")
    .replace(/(?<!\n)\n(?!\n)/g, "  \n");
}

function fenced(code: string, language: string): string {
  const fence = "`".repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `${fence}${language}\n${code}\n${fence}`;
}

function paragraphsOf(
  { signature, comment, sections }: Card,
  code: (text: string) => string,
  words: (text: string) => string,
): string {
  const rest = sections.map(({ heading, code: text }) => `${words(`${heading}:`)}\n${code(text)}`);
  return [code(signature), ...(comment === undefined ? [] : [words(comment)]), ...rest].join("\n\n");
}

export function markupOf(cards: readonly Card[], language: string, takesMarkdown: boolean): MarkupContent {
  if (!takesMarkdown)
    return { kind: "plaintext", value: cards.map((card) => paragraphsOf(card, String, String)).join("\n\n") };
  const code = (text: string): string => fenced(text, language);
  return { kind: "markdown", value: cards.map((card) => paragraphsOf(card, code, prose)).join("\n\n---\n\n") };
}

/** A page in one file: the element's script, and a program inside the element. */
import type { Locale } from "../diagnostics/text.ts";
import type { HostScript } from "../ir/host-script.ts";
import { toBase64 } from "./base64.ts";

export const ELEMENT_NAME = "cruzeiro-program";

/** The JSON inside an element that has no `src`. */
export interface EmbeddedProgram {
  /** In base 64. */
  readonly wasm: string;
  readonly script?: HostScript;
}

export interface PageContent {
  readonly name: string;
  readonly locale: Locale;
  readonly wasm: Uint8Array;
  /** Its modules are URLs that hold their text. */
  readonly script?: HostScript;
}

const STYLE = `
html { color-scheme: light dark; background: light-dark(#eef1f7, #090e1b); }
body { box-sizing: border-box; height: 100dvh; max-width: 64rem; margin: 0 auto; padding: clamp(0.5rem, 4vmin, 2.5rem); }
${ELEMENT_NAME} { height: 100%; }
`;

function escapeText(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** With no `<` in it, nothing in the JSON can close its element. */
function escapeJson(value: unknown): string {
  return JSON.stringify(value).replaceAll("<", "\\u003c");
}

/** `elementScript` is the built element.ts. */
export function pageOf({ name, locale, wasm, script }: PageContent, elementScript: string): string {
  const program: EmbeddedProgram = { wasm: toBase64(wasm), script };
  return `<!doctype html>
<html lang="${locale === "pt" ? "pt-BR" : "en"}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Cruzeiro">
<link rel="icon" href="data:,">
<title>${escapeText(name)}</title>
<style>${STYLE}</style>
</head>
<body>
<${ELEMENT_NAME} name="${escapeText(name)}" autorun>
<script type="application/json">${escapeJson(program)}</script>
</${ELEMENT_NAME}>
<script>${elementScript}</script>
</body>
</html>
`;
}

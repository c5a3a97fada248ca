/** A page in one file: the element's script, and a program inside the element. */
import { escapeMarkup } from "../diagnostics/style.ts";
import type { Locale } from "../diagnostics/text.ts";
import { bytesOf, type Content } from "../host/memory.ts";
import type { HostScript } from "../ir/host-script.ts";
import { toBase64 } from "./base64.ts";

export const ELEMENT_NAME = "cruzeiro-program";

/** The JSON inside an element that has no `src`. */
export interface EmbeddedProgram {
  /** In base 64. */
  readonly wasm: string;
  /** The working folder, by path, in base 64 too. */
  readonly files?: Readonly<Record<string, string>>;
  readonly script?: HostScript;
}

export interface PageContent {
  readonly name: string;
  readonly locale: Locale;
  readonly wasm: Uint8Array;
  /** Its modules are URLs that hold their text. */
  readonly script?: HostScript;
  /** What the program finds in its working folder. */
  readonly files?: Readonly<Record<string, Content>>;
  /** As the element's attributes of these names take them. */
  readonly args?: string;
  readonly input?: string;
}

const STYLE = `
html { color-scheme: light dark; background: light-dark(#eef1f7, #090e1b); }
body { box-sizing: border-box; height: 100dvh; max-width: 64rem; margin: 0 auto; padding: clamp(0.5rem, 4vmin, 2.5rem); }
${ELEMENT_NAME} { height: 100%; }
`;

/** With no `<` in it, nothing in the JSON can close its element. */
function escapeJson(value: unknown): string {
  return JSON.stringify(value).replaceAll("<", "\\u003c");
}

/** `elementScript` is the built element.ts. */
export function pageOf(content: PageContent, elementScript: string): string {
  const { name, locale, wasm, script, files = {}, args, input } = content;
  const encoded = Object.entries(files).map(([path, file]) => [path, toBase64(bytesOf(file))]);
  const program: EmbeddedProgram = { wasm: toBase64(wasm), files: Object.fromEntries(encoded), script };
  const attributes = Object.entries({ name, args, input }).map(([key, text]) =>
    text ? `${key}="${escapeMarkup(text)}" ` : "",
  );
  return `<!doctype html>
<html lang="${locale === "pt" ? "pt-BR" : "en"}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Cruzeiro">
<link rel="icon" href="data:,">
<title>${escapeMarkup(name)}</title>
<style>${STYLE}</style>
</head>
<body>
<${ELEMENT_NAME} ${attributes.join("")}autorun autofocus>
<script type="application/json">${escapeJson(program)}</script>
</${ELEMENT_NAME}>
<script>${elementScript}</script>
</body>
</html>
`;
}

/** The page that `build --emit html` writes. */
import { moduleUrl } from "../host/script.ts";
import { type PageContent, pageOf } from "../page/html.ts";
import { firstImportOf } from "../page/imports.ts";
import { decodeSource } from "../source/decode.ts";
import { Refusal } from "./failure.ts";
import { messages } from "./messages.ts";
import { readElementScript } from "./site.ts";
import { readUserFile } from "./sources.ts";

function embedModule(path: string): string {
  const { text } = decodeSource(path, readUserFile(path));
  const imported = firstImportOf(text);
  if (imported !== undefined) throw new Refusal(messages.pageCannotImport(imported), path);
  return moduleUrl(text);
}

/** Here the script's modules are paths. */
export function makePage(content: PageContent, isLibrary: boolean): string {
  if (isLibrary) throw new Refusal(messages.pageNeedsProgram());
  const script = content.script && { ...content.script, modules: content.script.modules.map(embedModule) };
  return pageOf({ ...content, script }, readElementScript().toString());
}

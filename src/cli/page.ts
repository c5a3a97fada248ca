/** The page that `build --emit html` writes. */
import type { CompilerOptions } from "../compiler/options.ts";
import { moduleUrl } from "../host/script.ts";
import type { HostScript } from "../ir/host-script.ts";
import { type PageContent, pageOf } from "../page/html.ts";
import { hasImports } from "../page/imports.ts";
import { decodeSource } from "../source/decode.ts";
import { Refusal } from "./failure.ts";
import { messages } from "./messages.ts";
import { readElementScript } from "./site.ts";
import { readUserFile } from "./sources.ts";

type OnRead = (path: string) => void;

async function embed(script: HostScript, options: CompilerOptions, onRead: OnRead): Promise<HostScript | undefined> {
  const texts = script.modules.map((path) => decodeSource(path, readUserFile(path)).text);
  if (!texts.some(hasImports)) return { ...script, modules: texts.map(moduleUrl) };
  const { bundleModules } = await import("./page-bundle.ts");
  const bundle = await bundleModules(script.modules, texts, options, onRead);
  if (bundle === undefined) return undefined;
  const source = `([bundle], getExports) => (${script.source})(bundle.default, getExports)`;
  return { modules: [moduleUrl(bundle)], source };
}

/** Here the script's modules are paths. Gives undefined after printing errors. */
export async function makePage(
  content: PageContent,
  options: CompilerOptions,
  onRead: OnRead,
): Promise<string | undefined> {
  if (options.library) throw new Refusal(messages.pageNeedsProgram());
  const script = content.script && (await embed(content.script, options, onRead));
  if (content.script !== undefined && script === undefined) return undefined;
  return pageOf({ ...content, script }, readElementScript().toString());
}

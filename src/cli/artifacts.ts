/** The files that `build --emit` asks for. */

import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { type LinkedProgram, translate } from "../compiler/translate.ts";
import { statusOf } from "../host/node/system.ts";
import { printProgram } from "../ir/print.ts";
import { isEmpty } from "../languages/exports.ts";
import { textsOf } from "../source/file.ts";
import { stemOf } from "../source/paths.ts";
import type { Described, ValidProgram } from "./examination.ts";
import { Refusal, warnAbout } from "./failure.ts";
import type { Flags } from "./flags.ts";
import { generateOrReport } from "./generation.ts";
import { messages } from "./messages.ts";
import type { OutputFile } from "./output-files.ts";
import type { DataFile } from "./page-data.ts";
import { placeSourceMap } from "./source-map.ts";

const DEFAULT_FOLDER = "wasm-out";
const DEFAULT_KINDS: NonNullable<Flags["emit"]> = ["wasm"];

/** `-o` may name a folder, or any of the files: `-o page.html --emit html,wasm` puts the module in page.wasm. */
function outputPaths(main: string, output = `${DEFAULT_FOLDER}/`): { module: string; stem: string } {
  const isFolder = /[\\/]$/.test(output) || statusOf(output)?.isDirectory();
  const named = isFolder ? join(output, `${stemOf(main)}.wasm`) : output;
  const stem = named.replace(/\.(wasm|mjs|js|html|wat|ir|ih|lls)$/i, "");
  return { module: stem === named || /\.wasm$/i.test(named) ? named : `${stem}.wasm`, stem };
}

function headerFile({ checked, language }: ValidProgram, stem: string): OutputFile {
  const header = checked.header?.();
  if (header === undefined) throw new Refusal(messages.noHeader(language.name));
  return { path: stem + header.extension, content: header.text };
}

/** The program's own JavaScript stays where it is, beside the packages that it imports. */
async function bindingFiles(linked: LinkedProgram, wasm: Uint8Array, stem: string): Promise<OutputFile[]> {
  const { generateBindings } = await import("../bindings/generate.ts");
  const { js, declarations } = generateBindings(linked, wasm, (path) => {
    const route = relative(dirname(stem), path);
    return isAbsolute(route) ? pathToFileURL(route).href : route.split(sep).join("/");
  });
  return [
    { path: `${stem}.mjs`, content: js },
    { path: `${stem}.d.mts`, content: declarations },
  ];
}

/** All that `makeArtifacts` needs of the checked program, so that this is not kept through the rest of the build. */
export interface Lowered {
  readonly valid: Described;
  readonly header?: OutputFile;
  /** Absent if only the header is wanted. */
  readonly linked?: LinkedProgram;
}

export function wantsOnlyHeader({ emit = DEFAULT_KINDS }: Flags): boolean {
  return emit.every((kind) => kind === "header");
}

export function lowerFor(program: ValidProgram, flags: Flags): Lowered {
  const { output, emit = DEFAULT_KINDS } = flags;
  const { checked, ...valid } = program;
  return {
    valid,
    header: emit.includes("header") ? headerFile(program, outputPaths(valid.main, output).stem) : undefined,
    linked: wantsOnlyHeader(flags) ? undefined : translate(checked, valid.main, valid.options),
  };
}

/** Gives undefined after printing errors. */
export async function makeArtifacts(
  { valid, header, linked }: Lowered,
  { output, emit = DEFAULT_KINDS }: Flags,
  data: readonly DataFile[],
  onRead: (path: string) => void,
): Promise<OutputFile[] | undefined> {
  const { main, options } = valid;
  const { module, stem } = outputPaths(main, output);
  const files = header ? [header] : [];
  if (linked === undefined) return files;

  const mapPath = `${module}.map`;
  const hasMapFile = options.debug && emit.includes("wasm");
  const sourceMapUrl = hasMapFile ? encodeURIComponent(basename(mapPath)) : undefined;
  const sources = textsOf(valid.files);
  const exportsNothing = options.library && linked.exports !== undefined && isEmpty(linked.exports);
  if (exportsNothing && !warnAbout(main, messages.nothingExported(), options)) return undefined;
  const generated = await generateOrReport(valid, linked.program, {
    ...options,
    text: emit.includes("wat"),
    sourceMapUrl,
    sources,
  });
  if (generated === undefined) return undefined;
  const { wasm, wat, sourceMap, optimized } = generated;
  if (emit.includes("wasm")) files.push({ path: module, content: wasm });
  if (hasMapFile && sourceMap !== undefined) files.push({ path: mapPath, content: placeSourceMap(sourceMap, mapPath) });
  if (wat !== undefined) files.push({ path: `${stem}.wat`, content: wat });
  if (emit.includes("ir")) files.push({ path: `${stem}.ir`, content: printProgram(optimized) });
  if (emit.includes("html")) {
    const { makePage } = await import("./page.ts");
    const folder = Object.fromEntries(data.map(({ name, content }) => [name, content]));
    const page = { name: stemOf(main), locale: options.locale, wasm, script: linked.script, files: folder };
    const content = await makePage(page, options, onRead);
    if (content === undefined) return undefined;
    files.push({ path: `${stem}.html`, content });
  }
  if (emit.includes("js")) files.push(...(await bindingFiles(linked, wasm, stem)));
  return files;
}

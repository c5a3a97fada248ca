/** Finds and reads the user's files. */

import { closeSync, openSync, readdirSync, readSync } from "node:fs";
import { languageOfPath, type Sources } from "../compiler/check.ts";
import { closestWord, didYouMean } from "../diagnostics/suggest.ts";
import { tuneScripts } from "../host/node/engine.ts";
import { diskLinks } from "../host/node/links.ts";
import { platform } from "../host/node/platform.ts";
import { errorCodeOf, statusOf } from "../host/node/system.ts";
import type { Language } from "../languages/language.ts";
import { LANGUAGES } from "../languages/registry.ts";
import { LARGEST_SOURCE_BYTES } from "../source/decode.ts";
import { directoryOf, extensionOf, fileNameOf, sourceOfHeader } from "../source/paths.ts";
import type { Invocation } from "./commands.ts";
import { Refusal } from "./failure.ts";
import type { Flags } from "./flags.ts";
import { messages } from "./messages.ts";
import { nameOfStandardInput, readChunks, readWholeStandardInput, STANDARD_INPUT } from "./standard-input.ts";

const LARGE_PROGRAM_BYTES = 50_000;

/** The neighbour that a missing file may stand for. Windows hides extensions, and Notepad adds `.txt`. */
function likelyFile(path: string): string | undefined {
  const [folder, name] = [directoryOf(path), fileNameOf(path)];
  try {
    const names = readdirSync(folder || ".").sort();
    const sources = names.filter((other) => languageOfPath(other) !== undefined || extensionOf(other) === ".wasm");
    const longer = [...sources, ...names.filter((other) => extensionOf(other) === ".txt")];
    const match = longer.find((other) => other.startsWith(`${name}.`)) ?? closestWord(name, sources);
    return match && folder + match;
  } catch {
    return undefined;
  }
}

function cannotRead(path: string, code: string): Refusal {
  const likely = code === "ENOENT" ? likelyFile(path) : undefined;
  return new Refusal(
    { ...messages.cannotRead(code), help: likely === undefined ? undefined : didYouMean(likely) },
    path,
  );
}

export function readUserFile(path: string, limit = LARGEST_SOURCE_BYTES): Uint8Array<ArrayBuffer> {
  try {
    const descriptor = openSync(path, "r");
    try {
      return readChunks((chunk) => readSync(descriptor, chunk), limit);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    throw cannotRead(path, errorCodeOf(error) ?? "EIO");
  }
}

export function pathOfOperand(operand: string, flags: Flags): string {
  return operand === STANDARD_INPUT ? nameOfStandardInput(flags) : platform().portablePath(operand);
}

export function readOperand(operand: string, path: string): Uint8Array<ArrayBuffer> {
  return operand === STANDARD_INPUT ? readWholeStandardInput() : readUserFile(path);
}

/** A header or a module is sought in several places, so it is no error that one of them lacks it. */
export function readIfPresent(path: string): Uint8Array | undefined {
  return statusOf(path)?.isFile() ? readUserFile(path) : undefined;
}

const MODULE_MAGIC = "\0asm";

/** `build -o` may give a module any name. A pipe is not looked into, since it can be read only once. */
export function isBuiltModule(path: string): boolean {
  if (extensionOf(path) === ".wasm") return true;
  if (languageOfPath(path) !== undefined || !statusOf(path)?.isFile()) return false;
  const start = readUserFile(path, MODULE_MAGIC.length).subarray(0, MODULE_MAGIC.length);
  return String.fromCharCode(...start) === MODULE_MAGIC;
}

export function languageOf(path: string): Language {
  if (isBuiltModule(path)) throw new Refusal(messages.needsSource(), path);
  const language = languageOfPath(path);
  if (language !== undefined) return language;
  throw new Refusal(messages.unknownExtension(LANGUAGES.flatMap(({ extensions }) => extensions)), path);
}

function commonLanguage(paths: readonly string[]): Language {
  const [language, ...others] = paths.map(languageOf);
  const stranger = others.findIndex((other) => other !== language);
  if (stranger >= 0) throw new Refusal(messages.mixedLanguages(paths[0]), paths[stranger + 1]);
  return language;
}

/** An `.ih` need not be on the disk: it is derived from its unit. */
function requireHeader(path: string, language: Language, onRead?: (path: string) => void): void {
  if (!language.headerExtensions?.includes(extensionOf(path)) || !language.exportsByHeader)
    throw new Refusal(messages.notAnExportsHeader(), path);
  onRead?.(path);
  if (!statusOf(sourceOfHeader(path) ?? path)?.isFile()) readUserFile(path);
}

export function sourcesOf({ operands, flags }: Invocation, onRead?: (path: string) => void): Sources {
  const paths = operands.map((operand) => pathOfOperand(operand, flags));
  for (const path of paths) onRead?.(path);
  const stray = paths.slice(1).find((path) => languageOfPath(path) === undefined && !isBuiltModule(path));
  if (stray !== undefined && flags.lang === undefined) throw new Refusal(messages.notASource(), stray);
  const roots = new Map(paths.map((path, index) => [path, readOperand(operands[index], path)]));
  const language = flags.lang?.language ?? commonLanguage(paths);
  if (flags.exports !== undefined) requireHeader(platform().portablePath(flags.exports), language, onRead);
  let bytesRead = 0;
  const read = (path: string): Uint8Array | undefined => {
    if (!roots.has(path)) onRead?.(path);
    const content = roots.get(path) ?? readIfPresent(path);
    const wasSmall = bytesRead < LARGE_PROGRAM_BYTES;
    bytesRead += content?.length ?? 0;
    if (wasSmall && bytesRead >= LARGE_PROGRAM_BYTES) tuneScripts("compiling");
    return content;
  };
  return { language, paths, read, links: diskLinks() };
}

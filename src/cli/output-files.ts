/** Writes files so that a failure leaves none half written, and the earlier ones as they were. */
import { accessSync, chmodSync, constants, mkdirSync, realpathSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { languageOfPath } from "../compiler/check.ts";
import { errorCodeOf, statusOf } from "../host/node/system.ts";
import { Refusal } from "./failure.ts";
import { messages } from "./messages.ts";

export interface OutputFile {
  readonly path: string;
  readonly content: string | Uint8Array;
  readonly mode?: number;
}

function attempt(path: string, operation: () => void): void {
  try {
    operation();
  } catch (error) {
    throw new Refusal(messages.cannotWrite(errorCodeOf(error) ?? "EIO"), path);
  }
}

/** A link is written through, not replaced. */
function realTarget(path: string): string {
  return statusOf(path)?.isFile() ? realpathSync.native(path) : path;
}

export function writeOutputFiles(files: readonly OutputFile[], sources: readonly string[]): void {
  const protectedPaths = new Set(sources.map(realTarget));
  // `-o main.c list.c` is a slip that would otherwise cost the user main.c.
  const clash = files.find(({ path }) => protectedPaths.has(realTarget(path)) || languageOfPath(path) !== undefined);
  if (clash !== undefined) throw new Refusal(messages.wouldOverwrite(), clash.path);
  writeWhole(files);
}

/** Replaces a source file's content. One that is read-only is refused, though its folder would allow it. */
export function rewriteFile(path: string, content: Uint8Array): void {
  attempt(path, () => accessSync(path, constants.W_OK));
  writeWhole([{ path, content, mode: statusOf(path)?.mode }]);
}

/** Every file is first written under another name, and only when all are whole do they take their own. */
function writeWhole(files: readonly OutputFile[]): void {
  const drafts = new Map<string, string>();
  try {
    for (const { path, content, mode } of files) {
      // A device, such as /dev/null, can only be written in place.
      const draft = statusOf(path)?.isFile() === false ? path : `${realTarget(path)}.${process.pid}.tmp`;
      attempt(path, () => mkdirSync(dirname(path), { recursive: true }));
      if (draft !== path) drafts.set(path, draft);
      attempt(path, () => writeFileSync(draft, content));
      if (mode !== undefined && draft !== path) attempt(path, () => chmodSync(draft, mode));
    }
    for (const [path, draft] of drafts) attempt(path, () => renameSync(draft, realTarget(path)));
  } finally {
    for (const draft of drafts.values()) if (statusOf(draft) !== undefined) rmSync(draft);
  }
}

/** The process's own standard streams, read and written without the event loop. */
import { fstatSync, readSync, writeSync } from "node:fs";
import { type InputFile, IoError, type OutputStream } from "../io.ts";
import { diskFile } from "./disk-file.ts";
import { errorCodeOf, systemCall, whenReady } from "./system.ts";

export const DESCRIPTOR = { stdin: 0, stdout: 1, stderr: 2 } as const;

export function readStandardInput(buffer: Uint8Array): number {
  try {
    return whenReady(() => readSync(DESCRIPTOR.stdin, buffer, 0, buffer.length, null));
  } catch (error) {
    // Windows ends a pipe with an error, and input that was closed or is a folder has nothing to give either.
    if (errorCodeOf(error) === undefined) throw error;
    return 0;
  }
}

export function isInputFromFile(): boolean {
  try {
    return fstatSync(DESCRIPTOR.stdin).isFile();
  } catch {
    return false;
  }
}

const SKIPPING_BYTES = 2 ** 20;

/** Node cannot ask a descriptor for its position, so this reads on to the end and counts back from there. */
export function standardInputFile(): InputFile | undefined {
  if (!isInputFromFile()) return undefined;
  const file = diskFile(DESCRIPTOR.stdin, false);
  const buffer = new Uint8Array(SKIPPING_BYTES);
  let rest = 0;
  for (let count = readStandardInput(buffer); count > 0; count = readStandardInput(buffer)) rest += count;
  return { file, position: Math.max(0, file.size() - rest) };
}

/** Writes all of `bytes`, or throws `IoError`. */
export function writeStandard(stream: OutputStream, bytes: Uint8Array): void {
  const attempt = (done: number): number => {
    try {
      return writeSync(DESCRIPTOR[stream], bytes, done);
    } catch (error) {
      // On Windows, older releases of libuv say this when the reader of a pipe has left.
      throw errorCodeOf(error) === "EOF" ? new IoError("EPIPE") : error;
    }
  };
  for (let done = 0; done < bytes.length; ) done += systemCall(() => whenReady(() => attempt(done)));
}

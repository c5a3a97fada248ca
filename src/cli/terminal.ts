/** The command's own words. */
import { IoError, type OutputStream } from "../host/io.ts";
import { isTerminal, writeBytes } from "../host/node/terminal.ts";

/** Nothing is to be done about a reader that has left, or about a broken standard error. */
export function print(stream: OutputStream, content: string | Uint8Array): void {
  try {
    writeBytes(stream, typeof content === "string" ? new TextEncoder().encode(content) : content);
  } catch (error) {
    if (!(error instanceof IoError && (error.code === "EPIPE" || stream === "stderr"))) throw error;
  }
}

export function printJson(value: object): void {
  print("stdout", `${JSON.stringify(value, undefined, 2)}\n`);
}

const ERASE_LINE = "\r\x1b[K";

/** Replaces the line of progress, which only a terminal gets. */
export function showProgress(text: string): void {
  if (isTerminal("stderr") && process.env.TERM !== "dumb") print("stderr", ERASE_LINE + text);
}

/** The command's own words. */
import { IoError, type OutputStream } from "../host/io.ts";
import { writeBytes } from "../host/node/terminal.ts";

/** Nothing is to be done about a reader that has left, or about a broken standard error. */
export function print(stream: OutputStream, content: string | Uint8Array): void {
  try {
    writeBytes(stream, typeof content === "string" ? new TextEncoder().encode(content) : content);
  } catch (error) {
    if (!(error instanceof IoError && (error.code === "EPIPE" || stream === "stderr"))) throw error;
  }
}

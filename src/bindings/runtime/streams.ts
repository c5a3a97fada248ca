/** A library's standard streams. */
import type { Io, OutputStream } from "../../host/io.ts";
import type { OutputListener } from "../../host/launch.ts";
import { type Content, MemoryFile } from "../../host/memory.ts";

export interface StreamOptions {
  readonly stdin?: Content;
  readonly onStdout?: OutputListener;
  readonly onStderr?: OutputListener;
}

/** Node has streams. A browser's console takes whole lines. */
function defaultListener(stream: OutputStream): OutputListener {
  let unfinished = "";
  return (text, bytes) => {
    const terminal = globalThis.process?.[stream];
    if (terminal?.write !== undefined) return void terminal.write(bytes);
    const lines = (unfinished + text).split("\n");
    unfinished = lines.pop() ?? "";
    for (const line of lines) console[stream === "stdout" ? "log" : "error"](line);
  };
}

/** What is written to standard error while `isReporting()` goes to `report` instead. */
export function libraryIo(options: StreamOptions, isReporting: () => boolean, report: OutputListener): Io {
  const input = new MemoryFile(options.stdin);
  let position = 0;
  const sink = (listener: OutputListener): ((bytes: Uint8Array) => void) => {
    const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
    return (bytes) => listener(decoder.decode(bytes, { stream: true }), bytes.slice());
  };
  const sinks = {
    stdout: sink(options.onStdout ?? defaultListener("stdout")),
    stderr: sink(options.onStderr ?? defaultListener("stderr")),
    report: sink(report),
  };
  return {
    args: [],
    read(buffer): number {
      const count = input.read(buffer, position);
      position += count;
      return count;
    },
    write: (stream, bytes) => sinks[stream === "stderr" && isReporting() ? "report" : stream](bytes),
  };
}

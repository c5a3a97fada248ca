/** The standard streams, as a running program gets them. */
import { isatty } from "node:tty";
import { painter } from "../diagnostics/style.ts";
import type { Io } from "../host/io.ts";
import { DESCRIPTOR, readStandardInput } from "../host/node/streams.ts";
import { isTerminal, readThroughMainThread, usesColour, writeBytes } from "./terminal.ts";

/** A Windows console gives raw bytes in its own code page; only the main thread's stream has them in UTF-8. */
export function programInput(hasTimeLimit: boolean): Io["read"] {
  const isWindowsConsole = process.platform === "win32" && isatty(DESCRIPTOR.stdin);
  return hasTimeLimit || isWindowsConsole ? readThroughMainThread : readStandardInput;
}

const NEWLINE = 10;
const FAULT_HEADING = /^(.+:) (runtime error:) (.* \[\w+\])$/m;

/**
 * Passes bytes on unchanged, but for the report of a run-time error that a person will read. A module writes its own
 * report, and knows neither about colour nor that the screen may be in the middle of a line.
 */
export function programOutput(): Io["write"] {
  const sharesScreen = isTerminal("stdout") && isTerminal("stderr");
  const colour = usesColour("stderr");
  if (!sharesScreen && !colour) return writeBytes;
  const paint = painter(colour);
  let isMidLine = false;
  return (stream, bytes) => {
    // Latin-1 gives every byte back as it was.
    const text = stream === "stderr" ? Buffer.from(bytes).toString("latin1") : "";
    const dressed = text.replace(FAULT_HEADING, (_, place, label, words) =>
      [(isMidLine ? "\n" : "") + paint("strong", place), paint("error", label), paint("strong", words)].join(" "),
    );
    writeBytes(stream, dressed === text ? bytes : Buffer.from(dressed, "latin1"));
    if (sharesScreen && bytes.length > 0) isMidLine = bytes.at(-1) !== NEWLINE;
  };
}

/** The standard streams, as a running program gets them. */

import { painter } from "../../diagnostics/style.ts";
import { isBun } from "../bun.ts";
import type { Io } from "../io.ts";
import { headingOf } from "../report-lines.ts";
import { standardInputFile } from "./streams.ts";
import { CommandTerminal, inputReader, isTerminal, usesColour, writeBytes } from "./terminal.ts";

const NEWLINE = 10;

/**
 * Passes bytes on unchanged, but for a run-time error or warning that a person will read. A module writes its own
 * report, and knows neither about colour nor that the screen may be in the middle of a line.
 */
function programOutput(): Io["write"] {
  const sharesScreen = isTerminal("stdout") && isTerminal("stderr");
  const colour = usesColour("stderr");
  if (!sharesScreen && !colour) return writeBytes;
  const paint = painter(colour);
  let isMidLine = false;
  return (stream, bytes) => {
    // Latin-1 gives every byte back as it was.
    const text = stream === "stderr" ? Buffer.from(bytes).toString("latin1") : "";
    const dressed = text.replace(/.+/g, (line, offset) => {
      const heading = headingOf(line);
      if (heading === undefined) return line;
      const { place, tone, label, words } = heading;
      const painted = [paint("strong", place), paint(tone, label), paint("strong", words)].join(" ");
      return isMidLine && offset === 0 ? `\n${painted}` : painted;
    });
    writeBytes(stream, dressed === text ? bytes : Buffer.from(dressed, "latin1"));
    if (sharesScreen && bytes.length > 0) isMidLine = bytes.at(-1) !== NEWLINE;
  };
}

export function programStreams(hasTimeLimit: boolean): Omit<Io, "args" | "folder"> {
  const terminal = new CommandTerminal(inputReader(hasTimeLimit));
  return {
    terminal,
    read: (buffer) => terminal.read(buffer),
    inputFile: standardInputFile,
    write: programOutput(),
    // What a program holds back is lost if the process must be ended under it.
    interactive: isTerminal("stdout") || (hasTimeLimit && isBun()),
  };
}

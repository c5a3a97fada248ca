import { inputReader } from "../../host/node/terminal.ts";

const NEWLINE = 10;
const CHUNK_SIZE = 4096;

/** Gives a line at a time, so that commands and the program's input can share a pipe. */
export function lineReader(): () => Uint8Array {
  const read = inputReader(false);
  let rest = Buffer.alloc(0);
  return () => {
    for (let count = 1; count > 0 && !rest.includes(NEWLINE); ) {
      const chunk = Buffer.alloc(CHUNK_SIZE);
      count = read(chunk);
      rest = Buffer.concat([rest, chunk.subarray(0, count)]);
    }
    const line = rest.subarray(0, rest.indexOf(NEWLINE) + 1 || rest.length);
    rest = rest.subarray(line.length);
    return line;
  };
}

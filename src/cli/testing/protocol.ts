/** What `grade` and its markers say to each other, on a marker's standard input and output. */
import { deserialize, serialize } from "node:v8";
import type { CompilerOptions } from "../../compiler/options.ts";
import type { CaseResult } from "../../testing/cases/case.ts";
import type { Build } from "../../testing/grading/marks.ts";
import type { Assignment } from "./assignment.ts";

/** Comes first, and once. */
export interface Briefing {
  readonly assignment: Assignment;
  readonly options: CompilerOptions;
  /** The headers and modules of the `-I` folders. */
  readonly library: ReadonlyMap<string, Uint8Array>;
  /** The extension that `--lang` gives to a program which has none of ours. */
  readonly extension?: string;
}

export interface Task {
  readonly files: ReadonlyMap<string, Uint8Array>;
  /** The cases before this one have their verdicts. */
  readonly firstCase: number;
}

/** Each is a line of JSON. `built` is followed by the cases, unless it has an error, and they by `done`. */
export type Progress =
  | { readonly kind: "built"; readonly build: Build; readonly seconds: number }
  | { readonly kind: "case"; readonly result: CaseResult }
  | { readonly kind: "done"; readonly residentBytes: number };

const LENGTH_BYTES = 4;

export function frameOf(message: Briefing | Task): Buffer {
  const [length, body] = [Buffer.alloc(LENGTH_BYTES), serialize(message)];
  length.writeUInt32LE(body.length);
  return Buffer.concat([length, body]);
}

function readExactly(read: (buffer: Uint8Array) => number, size: number): Buffer | undefined {
  const buffer = Buffer.alloc(size);
  for (let filled = 0, count = 0; filled < size; filled += count) {
    count = read(buffer.subarray(filled));
    if (count === 0) return undefined;
  }
  return buffer;
}

/** Undefined at the end of the input. */
export function readFrame<Message extends Briefing | Task>(read: (buffer: Uint8Array) => number): Message | undefined {
  const length = readExactly(read, LENGTH_BYTES);
  const body = length && readExactly(read, length.readUInt32LE());
  return body && deserialize(body);
}

/** Reads the last fault out of a module's memory, for hosts that turn it into an exception of their own. */
import { Reader } from "../binary.ts";
import {
  DESCRIPTOR_COLUMN,
  DESCRIPTOR_HEADING,
  DESCRIPTOR_LINE,
  FAULT_VALUES,
  HEADING_FILE,
  HEADING_TEXT,
  INTEGER_HOLE,
  LAST_FAULT,
  LAST_FAULT_PLACE,
  NAMED_VALUES_HOLE,
  PLACE_HOLE,
  STRING_HOLE,
} from "./constants.ts";

export interface RecordedFault {
  readonly code: string;
  readonly message: string;
  /** The lines after the first, but for the named values, or "". */
  readonly note: string;
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
}

const REPORT = /^: runtime error: (.*?) \[(\w+)\]\n(.*?)\n?$/s;

function stringAt(memory: DataView, address: number): Uint8Array {
  const rest = new Uint8Array(memory.buffer, address);
  return rest.subarray(0, rest.indexOf(0));
}

function fieldOf(memory: DataView, record: number, index: number): number {
  const reader = new Reader(new Uint8Array(memory.buffer), record);
  for (let skipped = 0; skipped < index; skipped++) reader.number();
  return reader.number();
}

/** One of the strings that a descriptor's heading names. */
function stringOf(memory: DataView, descriptor: number, index: number): Uint8Array {
  const heading = descriptor - fieldOf(memory, descriptor, DESCRIPTOR_HEADING);
  return stringAt(memory, heading - fieldOf(memory, heading, index));
}

function decode(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes);
}

function holeText(memory: DataView, hole: number): string {
  if (hole <= PLACE_HOLE) return "";
  if (hole < STRING_HOLE) return `${memory.getBigInt64(FAULT_VALUES + 8 * (hole - INTEGER_HOLE), true)}`;
  return decode(stringAt(memory, memory.getUint32(FAULT_VALUES + 8 * (hole - STRING_HOLE), true)));
}

function fillHoles(memory: DataView, text: Uint8Array): string {
  const at = text.findIndex((byte) => byte >= NAMED_VALUES_HOLE);
  if (at < 0) return decode(text);
  return decode(text.subarray(0, at)) + holeText(memory, text[at]) + fillHoles(memory, text.subarray(at + 1));
}

/** The fault that was last raised or reported, if any was. */
export function readLastFault(buffer: ArrayBufferLike): RecordedFault | undefined {
  const memory = new DataView(buffer);
  const word = (address: number): number => memory.getUint32(address, true);
  const fault = word(LAST_FAULT);
  if (fault === 0) return undefined;
  const report = fillHoles(memory, stringOf(memory, fault, HEADING_TEXT));
  const [, message = "", code = "", note = ""] = REPORT.exec(report) ?? [];
  const place = word(LAST_FAULT_PLACE);
  const file = decode(stringOf(memory, place, HEADING_FILE));
  const [line, column] = [DESCRIPTOR_LINE, DESCRIPTOR_COLUMN].map(
    (index) => fieldOf(memory, place, index) || undefined,
  );
  return { code, message, note, file, line, column };
}

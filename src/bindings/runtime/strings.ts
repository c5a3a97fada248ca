/** Strings, which cross as copies in UTF-8. A copy is on the collected heap, so the module may keep it. */
import { SUPPORT } from "../../languages/exports.ts";
import { type Converter, inPlace, inWord } from "./converter.ts";
import { addressIn, type Heap, type Scope } from "./heap.ts";

const ENCODER = new TextEncoder();
const DECODER = new TextDecoder("utf-8", { ignoreBOM: true });

function copyIn(heap: Heap, bytes: Uint8Array, scope: Scope): number {
  const address = scope.bytes(bytes.length + 1);
  heap.bytes.set(bytes, address);
  return address;
}

export function decodeToZero(bytes: Uint8Array): string {
  const end = bytes.indexOf(0);
  return DECODER.decode(end < 0 ? bytes : bytes.subarray(0, end));
}

function isCString(value: unknown): value is string {
  return typeof value === "string" && !value.includes("\0");
}

export function cString(heap: Heap, isOwned = false): Converter {
  return inWord(heap, "u32", {
    expected: "a string (with no NUL character)",
    accepts: isCString,
    lower: (value, scope) => copyIn(heap, ENCODER.encode(value as string), scope),
    lift(word): string {
      const text = decodeToZero(heap.bytes.subarray(addressIn(word)));
      if (isOwned) heap.exported(SUPPORT.free)(word);
      return text;
    },
  });
}

export function characters(heap: Heap, size: number): Converter {
  return inPlace(size, {
    expected: `a string of at most ${size - 1} bytes`,
    accepts: (value) => isCString(value) && ENCODER.encode(value).length < size,
    store: (address, value) => heap.bytes.set(ENCODER.encode(value as string), address),
    load: (address) => decodeToZero(heap.bytes.subarray(address, address + size)),
  });
}

export function text(heap: Heap): Converter {
  return inWord(heap, "u32", {
    expected: "a string",
    accepts: (value) => typeof value === "string",
    lower(value, scope): number {
      const bytes = ENCODER.encode(value as string);
      return scope.keep(heap.create(SUPPORT.text, copyIn(heap, bytes, scope), bytes.length));
    },
    lift(word): string {
      const size = heap.exported(SUPPORT.textSize)(word) as number;
      const address = addressIn(heap.exported(SUPPORT.textBytes)(word));
      return DECODER.decode(heap.bytes.subarray(address, address + size));
    },
  });
}

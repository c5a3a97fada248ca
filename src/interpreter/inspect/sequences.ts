/** Reads the runtime's own kinds of data: texts, C's strings, and sets. */

import { LENGTH_OFFSET } from "../../ir/module.ts";
import {
  ROPE_TRAIT,
  SET_BITS,
  SET_CAPACITY,
  TEXT_CHARACTERS,
  TEXT_OWNER,
  TEXT_SIZE,
  TEXT_TRAITS,
  WIDE_TRAIT,
} from "../../ir/runtime/constants.ts";
import { trailingZeros } from "../actions/int.ts";
import type { Reader } from "./reader.ts";
import type { Value } from "./value.ts";

const MOST_CHARACTERS = 10_000;
const MOST_MEMBERS = 1000;
const LAST_CODE_POINT = 0x10ffff;

export function characterOf(code: number): string {
  return code >= 0 && code <= LAST_CODE_POINT ? String.fromCodePoint(code) : "\ufffd";
}

export function readText(reader: Reader, text: number): Value {
  const characters: string[] = [];
  const pending = [text];
  for (let next = pending.pop(); next !== undefined && characters.length < MOST_CHARACTERS; next = pending.pop()) {
    const traits = reader.word(next + TEXT_TRAITS);
    if (traits & ROPE_TRAIT) {
      pending.push(reader.word(next + TEXT_SIZE) >>> 0, reader.word(next + TEXT_OWNER) >>> 0);
      continue;
    }
    const start = reader.word(next + TEXT_CHARACTERS) >>> 0;
    const length = Math.min(reader.word(next + LENGTH_OFFSET), MOST_CHARACTERS - characters.length);
    for (let index = 0; index < length; index++)
      characters.push(characterOf(traits & WIDE_TRAIT ? reader.word(start + 4 * index) : reader.byte(start + index)));
  }
  return { kind: "string", string: characters.join(""), isCut: reader.word(text + LENGTH_OFFSET) > characters.length };
}

/** It is cut if it has no closing zero within `size` bytes that are set. Bytes that are not UTF-8 are taken for Latin-1. */
export function readBytes(reader: Reader, address: number, size = Infinity): Value & { kind: "string" } {
  const bytes: number[] = [];
  let isCut = true;
  for (let at = address; isCut && bytes.length < Math.min(size, MOST_CHARACTERS) && !reader.isUnsetByte(at); at++) {
    isCut = reader.byte(at) !== 0;
    if (isCut) bytes.push(reader.byte(at));
  }
  const decoded = new TextDecoder("utf-8", { ignoreBOM: true }).decode(Uint8Array.from(bytes));
  return { kind: "string", string: decoded.includes("\ufffd") ? String.fromCharCode(...bytes) : decoded, isCut };
}

export function readSet(reader: Reader, set: number): Value {
  const members: number[] = [];
  const capacity = reader.word(set + SET_CAPACITY);
  for (let first = 0; first < capacity && members.length <= MOST_MEMBERS; first += 32) {
    for (let bits = reader.word(set + SET_BITS + first / 8); bits !== 0; bits &= bits - 1)
      members.push(first + trailingZeros(bits));
  }
  return { kind: "set", members: members.slice(0, MOST_MEMBERS), isCut: members.length > MOST_MEMBERS };
}

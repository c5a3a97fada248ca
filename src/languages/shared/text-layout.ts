/**
 * How a text lies in memory. runtime/lib/text/text.h gives the same picture to the code that works on texts.
 *
 *   0 header | 4 length | 8 characters | 12 owner | 16 hash and width | 20 its own characters, if it has any
 *
 * `characters` points at one byte a character (code points below 256) or, in a wide text, four. They lie in the text
 * itself, or in `owner`: the text that it was sliced from, or a buffer with room for it to grow at both ends.
 */
import { add, allocate, binary, conditional, i32, load } from "../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../ir/build/function.ts";
import { returnWith } from "../../ir/build/statements.ts";
import {
  type DataDefinition,
  type Definition,
  type LayoutDefinition,
  LENGTH_OFFSET,
  type Relocation,
} from "../../ir/module.ts";
import { TEXT_CHARACTERS, TEXT_OWNER, TEXT_SIZE, TEXT_TRAITS, WIDE_TRAIT } from "../../ir/runtime/constants.ts";

const NARROW_CHARACTERS = 256;

/** The region of every access to a text. */
export const TEXT_REGION = "text";

export const TEXT_LAYOUT: LayoutDefinition = {
  kind: "layout",
  name: "__text_layout",
  size: TEXT_SIZE,
  references: [TEXT_OWNER],
  pointers: [],
  methods: [],
  constants: [],
};

/** Texts with room for a few narrow characters of their own. */
const TINY_LAYOUT: LayoutDefinition = { ...TEXT_LAYOUT, name: "__text_tiny_layout", size: TEXT_SIZE + 12 };
const SMALL_LAYOUT: LayoutDefinition = { ...TEXT_LAYOUT, name: "__text_small_layout", size: TEXT_SIZE + 28 };

/** A join that waits has its operands in the places of `owner` and of its own characters. */
const ROPE_LAYOUT: LayoutDefinition = {
  ...TEXT_LAYOUT,
  name: "__text_rope_layout",
  size: TEXT_SIZE + 4,
  references: [TEXT_OWNER, TEXT_SIZE],
};

/** Bytes that the collector does not look into. */
const BYTES_LAYOUT: LayoutDefinition = { ...TEXT_LAYOUT, name: "__text_bytes_layout", size: 8, references: [] };

/** The same function as `__text_hash`, so that static texts are born with their hash and are never written to. */
function hashOf(codes: readonly number[]): number {
  let hash = 0x811c9dc5;
  for (const code of codes) hash = Math.imul(hash ^ code, 0x01000193);
  return (hash ^ (hash >>> 15)) >>> 2 || 1;
}

function encode(codes: readonly number[]): Uint8Array {
  const isWide = codes.some((code) => code >= NARROW_CHARACTERS);
  const size = TEXT_SIZE + codes.length * (isWide ? 4 : 1);
  const bytes = new Uint8Array(Math.ceil(size / 8) * 8);
  const view = new DataView(bytes.buffer);
  view.setUint32(LENGTH_OFFSET, codes.length, true);
  view.setUint32(TEXT_TRAITS, (hashOf(codes) << 2) | (isWide ? WIDE_TRAIT : 0), true);
  codes.forEach((code, index) => {
    if (isWide) view.setUint32(TEXT_SIZE + 4 * index, code, true);
    else view.setUint8(TEXT_SIZE + index, code);
  });
  return bytes;
}

/** Static texts, one after another, each given by its code points. */
export function staticTexts(name: string, texts: readonly (readonly number[])[]): DataDefinition {
  const encoded = texts.map(encode);
  const bytes = new Uint8Array(encoded.reduce((size, text) => size + text.length, 0));
  const relocations: Relocation[] = [];
  let start = 0;
  for (const text of encoded) {
    bytes.set(text, start);
    relocations.push(
      { offset: start, target: TEXT_LAYOUT.name, addend: 0 },
      { offset: start + TEXT_CHARACTERS, target: name, addend: start + TEXT_SIZE },
    );
    start += text.length;
  }
  return { kind: "data", name, size: bytes.length, alignment: 8, bytes, relocations, use: "constant" };
}

/** Written in IR for its region, which lets a loop that stores to other objects still read a text's fields once. */
function codeAtFunction(): Definition {
  const builder = new FunctionBuilder("__text_code_at", ["ref", "i32"], "i32");
  const [text, position] = builder.parameters;
  const characters = load("ref", text, TEXT_CHARACTERS, TEXT_REGION);
  const isWide = binary("and", load("i32", text, TEXT_TRAITS, TEXT_REGION), i32(WIDE_TRAIT));
  const wide = load("i32", add(characters, binary("shiftLeft", position, i32(WIDE_TRAIT))), 0, TEXT_REGION);
  const narrow = load("u8", add(characters, position), 0, TEXT_REGION);
  return builder.finish([returnWith(conditional(isWide, wide, narrow))], "always");
}

/** What the text library needs and C cannot express. The build adds these to the library. */
export function textLibraryDefinitions(): Definition[] {
  const singles = Array.from({ length: NARROW_CHARACTERS }, (_, code) => [code]);
  const allocators = Object.entries({
    view: TEXT_LAYOUT,
    tiny: TINY_LAYOUT,
    small: SMALL_LAYOUT,
    rope: ROPE_LAYOUT,
  }).flatMap(([form, layout]) => [
    layout,
    new FunctionBuilder(`__text_allocate_${form}`, [], "ref").finish([returnWith(allocate(layout.name))], "always"),
  ]);
  return [
    ...allocators,
    BYTES_LAYOUT,
    staticTexts("__text_empty", [[]]),
    staticTexts("__text_singles", singles),
    codeAtFunction(),
  ];
}

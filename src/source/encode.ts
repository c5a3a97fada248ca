/** Writes a file's text back as it was stored. */
import { decodeBytes, type Encoding, WINDOWS_PUNCTUATION } from "./decode.ts";

export interface StoredText {
  /** With its own line ends, and without the marks that some editors put at its two ends. */
  readonly text: string;
  /** The bytes of a file that is stored alike, and has this other text. */
  encode(text: string): Uint8Array;
}

export function encodeAs(encoding: Encoding, text: string): Uint8Array {
  switch (encoding) {
    case "utf-8":
      return new TextEncoder().encode(text);
    case "windows-1252":
      return Uint8Array.from(text, (character) => {
        const index = WINDOWS_PUNCTUATION.indexOf(character);
        return index < 0 ? character.charCodeAt(0) : 0x80 + index;
      });
    case "utf-16le":
    case "utf-16be": {
      const view = new DataView(new ArrayBuffer(2 * text.length));
      for (let index = 0; index < text.length; index++) {
        view.setUint16(2 * index, text.charCodeAt(index), encoding === "utf-16le");
      }
      return new Uint8Array(view.buffer);
    }
  }
}

export function areSameBytes(first: Uint8Array, second: Uint8Array): boolean {
  return first.length === second.length && first.every((byte, index) => byte === second[index]);
}

/** Undefined if the bytes are damaged, so that decoding them loses something. */
export function storedText(bytes: Uint8Array): StoredText | undefined {
  const { text, before, after, encoding } = decodeBytes(bytes);
  const again = encodeAs(encoding, before + text + after);
  if (!areSameBytes(again, bytes)) return undefined;
  return { text, encode: (other) => encodeAs(encoding, before + other + after) };
}

/**
 * A program names a file in bytes, which need not be UTF-8. In our strings a byte that is no part of a character stands
 * as the lone surrogate 0xdc00 + byte, which no character gives, so that different names stay different.
 */

const STRAY_BASE = 0xdc00;
const STRAY = /([\udc80-\udcff])/u;

/** One well-formed character beyond ASCII, or else one stray byte, in text that has a unit for each byte. */
const BEYOND_ASCII =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|(?:[\xe1-\xec\xee\xef]|\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]|[\x80-\xff]/g;

export function decodePath(bytes: Uint8Array): string {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const plain = decoder.decode(bytes);
  if (!plain.includes("\ufffd")) return plain;
  const units = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return units.replace(BEYOND_ASCII, ({ length }, index: number) =>
    length === 1
      ? String.fromCharCode(STRAY_BASE + bytes[index])
      : decoder.decode(bytes.subarray(index, index + length)),
  );
}

export function hasStrayBytes(path: string): boolean {
  return STRAY.test(path);
}

export function encodePath(path: string): Uint8Array {
  const encoder = new TextEncoder();
  if (!hasStrayBytes(path)) return encoder.encode(path);
  const bytesOf = (piece: string): number[] =>
    hasStrayBytes(piece) ? [piece.charCodeAt(0) - STRAY_BASE] : [...encoder.encode(piece)];
  return Uint8Array.from(path.split(STRAY).flatMap(bytesOf));
}

/** For a system whose names are characters: each stray byte is taken for one of Latin-1. */
export function strayBytesAsLatin1(path: string): string {
  return path.replace(new RegExp(STRAY, "gu"), (stray) => String.fromCharCode(stray.charCodeAt(0) - STRAY_BASE));
}

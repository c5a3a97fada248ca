/** So many arguments are safe in one call. */
const CHUNK_SIZE = 8192;

export function toBase64(bytes: Uint8Array): string {
  let text = "";
  for (let start = 0; start < bytes.length; start += CHUNK_SIZE)
    text += String.fromCharCode(...bytes.subarray(start, start + CHUNK_SIZE));
  return btoa(text);
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
}

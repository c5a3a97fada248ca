/** Reads zips, as Windows and Macs write them. */
import { strToU8, unzipSync } from "fflate";

/** Code page 850 from 0x80 on, as far as it has letters. */
const DOS_LETTERS =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ";

/** A name that is not marked as UTF-8 comes as Latin-1. It is UTF-8 all the same from a Mac, and DOS's from Windows. */
function nameOf(entry: string): string {
  const path = entry.replaceAll("\\", "/");
  if (/[\u0100-\uffff]/.test(path)) return path;
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(strToU8(path, true));
  } catch {
    if (!/[\x80-\xa3\xb5\xc6\xe4]/.test(path)) return path;
    return path.replace(/[\x80-\xed]/g, (letter) => DOS_LETTERS[letter.charCodeAt(0) - 0x80]);
  }
}

/** Unpacks only the entries that `isWanted` accepts, by path and size. Throws if the zip cannot be read. */
export function unzip(zip: Uint8Array, isWanted: (path: string, size: number) => boolean): Map<string, Uint8Array> {
  const entries = unzipSync(zip, {
    filter: ({ name, size, originalSize }) =>
      !/[/\\]$/.test(name) && isWanted(nameOf(name), Math.max(size, originalSize)),
  });
  return new Map(Object.entries(entries).map(([name, bytes]) => [nameOf(name), bytes]));
}

/** What is known of files, in the forms that WASI gives it. */
import { encodePath } from "../files/names.ts";
import type { FileKind, FileStatus, FolderEntry } from "../io.ts";
import { observed } from "../io.ts";
import type { Process } from "./process.ts";

export const FILE_TYPE: Readonly<Record<FileKind, number>> = { pipe: 0, device: 2, folder: 3, file: 4, link: 7 };

const ENTRY_HEADING_SIZE = 24;

export function storeStatus({ io, memory }: Process, address: number, status: FileStatus): void {
  const { device, serial, kind, links, size, accessed, modified, changed } = observed(io, status);
  for (const [index, field] of [device, serial, FILE_TYPE[kind], links, size, accessed, modified, changed].entries())
    memory.setLong(address + 8 * index, BigInt(field));
}

/** A heading, which says where the listing goes on, and then the name. */
export function encodeEntry({ name, kind, serial }: FolderEntry, next: number): Uint8Array {
  const spelt = encodePath(name);
  const bytes = new Uint8Array(ENTRY_HEADING_SIZE + spelt.length);
  const heading = new DataView(bytes.buffer);
  heading.setBigUint64(0, BigInt(next), true);
  heading.setBigUint64(8, serial, true);
  heading.setUint32(16, spelt.length, true);
  heading.setUint8(20, FILE_TYPE[kind]);
  bytes.set(spelt, ENTRY_HEADING_SIZE);
  return bytes;
}

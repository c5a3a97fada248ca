/** The system calls on what a program has open. */
import { UNBUFFERED_FLAG } from "../../ir/runtime/constants.ts";
import { FOLDER_DESCRIPTOR, STANDARD_INPUT, STANDARD_STREAMS } from "../descriptors.ts";
import { IoError } from "../io.ts";
import type { Process, SystemCalls } from "./process.ts";
import { encodeEntry, FILE_TYPE, storeStatus } from "./status.ts";

export const RIGHT = { read: 2n, seek: 4n, tell: 32n, write: 64n } as const;
export const APPEND_FLAG = 1;
const ALL_RIGHTS = 2n ** 30n - 1n;
/** WASI has no terminals, so we mark one with a right that it does not define. */
const TERMINAL_RIGHT = 1n << 62n;
/** WASI's `rsync`. On a terminal's input it asks for single keys; on its output, for the screen to be restored. */
const TERMINAL_FLAG = 8;
const VECTOR_SIZE = 8;

function fileOffset(offset: bigint): number {
  if (offset < 0n || offset > Number.MAX_SAFE_INTEGER) throw new IoError("EINVAL");
  return Number(offset);
}

export function descriptorCalls(process: Process): SystemCalls {
  const { io, memory, descriptors } = process;
  const buffersAt = (vectors: number, count: number): Uint8Array[] => {
    const buffers: Uint8Array[] = [];
    for (let vector = vectors; vector < vectors + VECTOR_SIZE * count; vector += VECTOR_SIZE) {
      const buffer = memory.bytes(memory.word(vector), memory.word(vector + 4));
      if (buffer.length > 0) buffers.push(buffer);
    }
    return buffers;
  };
  /** A read may be short, and filling a second buffer could wait for input that is not needed yet. */
  const read = (descriptor: number, [buffer]: Uint8Array[], position?: number): number =>
    buffer === undefined ? 0 : descriptors.read(descriptor, buffer, position);
  const write = (descriptor: number, buffers: Uint8Array[], position?: number): number => {
    let written = 0;
    for (const bytes of buffers) {
      descriptors.write(descriptor, bytes, position === undefined ? undefined : position + written);
      written += bytes.length;
    }
    return written;
  };
  /** A module passes lines on as they end if its output is a device that cannot seek. */
  const describe = (descriptor: number): [type: number, rights: bigint] => {
    if (descriptor === FOLDER_DESCRIPTOR) return [FILE_TYPE.folder, ALL_RIGHTS];
    if (descriptor > FOLDER_DESCRIPTOR) return [FILE_TYPE[descriptors.status(descriptor).kind], ALL_RIGHTS];
    const rights =
      (ALL_RIGHTS & ~(RIGHT.seek | RIGHT.tell)) | (descriptors.isTerminal(descriptor) ? TERMINAL_RIGHT : 0n);
    return [io.interactive ? FILE_TYPE.device : FILE_TYPE.pipe, rights];
  };
  return {
    fd_read(descriptor: number, vectors: number, count: number, result: number): void {
      memory.setWord(result, read(descriptor, buffersAt(vectors, count)));
    },
    fd_pread(descriptor: number, vectors: number, count: number, offset: bigint, result: number): void {
      memory.setWord(result, read(descriptor, buffersAt(vectors, count), fileOffset(offset)));
    },
    fd_write(descriptor: number, vectors: number, count: number, result: number): void {
      memory.setWord(result, write(descriptor, buffersAt(vectors, count)));
    },
    fd_pwrite(descriptor: number, vectors: number, count: number, offset: bigint, result: number): void {
      memory.setWord(result, write(descriptor, buffersAt(vectors, count), fileOffset(offset)));
    },
    fd_seek(descriptor: number, offset: bigint, whence: number, result: number): void {
      memory.setLong(result, BigInt(descriptors.seek(descriptor, Number(offset), whence)));
    },
    fd_tell(descriptor: number, result: number): void {
      memory.setLong(result, BigInt(descriptors.seek(descriptor, 0, 1)));
    },
    fd_close: (descriptor: number): void => descriptors.close(descriptor),
    fd_sync: (descriptor: number): void => descriptors.sync(descriptor),
    fd_fdstat_get(descriptor: number, result: number): void {
      const [type, rights] = describe(descriptor);
      const flags = io.isUnbuffered && STANDARD_STREAMS[descriptor] === "stdout" ? UNBUFFERED_FLAG : 0;
      memory.setLong(result, BigInt(type | (flags << 16)));
      memory.setLong(result + 8, rights);
      memory.setLong(result + 16, ALL_RIGHTS);
    },
    fd_fdstat_set_flags(descriptor: number, flags: number): void {
      const asksTerminal = (flags & TERMINAL_FLAG) !== 0;
      if (descriptor >= STANDARD_STREAMS.length) descriptors.setAppending(descriptor, (flags & APPEND_FLAG) !== 0);
      else if (!descriptors.isTerminal(descriptor)) return;
      else if (descriptor === STANDARD_INPUT) io.terminal?.useKeys(asksTerminal);
      else if (asksTerminal) io.terminal?.restoreScreenAtEnd?.();
    },
    fd_filestat_get: (descriptor: number, result: number): void =>
      storeStatus(process, result, descriptors.status(descriptor)),
    fd_filestat_set_size: (descriptor: number, size: bigint): void => descriptors.resize(descriptor, fileOffset(size)),
    fd_readdir(descriptor: number, buffer: number, capacity: number, first: bigint, result: number): void {
      const entries = descriptors.entries(descriptor);
      let size = 0;
      for (let index = fileOffset(first); index < entries.length && size < capacity; index++)
        size += memory.fill(buffer + size, capacity - size, encodeEntry(entries[index], index + 1));
      memory.setWord(result, size);
    },
  };
}

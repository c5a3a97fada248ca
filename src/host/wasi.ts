/** The part of WASI (preview 1) that our modules use: arguments, clocks, streams, and files in one folder. */
import { type Descriptors, FOLDER_DESCRIPTOR } from "./descriptors.ts";
import type { GuestMemory } from "./guest.ts";
import { ERRNO, type Io, IoError, type OpenMode } from "./io.ts";

export const WASI_MODULE = "wasi_snapshot_preview1";

/** A system call succeeds by returning, and fails by throwing `IoError`. */
type SystemCalls = Readonly<Record<string, (...parameters: never[]) => void>>;

/** What the system calls act on. */
export interface Process {
  readonly name: string;
  readonly io: Io;
  readonly memory: GuestMemory;
  readonly descriptors: Descriptors;
  readonly exit: (status: number) => never;
}

const REALTIME_CLOCK = 0;
const FILE_TYPE = { unknown: 0, terminal: 2, directory: 3, file: 4 } as const;
const OPEN_FLAG = { create: 1, exclusive: 4, truncate: 8 } as const;
const RIGHT = { read: 2n, seek: 4n, tell: 32n, write: 64n } as const;
const APPEND_FLAG = 1;
const VECTOR_SIZE = 8;

/** The two calls that give a list of strings: one for its sizes, and one for the strings. */
function listCalls(memory: GuestMemory, strings: readonly string[]): ((first: number, second: number) => void)[] {
  const encoded = strings.map((string) => new TextEncoder().encode(`${string}\0`));
  const total = encoded.reduce((sum, { length }) => sum + length, 0);
  const giveSizes = (count: number, size: number): void => {
    memory.setWord(count, encoded.length);
    memory.setWord(size, total);
  };
  const giveStrings = (pointers: number, buffer: number): void => {
    let address = buffer;
    for (const [index, bytes] of encoded.entries()) {
      memory.setWord(pointers + 4 * index, address);
      memory.bytes(address, bytes.length).set(bytes);
      address += bytes.length;
    }
  };
  return [giveSizes, giveStrings];
}

function processCalls({ name, io, memory, exit }: Process): SystemCalls {
  const observe = <Value>(reading: Value): Value => io.observe?.(reading) ?? reading;
  const variables = Object.entries(io.env ?? {}).map((variable) => variable.join("="));
  const [args_sizes_get, args_get] = listCalls(memory, [name, ...io.args]);
  const [environ_sizes_get, environ_get] = listCalls(memory, variables);
  const started = performance.now();
  return {
    args_sizes_get,
    args_get,
    environ_sizes_get,
    environ_get,
    clock_time_get(clock: number, _precision: bigint, result: number): void {
      const milliseconds = clock === REALTIME_CLOCK ? Date.now() : performance.now() - started;
      memory.setLong(result, BigInt(Math.round(observe(milliseconds) * 1e6)));
    },
    random_get(address: number, length: number): void {
      const bytes = memory.bytes(address, length);
      bytes.set(observe(bytes.map(() => 256 * Math.random())));
    },
    proc_exit: exit,
  };
}

function streamCalls({ io, memory, descriptors }: Process): SystemCalls {
  const buffersAt = (vectors: number, count: number): Uint8Array[] =>
    Array.from({ length: count }, (_, index) => vectors + VECTOR_SIZE * index)
      .map((vector) => memory.bytes(memory.word(vector), memory.word(vector + 4)))
      .filter(({ length }) => length > 0);
  const typeOf = (descriptor: number): number => {
    if (descriptor < FOLDER_DESCRIPTOR) return io.interactive ? FILE_TYPE.terminal : FILE_TYPE.unknown;
    return descriptor === FOLDER_DESCRIPTOR ? FILE_TYPE.directory : FILE_TYPE.file;
  };
  return {
    fd_read(descriptor: number, vectors: number, count: number, result: number): void {
      // A read may be short, and filling a second buffer could wait for input that is not needed yet.
      const [buffer] = buffersAt(vectors, count);
      memory.setWord(result, buffer === undefined ? 0 : descriptors.read(descriptor, buffer));
    },
    fd_write(descriptor: number, vectors: number, count: number, result: number): void {
      let written = 0;
      for (const bytes of buffersAt(vectors, count)) {
        descriptors.write(descriptor, bytes);
        written += bytes.length;
      }
      memory.setWord(result, written);
    },
    fd_seek(descriptor: number, offset: bigint, whence: number, result: number): void {
      memory.setLong(result, BigInt(descriptors.seek(descriptor, Number(offset), whence)));
    },
    fd_tell(descriptor: number, result: number): void {
      memory.setLong(result, BigInt(descriptors.seek(descriptor, 0, 1)));
    },
    fd_close(descriptor: number): void {
      descriptors.close(descriptor);
    },
    fd_fdstat_get(descriptor: number, result: number): void {
      memory.setLong(result, BigInt(typeOf(descriptor)));
      memory.setLong(result + 8, descriptor < FOLDER_DESCRIPTOR ? ~(RIGHT.seek | RIGHT.tell) : ~0n);
      memory.setLong(result + 16, ~0n);
    },
  };
}

function openMode(flags: number, rights: bigint): OpenMode {
  return {
    read: (rights & RIGHT.read) !== 0n,
    write: (rights & RIGHT.write) !== 0n,
    create: (flags & OPEN_FLAG.create) !== 0,
    exclusive: (flags & OPEN_FLAG.exclusive) !== 0,
    truncate: (flags & OPEN_FLAG.truncate) !== 0,
  };
}

function folderCalls({ memory, descriptors }: Process): SystemCalls {
  const name = new TextEncoder().encode(".");
  return {
    fd_prestat_get(folder: number, result: number): void {
      descriptors.folder(folder);
      memory.setWord(result, 0);
      memory.setWord(result + 4, name.length);
    },
    fd_prestat_dir_name(_folder: number, result: number): void {
      memory.bytes(result, name.length).set(name);
    },
    path_open(
      folder: number,
      _lookupFlags: number,
      path: number,
      length: number,
      flags: number,
      rights: bigint,
      _inheritedRights: bigint,
      descriptorFlags: number,
      result: number,
    ): void {
      const append = (descriptorFlags & APPEND_FLAG) !== 0;
      memory.setWord(result, descriptors.open(folder, memory.path(path, length), openMode(flags, rights), append));
    },
    path_unlink_file(folder: number, path: number, length: number): void {
      descriptors.folder(folder).removeFile(memory.path(path, length));
    },
    path_remove_directory(folder: number, path: number, length: number): void {
      descriptors.folder(folder).removeFolder(memory.path(path, length));
    },
    path_rename(folder: number, from: number, fromLength: number, _same: number, to: number, toLength: number): void {
      descriptors.folder(folder).rename(memory.path(from, fromLength), memory.path(to, toLength));
    },
  };
}

/** Gives the WASI function of any name. Those that we do not have answer `ENOSYS`. */
export function wasiFunctions(process: Process): (name: string) => (...parameters: never[]) => number {
  const calls: SystemCalls = { ...processCalls(process), ...streamCalls(process), ...folderCalls(process) };
  return (name) =>
    (...parameters) => {
      if (!Object.hasOwn(calls, name)) return ERRNO.ENOSYS;
      try {
        calls[name](...parameters);
        return 0;
      } catch (error) {
        if (error instanceof IoError) return ERRNO[error.code];
        throw error;
      }
    };
}

/** All that a running program can reach. Every call blocks until it is done. */

/** WASI's numbers for the errors that a host gives, by their POSIX names. */
export const ERRNO = {
  EACCES: 2,
  EBADF: 8,
  EEXIST: 20,
  EFAULT: 21,
  EINVAL: 28,
  EIO: 29,
  EISDIR: 31,
  ELOOP: 32,
  EMFILE: 33,
  ENAMETOOLONG: 37,
  ENOENT: 44,
  ENOSPC: 51,
  ENOSYS: 52,
  ENOTDIR: 54,
  EPERM: 63,
  EPIPE: 64,
  ESPIPE: 70,
} as const;

export type ErrorName = keyof typeof ERRNO;

/** A failure that the program is told of, and may handle. */
export class IoError extends Error {
  constructor(readonly code: ErrorName) {
    super(code);
  }
}

export interface OpenMode {
  readonly read: boolean;
  readonly write: boolean;
  readonly create: boolean;
  /** The file must not exist yet. */
  readonly exclusive: boolean;
  readonly truncate: boolean;
}

export interface OpenFile {
  /** Gives the number of bytes read, which is zero at the end. */
  read(buffer: Uint8Array, position: number): number;
  write(bytes: Uint8Array, position: number): void;
  size(): number;
  close(): void;
}

/** The program's working folder. Its methods throw `IoError`, and reach nothing outside the folder. */
export interface Folder {
  open(path: string, mode: OpenMode): OpenFile;
  remove(path: string): void;
  rename(from: string, to: string): void;
}

export type OutputStream = "stdout" | "stderr";

export interface Io {
  /** The arguments after the program's name. */
  readonly args: readonly string[];
  /** Waits for standard input. Gives the number of bytes read, which is zero at the end. */
  read(buffer: Uint8Array): number;
  /** `bytes` is a view of the program's memory: copy what must outlive the call. */
  write(stream: OutputStream, bytes: Uint8Array): void;
  /** Whether someone watches the output as it comes, so that it should not be held back. */
  readonly interactive?: boolean;
  /** Is given each reading of a clock or of chance, and may put an earlier run's in its place. */
  observe?<Value>(reading: Value): Value;
  /** Without one, no file can be opened. */
  readonly folder?: Folder;
}

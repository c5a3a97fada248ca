/** All that a running program can reach. Every call blocks until it is done. */

/** WASI's numbers for the errors that a host gives, by their POSIX names. */
export const ERRNO = {
  EACCES: 2,
  EBADF: 8,
  EBUSY: 10,
  EEXIST: 20,
  EFAULT: 21,
  EFBIG: 22,
  EILSEQ: 25,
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
  ENOTEMPTY: 55,
  EPERM: 63,
  EPIPE: 64,
  EROFS: 69,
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
  readonly onlyFolder?: boolean;
  /** The path's last name must not be a link. */
  readonly refusesLink?: boolean;
}

export const READ_ONLY: OpenMode = { read: true, write: false, create: false, exclusive: false, truncate: false };

export type FileKind = "file" | "folder" | "link" | "device" | "pipe";

/** In nanoseconds since 1970. */
export interface FileTimes {
  readonly accessed: bigint;
  readonly modified: bigint;
}

export interface FileStatus extends FileTimes {
  readonly kind: FileKind;
  /** These two together tell one file from another. */
  readonly device: bigint;
  readonly serial: bigint;
  readonly links: number;
  readonly size: number;
  readonly changed: bigint;
}

/** The status of what has only a kind. */
export function bareStatus(kind: FileKind): FileStatus {
  return { kind, device: 0n, serial: 0n, links: 1, size: 0, accessed: 0n, modified: 0n, changed: 0n };
}

export function nanosecondsNow(): bigint {
  return BigInt(Date.now()) * 1_000_000n;
}

export interface FolderEntry extends Pick<FileStatus, "kind" | "serial"> {
  readonly name: string;
}

export interface OpenFile {
  /** A pipe or a terminal: it takes no notice of positions, and cannot seek. */
  readonly isStream?: boolean;
  /** Gives the number of bytes read, which is zero at the end. */
  read(buffer: Uint8Array, position: number): number;
  write(bytes: Uint8Array, position: number): void;
  size(): number;
  /** Cuts the file short, or extends it with zeros. */
  resize(size: number): void;
  status(): FileStatus;
  /** Waits until the storage has all that was written, where that takes any time. */
  sync?(): void;
  /** Only a folder has them. */
  entries?(): FolderEntry[];
  close(): void;
}

/** The program's working folder. Its methods throw `IoError`, and reach nothing outside the folder. */
export interface Folder {
  /** Where it is on a disk; empty if it is on none. */
  readonly path: string;
  open(path: string, mode: OpenMode): OpenFile;
  status(path: string, followsLink: boolean): FileStatus;
  setTimes(path: string, times: FileTimes): void;
  linkTarget(path: string): string;
  makeFolder(path: string): void;
  removeFile(path: string): void;
  removeFolder(path: string): void;
  rename(from: string, to: string): void;
}

/** Standard input that comes from a file, and how far into the file it has been read. */
export interface InputFile {
  readonly file: OpenFile;
  readonly position: number;
}

export type OutputStream = "stdout" | "stderr";

export type StandardStream = "stdin" | OutputStream;

/** A keyboard and a screen, with a person at them. */
export interface Terminal {
  /** Whether the stream is joined to it. */
  has(stream: StandardStream): boolean;
  /** While this is on, reading gives each key as it is pressed, unseen, and not each line when it ends. */
  useKeys(isOn: boolean): void;
  /** Whether reading would give something at once. */
  hasInput(): boolean;
  /** The program is about to change the colours or hide the cursor. */
  restoreScreenAtEnd?(): void;
}

/** Takes the place of the system's clocks and of its chance. Times are in milliseconds. */
export interface Nature {
  /** `real` counts from 1970, and the others from the program's start. `processor` stands still while it sleeps. */
  read(clock: "real" | "monotonic" | "processor"): number;
  sleep(milliseconds: number): void;
  fillByChance(bytes: Uint8Array): void;
}

export type Environment = Readonly<Record<string, string>>;

export interface Io {
  /** The arguments after the program's name. */
  readonly args: readonly string[];
  /** The environment, which is empty without this. */
  readonly env?: Environment;
  /** Waits for standard input. Gives the number of bytes read, which is zero at the end. */
  read(buffer: Uint8Array): number;
  /** Asked for when the program first seeks in standard input. If there is one, it takes the place of `read`. */
  inputFile?(): InputFile | undefined;
  /** `bytes` is a view of the program's memory: copy what must outlive the call. */
  write(stream: OutputStream, bytes: Uint8Array): void;
  /** Whether someone watches the output as it comes, so that it should not be held back. */
  readonly interactive?: boolean;
  /** Whether not even the start of a line should be held back. */
  readonly isUnbuffered?: boolean;
  readonly terminal?: Terminal;
  /** When the program began, by `performance.now`, if that was before this run. */
  readonly started?: number;
  /** Takes the place of blocking the thread for so long. */
  sleep?(milliseconds: number): void;
  /** Is given each reading of a clock or of chance, and may put an earlier run's in its place. */
  observe?<Value>(reading: Value): Value;
  readonly nature?: Nature;
  /** Without one, no file can be opened. */
  readonly folder?: Folder;
  /** Comes after each change in the folder. One that is not `isComplete` is a write to a file that is still open. */
  readonly onFolderChange?: (isComplete: boolean) => void;
}

export function observed<Value>(io: Io, reading: Value): Value {
  return io.observe?.(reading) ?? reading;
}

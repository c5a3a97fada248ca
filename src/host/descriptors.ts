import {
  bareStatus,
  type FileStatus,
  type Folder,
  type FolderEntry,
  type Io,
  IoError,
  type OpenFile,
  type OpenMode,
  READ_ONLY,
  type StandardStream,
} from "./io.ts";

/** After the three standard streams comes the working folder, and then the files. */
export const FOLDER_DESCRIPTOR = 3;
const MOST_DESCRIPTORS = 1024;
export const STANDARD_INPUT = 0;
export const STANDARD_STREAMS: readonly StandardStream[] = ["stdin", "stdout", "stderr"];

interface Cursor {
  readonly file: OpenFile;
  readonly mode: OpenMode;
  append: boolean;
  position: number;
}

/** What a program has open, by number. Methods throw `IoError`. */
export class Descriptors {
  readonly #io: Io;
  readonly #cursors = new Map<number, Cursor>();

  constructor(
    io: Io,
    private readonly writeStandard: Io["write"] = (stream, bytes) => io.write(stream, bytes),
  ) {
    this.#io = io;
  }

  folder(descriptor: number): Folder {
    if (descriptor !== FOLDER_DESCRIPTOR || this.#io.folder === undefined) throw new IoError("EBADF");
    return this.#io.folder;
  }

  open(folder: number, path: string, mode: OpenMode, append: boolean): number {
    let descriptor = FOLDER_DESCRIPTOR + 1;
    while (this.#cursors.has(descriptor)) descriptor++;
    if (descriptor >= MOST_DESCRIPTORS) throw new IoError("EMFILE");
    this.#cursors.set(descriptor, { file: this.folder(folder).open(path, mode), mode, append, position: 0 });
    return descriptor;
  }

  /** With a `position`, this and `write` leave the descriptor's own where it is. */
  read(descriptor: number, buffer: Uint8Array, position?: number): number {
    if (descriptor === STANDARD_INPUT && position === undefined && !this.#cursors.has(descriptor))
      return this.#io.read(buffer);
    const cursor = position === undefined ? this.#cursor(descriptor) : this.#seekable(descriptor);
    if (!cursor.mode.read) throw new IoError("EBADF");
    const count = cursor.file.read(buffer, position ?? cursor.position);
    if (position === undefined) cursor.position += count;
    return count;
  }

  write(descriptor: number, bytes: Uint8Array, position?: number): void {
    if ((descriptor === 1 || descriptor === 2) && position === undefined) {
      this.writeStandard(descriptor === 1 ? "stdout" : "stderr", bytes);
      return;
    }
    const cursor = position === undefined ? this.#cursor(descriptor) : this.#seekable(descriptor);
    if (!cursor.mode.write) throw new IoError("EBADF");
    const start = cursor.append ? cursor.file.size() : (position ?? cursor.position);
    cursor.file.write(bytes, start);
    if (position === undefined) cursor.position = start + bytes.length;
    this.#io.onFolderChange?.(false);
  }

  /** `whence` counts from the start (0), the present position (1) or the end (2). */
  seek(descriptor: number, offset: number, whence: number): number {
    const cursor = this.#seekable(descriptor);
    const position = [0, cursor.position, cursor.file.size()][whence] + offset;
    if (!(position >= 0 && Number.isSafeInteger(position))) throw new IoError("EINVAL");
    cursor.position = position;
    return position;
  }

  isTerminal(descriptor: number): boolean {
    return descriptor in STANDARD_STREAMS && this.#io.terminal?.has(STANDARD_STREAMS[descriptor]) === true;
  }

  status(descriptor: number): FileStatus {
    if (this.isTerminal(descriptor)) return bareStatus("device");
    return this.#cursorIfAny(descriptor)?.file.status() ?? bareStatus("pipe");
  }

  resize(descriptor: number, size: number): void {
    const cursor = this.#cursorIfAny(descriptor);
    if (!cursor?.mode.write) throw new IoError("EINVAL");
    cursor.file.resize(size);
    this.#io.onFolderChange?.(false);
  }

  sync(descriptor: number): void {
    if (descriptor in STANDARD_STREAMS) throw new IoError("EINVAL");
    this.#cursor(descriptor).file.sync?.();
  }

  setAppending(descriptor: number, append: boolean): void {
    this.#cursor(descriptor).append = append;
  }

  entries(descriptor: number): readonly FolderEntry[] {
    const entries = this.#cursor(descriptor).file.entries?.();
    if (entries === undefined) throw new IoError("ENOTDIR");
    return entries;
  }

  close(descriptor: number): void {
    if (descriptor >= 0 && descriptor <= FOLDER_DESCRIPTOR) return;
    const { file, mode } = this.#cursor(descriptor);
    this.#cursors.delete(descriptor);
    file.close();
    if (mode.write) this.#io.onFolderChange?.(true);
  }

  closeAll(): void {
    for (const descriptor of this.#cursors.keys()) this.close(descriptor);
  }

  #seekable(descriptor: number): Cursor {
    const cursor = this.#cursorIfAny(descriptor);
    if (cursor === undefined || cursor.file.isStream) throw new IoError("ESPIPE");
    return cursor;
  }

  /** Of the standard streams, only input from a file has one. */
  #cursorIfAny(descriptor: number): Cursor | undefined {
    if (!(descriptor in STANDARD_STREAMS)) return this.#cursor(descriptor);
    const input = descriptor === STANDARD_INPUT && !this.#cursors.has(descriptor) && this.#io.inputFile?.();
    if (input) this.#cursors.set(descriptor, { ...input, mode: READ_ONLY, append: false });
    return this.#cursors.get(descriptor);
  }

  #cursor(descriptor: number): Cursor {
    const cursor = this.#cursors.get(descriptor);
    if (cursor === undefined) throw new IoError("EBADF");
    return cursor;
  }
}

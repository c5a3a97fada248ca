import { type Folder, type Io, IoError, type OpenFile, type OpenMode, READ_ONLY } from "./io.ts";

/** After the three standard streams comes the working folder, and then the files. */
export const FOLDER_DESCRIPTOR = 3;
const MOST_DESCRIPTORS = 1024;
const STANDARD_INPUT = 0;

interface Cursor {
  readonly file: OpenFile;
  readonly mode: OpenMode;
  readonly append: boolean;
  position: number;
}

/** What a program has open, by number. Methods throw `IoError`. */
export class Descriptors {
  readonly #io: Io;
  readonly #cursors = new Map<number, Cursor>();

  constructor(io: Io) {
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

  read(descriptor: number, buffer: Uint8Array): number {
    if (descriptor === STANDARD_INPUT && !this.#cursors.has(descriptor)) return this.#io.read(buffer);
    const cursor = this.#cursor(descriptor);
    if (!cursor.mode.read) throw new IoError("EBADF");
    const count = cursor.file.read(buffer, cursor.position);
    cursor.position += count;
    return count;
  }

  write(descriptor: number, bytes: Uint8Array): void {
    if (descriptor === 1 || descriptor === 2) {
      this.#io.write(descriptor === 1 ? "stdout" : "stderr", bytes);
      return;
    }
    const cursor = this.#cursor(descriptor);
    if (!cursor.mode.write) throw new IoError("EBADF");
    if (cursor.append) cursor.position = cursor.file.size();
    cursor.file.write(bytes, cursor.position);
    cursor.position += bytes.length;
  }

  /** `whence` counts from the start (0), the present position (1) or the end (2). */
  seek(descriptor: number, offset: number, whence: number): number {
    const cursor = descriptor < FOLDER_DESCRIPTOR ? this.#standardCursor(descriptor) : this.#cursor(descriptor);
    if (cursor === undefined || cursor.file.isStream) throw new IoError("ESPIPE");
    const position = [0, cursor.position, cursor.file.size()][whence] + offset;
    if (!(position >= 0 && Number.isSafeInteger(position))) throw new IoError("EINVAL");
    cursor.position = position;
    return position;
  }

  close(descriptor: number): void {
    if (descriptor >= 0 && descriptor <= FOLDER_DESCRIPTOR) return;
    const { file } = this.#cursor(descriptor);
    this.#cursors.delete(descriptor);
    file.close();
  }

  closeAll(): void {
    for (const descriptor of this.#cursors.keys()) this.close(descriptor);
  }

  /** Of the standard streams, only input from a file has one. */
  #standardCursor(descriptor: number): Cursor | undefined {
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

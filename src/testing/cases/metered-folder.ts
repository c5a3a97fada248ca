/** A folder in memory that holds only so much, and whose files all have the fixed clock's time. */
import { MemoryFolder } from "../../host/files/memory-folder.ts";
import { FIXED_START } from "../../host/fixed-nature.ts";
import { type FileStatus, IoError, nanosecondsNow, type OpenFile, type OpenMode } from "../../host/io.ts";
import type { Content } from "../../host/memory.ts";

/** What a new file or folder counts for, however empty it is. */
const ENTRY_BYTES = 2048;
const FIXED_TIME = BigInt(FIXED_START) * 1_000_000n;

export class MeteredFolder extends MemoryFolder {
  /** The first file that the program wanted and did not find. */
  missing?: string;
  readonly #made = nanosecondsNow();

  /** `onFull` is to throw. Room that is given back is not counted again. */
  constructor(
    files: Readonly<Record<string, Content>>,
    private room: number,
    private readonly onFull: () => never,
  ) {
    super(files);
  }

  override open(path: string, mode: OpenMode): OpenFile {
    try {
      if (mode.create && this.find(path, true).entry === undefined) this.#charge(ENTRY_BYTES);
      return this.#metered(super.open(path, mode));
    } catch (error) {
      if (error instanceof IoError && !mode.create) this.missing ??= path;
      throw error;
    }
  }

  override makeFolder(path: string): void {
    this.#charge(ENTRY_BYTES);
    super.makeFolder(path);
  }

  override status(path: string, followsLink: boolean): FileStatus {
    return this.#timeless(super.status(path, followsLink));
  }

  #charge(bytes: number): void {
    this.room -= Math.max(bytes, 0);
    if (this.room < 0) this.onFull();
  }

  /** A time that the program has set stays. */
  #timeless(status: FileStatus): FileStatus {
    const isOurs = (time: bigint): boolean => time > this.#made - 1_000_000_000n && time <= nanosecondsNow();
    const [accessed, modified] = [status.accessed, status.modified].map((time) => (isOurs(time) ? FIXED_TIME : time));
    return { ...status, accessed, modified, changed: modified };
  }

  #metered(file: OpenFile): OpenFile {
    return {
      read: (buffer, position) => file.read(buffer, position),
      write: (bytes, position) => {
        this.#charge(position + bytes.length - file.size());
        file.write(bytes, position);
      },
      resize: (size) => {
        this.#charge(size - file.size());
        file.resize(size);
      },
      size: () => file.size(),
      status: () => this.#timeless(file.status()),
      entries: file.entries?.bind(file),
      close: () => file.close(),
    };
  }
}

/** Notes what a program does to its files, so that they can be shown as they were. The real ones are never put back. */
import { type Folder, IoError, type OpenFile, type OpenMode, READ_ONLY } from "../../host/io.ts";
import { MemoryFile } from "../../host/memory.ts";
import { joinPath } from "../../source/paths.ts";
import type { WrittenFile } from "../state.ts";

/** A file is known by a number, since it may be renamed while it is open. */
type Change =
  | { readonly kind: "name"; readonly path: string; readonly file?: number }
  | { readonly kind: "write"; readonly file: number; readonly position: number; readonly bytes: Uint8Array }
  | { readonly kind: "resize"; readonly file: number; readonly size: number };

const MOST_BYTES = 64 * 2 ** 20;
const BYTES_A_CHANGE = 200;

/** The same object, but for some of its methods. */
function overriding<Subject extends object>(subject: Subject, methods: Partial<Subject>): Subject {
  return new Proxy(subject, {
    get(_, name): unknown {
      const member = Reflect.get(Object.hasOwn(methods, name) ? methods : subject, name);
      return typeof member === "function" ? member.bind(subject) : member;
    },
  });
}

export class FileHistory {
  readonly #changes: (Change & { readonly time: number })[] = [];
  readonly #numbers = new Map<string, number>();
  #size = 0;
  /** When there came to be too much to keep. */
  #cutAt = Infinity;

  /** `now` grows as the run goes on. */
  constructor(private readonly now: () => number) {}

  watch(folder: Folder): Folder {
    return overriding(folder, {
      open: (path, mode) => this.#open(folder, path, mode),
      removeFile: (path): void => {
        folder.removeFile(path);
        this.#name(path, undefined);
      },
      rename: (from, to): void => {
        folder.rename(from, to);
        const file = this.#numbers.get(joinPath("", from));
        this.#name(from, undefined);
        this.#name(to, file);
      },
    });
  }

  before(time: number): WrittenFile[] {
    const [names, contents] = [new Map<string, number | undefined>(), new Map<number, MemoryFile>()];
    const contentOf = (file: number): MemoryFile =>
      contents.get(file) ?? (contents.set(file, new MemoryFile()).get(file) as MemoryFile);
    for (const change of this.#changes) {
      if (change.time >= time) break;
      if (change.kind === "name") names.set(change.path, change.file);
      else if (change.kind === "write") contentOf(change.file).write(change.bytes, change.position);
      else contentOf(change.file).resize(change.size);
    }
    const isCut = time > this.#cutAt;
    return [...names].flatMap(([path, file]) =>
      file === undefined ? [] : { path, bytes: contentOf(file).content(), isCut },
    );
  }

  #open(folder: Folder, path: string, mode: OpenMode): OpenFile {
    const opened = folder.open(path, mode);
    if (!mode.write || opened.isStream) return opened;
    const file = this.#numbers.get(joinPath("", path)) ?? this.#adopt(folder, path, opened.size());
    if (mode.truncate) this.#note({ kind: "resize", file, size: 0 });
    return overriding(opened, {
      write: (bytes, position): void => {
        opened.write(bytes, position);
        this.#note({ kind: "write", file, position, bytes: bytes.slice() }, bytes.length, position);
      },
      resize: (size): void => {
        opened.resize(size);
        this.#note({ kind: "resize", file, size }, 0, size);
      },
    });
  }

  /** Starts a file's history with what it holds, if that may be read. */
  #adopt(folder: Folder, path: string, size: number): number {
    const file = this.#changes.length;
    this.#name(path, file);
    if (size === 0) return file;
    try {
      const [source, bytes] = [folder.open(path, READ_ONLY), new Uint8Array(Math.min(size, MOST_BYTES))];
      source.read(bytes, 0);
      source.close();
      this.#note({ kind: "write", file, position: 0, bytes }, size);
    } catch (error) {
      if (!(error instanceof IoError)) throw error;
    }
    return file;
  }

  #name(given: string, file: number | undefined): void {
    const path = joinPath("", given);
    if (file === undefined) this.#numbers.delete(path);
    else this.#numbers.set(path, file);
    this.#note({ kind: "name", path, file });
  }

  #note(change: Change, size = 0, reach = 0): void {
    this.#size += size + BYTES_A_CHANGE;
    if (this.#size > MOST_BYTES || reach > MOST_BYTES) this.#cutAt = Math.min(this.#cutAt, this.now());
    if (this.#cutAt === Infinity) this.#changes.push({ ...change, time: this.now() });
  }
}

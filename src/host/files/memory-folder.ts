/** A working folder that lives in memory, for the library and for browsers. */
import { joinPath } from "../../source/paths.ts";
import { type FileStatus, type FileTimes, IoError, type OpenFile, type OpenMode } from "../io.ts";
import { type Content, MemoryEntry, MemoryFile } from "../memory.ts";
import type { Entry, Places, Storage } from "./storage.ts";
import { WorkingFolder } from "./working-folder.ts";

export type MemoryNode = MemoryFile | MemoryDirectory;

/** One folder's entries. A subclass may bring them from elsewhere as they are asked for. */
export class MemoryDirectory extends MemoryEntry {
  readonly entries = new Map<string, MemoryNode>();

  get(name: string): MemoryNode | undefined {
    return this.entries.get(name);
  }

  names(): string[] {
    return [...this.entries.keys()];
  }
}

/** A place has a `/` before each of its names. There is nothing around the folder to pass through. */
const PLACES: Places = {
  root: "",
  split(from, path) {
    if (path.startsWith("/")) throw new IoError("EACCES");
    return { start: from, names: path.split("/") };
  },
  step(folder, name) {
    if (name !== "..") return name === "." ? folder : `${folder}/${name}`;
    if (folder === "") throw new IoError("EACCES");
    return folder.slice(0, folder.lastIndexOf("/"));
  },
  contains: (folder, place) => `${place}/`.startsWith(`${folder}/`),
};

class MemoryStorage implements Storage {
  readonly places = PLACES;
  #lastSerial = 0n;

  constructor(private readonly top: MemoryDirectory) {}

  entryAt(place: string): Entry | undefined {
    const node = this.#nodeAt(place);
    return node && { kind: node instanceof MemoryFile ? "file" : "folder" };
  }

  namesIn(folder: string): string[] {
    const node = this.#nodeAt(folder);
    return node instanceof MemoryDirectory ? node.names() : [];
  }

  statusAt(place: string): FileStatus {
    return this.#existing(place).status();
  }

  setTimes(place: string, times: FileTimes): void {
    this.#existing(place).times = times;
  }

  makeFolder(place: string): void {
    this.#put(place, new MemoryDirectory());
  }

  open(place: string, { truncate }: OpenMode): OpenFile {
    if (this.#nodeAt(place) === undefined) this.#put(place, new MemoryFile());
    const file = this.#existing(place);
    if (!(file instanceof MemoryFile)) throw new IoError("EISDIR");
    if (truncate) file.truncate();
    return file;
  }

  removeFile(place: string): void {
    this.#put(place, undefined);
  }

  removeEmptyFolder(place: string): void {
    this.#put(place, undefined);
  }

  move(from: string, to: string): void {
    const node = this.#nodeAt(from);
    this.#put(from, undefined);
    this.#put(to, node);
  }

  #existing(place: string): MemoryNode {
    const node = this.#nodeAt(place);
    if (node === undefined) throw new IoError("ENOENT");
    node.serial ||= ++this.#lastSerial;
    return node;
  }

  #nodeAt(place: string): MemoryNode | undefined {
    let node: MemoryNode | undefined = this.top;
    for (const name of place.split("/").slice(1)) node = node instanceof MemoryDirectory ? node.get(name) : undefined;
    return node;
  }

  #put(place: string, node: MemoryNode | undefined): void {
    const cut = place.lastIndexOf("/");
    const [parent, name] = [this.#nodeAt(place.slice(0, cut)), place.slice(cut + 1)];
    if (!(parent instanceof MemoryDirectory)) throw new IoError("ENOENT");
    if (node === undefined) parent.entries.delete(name);
    else parent.entries.set(name, node);
    parent.touch();
  }
}

function directoryAt(top: MemoryDirectory, names: readonly string[]): MemoryDirectory {
  return names.reduce((parent, name) => {
    const node = parent.get(name);
    const directory = node instanceof MemoryDirectory ? node : new MemoryDirectory();
    parent.entries.set(name, directory);
    return directory;
  }, top);
}

function filesBelow({ entries }: MemoryDirectory, prefix: string): [string, MemoryFile][] {
  return [...entries].flatMap(([name, node]) =>
    node instanceof MemoryFile ? [[prefix + name, node]] : filesBelow(node, `${prefix}${name}/`),
  );
}

export class MemoryFolder extends WorkingFolder {
  /** The folders are those that the paths of `files` go through. A path that ends in `/` is only a folder. */
  constructor(
    files: Readonly<Record<string, Content>> = {},
    private readonly top = new MemoryDirectory(),
  ) {
    super(new MemoryStorage(top));
    for (const [path, content] of Object.entries(files)) this.put(path, content);
  }

  /** Makes a file, in place of any that has its path, and the folders on the way to it. */
  put(path: string, content: Content): void {
    const names = joinPath("", path).split("/");
    if (path.endsWith("/")) directoryAt(this.top, names);
    else directoryAt(this.top, names.slice(0, -1)).entries.set(names[names.length - 1], new MemoryFile(content));
  }

  /** Every file, with its path. */
  files(): [string, MemoryFile][] {
    return filesBelow(this.top, "");
  }
}

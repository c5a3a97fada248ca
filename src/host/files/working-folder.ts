/**
 * What a program's paths mean, and how operations on them fail. The rules are Linux's on every storage and system: a
 * path is walked a name at a time, so `absent/../a.txt` and `a.txt/` lead nowhere.
 */
import {
  type ErrorName,
  type FileStatus,
  type FileTimes,
  type Folder,
  type FolderEntry,
  IoError,
  type OpenFile,
  type OpenMode,
} from "../io.ts";
import { encodePath } from "./names.ts";
import type { Entry, Storage } from "./storage.ts";

const MOST_LINKS = 40;
const LONGEST_NAME_BYTES = 255;
const LONGEST_PATH = 4095;

/** Where a path leads. There need be nothing there, but the folder around it exists. */
interface Destination {
  readonly place: string;
  readonly entry: Entry | undefined;
  /** The path's last name. */
  readonly name: string;
  /** The path ends in a separator. */
  readonly mustBeFolder: boolean;
}

function fail(code: ErrorName): never {
  throw new IoError(code);
}

function isDots({ name }: Destination): boolean {
  return name === "." || name === "..";
}

export class WorkingFolder implements Folder {
  constructor(readonly storage: Storage) {}

  get path(): string {
    return this.storage.places.root;
  }

  open(path: string, mode: OpenMode): OpenFile {
    const isExclusive = mode.create && mode.exclusive;
    const { place, entry, mustBeFolder } = this.find(path, !isExclusive && !mode.refusesLink);
    if (mode.create && mustBeFolder) fail("EISDIR");
    if (entry === undefined) return mode.create ? this.storage.open(place, mode) : fail("ENOENT");
    if (isExclusive) fail("EEXIST");
    if (entry.kind === "folder") return mode.write || mode.create ? fail("EISDIR") : this.#openFolder(place);
    if (mustBeFolder || mode.onlyFolder) fail("ENOTDIR");
    return entry.kind === "link" ? fail("ELOOP") : this.storage.open(place, mode);
  }

  status(path: string, followsLink: boolean): FileStatus {
    return this.storage.statusAt(this.#existing(path, followsLink).place);
  }

  setTimes(path: string, times: FileTimes): void {
    this.storage.setTimes(this.#existing(path, true).place, times);
  }

  linkTarget(path: string): string {
    const { entry } = this.#existing(path, false);
    return entry?.kind === "link" ? entry.target : fail("EINVAL");
  }

  makeFolder(path: string): void {
    const { place, entry } = this.find(path, false);
    if (entry !== undefined) fail("EEXIST");
    this.storage.makeFolder(place);
  }

  removeFile(path: string): void {
    const { place, entry = fail("ENOENT"), mustBeFolder } = this.find(path, false);
    if (entry.kind === "folder") fail("EISDIR");
    if (mustBeFolder) fail("ENOTDIR");
    this.storage.removeFile(place);
  }

  removeFolder(path: string): void {
    const { place, entry = fail("ENOENT"), name } = this.find(path, false);
    if (entry.kind !== "folder") fail("ENOTDIR");
    if (name === ".") fail("EINVAL");
    if (this.storage.namesIn(place).length > 0) fail("ENOTEMPTY");
    if (this.storage.places.contains(place, this.storage.places.root)) fail("EACCES");
    this.storage.removeEmptyFolder(place);
  }

  rename(from: string, to: string): void {
    const { places } = this.storage;
    const [source, target] = [this.find(from, false), this.find(to, false)];
    if (isDots(source) || isDots(target)) fail("EBUSY");
    const isFolder = (source.entry ?? fail("ENOENT")).kind === "folder";
    if (!isFolder && (source.mustBeFolder || target.mustBeFolder)) fail("ENOTDIR");
    const [goesDown, goesUp] = [
      places.contains(source.place, target.place),
      places.contains(target.place, source.place),
    ];
    if (goesDown !== goesUp) fail(goesDown ? "EINVAL" : "ENOTEMPTY");
    // Two spellings of one place may still differ in case, which is then what the program is changing.
    if (target.entry !== undefined && !goesDown) {
      if (isFolder !== (target.entry.kind === "folder")) fail(isFolder ? "ENOTDIR" : "EISDIR");
      if (isFolder && this.storage.namesIn(target.place).length > 0) fail("ENOTEMPTY");
    }
    this.storage.move(source.place, target.place);
  }

  /** A final separator makes a path follow its last link in any case. */
  #existing(path: string, followsLink: boolean): Destination {
    const destination = this.find(path, followsLink);
    const { entry = fail("ENOENT"), mustBeFolder } = destination;
    if (!mustBeFolder || entry.kind === "folder") return destination;
    return entry.kind === "link" ? this.#existing(path, true) : fail("ENOTDIR");
  }

  /** A folder may be opened for reading: to list it, or to ask whether it exists. */
  #openFolder(place: string): OpenFile {
    return {
      read: () => fail("EISDIR"),
      write: () => fail("EBADF"),
      size: () => 0,
      resize: () => fail("EINVAL"),
      status: () => this.storage.statusAt(place),
      entries: () => this.#entriesOf(place),
      close(): void {},
    };
  }

  /** In order of name, so that every storage gives the same listing. The working folder is its own `..`. */
  #entriesOf(folder: string): FolderEntry[] {
    const { storage } = this;
    const names = storage.namesIn(folder).filter((name) => name !== "..");
    return [".", "..", ...names.sort()].map((name) => {
      const place = name === ".." && folder === this.path ? folder : storage.places.step(folder, name);
      try {
        return { ...storage.statusAt(place), name };
      } catch (error) {
        // An entry that cannot be examined is listed all the same, with WASI's type for what is unknown.
        if (error instanceof IoError) return { kind: "pipe", serial: 0n, name };
        throw error;
      }
    });
  }

  /**
   * A path may pass outside the folder, as an absolute one does, but must end inside it. Whatever goes wrong out there
   * is `EACCES`, so that a program learns nothing of what is outside.
   */
  find(path: string, followsLastLink: boolean): Destination {
    if (path === "" || path.includes("\0")) fail("ENOENT");
    if (path.length > LONGEST_PATH) fail("ENAMETOOLONG");
    const { places } = this.storage;
    let [folder, links, mustBeFolder] = [places.root, 0, false];
    const ahead: string[] = [];
    const follow = (text: string): void => {
      const { start, names } = places.split(folder, text);
      const present = names.filter((name) => name !== "");
      if (ahead.length === 0 && names.at(-1) === "") mustBeFolder = true;
      ahead.unshift(...(present.length === 0 ? ["."] : present));
      folder = start;
    };
    follow(path);
    try {
      for (;;) {
        const [name] = ahead.splice(0, 1);
        if (encodePath(name).length > LONGEST_NAME_BYTES) fail("ENAMETOOLONG");
        const place = places.step(folder, name);
        const entry = this.storage.entryAt(place);
        if (entry?.kind === "link" && (ahead.length > 0 || followsLastLink)) {
          if (++links > MOST_LINKS) fail("ELOOP");
          follow(entry.target);
        } else if (ahead.length === 0) {
          return places.contains(places.root, place) ? { place, entry, name, mustBeFolder } : fail("EACCES");
        } else if (entry?.kind === "folder") folder = place;
        else fail(entry === undefined ? "ENOENT" : "ENOTDIR");
      }
    } catch (error) {
      throw error instanceof IoError && !places.contains(places.root, folder) ? new IoError("EACCES") : error;
    }
  }
}

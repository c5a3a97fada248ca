/**
 * What a program's paths mean, and how operations on them fail. The rules are Linux's on every storage and system: a
 * path is walked a name at a time, so `absent/../a.txt` and `a.txt/` lead nowhere.
 */
import { type ErrorName, type Folder, IoError, type OpenFile, type OpenMode } from "../io.ts";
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

/** A folder may be opened for reading, which is how programs ask whether one exists. */
const OPEN_FOLDER: OpenFile = { read: () => fail("EISDIR"), write: () => fail("EBADF"), size: () => 0, close() {} };

function isDots({ name }: Destination): boolean {
  return name === "." || name === "..";
}

export class WorkingFolder implements Folder {
  constructor(readonly storage: Storage) {}

  open(path: string, mode: OpenMode): OpenFile {
    const isExclusive = mode.create && mode.exclusive;
    const { place, entry, mustBeFolder } = this.find(path, !isExclusive);
    if (mode.create && mustBeFolder) fail("EISDIR");
    if (entry === undefined) return mode.create ? this.storage.open(place, mode) : fail("ENOENT");
    if (isExclusive) fail("EEXIST");
    if (entry.kind === "folder") return mode.write || mode.create ? fail("EISDIR") : OPEN_FOLDER;
    return mustBeFolder ? fail("ENOTDIR") : this.storage.open(place, mode);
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

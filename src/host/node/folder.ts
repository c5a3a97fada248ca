import * as fs from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { type Folder, IoError, type OpenFile, type OpenMode } from "../io.ts";
import { systemCall } from "./system.ts";

const MOST_LINKS = 40;

function flagsOf({ read, write, create, exclusive, truncate }: OpenMode): number {
  const { O_RDONLY, O_WRONLY, O_RDWR, O_CREAT, O_EXCL, O_TRUNC, O_NOFOLLOW = 0 } = fs.constants;
  const writing = read ? O_RDWR : O_WRONLY;
  const creation = (create ? O_CREAT : 0) | (exclusive ? O_EXCL : 0) | (truncate ? O_TRUNC : 0);
  return (write ? writing : O_RDONLY) | creation | O_NOFOLLOW;
}

function diskFile(descriptor: number): OpenFile {
  return {
    read: (buffer, position) => systemCall(() => fs.readSync(descriptor, buffer, 0, buffer.length, position)),
    write(bytes, position): void {
      for (let done = 0; done < bytes.length; ) {
        done += systemCall(() => fs.writeSync(descriptor, bytes, done, bytes.length - done, position + done));
      }
    },
    size: () => systemCall(() => fs.fstatSync(descriptor).size),
    close: () => systemCall(() => fs.closeSync(descriptor)),
  };
}

/** A folder on disk. A path counts as inside it only if it still is once every link in it has been followed. */
export class DiskFolder implements Folder {
  readonly #root: string;

  constructor(path: string) {
    this.#root = fs.realpathSync(path);
  }

  open(path: string, mode: OpenMode): OpenFile {
    return diskFile(systemCall(() => fs.openSync(this.#target(path), flagsOf(mode))));
  }

  remove(path: string): void {
    systemCall(() => fs.unlinkSync(this.#entry(this.#root, path)));
  }

  rename(from: string, to: string): void {
    systemCall(() => fs.renameSync(this.#entry(this.#root, from), this.#entry(this.#root, to)));
  }

  /** The real path of a name, which may itself be a link, or not exist yet. */
  #entry(base: string, path: string): string {
    if (path === "" || path.includes("\0")) throw new IoError("ENOENT");
    const whole = resolve(base, path);
    const entry = join(fs.realpathSync(dirname(whole)), basename(whole));
    const inside = relative(this.#root, entry);
    if (inside === "" || inside.split(sep)[0] === ".." || isAbsolute(inside)) throw new IoError("EACCES");
    return entry;
  }

  /** Follows links one at a time, because creating a file through a dangling link also creates its target. */
  #target(path: string): string {
    let entry = this.#entry(this.#root, path);
    for (let links = 0; fs.lstatSync(entry, { throwIfNoEntry: false })?.isSymbolicLink(); links++) {
      if (links === MOST_LINKS) throw new IoError("ELOOP");
      entry = this.#entry(dirname(entry), fs.readlinkSync(entry));
    }
    return entry;
  }
}

/** A working folder on disk. */
import * as fs from "node:fs";
import * as path from "node:path";
import { decodePath } from "../files/names.ts";
import type { Entry, Places, Storage } from "../files/storage.ts";
import { WorkingFolder } from "../files/working-folder.ts";
import { type FileStatus, type FileTimes, IoError, type OpenFile, type OpenMode } from "../io.ts";
import { diskStatus, openDiskFile } from "./disk-file.ts";
import { platform } from "./platform.ts";
import { systemCall } from "./system.ts";

/** Places are absolute paths, by the rules of `paths`. */
export function diskPlaces(root: string, paths: typeof path.posix = path): Places {
  return {
    root,
    split(from, text) {
      const top = paths.parse(text).root;
      const rest = text.slice(top.length).replaceAll(paths.sep, "/");
      return { start: top === "" ? from : paths.resolve(from, top), names: rest.split("/") };
    },
    // Bun's `join` would make all the bytes that are not UTF-8 alike.
    step(folder, name) {
      if (name === ".") return folder;
      if (name !== "..") return folder.endsWith(paths.sep) ? folder + name : folder + paths.sep + name;
      return folder.slice(0, Math.max(folder.lastIndexOf(paths.sep), paths.parse(folder).root.length));
    },
    contains(folder, place) {
      const route = paths.relative(folder, place);
      return route.split(paths.sep)[0] !== ".." && !paths.isAbsolute(route);
    },
  };
}

function diskPath(place: string): string | Buffer {
  const spelt = platform().diskPath(place);
  // Deno takes any path for UTF-8, and would give different names one file.
  if (typeof spelt !== "string" && process.versions.deno !== undefined) throw new IoError("EILSEQ");
  return spelt;
}

class DiskStorage implements Storage {
  constructor(
    readonly places: Places,
    private readonly hasTimeLimit: boolean,
  ) {}

  entryAt(place: string): Entry | undefined {
    return systemCall(() => {
      const status = fs.lstatSync(diskPath(place), { throwIfNoEntry: false });
      if (status?.isSymbolicLink())
        return { kind: "link", target: decodePath(fs.readlinkSync(diskPath(place), "buffer")) };
      return status && { kind: status.isDirectory() ? "folder" : "file" };
    });
  }

  namesIn(folder: string): string[] {
    return systemCall(() => fs.readdirSync(diskPath(folder), "buffer")).map(decodePath);
  }

  statusAt(place: string): FileStatus {
    return systemCall(() => diskStatus(fs.lstatSync(diskPath(place), { bigint: true })));
  }

  setTimes(place: string, { accessed, modified }: FileTimes): void {
    // Node takes a negative number for the present, but not a negative numeral.
    const seconds = (nanoseconds: bigint): string => String(Number(nanoseconds / 1000n) / 1e6);
    systemCall(() => fs.utimesSync(diskPath(place), seconds(accessed), seconds(modified)));
  }

  makeFolder(place: string): void {
    systemCall(() => fs.mkdirSync(diskPath(place)));
  }

  open(place: string, mode: OpenMode): OpenFile {
    return openDiskFile(diskPath(place), mode, this.hasTimeLimit);
  }

  removeFile(place: string): void {
    systemCall(() => fs.unlinkSync(diskPath(place)));
  }

  removeEmptyFolder(place: string): void {
    systemCall(() => fs.rmdirSync(diskPath(place)));
  }

  move(from: string, to: string): void {
    systemCall(() => fs.renameSync(diskPath(from), diskPath(to)));
  }
}

export class DiskFolder extends WorkingFolder {
  constructor(root: string, hasTimeLimit = false) {
    super(new DiskStorage(diskPlaces(fs.realpathSync(root)), hasTimeLimit));
  }
}

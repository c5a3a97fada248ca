/** The system calls on paths in the working folder. */
import { encodePath } from "../files/names.ts";
import { nanosecondsNow, type OpenMode } from "../io.ts";
import { APPEND_FLAG, RIGHT } from "./descriptors.ts";
import type { Process, SystemCalls } from "./process.ts";
import { storeStatus } from "./status.ts";

const FOLLOW_FLAG = 1;
const OPEN_FLAG = { create: 1, folder: 2, exclusive: 4, truncate: 8 } as const;
/** These are for the time of access. The next two bits are the same for the time of modification. */
const TIME_FLAG = { given: 1, now: 2 } as const;

function openMode(lookupFlags: number, flags: number, rights: bigint): OpenMode {
  return {
    read: (rights & RIGHT.read) !== 0n,
    write: (rights & RIGHT.write) !== 0n,
    create: (flags & OPEN_FLAG.create) !== 0,
    exclusive: (flags & OPEN_FLAG.exclusive) !== 0,
    truncate: (flags & OPEN_FLAG.truncate) !== 0,
    onlyFolder: (flags & OPEN_FLAG.folder) !== 0,
    refusesLink: (lookupFlags & FOLLOW_FLAG) === 0,
  };
}

function chosenTime(flags: number, given: bigint, present: bigint): bigint {
  if (flags & TIME_FLAG.now) return nanosecondsNow();
  return flags & TIME_FLAG.given ? given : present;
}

export function pathCalls(process: Process): SystemCalls {
  const { memory, descriptors } = process;
  const name = encodePath(".");
  return {
    fd_prestat_get(folder: number, result: number): void {
      descriptors.folder(folder);
      memory.setWord(result, 0);
      memory.setWord(result + 4, name.length);
    },
    fd_prestat_dir_name(_folder: number, result: number): void {
      memory.fill(result, name.length, name);
    },
    path_open(
      folder: number,
      lookupFlags: number,
      path: number,
      length: number,
      flags: number,
      rights: bigint,
      _inheritedRights: bigint,
      descriptorFlags: number,
      result: number,
    ): void {
      const [mode, append] = [openMode(lookupFlags, flags, rights), (descriptorFlags & APPEND_FLAG) !== 0];
      memory.setWord(result, descriptors.open(folder, memory.path(path, length), mode, append));
    },
    path_filestat_get(folder: number, lookupFlags: number, path: number, length: number, result: number): void {
      const follows = (lookupFlags & FOLLOW_FLAG) !== 0;
      storeStatus(process, result, descriptors.folder(folder).status(memory.path(path, length), follows));
    },
    path_filestat_set_times(
      descriptor: number,
      _lookupFlags: number,
      address: number,
      length: number,
      accessed: bigint,
      modified: bigint,
      flags: number,
    ): void {
      const [folder, path] = [descriptors.folder(descriptor), memory.path(address, length)];
      const present = folder.status(path, true);
      folder.setTimes(path, {
        accessed: chosenTime(flags, accessed, present.accessed),
        modified: chosenTime(flags >> 2, modified, present.modified),
      });
    },
    /** WASI has no name for the working folder. An empty path, which other hosts refuse, asks us for it. */
    path_readlink(
      descriptor: number,
      path: number,
      length: number,
      buffer: number,
      size: number,
      result: number,
    ): void {
      const folder = descriptors.folder(descriptor);
      const target = length === 0 ? folder.path : folder.linkTarget(memory.path(path, length));
      memory.setWord(result, memory.fill(buffer, size, encodePath(target)));
    },
    path_create_directory(folder: number, path: number, length: number): void {
      descriptors.folder(folder).makeFolder(memory.path(path, length));
    },
    path_unlink_file(folder: number, path: number, length: number): void {
      descriptors.folder(folder).removeFile(memory.path(path, length));
      process.io.onFolderChange?.(true);
    },
    path_remove_directory(folder: number, path: number, length: number): void {
      descriptors.folder(folder).removeFolder(memory.path(path, length));
    },
    path_rename(folder: number, from: number, fromLength: number, _same: number, to: number, toLength: number): void {
      descriptors.folder(folder).rename(memory.path(from, fromLength), memory.path(to, toLength));
      process.io.onFolderChange?.(true);
    },
  };
}

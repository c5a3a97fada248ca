/** Open files of the system's: regular ones, and pipes and terminals, which have no positions. */
import * as fs from "node:fs";
import { isatty } from "node:tty";
import type { FileKind, FileStatus, OpenFile, OpenMode } from "../io.ts";
import { errorCodeOf, systemCall, whenReady } from "./system.ts";

const { O_RDONLY, O_WRONLY, O_RDWR, O_CREAT, O_EXCL, O_TRUNC, O_NOFOLLOW = 0, O_NONBLOCK = 0 } = fs.constants;

function flagsOf({ read, write, create, exclusive, truncate }: OpenMode): number {
  const writing = read ? O_RDWR : O_WRONLY;
  const creation = (create ? O_CREAT : 0) | (exclusive ? O_EXCL : 0) | (truncate ? O_TRUNC : 0);
  return (write ? writing : O_RDONLY) | creation | O_NOFOLLOW;
}

function kindOf(status: fs.BigIntStats): FileKind {
  if (status.isFile()) return "file";
  if (status.isDirectory()) return "folder";
  if (status.isSymbolicLink()) return "link";
  return status.isCharacterDevice() ? "device" : "pipe";
}

export function diskStatus(status: fs.BigIntStats): FileStatus {
  return {
    kind: kindOf(status),
    device: status.dev,
    serial: status.ino,
    links: Number(status.nlink),
    size: Number(status.size),
    accessed: status.atimeNs,
    modified: status.mtimeNs,
    changed: status.ctimeNs,
  };
}

export function diskFile(descriptor: number, isStream: boolean): OpenFile {
  const transfer = (operation: () => number): number => systemCall(() => whenReady(operation));
  return {
    isStream,
    read: (buffer, position) =>
      transfer(() => fs.readSync(descriptor, buffer, 0, buffer.length, isStream ? null : position)),
    write(bytes, position): void {
      for (let done = 0; done < bytes.length; ) {
        done += transfer(() =>
          fs.writeSync(descriptor, bytes, done, bytes.length - done, isStream ? null : position + done),
        );
      }
    },
    size: () => systemCall(() => fs.fstatSync(descriptor).size),
    resize: (size) => systemCall(() => fs.ftruncateSync(descriptor, size)),
    status: () => systemCall(() => diskStatus(fs.fstatSync(descriptor, { bigint: true }))),
    sync: () => systemCall(() => fs.fsyncSync(descriptor)),
    close: () => systemCall(() => fs.closeSync(descriptor)),
  };
}

/**
 * A time limit cannot interrupt a system call, so this waits for the other end of a named pipe by asking again and
 * again. With no reader, opening fails; with no writer, reading gives nothing, as it does at the end.
 */
function polledPipe(path: fs.PathLike, mode: OpenMode): OpenFile {
  const descriptor = whenReady(() => fs.openSync(path, flagsOf(mode) | O_NONBLOCK), "ENXIO");
  let hasHadWriter = false;
  const attempt = (buffer: Uint8Array): number | undefined => {
    try {
      const count = fs.readSync(descriptor, buffer, 0, buffer.length, null);
      hasHadWriter ||= count > 0;
      return hasHadWriter ? count : undefined;
    } catch (error) {
      hasHadWriter ||= errorCodeOf(error) === "EAGAIN";
      throw error;
    }
  };
  return { ...diskFile(descriptor, true), read: (buffer) => systemCall(() => whenReady(() => attempt(buffer))) };
}

export function openDiskFile(path: fs.PathLike, mode: OpenMode, hasTimeLimit: boolean): OpenFile {
  return systemCall(() => {
    if (hasTimeLimit && fs.lstatSync(path, { throwIfNoEntry: false })?.isFIFO()) return polledPipe(path, mode);
    const descriptor = fs.openSync(path, flagsOf(mode));
    return diskFile(descriptor, fs.fstatSync(descriptor).isFIFO() || isatty(descriptor));
  });
}

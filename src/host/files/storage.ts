/**
 * Where a working folder keeps its files: on a disk or in memory. A storage knows nothing of a program's paths, nor of
 * which operations make sense; `WorkingFolder` does. It speaks of places: strings of its own, with no link in them.
 */
import type { FileStatus, FileTimes, OpenFile, OpenMode } from "../io.ts";

export type Entry = { readonly kind: "file" | "folder" } | { readonly kind: "link"; readonly target: string };

/** How a storage spells its places. */
export interface Places {
  /** The working folder. */
  readonly root: string;
  /** Where a path starts, which is `from` unless it is absolute, and the names between its separators. */
  split(from: string, path: string): { readonly start: string; readonly names: readonly string[] };
  /** `name` may be `.` or `..`. */
  step(folder: string, name: string): string;
  /** Whether `place` is `folder` or lies below it. */
  contains(folder: string, place: string): boolean;
}

/** Methods throw `IoError`. */
export interface Storage {
  readonly places: Places;
  entryAt(place: string): Entry | undefined;
  namesIn(folder: string): readonly string[];
  /** There is something at `place`. A link there is not followed. */
  statusAt(place: string): FileStatus;
  setTimes(place: string, times: FileTimes): void;
  makeFolder(place: string): void;
  /** There is a file at `place`, or else nothing, and then `mode` creates one. */
  open(place: string, mode: OpenMode): OpenFile;
  removeFile(place: string): void;
  removeEmptyFolder(place: string): void;
  /** What is at `to`, if anything, may be replaced. */
  move(from: string, to: string): void;
}

/** Reads folders that someone else made: names may be in any encoding, and a link may lead anywhere. */
import { type BigIntStats, lstatSync, readdirSync, readFileSync, statSync } from "node:fs";
import { errorCodeOf } from "../../host/node/system.ts";
import { decodeBytes } from "../../source/decode.ts";
import { isClutter } from "../../source/paths.ts";
import { compareNames } from "../../testing/cases/pairing.ts";
import { startsAsReport } from "../../testing/grading/marks.ts";
import { Refusal } from "../failure.ts";
import { messages } from "../messages.ts";

export interface DiskEntry {
  /** From the folder that was asked for, with `/`. */
  readonly path: string;
  /** What opens it. It is bytes, since an archive's names need not be UTF-8. */
  readonly place: Buffer;
  readonly kind: "file" | "folder" | "other";
  readonly size: number;
  /** The same under every name of one file, where the file system says. */
  readonly identity: string;
}

function entryOf(path: string, place: Buffer, status: BigIntStats | undefined): DiskEntry {
  const kind = status?.isFile() ? "file" : status?.isDirectory() ? "folder" : "other";
  const identity = status === undefined || status.ino === 0n ? place.toString("latin1") : `${status.dev} ${status.ino}`;
  return { path, place, kind, size: Number(status?.size ?? 0), identity };
}

function reading<Result>(place: Buffer, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw new Refusal(messages.cannotRead(errorCodeOf(error) ?? "EIO"), place.toString());
  }
}

/** A folder that the user named. */
export function folderAt(path: string): DiskEntry {
  const place = Buffer.from(path);
  const entry = reading(place, () => entryOf("", place, statSync(place, { bigint: true })));
  if (entry.kind !== "folder") throw new Refusal(messages.needsFolder(/\.zip$/i.test(path)), path);
  return entry;
}

/** A link is of the kind `other`, unless it is followed. */
export function entriesOf(folder: DiskEntry, followsLinks: boolean): DiskEntry[] {
  const names = reading(folder.place, () => readdirSync(folder.place, "buffer"));
  const entries = names.flatMap((bytes) => {
    const [name, place] = [decodeBytes(bytes).text, Buffer.concat([folder.place, Buffer.from("/"), bytes])];
    if (isClutter(name)) return [];
    const look = followsLinks ? statSync : lstatSync;
    const status = reading(place, () => look(place, { bigint: true, throwIfNoEntry: false }));
    return entryOf(folder.path === "" ? name : `${folder.path}/${name}`, place, status);
  });
  return entries.sort((first, second) => compareNames(first.path, second.path));
}

/** All but folders, at any depth, nearest first. What has one of the identities in `hidden` is passed over. */
export function* entriesBelow(
  folder: DiskEntry,
  followsLinks: boolean,
  hidden: ReadonlySet<string> = new Set(),
): Generator<DiskEntry> {
  const folders = new Map([[folder.identity, folder]]);
  for (const next of folders.values()) {
    for (const entry of entriesOf(next, followsLinks).filter(({ identity }) => !hidden.has(identity))) {
      if (entry.kind !== "folder") yield entry;
      else if (!folders.has(entry.identity)) folders.set(entry.identity, entry);
    }
  }
}

export function contentOf({ place }: DiskEntry): Uint8Array {
  return reading(place, () => readFileSync(place));
}

const LARGEST_REPORT = 64 * 2 ** 20;

/** One that `grade` wrote. It shows the expected outputs, and is nobody's work. */
export function isOwnReport(entry: DiskEntry): boolean {
  if (entry.kind !== "file" || entry.size > LARGEST_REPORT || !/\.(html?|csv)$/i.test(entry.path)) return false;
  try {
    return startsAsReport(decodeBytes(contentOf(entry)).text);
  } catch {
    return false;
  }
}

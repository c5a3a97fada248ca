/** The files that `build --data` puts in a page's working folder. */
import { readdirSync } from "node:fs";
import { basename, isAbsolute, join, relative, resolve, sep } from "node:path";
import { statusOf } from "../host/node/system.ts";
import { Refusal } from "./failure.ts";
import type { Flags } from "./flags.ts";
import { messages } from "./messages.ts";
import { readUserFile } from "./sources.ts";

export interface DataFile {
  readonly path: string;
  /** Its path in the working folder. */
  readonly name: string;
  readonly content: Uint8Array;
}

const MOST_MEGABYTES = 16;

/** The program finds a file where `run` would. One that is outside the current folder goes by its own name. */
function nameOf(path: string): string {
  const route = relative(".", path);
  return isAbsolute(route) || route.split(sep)[0] === ".." ? basename(resolve(path)) : route.split(sep).join("/");
}

/** Undefined for what is not a folder that can be read. */
function entriesOf(path: string): string[] | undefined {
  try {
    // A page is made to be handed out, so what is hidden stays behind. So do links, which may lead anywhere.
    return readdirSync(path, { withFileTypes: true })
      .filter((entry) => !entry.name.startsWith(".") && (entry.isFile() || entry.isDirectory()))
      .map(({ name }) => name)
      .sort();
  } catch {
    return undefined;
  }
}

/** `onRead` is told of each file and folder before it is looked at. */
export function readPageData({ data = [], emit = [] }: Flags, onRead: (path: string) => void): DataFile[] {
  if (data.length > 0 && !emit.includes("html")) throw new Refusal(messages.dataNeedsPage());
  const files = new Map<string, DataFile>();
  let room = MOST_MEGABYTES * 2 ** 20;
  const add = (path: string, name: string): void => {
    onRead(path);
    const [entries, earlier] = [entriesOf(path), files.get(name)];
    if (entries !== undefined) {
      for (const entry of entries) add(join(path, entry), name === "" ? entry : `${name}/${entry}`);
    } else if (earlier === undefined) {
      if ((statusOf(path)?.size ?? 0) > room) throw new Refusal(messages.tooMuchData(MOST_MEGABYTES), path);
      const content = readUserFile(path, room);
      room -= content.length;
      if (room < 0) throw new Refusal(messages.tooMuchData(MOST_MEGABYTES), path);
      files.set(name, { path, name, content });
    } else if (resolve(earlier.path) !== resolve(path)) throw new Refusal(messages.dataNameTaken(earlier.path), path);
  };
  for (const path of data) add(path, nameOf(path));
  return [...files.values()];
}

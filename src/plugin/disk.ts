import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { diskLinks } from "../host/node/links.ts";
import { statusOf } from "../host/node/system.ts";
import { type Links, pathFrom } from "../source/paths.ts";

export function contentOf(path: string): Buffer | undefined {
  try {
    return statusOf(path)?.isFile() ? readFileSync(path) : undefined;
  } catch {
    return undefined;
  }
}

/** The disk as one compilation saw it. A file that was sought and not found counts, since making it changes the program. */
export class RecordingDisk {
  readonly links: Links;
  readonly #seen = new Map<string, Buffer | undefined>();

  constructor(private readonly root: string) {
    this.links = diskLinks(root);
  }

  read(path: string): Buffer | undefined {
    const whole = pathFrom(this.root, path);
    if (!this.#seen.has(whole)) this.#seen.set(whole, contentOf(whole));
    return this.#seen.get(whole);
  }

  /** Absolute, in the system's own spelling. */
  get paths(): string[] {
    return [...this.#seen.keys()].map((path) => resolve(path));
  }

  hasChanged(): boolean {
    return [...this.#seen].some(([path, before]) => {
      const now = contentOf(path);
      return now === undefined || before === undefined ? now !== before : !now.equals(before);
    });
  }
}

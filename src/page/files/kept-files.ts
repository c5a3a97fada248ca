/** The files that a page's runs have written. As in a folder on disk, the next run finds them. */
import type { Job } from "../../host/job.ts";
import type { Content } from "../../host/memory.ts";
import type { FolderChange } from "../../host/threads/protocol.ts";
import { areSameBytes } from "../../source/encode.ts";

type Files = Job["files"];

export interface KeptFile {
  readonly name: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** The number of the run that last wrote it. */
  readonly run: number;
  /** The program's own file that it stands in for. Once that is edited, the edit wins. */
  readonly original: Content | undefined;
}

function contentIn(files: Files, name: string): Content | undefined {
  return Object.hasOwn(files, name) ? files[name] : undefined;
}

function isOutdated({ name, original }: KeptFile, given: Files): boolean {
  const present = contentIn(given, name);
  if (typeof original !== "object" || typeof present !== "object") return original !== present;
  return !areSameBytes(original, present);
}

export class KeptFiles {
  readonly #files = new Map<string, KeptFile>();
  #given: Files = {};
  #run = 0;

  get all(): KeptFile[] {
    return [...this.#files.values()];
  }

  isFromLastRun({ run }: KeptFile): boolean {
    return run === this.#run;
  }

  /** The folder that a run would start with, given the program's own files. */
  over(given: Files): Files {
    const current = this.all.filter((file) => !isOutdated(file, given));
    return { ...given, ...Object.fromEntries(current.map(({ name, bytes }) => [name, bytes])) };
  }

  /** From now on, all those that there are count as an earlier run's. */
  age(): void {
    this.#run++;
  }

  startRun(given: Files): Files {
    for (const file of this.all) if (isOutdated(file, given)) this.#files.delete(file.name);
    this.#given = given;
    return this.over(given);
  }

  apply({ names, written }: FolderChange): void {
    const present = new Set(names);
    for (const name of this.#files.keys()) if (!present.has(name)) this.#files.delete(name);
    for (const [name, bytes] of written)
      this.#files.set(name, { name, bytes, run: this.#run, original: contentIn(this.#given, name) });
  }

  discard(): void {
    this.#files.clear();
  }
}

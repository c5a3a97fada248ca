/** Tells the page what a program writes in its folder as it goes, since a worker that is stopped cannot be asked. */
import type { MemoryFolder } from "../../host/files/memory-folder.ts";
import type { MemoryFile } from "../../host/memory.ts";
import type { FolderChange } from "../../host/threads/protocol.ts";
import { Workload } from "./workload.ts";

/** Files go whole, so one that grows and grows is sent less and less often. */
const BYTES_A_MILLISECOND = 20_000;
const MS_A_FILE_LISTED = 0.02;
const MS_A_MESSAGE = 2;
/** What is left after a file that is still open has been sent is kept for when it is closed. */
const MOST_BACKLOG_MS = { open: 100, complete: 3000 } as const;

export class FolderWatch {
  readonly #workload = new Workload();
  /** The name and the revision under which the page knows each file. */
  #known = new Map<MemoryFile, string>();
  #folder?: MemoryFolder;
  #hasChanged = false;

  constructor(private readonly send: (change: FolderChange) => void) {}

  /** Takes the files that the folder has now for known. */
  follow(folder: MemoryFolder): void {
    this.#folder = folder;
    this.#known = versionsOf(folder.files());
  }

  notice(isComplete: boolean): void {
    this.#hasChanged = true;
    if (this.#workload.backlog < MOST_BACKLOG_MS[isComplete ? "complete" : "open"]) this.flush();
  }

  /** The same as `flush`, if the page can spare the time. */
  attend(): void {
    if (this.#hasChanged) this.notice(false);
  }

  flush(): void {
    if (!this.#hasChanged || this.#folder === undefined) return;
    const files = this.#folder.files();
    const [earlier, present] = [this.#known, versionsOf(files)];
    const changed = files.filter(([, file]) => earlier.get(file) !== present.get(file));
    [this.#known, this.#hasChanged] = [present, false];
    this.send({
      names: files.map(([name]) => name),
      written: new Map(changed.map(([name, file]) => [name, file.content().slice()])),
    });
    const size = changed.reduce((sum, [, file]) => sum + file.size(), 0);
    this.#workload.add(MS_A_MESSAGE + MS_A_FILE_LISTED * files.length + size / BYTES_A_MILLISECOND);
  }
}

function versionsOf(files: readonly [string, MemoryFile][]): Map<MemoryFile, string> {
  return new Map(files.map(([name, file]) => [file, `${file.revision} ${name}`]));
}

/** A copy of a folder on disk. Each entry is copied when it is first named, and changes stay in memory. */
import { MemoryDirectory, MemoryFolder, type MemoryNode } from "../../host/files/memory-folder.ts";
import type { WorkingFolder } from "../../host/files/working-folder.ts";
import { IoError, READ_ONLY } from "../../host/io.ts";
import { MemoryFile } from "../../host/memory.ts";

class ScratchDirectory extends MemoryDirectory {
  readonly #asked = new Set<string>();

  constructor(
    private readonly disk: WorkingFolder,
    private readonly path: string,
  ) {
    super();
  }

  override get(name: string): MemoryNode | undefined {
    const copy = this.#asked.has(name) ? undefined : this.#copy(`${this.path}/${name}`);
    if (copy !== undefined) this.entries.set(name, copy);
    this.#asked.add(name);
    return super.get(name);
  }

  override names(): string[] {
    const onDisk = this.disk.storage.namesIn(this.disk.find(this.path, true).place);
    return [...super.names(), ...onDisk.filter((name) => !this.#asked.has(name))];
  }

  #copy(path: string): MemoryNode | undefined {
    const { entry } = this.disk.find(path, true);
    if (entry === undefined) return undefined;
    if (entry.kind === "folder") return new ScratchDirectory(this.disk, path);
    const file = this.disk.open(path, READ_ONLY);
    try {
      // What comes through a pipe could not be given to the next run.
      if (file.isStream) throw new IoError("ESPIPE");
      const bytes = new Uint8Array(file.size());
      return new MemoryFile(bytes.subarray(0, file.read(bytes, 0)));
    } finally {
      file.close();
    }
  }
}

export function scratchCopyOf(disk: WorkingFolder): MemoryFolder {
  return new MemoryFolder({}, new ScratchDirectory(disk, "."));
}

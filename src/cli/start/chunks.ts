/**
 * Loads the chunks of the bundled command.
 *
 * Most of a short run would go to parsing and compiling the compiler. V8 can save that work in a code cache, but Node
 * 20 offers one only for scripts, not for modules. So the build turns each chunk into a script whose value is a
 * `Chunk`, and this does what `import` would have done.
 */
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";

type Exports = object;

/** `load` stands for `import`, and `meta` for `import.meta`. */
type Chunk = (
  load: (specifier: string) => Promise<Exports>,
  meta: { url: string },
  require: NodeRequire,
) => Promise<Exports>;

/** A cache is good only for the engine that made it. Bun and Deno give a version of Node's, and another of V8's. */
export function cachePath(path: string): string {
  return `${path}.${process.version}-${process.versions.v8}-${process.platform}-${process.arch}.cache`;
}

function readCache(path: string): Buffer | undefined {
  try {
    return readFileSync(cachePath(path));
  } catch {
    // Without one, the chunk is only slower to start.
    return undefined;
  }
}

export class Chunks {
  readonly #loaded = new Map<string, Promise<Exports>>();
  readonly #scripts = new Map<string, Script>();
  readonly #require: NodeRequire;

  constructor(anchor: string) {
    this.#require = createRequire(anchor);
  }

  load(path: string): Promise<Exports> {
    const exports = this.#loaded.get(path) ?? this.#evaluate(path);
    this.#loaded.set(path, exports);
    return exports;
  }

  /** Keeps every function that has been compiled so far, those from an earlier cache included. */
  saveCaches(): void {
    for (const [path, script] of this.#scripts) writeFileSync(cachePath(path), script.createCachedData());
  }

  async #evaluate(path: string): Promise<Exports> {
    const script = new Script(readFileSync(path, "utf8"), { filename: path, cachedData: readCache(path) });
    this.#scripts.set(path, script);
    const chunk: Chunk = script.runInThisContext();
    return chunk((specifier) => this.#import(specifier, path), { url: pathToFileURL(path).href }, this.#require);
  }

  async #import(specifier: string, importer: string): Promise<Exports> {
    if (specifier.startsWith("./")) return this.load(join(dirname(importer), specifier));
    // Importing one of Node's modules would also load all that it leaves for later.
    return specifier.startsWith("node:") ? this.#require(specifier) : import(specifier);
  }
}

/** What the plugins share: from an imported file to its code, its problems and the files to watch. */
import { realpathSync } from "node:fs";
import { resolve, sep } from "node:path";
import { platform } from "../host/node/platform.ts";
import { LANGUAGES } from "../languages/registry.ts";
import { RecordingDisk } from "./disk.ts";
import type { Compiled } from "./module.ts";
import { type FileOptions, type Options, requireValid } from "./options.ts";
import { generalProblem, type Problem } from "./problems.ts";

/** Matches the path of a source file in any of the languages. */
export const SOURCE_PATH = new RegExp(
  `\\.(${LANGUAGES.flatMap(({ extensions }) => extensions)
    .join("|")
    .replaceAll(".", "")})$`,
  "i",
);

export interface Loaded {
  /** Absent after errors. */
  readonly code?: string;
  readonly problems: readonly Problem[];
  /** Every file that could change the result, whether or not it exists, and after errors too. */
  readonly watched: readonly string[];
}

export class Project {
  readonly root: string;
  readonly #shared: FileOptions;
  readonly #byFile: ReadonlyMap<string, FileOptions>;
  /** Bundlers ask again for every module at each rebuild, and once for each target. */
  readonly #latest = new Map<string, { disk: RecordingDisk; compiled: Promise<Compiled> }>();

  constructor(root: string, options: Options) {
    requireValid(options, root);
    const { byFile = {}, ...shared } = options;
    this.root = platform().portablePath(realpathSync(root));
    this.#shared = shared;
    this.#byFile = new Map(Object.entries(byFile).map(([path, own]) => [realpathSync(resolve(root, path)), own]));
  }

  /** `file` is absolute. The first call loads the compiler. */
  async load(file: string): Promise<Loaded> {
    const [{ compileModule }, { writeTypes }] = await Promise.all([import("./module.ts"), import("./types.ts")]);
    const options = { ...this.#shared, ...this.#byFile.get(realpathSync(file)) };
    let latest = this.#latest.get(file);
    if (latest === undefined || latest.disk.hasChanged()) {
      const disk = new RecordingDisk(this.root);
      latest = { disk, compiled: compileModule(file, this.root, options, disk) };
      this.#latest.set(file, latest);
    }
    const { bindings, problems } = await latest.compiled;
    const wantsTypes = options.types !== false && !resolve(file).split(sep).includes("node_modules");
    const obstacle = wantsTypes && bindings && writeTypes(file, bindings.declarations);
    const warnings = obstacle ? [generalProblem("warning", obstacle, options.locale ?? "en")] : [];
    return { code: bindings?.js, problems: [...problems, ...warnings], watched: latest.disk.paths };
  }
}

/** Finds and loads the files of a program whose modules import one another. */
import { catalogue } from "../../diagnostics/catalogue.ts";
import { endingOnCommandLine } from "../../diagnostics/command-line.ts";
import type { Diagnostics } from "../../diagnostics/diagnostic.ts";
import type { FileIdentity, SourceFile } from "../../source/file.ts";
import { directoryOf, pathFrom, stemOf } from "../../source/paths.ts";
import type { Span } from "../../source/span.ts";
import type { Request } from "../language.ts";

export const moduleMessages = catalogue({
  moduleNotFound: (name: string, fileName: string) => ({
    en: `cannot find \`${name}\``,
    pt: `não foi possível encontrar \`${name}\``,
    help: endingOnCommandLine(
      { en: `put \`${fileName}\` beside this file`, pt: `coloque \`${fileName}\` ao lado deste arquivo` },
      { en: ", or name its folder with `-I`", pt: ", ou indique sua pasta com `-I`" },
    ),
  }),
  importCycle: (cycle: string) => ({
    en: `this import closes a cycle: ${cycle}`,
    pt: `esta importação fecha um ciclo: ${cycle}`,
    help: {
      en: "remove one of these imports, or move what the files share to a file of its own",
      pt: "remova uma dessas importações, ou mova o que os arquivos compartilham para um arquivo à parte",
    },
  }),
});

/** The file at `path` beside `importer`, or else in the first `-I` folder that has it. */
export function findFile(request: Request, importer: SourceFile, path: string): SourceFile | undefined {
  for (const directory of [directoryOf(importer.path), ...request.options.includeDirectories]) {
    const file = request.read(pathFrom(directory, path));
    if (file !== undefined) return file;
  }
  return undefined;
}

/** Turns each file into a `Unit` once, however often and by whichever name it is imported. */
export class ModuleLoader<Unit> {
  readonly #finished = new Map<FileIdentity, Unit | undefined>();
  /** The files being built, each imported by the one before it. */
  readonly #open: SourceFile[] = [];

  /** `build` calls `load` for each of the file's imports, and gives undefined after reporting an error. */
  constructor(
    private readonly diagnostics: Diagnostics,
    private readonly build: (file: SourceFile) => Unit | undefined,
  ) {}

  /** Gives undefined once an error is reported. `importedAt` is the import that asks for the file, if one does. */
  load(file: SourceFile, importedAt?: Span): Unit | undefined {
    if (this.#finished.has(file.identity)) return this.#finished.get(file.identity);
    const start = this.#open.findIndex(({ identity }) => identity === file.identity);
    if (importedAt !== undefined && start >= 0) {
      const cycle = [...this.#open.slice(start), file];
      this.diagnostics.error(importedAt, moduleMessages.importCycle(cycle.map(({ path }) => stemOf(path)).join(" → ")));
      return undefined;
    }
    this.#open.push(file);
    const unit = this.build(file);
    this.#open.pop();
    this.#finished.set(file.identity, unit);
    return unit;
  }

  /** Every unit built so far, each after those that it imports. */
  get units(): Unit[] {
    return [...this.#finished.values()].filter((unit) => unit !== undefined);
  }
}

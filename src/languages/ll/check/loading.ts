/** Finds, parses and declares a program's modules, imports first. */

import { withSuggestion } from "../../../diagnostics/suggest.ts";
import type { SourceFile } from "../../../source/file.ts";
import { directoryOf, pathFrom } from "../../../source/paths.ts";
import { errorToken, SkippedNames } from "../../../syntax/error-tokens.ts";
import type { Request } from "../../language.ts";
import { replacing, withEdits } from "../../shared/edits.ts";
import { findFile, ModuleLoader, moduleMessages } from "../../shared/modules.ts";
import { Linker } from "../host/linker.ts";
import { messages } from "../messages/declarations.ts";
import { entitleTypes, placeOwnRoot } from "../replacement/types.ts";
import type * as ast from "../syntax/ast.ts";
import { parseModule } from "../syntax/parse.ts";
import { declareModule, type ResolvedImport } from "./declarations.ts";
import type { ModuleEntity } from "./entities.ts";
import type { Recording } from "./recording.ts";
import { HOST_MODULE, PUBLIC_MODULES, STANDARD_SYSTEM, StandardLibrary } from "./standard-library.ts";

const SYSTEM = "System";

export interface LoadedProgram {
  readonly main: ModuleEntity;
  /** Each after its imports. */
  readonly modules: readonly ModuleEntity[];
  readonly standardSystem: ModuleEntity;
  readonly replacement?: ModuleEntity;
  readonly linker: Linker;
  /** Present when the program is a library, or has a linking module of its own. */
  readonly host?: ModuleEntity;
}

class ProgramLoader {
  readonly #library = new StandardLibrary();
  readonly #skipped = new SkippedNames();
  readonly #loader: ModuleLoader<ModuleEntity>;
  readonly #linker: Linker;
  #standardSystem?: ModuleEntity;
  /** Set once it has loaded, so that the modules it is built from see the original. */
  #replacement?: ModuleEntity;
  #replacementFile?: SourceFile;
  #host?: ModuleEntity;

  constructor(
    private readonly request: Request,
    private readonly recording?: Recording,
  ) {
    this.#linker = new Linker(request);
    this.#loader = new ModuleLoader(request.diagnostics, (file) => this.#build(file));
  }

  load(): LoadedProgram | undefined {
    const [root] = this.request.roots;
    const standardSystem = this.#loader.load(this.#library.file(SYSTEM));
    this.#standardSystem = standardSystem;
    const replacement = this.request.read(pathFrom(directoryOf(root.path), `${SYSTEM}.ll`));
    if (replacement !== undefined) {
      this.#replacementFile = replacement;
      this.#replacement = this.#loader.load(replacement);
      if (this.#replacement === undefined) return undefined;
    }
    const main = this.#loader.load(root);
    if (this.request.options.library) this.#host = this.#loader.load(this.#library.file(HOST_MODULE));
    if (main === undefined || standardSystem === undefined) return undefined;
    const modules = this.#loader.units;
    if (this.#replacement !== undefined) placeOwnRoot(this.#replacement, modules);
    entitleTypes(modules, this.#replacement && standardSystem);
    return { main, modules, standardSystem, replacement: this.#replacement, linker: this.#linker, host: this.#host };
  }

  #build(file: SourceFile): ModuleEntity | undefined {
    const stored = this.#library.syntaxOf(file);
    const syntax = stored ?? parseModule(file, this.request.diagnostics);
    if (syntax === undefined) return undefined;
    const isStandard = stored !== undefined;
    if (syntax.isLinking && !isStandard && !this.#admitLinking(syntax)) return undefined;
    const written = syntax.imports.map((clause) => this.#resolve(clause, file, isStandard));
    const imports = written.filter((resolved) => resolved !== undefined);
    if (imports.length < written.length) this.#skipped.add(errorToken([], syntax.name.span, { lacksName: true }));
    for (const error of syntax.errors) this.#skipped.add(error);

    const system = isStandard ? this.#standardSystem : (this.#replacement ?? this.#standardSystem);
    if (system !== undefined && !imports.some(({ module }) => module === system)) {
      imports.unshift({ alias: SYSTEM, module: system, names: "all" });
    }
    const source = {
      file,
      syntax,
      isStandard,
      system,
      skipped: this.#skipped,
      isSystem: file === this.#replacementFile || this.#standardSystem === undefined,
    };
    return declareModule(source, imports, this.#standardSystem, this.#linker, this.request.diagnostics, this.recording);
  }

  #admitLinking({ name }: ast.Module): boolean {
    if (this.request.options.linking) this.#host = this.#loader.load(this.#library.file(HOST_MODULE));
    else this.request.diagnostics.error(name.span, messages.linkingRefused(name.text));
    return this.request.options.linking;
  }

  #resolve({ module: name, names }: ast.Import, importer: SourceFile, isStandard: boolean): ResolvedImport | undefined {
    const file = isStandard ? this.#library.file(name.text) : this.#find(name.text, importer);
    if (file === undefined) {
      const message = moduleMessages.moduleNotFound(name.text, `${name.text}.ll`);
      this.request.diagnostics.error(name.span, withSuggestion(message, name.text, PUBLIC_MODULES));
      return undefined;
    }
    const module = this.#loader.load(file, name.span);
    if (module === undefined) return undefined;
    if (!module.isStandard && module.name !== name.text && module.name !== "") {
      this.request.diagnostics.error(
        module.syntax.name.span,
        withEdits(messages.moduleNameMismatch(module.name, name.text), replacing("span", name.text)),
      );
      return undefined;
    }
    this.recording?.useModule(name, module);
    this.recording?.offerExports(name, module);
    return { alias: name.text, module, names };
  }

  #find(name: string, importer: SourceFile): SourceFile | undefined {
    if (name === STANDARD_SYSTEM) return this.#library.file(SYSTEM);
    if (name === SYSTEM) return this.#replacement?.file ?? this.#library.file(SYSTEM);
    const file = findFile(this.request, importer, `${name}.ll`);
    // Where file names ignore case, a program called math.ll would find itself when it asks for Math.
    const isUsable = file !== undefined && file.text !== importer.text;
    return !isUsable && PUBLIC_MODULES.includes(name) ? this.#library.file(name) : file;
  }
}

/** Gives undefined after an error that leaves the main module unknown. */
export function loadProgram(request: Request, recording?: Recording): LoadedProgram | undefined {
  return new ProgramLoader(request, recording).load();
}

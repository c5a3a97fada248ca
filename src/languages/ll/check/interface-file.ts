/**
 * An editor's view of a `.lls` file. The compiler never reads one, so its names stand for those of the module's source.
 */
import { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../../source/file.ts";
import { stemOf } from "../../../source/paths.ts";
import type { Request } from "../../language.ts";
import { findFile } from "../../shared/modules.ts";
import type { ProgramSymbol, SymbolRecorder } from "../../symbols.ts";
import type * as ast from "../syntax/ast.ts";
import { parseModule } from "../syntax/parse.ts";
import { type Entity, type ModuleEntity, type Routine, selectorKey } from "./entities.ts";
import { loadProgram } from "./loading.ts";
import { Program } from "./program.ts";
import { Recording } from "./recording.ts";
import { parameterSymbol, type Symbols } from "./symbols.ts";

/** Interfaces are written to a folder of their own, so the source may be one level up. */
function findSource(request: Request, file: SourceFile, name: string): SourceFile | undefined {
  const paths = [name, stemOf(file.path)].flatMap((stem) => [`${stem}.ll`, `../${stem}.ll`]);
  return paths.map((path) => findFile(request, file, path)).find((found) => found !== undefined);
}

class InterfaceRecorder {
  constructor(
    private readonly recorder: SymbolRecorder,
    private readonly module: ModuleEntity,
    private readonly symbols: Symbols,
  ) {}

  record(syntax: ast.Module): void {
    const { module, symbols, recorder } = this;
    this.#stand(syntax, symbols.module(module));
    for (const { module: name } of syntax.imports) this.#useModule(name);
    for (const name of syntax.exports) this.#use(name, module.exported.named(name.text));
    for (const declaration of syntax.declarations) {
      const namesakes = module.declared.named(declaration.name.text);
      if (declaration.kind === "routine") {
        this.#routine(declaration, module.declared.routinesNamed(declaration.name.text));
        continue;
      }
      const entity = namesakes.find(({ kind }) => kind === declaration.kind);
      if (entity === undefined || declaration.kind === "pseudofunction") continue;
      this.#stand(declaration, symbols.of(entity));
      if (declaration.kind === "constant") this.#useType(declaration.restriction?.type);
      if (declaration.kind !== "type" || entity.kind !== "type") continue;
      if (declaration.parent && entity.parent) recorder.use(declaration.parent.name.span, symbols.of(entity.parent));
      for (const member of declaration.members) {
        this.#routine(member, [...(member.isConstructor ? entity.constructors : entity.methods).values()]);
      }
    }
  }

  #routine(syntax: ast.Routine, candidates: readonly Routine[]): void {
    const key = selectorKey({ name: syntax.name.text, role: syntax.role, arity: syntax.parameters.length });
    const routine = candidates.find(({ selector }) => selectorKey(selector) === key);
    if (routine !== undefined) this.#stand(syntax, this.symbols.of(routine));
    for (const parameter of syntax.parameters) this.recorder.declare(parameterSymbol(parameter));
    for (const restriction of [...syntax.parameters.map((parameter) => parameter.restriction), syntax.result])
      this.#useType(restriction?.type);
  }

  /** Declares an entry as a prototype of what the source has. */
  #stand({ name, extent }: Pick<ast.Routine, "name" | "extent">, original: ProgramSymbol): void {
    const entry = { ...original, span: name.span, extent, isPrototype: true };
    this.recorder.declare(entry);
    this.recorder.join(entry, original);
  }

  #use({ span }: ast.Name, entities: readonly Entity[]): void {
    for (const entity of entities) this.recorder.use(span, this.symbols.of(entity));
  }

  #useModule({ text, span }: ast.Name): ModuleEntity | undefined {
    const module = this.module.imports.get(text) ?? (text === this.module.name ? this.module : undefined);
    if (module !== undefined) this.recorder.use(span, this.symbols.module(module, text));
    return module;
  }

  #useType(path: ast.Path | undefined): void {
    if (path === undefined) return;
    const owner = path.qualifiers.length === 0 ? this.module : this.#useModule(path.qualifiers[0]);
    this.#use(path.name, owner?.visible.values(path.name.text) ?? []);
  }
}

/** Reports only syntax errors: what the source has, or lacks, is no fault of the interface. */
export function checkInterface(request: Request, recorder: SymbolRecorder): void {
  const [file] = request.roots;
  const syntax = parseModule(file, request.diagnostics);
  const source = syntax && findSource(request, file, syntax.name.text);
  if (syntax === undefined || source === undefined) return;
  const inner = { ...request, roots: [source], diagnostics: new Diagnostics() };
  const recording = new Recording(recorder);
  const loaded = loadProgram(inner, recording);
  const symbols = loaded && new Program(loaded, inner, recording).symbols;
  if (loaded !== undefined && symbols !== undefined)
    new InterfaceRecorder(recorder, loaded.main, symbols).record(syntax);
}

/** Checks a whole program: its modules are loaded and declared first, since any call may select any module's method. */

import { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import type { Request } from "../../language.ts";
import { Hierarchy } from "../../shared/hierarchy.ts";
import { Adapters } from "../host/adapters.ts";
import type { Linker, ReferenceCall } from "../host/linker.ts";
import type { Primitive } from "../primitives/primitive.ts";
import { Exchange } from "../replacement/exchange.ts";
import { Replacement } from "../replacement/replacement.ts";
import { EMPTY_BLOCK } from "../syntax/actions.ts";
import { BodyChecker } from "./bodies.ts";
import { type Constant, type ModuleEntity, type Routine, standardEntity, type TypeEntity } from "./entities.ts";
import { type LoadedProgram, loadProgram } from "./loading.ts";
import { Methods } from "./methods.ts";
import { Recording } from "./recording.ts";
import type { Symbols } from "./symbols.ts";
import type { Body } from "./tree.ts";

export type Implementation = Body | Primitive | ReferenceCall;

export class Program {
  /** Each after its imports. */
  readonly modules: readonly ModuleEntity[];
  readonly main: ModuleEntity;
  /** The standard System, whether or not the program replaces it. */
  readonly system: ModuleEntity;
  /** Both are present if it does. */
  readonly replacement?: Replacement;
  readonly exchange?: Exchange;
  readonly host?: ModuleEntity;
  readonly hierarchy: Hierarchy<TypeEntity>;
  readonly linker: Linker;
  /** The initialisers of constants and the bodies of modules, in the order in which they run. */
  readonly initialisation: { readonly body: Body; readonly constant?: Constant }[] = [];
  /** Present when an editor asks. */
  readonly symbols?: Symbols;
  readonly #methods: Methods;
  readonly #implementations = new Map<Routine, Implementation>();

  /** Checks the program's own code. A standard routine is checked only when something calls it. */
  constructor(
    { modules, main, standardSystem, replacement, linker, host }: LoadedProgram,
    private readonly request: Request,
    private readonly recording?: Recording,
  ) {
    this.modules = modules;
    this.main = main;
    this.system = standardSystem;
    this.host = host;
    this.hierarchy = new Hierarchy(
      modules.flatMap(({ types }) => types),
      ({ parent }) => parent,
    );
    this.linker = linker;
    this.#methods = new Methods(modules, replacement !== undefined);
    this.replacement = replacement && new Replacement(replacement, this.hierarchy);
    this.exchange = this.replacement && new Exchange(this, this.replacement);
    this.replacement?.warnOfIdleTypes(request.diagnostics);
    for (const module of modules) {
      const checker = this.#checker(request.diagnostics);
      const constants = module.constants.map((constant) => ({ body: checker.constant(constant), constant }));
      this.initialisation.push(
        ...(module === replacement ? (this.replacement?.withTypetags(constants) ?? []) : constants),
      );
      if (!module.isStandard)
        for (const routine of module.routines) this.implementationOf(routine, request.diagnostics);
      if (module.syntax.body.statements.length > 0 || !module.isStandard)
        this.initialisation.push({ body: checker.module(module) });
    }
    if (recording === undefined) return;
    this.#checkLibraryCalls();
    this.symbols = recording.finish(modules, standardSystem, this.#methods);
  }

  implementationOf(routine: Routine, diagnostics?: Diagnostics): Implementation {
    const implementation = this.#implementations.get(routine) ?? this.#check(routine, diagnostics ?? new Diagnostics());
    this.#implementations.set(routine, implementation);
    return implementation;
  }

  /** For a routine that the compiler has made up. */
  implement(routine: Routine, implementation: Implementation): void {
    this.#implementations.set(routine, implementation);
  }

  callbackFor(routine: Routine): Body {
    return this.adapters().fromHost(routine);
  }

  /** An editor must know which of the program's own methods the library may select. */
  #checkLibraryCalls(): void {
    if (this.#methods.all().every(({ module }) => module.isStandard)) return;
    for (const routine of this.modules.flatMap(({ routines }) => routines)) {
      if (routine.syntax.body.kind === "block") this.implementationOf(routine);
    }
  }

  #check(routine: Routine, diagnostics: Diagnostics): Implementation {
    const { body, error } = routine.syntax;
    // With its header lost, a body is checked only for the names in it.
    if (error !== undefined)
      return this.#checker(new Diagnostics()).routine(routine, body.kind === "block" ? body : EMPTY_BLOCK);
    if (body.kind === "block") return this.#checker(diagnostics).routine(routine, body);
    const linked = this.linker.link(routine, body);
    if (linked === undefined) return this.#checker(new Diagnostics()).routine(routine, EMPTY_BLOCK);
    if (linked.kind === "host") return this.adapters().toHost(routine, linked);
    return (linked.kind === "primitive" && this.exchange?.overPrimitive(routine, linked)) || linked;
  }

  #checker(diagnostics: Diagnostics): BodyChecker {
    const isPart = this.request.isPart === true && this.main.syntax.exports.length > 0;
    const booleanType = standardEntity(this.system, "type", "boolean");
    return new BodyChecker(this.#methods, booleanType, diagnostics, isPart, this.exchange, this.recording);
  }

  adapters(): Adapters {
    if (this.host === undefined) throw new Error("a program with no linking module has JavaScript");
    return new Adapters(this.host, this.exchange);
  }
}

/** Gives undefined after reporting errors. */
export function checkProgram(request: Request): Program | undefined {
  const recording = request.symbols && new Recording(request.symbols);
  const loaded = loadProgram(request, recording);
  const program = loaded && new Program(loaded, request, recording);
  return request.diagnostics.errorCount === 0 ? program : undefined;
}

/** Turns a module's imports, declarations and exports into symbols. Bodies wait until every module is declared. */

import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import { withSuggestion } from "../../../diagnostics/suggest.ts";
import { Hierarchy } from "../../shared/hierarchy.ts";
import type { Linker } from "../host/linker.ts";
import { messages } from "../messages/declarations.ts";
import { declarePseudofunction } from "../replacement/declarations.ts";
import { HIDDEN_PSEUDOFUNCTIONS, REFERENCE_MAKERS } from "../replacement/pseudofunctions.ts";
import type * as ast from "../syntax/ast.ts";
import {
  type Constant,
  type Entity,
  isExcused,
  type ModuleEntity,
  type Routine,
  selectorKey,
  standardEntity,
  type TypeEntity,
} from "./entities.ts";
import { clash, NameTable } from "./name-table.ts";
import { Names } from "./names.ts";
import type { Recording } from "./recording.ts";

export interface ResolvedImport {
  readonly alias: string;
  readonly module: ModuleEntity;
  readonly names: ast.Import["names"];
}

export type ModuleSource = Pick<ModuleEntity, "file" | "syntax" | "isStandard" | "isSystem" | "system" | "skipped">;

class ModuleDeclarer {
  readonly #names: Names;

  constructor(
    private readonly module: ModuleEntity,
    private readonly diagnostics: Diagnostics,
    private readonly recording?: Recording,
  ) {
    this.#names = new Names(module, diagnostics, recording);
  }

  import({ alias, module: source, names }: ResolvedImport): void {
    this.module.imports.set(alias, source);
    const entities = names === "all" ? source.exported.all() : names.flatMap((name) => this.#imported(source, name));
    for (const entity of entities) this.module.visible.add(entity);
  }

  #imported(source: ModuleEntity, name: ast.Name): readonly Entity[] {
    const entities = source.exported.named(name.text);
    this.recording?.use(name, entities);
    if (entities.length === 0) this.#names.reportNotExported(source, name);
    return entities;
  }

  /** Types come first, since any restriction may name any of them. */
  declareTypes(standardSystem: ModuleEntity): void {
    const { module } = this;
    for (const syntax of module.syntax.declarations.filter((declaration) => declaration.kind === "type")) {
      const type: TypeEntity = {
        kind: "type",
        name: syntax.name,
        module,
        syntax,
        title: syntax.name.text,
        isRoot: module.isStandard && syntax.name.text === "root",
        constructors: new Map(),
        methods: new Map(),
      };
      if (syntax.error === undefined) this.#declare(type);
      module.types.push(type);
    }
    const root = standardEntity(standardSystem, "type", "root");
    for (const type of module.types) {
      const { parent } = type.syntax;
      if (type !== root) type.parent = (parent && this.#names.type(parent)) ?? root;
    }
    const { cycles } = new Hierarchy(module.types, ({ parent }) => (parent?.module === module ? parent : undefined));
    for (const cycle of cycles) {
      const chain = [...cycle, cycle[0]].map(({ name }) => name.text);
      this.diagnostics.error(cycle[0].name.span, messages.typeCycle(chain.join(" → ")));
      cycle[0].parent = root;
    }
    for (const type of module.types) {
      for (const member of type.syntax.members) this.#declareMember(type, member);
    }
  }

  declareOthers(): void {
    for (const syntax of this.module.syntax.declarations) {
      if (syntax.kind === "constant") this.#declare(this.#constant(syntax));
      if (syntax.kind !== "routine") continue;
      const routine = this.#routine(syntax);
      if (syntax.error === undefined) this.#declare(routine);
    }
  }

  declarePseudofunctions(linker: Linker): void {
    const { module } = this;
    for (const syntax of module.syntax.declarations.filter((declaration) => declaration.kind === "pseudofunction")) {
      if (!module.isSystem) {
        this.diagnostics.error(syntax.name.span, messages.misplacedPseudofunction());
        return;
      }
      declarePseudofunction(syntax, { names: this.#names, linker, diagnostics: this.diagnostics });
      const { name } = syntax;
      const isNamed = module.visible
        .values(name.text)
        .some((other) => other.kind === syntax.kind && other.module === module);
      if (isNamed || HIDDEN_PSEUDOFUNCTIONS.includes(name.text)) continue;
      const entity = { kind: "pseudofunction", name, module, syntax } as const;
      if (REFERENCE_MAKERS.has(name.text)) module.visible.addHiding(entity);
      else this.#declare(entity);
    }
  }

  export(name: ast.Name): void {
    const { visible, exported } = this.module;
    const entities = visible.named(name.text);
    this.recording?.use(name, entities);
    for (const entity of entities) exported.add(entity);
    if (entities.length > 0 || isExcused(this.module, name.text)) return;
    const owner = this.module.routines.find((routine) => routine.name.text === name.text)?.owner;
    const message = owner
      ? messages.exportedMember(name.text, owner.name.text)
      : withSuggestion(messages.unknownExport(name.text), name.text, visible.names());
    this.diagnostics.error(name.span, message);
  }

  #declare(entity: Entity): void {
    const earlier = this.module.declared.named(entity.name.text).find((other) => clash(entity, other));
    if (earlier !== undefined) {
      this.#names.reportDuplicate(entity.name, earlier.name);
      return;
    }
    this.module.declared.add(entity);
    this.module.visible.addHiding(entity);
  }

  #declareMember(owner: TypeEntity, syntax: ast.Routine): void {
    const member = this.#routine(syntax, owner);
    if (syntax.error !== undefined) return;
    if (!syntax.isConstructor && syntax.parameters.length === 0) {
      this.diagnostics.error(syntax.name.span, messages.methodWithoutParameter(syntax.name.text));
      return;
    }
    const key = selectorKey(member.selector);
    const members = syntax.isConstructor ? owner.constructors : owner.methods;
    const earlier = members.get(key);
    if (earlier === undefined) members.set(key, member);
    else this.#names.reportDuplicate(member.name, earlier.name);
  }

  #constant(syntax: ast.ConstantDeclaration): Constant {
    const restriction = this.#names.restriction(syntax.restriction);
    const constant: Constant = { kind: "constant", name: syntax.name, module: this.module, syntax, restriction };
    this.module.constants.push(constant);
    return constant;
  }

  #routine(syntax: ast.Routine, owner?: TypeEntity): Routine {
    const { name, role } = syntax;
    if (role === "procedure" && syntax.result !== undefined && syntax.error === undefined) {
      this.diagnostics.error(syntax.result.type.span, messages.procedureWithResult(name.text));
    }
    const routine: Routine = {
      kind: "routine",
      name,
      module: this.module,
      selector: { name: name.text, role, arity: syntax.parameters.length },
      owner,
      parameters: syntax.parameters.map((parameter) => this.#names.variable(parameter)),
      result: role === "function" ? this.#names.restriction(syntax.result) : undefined,
      syntax,
    };
    this.module.routines.push(routine);
    return routine;
  }
}

/** `standardSystem` is undefined while that module itself is being declared. */
export function declareModule(
  source: ModuleSource,
  imports: readonly ResolvedImport[],
  standardSystem: ModuleEntity | undefined,
  linker: Linker,
  diagnostics: Diagnostics,
  recording?: Recording,
): ModuleEntity {
  const module: ModuleEntity = {
    ...source,
    name: source.syntax.name.text,
    imports: new Map(),
    failedImports: new Set(),
    declared: new NameTable(),
    visible: new NameTable(),
    exported: new NameTable(),
    types: [],
    constants: [],
    routines: [],
    pseudofunctions: new Map(),
  };
  const declarer = new ModuleDeclarer(module, diagnostics, recording);
  for (const resolved of imports) declarer.import(resolved);
  declarer.declareTypes(standardSystem ?? module);
  declarer.declareOthers();
  declarer.declarePseudofunctions(linker);
  for (const name of source.syntax.exports) declarer.export(name);
  return module;
}

/** What the declarations of a program mean. */

import type { SourceFile } from "../../../source/file.ts";
import type { SkippedNames } from "../../../syntax/error-tokens.ts";
import type * as ast from "../syntax/ast.ts";
import type { NameTable } from "./name-table.ts";

export interface ModuleEntity {
  readonly name: string;
  readonly file: SourceFile;
  readonly syntax: ast.Module;
  readonly isStandard: boolean;
  /** The System that gives its literals their meaning. The standard System has none. */
  readonly system?: ModuleEntity;
  /** The modules whose names may qualify another name. */
  readonly imports: Map<string, ModuleEntity>;
  /** Names whose import was refused. Their uses are not reported again. */
  readonly failedImports: Set<string>;
  /** What the program may declare in text that does not parse, or in modules that are missing. All modules share it. */
  readonly skipped: SkippedNames;
  /** Its own declarations. */
  readonly declared: NameTable;
  readonly visible: NameTable;
  readonly exported: NameTable;
  readonly types: TypeEntity[];
  /** In the order of their initialisation. */
  readonly constants: Constant[];
  /** Methods and constructors too. */
  readonly routines: Routine[];
  /** The pseudofunctions that a replacement of System has declared anew, by name. */
  readonly pseudofunctions: Map<string, Pseudofunction>;
}

interface Declared {
  readonly name: ast.Name;
  readonly module: ModuleEntity;
}

export interface TypeEntity extends Declared {
  readonly kind: "type";
  readonly syntax: ast.TypeDeclaration;
  /** Only `root` has none. */
  parent?: TypeEntity;
  /** Its own, by `selectorKey`. */
  readonly constructors: Map<string, Routine>;
  readonly methods: Map<string, Routine>;
}

export interface Restriction {
  readonly type: TypeEntity;
  readonly isExact: boolean;
}

export interface Constant extends Declared {
  readonly kind: "constant";
  readonly syntax: ast.ConstantDeclaration;
  readonly restriction?: Restriction;
}

export interface Variable {
  readonly name: string;
  readonly restriction?: Restriction;
}

/** What tells one routine, or one method of a type, from another. */
export interface Selector {
  readonly name: string;
  readonly role: ast.Role;
  readonly arity: number;
}

export interface Routine extends Declared {
  readonly kind: "routine";
  readonly selector: Selector;
  /** The type of a method or a constructor. */
  readonly owner?: TypeEntity;
  readonly parameters: readonly Variable[];
  readonly result?: Restriction;
  readonly syntax: ast.Routine;
}

/** `ProcRef` or `FuncRef`. */
export interface ReferenceMaker extends Declared {
  readonly kind: "referenceMaker";
  readonly syntax: ast.Pseudofunction;
  readonly role: ast.Role;
}

export type Entity = TypeEntity | Constant | Routine | ReferenceMaker;

/** The LL function that stands behind a pseudofunction. */
export interface Pseudofunction {
  readonly name: ast.Name;
  readonly routine: Routine;
  readonly result?: Restriction;
}

export function selectorKey({ name, role, arity }: Selector): string {
  return `${name}/${role}/${arity}`;
}

/** The type's own method, or else the one that it inherits. */
export function findMethod(type: TypeEntity, selector: Selector): Routine | undefined {
  const key = selectorKey(selector);
  for (let owner: TypeEntity | undefined = type; owner !== undefined; owner = owner.parent) {
    const method = owner.methods.get(key);
    if (method !== undefined) return method;
  }
  return undefined;
}

/** Whether a name that means nothing is explained by an error that has been reported. */
export function isExcused({ failedImports, skipped }: ModuleEntity, name: string): boolean {
  return failedImports.has(name) || skipped.mayDeclare(name);
}

/** As messages and lists of calls name it. */
export function fullName({ owner, name }: Routine): string {
  return owner === undefined ? name.text : `${owner.name.text}.${name.text}`;
}

/** A declaration that the compiler relies on a standard module to have. */
export function standardEntity<Kind extends Entity["kind"]>(
  module: ModuleEntity,
  kind: Kind,
  name: string,
): Extract<Entity, { kind: Kind }> {
  const entity = module.visible
    .named(name)
    .find((found): found is Extract<Entity, { kind: Kind }> => found.kind === kind);
  if (entity === undefined) throw new Error(`${module.name} has no ${kind} named ${name}`);
  return entity;
}

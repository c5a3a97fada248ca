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
  /** Whether it is the standard System, or the program's replacement of that. */
  readonly isSystem: boolean;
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
  /** The pseudofunctions to which a replacement of System has given a meaning of its own, by name. */
  readonly pseudofunctions: Map<string, Pseudofunction[]>;
}

interface Declared {
  readonly name: ast.Name;
  readonly module: ModuleEntity;
}

export interface TypeEntity extends Declared {
  readonly kind: "type";
  readonly syntax: ast.TypeDeclaration;
  /** As messages name it: with its module, if the program has another type of its name. */
  title: string;
  /** Only the standard `root` has none. A replacement's `root` stands between that and all the other types. */
  parent?: TypeEntity;
  isRoot: boolean;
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
  /** Set on a pseudofunction's JavaScript, whose result is tagged with this type, as a constructor's is. */
  readonly makes?: TypeEntity;
  readonly syntax: ast.Routine;
}

/** The name of the pseudofunctions that programs may call, as they do `ProcRef`. `syntax` declares the first. */
export interface GeneralPseudofunction extends Declared {
  readonly kind: "pseudofunction";
  readonly syntax: ast.Pseudofunction;
}

export type Entity = TypeEntity | Constant | Routine | GeneralPseudofunction;

/** One declaration of a pseudofunction. */
export interface Pseudofunction {
  readonly syntax: ast.Pseudofunction;
  /** Without one, it makes the standard object, and tags that as its `result` says. */
  readonly routine?: Routine;
  /** Whether it runs code of the replacement, which therefore cannot depend on it. */
  readonly isInLanguage: boolean;
  readonly result?: Restriction;
}

export function selectorKey({ name, role, arity }: Selector): string {
  return `${name}/${role}/${arity}`;
}

/** The counts that those of a name and a role take, in order. */
export function aritiesAmong(selectors: readonly Selector[], { name, role }: Omit<Selector, "arity">): number[] {
  const alike = selectors.filter((other) => other.name === name && other.role === role);
  return [...new Set(alike.map(({ arity }) => arity))].sort((a, b) => a - b);
}

/** The type's own method, or else the one that it inherits. */
export function findMethod(type: TypeEntity, selector: Selector): Routine | undefined {
  const key = selectorKey(selector);
  for (let owner: TypeEntity | undefined = type; owner !== undefined; owner = owner.parent) {
    const method = owner.methods.get(key);
    if (method === undefined) continue;
    // A replacement's `root` adds to the standard types, and changes nothing that the library relies on.
    const isReplaced = type.module.isStandard && !owner.module.isStandard;
    return (isReplaced ? owner.parent?.methods.get(key) : undefined) ?? method;
  }
  return undefined;
}

/** The standard type nearest to it, if there is one below `root`. */
export function standardAncestor(type: TypeEntity): TypeEntity | undefined {
  if (type.parent === undefined || type.isRoot) return undefined;
  return type.module.isStandard ? type : standardAncestor(type.parent);
}

/** Whether no standard type gives it a representation, so that it can stand for a JavaScript value. */
export function isOpaque(type: TypeEntity): boolean {
  return !type.isRoot && standardAncestor(type) === undefined;
}

/** Whether a name that means nothing is explained by an error that has been reported. */
export function isExcused({ failedImports, skipped }: ModuleEntity, name: string): boolean {
  return failedImports.has(name) || skipped.mayDeclare(name);
}

/** The type that the routine's result is tagged with. */
export function typeMadeBy({ syntax, owner, makes }: Routine): TypeEntity | undefined {
  return syntax.isConstructor ? owner : makes;
}

/** A routine that the compiler makes up, and that no name leads to. */
export function madeRoutine(
  module: ModuleEntity,
  name: ast.Name,
  parameterNames: readonly string[],
  {
    role = "function",
    body = { kind: "block", variables: [], statements: [] },
  }: Partial<Pick<ast.Routine, "role" | "body">> = {},
): Routine {
  const { span } = name;
  const bindings = parameterNames.map((text) => ({ name: { text, span } }));
  return {
    kind: "routine",
    name,
    module,
    selector: { name: name.text, role, arity: parameterNames.length },
    parameters: parameterNames.map((text) => ({ name: text })),
    syntax: { kind: "routine", name, role, isConstructor: false, parameters: bindings, body, end: span, extent: span },
  };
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

/** The things that a program declares. The checker fills in their mutable fields as it reads on. */
import type { SourceFile } from "../../../source/file.ts";
import type { Span } from "../../../source/span.ts";
import type { Expression, Initializer, Statement } from "./tree.ts";
import type { ClassType, FunctionType, RecordDefinition, Type, TypeParameter } from "./types.ts";

export type Access = "public" | "private";

/** A source file with what it includes. The standard library's headers are a unit too. */
export interface Unit {
  readonly file: SourceFile;
  readonly dialect: "c" | "ita";
  /** It defines standard classes. Their names give way to the program's, and their code has no place in its reports. */
  readonly isStandard?: boolean;
}

export interface RefusedAttribute {
  readonly name: string;
  readonly span: Span;
}

/** What variables and routines have for linking. */
interface Linkable<Self> {
  readonly name: string;
  span: Span;
  readonly unit: Unit;
  /** `public` is seen by other units. `private` is not, but stands for another's if its own unit has no definition. */
  linkage: "public" | "private" | "static" | "none";
  /** Declared by the standard library, which supplies it unless the program does. */
  isStandard?: boolean;
  /** The definition in another unit that this declaration stands for. */
  linked?: Self;
  /** The least alignment that it was asked to have. */
  alignment?: number;
  /** Gives way to another unit's definition. */
  isWeak?: boolean;
  /** An attribute that is not supported, and so is an error if the program uses the entity. */
  refused?: RefusedAttribute;
}

export interface Variable extends Linkable<Variable> {
  readonly kind: "variable";
  type: Type;
  readonly duration: "automatic" | "static";
  /** False while all its declarations are `extern`. */
  isDefined: boolean;
  /** Whether any expression names it. */
  isNamed?: boolean;
  isRegister?: boolean;
  /** A parameter that is declared with brackets, though it is a pointer. */
  isWrittenAsArray?: boolean;
  /** Of a static variable. Those of automatic ones are statements. */
  initializer?: Initializer;
}

/** A condition that must hold. `span` starts at its keyword, and `text` is what a violation quotes. */
export interface Assertion {
  readonly text: Span;
  readonly condition: Expression;
  readonly span: Span;
}

/** An `initial(value)` of a postcondition, which reads `variable` in its place. */
export interface Capture {
  readonly variable: Variable;
  readonly value: Expression;
}

export interface ParameterList {
  readonly parameters: readonly Variable[];
  /** Works out the lengths of the arrays in the parameters' types, on entry. */
  readonly lengths: readonly Statement[];
}

/** A contract's variables stand for the parameters and the result of whatever routine it binds. */
export interface Contract extends ParameterList {
  readonly result: Variable;
  readonly captures: readonly Capture[];
  readonly pre?: Assertion;
  readonly pos?: Assertion;
}

/** A `sizeof`, which leaves only a number in the tree. */
export interface Measure {
  readonly type: Type;
  readonly span: Span;
}

export interface RoutineBody extends ParameterList {
  /** The `: A(...)` of an `init`. */
  readonly superCall?: Expression;
  /** The outermost block. */
  readonly statements: readonly Statement[];
  readonly rescue?: readonly Statement[];
  /** The closing brace. */
  readonly end: Span;
  /** Its uses of `sizeof`, which folding has taken out of the statements. */
  readonly measures: readonly Measure[];
}

/** A function, or one implementation of a method. */
export interface Routine extends Linkable<Routine> {
  readonly kind: "routine";
  type: FunctionType;
  /** Set at the head of its definition, before `body`. */
  isDefined: boolean;
  /** Supplied by the host: `#pragma import`. */
  isImported?: boolean;
  isInline?: boolean;
  neverReturns?: boolean;
  /** Set if it runs before `main`, or after. Constructors of a lower priority run first, and such destructors last. */
  constructorPriority?: number;
  destructorPriority?: number;
  /** A deferred method that some class inherits and is not abstract, so that a call can arrive at it. */
  isLeftDeferred?: boolean;
  /** The standard library's function of the same name, which stands in if the program defines none. */
  readonly standard?: Routine;
  /** Of the library, but not of C89, so that a program may have its own function of that name. */
  givesWay?: boolean;
  /** Declared only by being called, as C allows. */
  isImplicit?: boolean;
  body?: RoutineBody;
  contract?: Contract;
  parameterNames: readonly (string | undefined)[];
  readonly member?: Membership;
}

/** How a routine belongs to a class. */
export interface Membership {
  readonly owner: ClassDefinition;
  readonly role: "method" | "init" | "finish";
  readonly access: Access;
  readonly isDeferred: boolean;
  /** The state of an `at` clause. */
  readonly state?: State;
  /** A plain method that replaces variants inherits no contract from them. */
  readonly replacesVariants?: boolean;
  /** The routine that this one replaces, whose contracts it inherits. */
  readonly redefines?: Routine;
}

interface Member<Kind extends string, Self> {
  readonly kind: Kind;
  readonly name: string;
  readonly span: Span;
  readonly owner: ClassDefinition;
  readonly access: Access;
  /** The superclass's member that this one redefines. */
  readonly redefines?: Self;
}

/** A redefinition shares the original's storage. */
export interface Attribute extends Member<"attribute", Attribute> {
  readonly type: Type;
}

export interface State extends Member<"state", State> {
  condition?: Expression;
}

/** One signature of a method in one class. */
export interface Method extends Member<"method", Method> {
  readonly type: FunctionType;
  /** The one implementation, or the variants in the order in which they are tried, inherited ones included. */
  readonly routines: Routine[];
}

export type ClassMember = Attribute | State | Method;

export interface ClassDefinition {
  readonly name: string;
  span: Span;
  readonly unit: Unit;
  /** False while the class is only announced. */
  isDefined: boolean;
  isAbstract: boolean;
  isPublic?: boolean;
  readonly parameters: TypeParameter[];
  /** Whether it or an ancestor is generic. */
  inheritsParameters: boolean;
  parent?: ClassType;
  /** Its superclass, or an ancestor's, was refused. What it may have inherited is then taken on trust. */
  hasUnknownAncestor?: boolean;
  /** Its head, a member or an access label did not parse. */
  hasUnknownMembers?: boolean;
  readonly friends: Set<string>;
  /** What the class itself declares. Only methods share a name. */
  readonly members: Map<string, ClassMember[]>;
  readonly inits: Routine[];
  finish?: Routine;
  invariant?: Assertion;
  rescue?: readonly Statement[];
}

/** An enumerator or a macro that other units can see, and that stands for a number or a string. */
export interface NamedConstant {
  readonly name: string;
  readonly span: Span;
  readonly unit: Unit;
  readonly value: Expression;
}

/** A whole checked program. */
export interface Program {
  readonly routines: Routine[];
  /** Those of static duration. */
  readonly variables: Variable[];
  /** Superclasses first. */
  readonly classes: ClassDefinition[];
  /** The structs and unions that are defined with a tag, at file scope. */
  readonly records: RecordDefinition[];
  /** The instances of generic classes that a public `typedef` names. */
  readonly publicInstances: Map<string, ClassType>;
  /** Only a library's are gathered. */
  readonly constants: NamedConstant[];
  main?: Routine;
}

/** The entity that a declaration stands for once the units are linked. */
export function definitionOf<Entity extends { linked?: Entity }>(declared: Entity): Entity {
  return declared.linked ?? declared;
}

/** The first declaration of a member, which all its redefinitions share. */
export function originalOf<Redefinable extends { readonly redefines?: Redefinable }>(member: Redefinable): Redefinable {
  let original = member;
  while (original.redefines !== undefined) original = original.redefines;
  return original;
}

/** Friendship is reflexive, and neither symmetric nor transitive. */
export function isFriendOf(candidate: ClassDefinition | undefined, owner: ClassDefinition): boolean {
  if (candidate === undefined || (owner.unit.isStandard && candidate.unit !== owner.unit)) return false;
  return candidate === owner || owner.friends.has(candidate.name) || owner.hasUnknownMembers === true;
}

export function rootClassOf(definition: ClassDefinition): ClassDefinition {
  return definition.parent === undefined ? definition : rootClassOf(definition.parent.definition);
}

/** The block that handles a routine's exceptions: its own, or else its class's. */
export function rescueOf({ body, member }: Routine): readonly Statement[] | undefined {
  return body?.rescue ?? member?.owner.rescue;
}

/** The class itself, then its superclass, and so on. */
export function* lineageOf(start: ClassDefinition): Generator<ClassDefinition> {
  for (let next: ClassDefinition | undefined = start; next !== undefined; next = next.parent?.definition) yield next;
}

/** The standard class that this one is, or descends from. */
export function standardClassOf(definition: ClassDefinition): ClassDefinition | undefined {
  const root = rootClassOf(definition);
  return root.unit.isStandard ? root : undefined;
}

export function attributesOf(definition: ClassDefinition): Attribute[] {
  return [...definition.members.values()].flat().filter((member) => member.kind === "attribute");
}

/** The members of that name that a class has, its own or inherited, without those that were redefined. */
export function findMembers(definition: ClassDefinition, name: string): ClassMember[] {
  const found: ClassMember[] = [];
  const redefined = new Set<ClassMember>();
  for (const ancestor of lineageOf(definition)) {
    for (const member of ancestor.members.get(name) ?? []) {
      // The library's private names are free for a program's subclasses.
      const isHidden = ancestor !== definition && ancestor.unit.isStandard && member.access === "private";
      if (!redefined.has(member) && !isHidden) found.push(member);
      if (member.redefines !== undefined) redefined.add(member.redefines);
    }
  }
  return found;
}

/** A routine's own contract and those that it inherits, the oldest first. */
export function contractsOf(routine: Routine): Contract[] {
  const contracts: Contract[] = [];
  for (let next: Routine | undefined = routine; next !== undefined; next = next.member?.redefines) {
    if (next.contract !== undefined) contracts.push(next.contract);
  }
  return contracts.reverse();
}

/** The name by which messages call a routine. */
export function fullNameOf(routine: Routine): string {
  return routine.member === undefined ? routine.name : `${routine.member.owner.name}::${routine.name}`;
}

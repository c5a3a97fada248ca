/** The state of the checker inside one unit. The other files of this folder are functions over it. */

import type { Edit, Message } from "../../../diagnostics/catalogue.ts";
import { Diagnostics, type Note } from "../../../diagnostics/diagnostic.ts";
import type { Text } from "../../../diagnostics/text.ts";
import type { Span } from "../../../source/span.ts";
import type { SkippedNames } from "../../../syntax/error-tokens.ts";
import type { LanguageOptions } from "../../language.ts";
import { Scopes } from "../../shared/scope.ts";
import { messages } from "../messages/index.ts";
import type * as ast from "../syntax/ast.ts";
import type { Skipped } from "../syntax/recovery.ts";
import type {
  Access,
  Capture,
  ClassDefinition,
  Measure,
  ParameterList,
  Program,
  RefusedAttribute,
  Routine,
  Unit,
  Variable,
} from "./entities.ts";
import type { UnitRecorder } from "./symbols/recorder.ts";
import type { SymbolTable } from "./symbols/table.ts";
import type { Case, Expression, Label, Statement } from "./tree.ts";
import { type ClassType, ERROR, type Type } from "./types.ts";

/**
 * What an ordinary name stands for. An `unknown` one has been reported already, and the
 * `respelling` that its report offers grows with each further use.
 */
export type Meaning =
  | Variable
  | { readonly kind: "routines"; readonly routines: readonly Routine[] }
  | { readonly kind: "enumerator"; readonly value: bigint; readonly type: Type }
  | { readonly kind: "typedef"; readonly type: Type; readonly refused?: RefusedAttribute }
  | { readonly kind: "class"; readonly definition: ClassDefinition }
  | { readonly kind: "unknown"; readonly respelling?: Edit[] };

/** What the name after `struct`, `union` or `enum` stands for. */
export interface Tag {
  readonly keyword: "struct" | "union" | "enum";
  type: Type;
  isDefined: boolean;
}

/** What the checkers of all the units share. */
export interface Session {
  readonly options: LanguageOptions;
  readonly diagnostics: Diagnostics;
  readonly program: Program;
  /** The classes that another unit may name: those announced and not yet defined, and the public ones. */
  readonly sharedClasses: Map<string, ClassDefinition>;
  /** The generic parameters and typedefs of each class. */
  readonly classTypes: Map<ClassDefinition, Map<string, Meaning>>;
  /** `Class.attribute` for each attribute that some subclass declares again. */
  readonly redefinedAttributes: ReadonlySet<string>;
  /** The definitions in `.c` files of functions that give `int` or nothing, as a call with no declaration supposes. */
  readonly guessableFunctions: ReadonlyMap<string, readonly ast.FunctionDeclaration[]>;
  /** Each class type that is written inside a class. */
  readonly genericUses: { readonly type: ClassType; readonly span: Span }[];
  /** Checks that need the whole program. */
  readonly lastChecks: (() => void)[];
  /** The units may be only some of a program's, so what others would define is not missed. */
  readonly isPart: boolean;
  readonly skipped: Skipped;
  /** Present when an editor asks. */
  readonly symbols?: SymbolTable;
}

/** A unit whose header this one includes. */
export interface Inclusion {
  readonly checker: Checker;
  readonly carried: ReadonlySet<ast.TopLevelItem>;
}

export interface OpenSwitch {
  readonly type: Type;
  readonly start: JumpEnd;
  readonly cases: Map<bigint | undefined, Case>;
  readonly ranges: Case[];
}

/** What a jump must reckon with: it may not enter the first two, and has work to do when it leaves the last. */
export type Enclosure =
  | { readonly kind: "length" | "expression"; readonly span: Span }
  | { readonly kind: "held"; readonly variable: Variable }
  | { readonly kind: "localLabel"; readonly label: Label };

/** Where a jump starts or lands. */
export interface JumpEnd {
  readonly span: Span;
  readonly isInRescue: boolean;
  readonly enclosures: readonly Enclosure[];
}

/** The code that is being checked: a routine with its `rescue`, a contract, or a clause of a class. */
export class Code {
  part: "body" | "rescue" | "assertion" | "pos" | "initial" | "parameters" = "body";
  readonly labels = new Map<string, Label>();
  readonly landings = new Map<Label, JumpEnd>();
  /** Each use of a label. Taking its address is not yet a jump. */
  readonly gotos: { readonly label: Label; readonly start: JumpEnd; readonly jumps: boolean }[] = [];
  readonly computedGotos: JumpEnd[] = [];
  /** The labels whose addresses are taken, in the part that is being checked. */
  addressedLabels: Label[] = [];
  /** Those around the place that is being checked, the outermost first. */
  enclosures: readonly Enclosure[] = [];
  readonly switches: OpenSwitch[] = [];
  loopDepth = 0;
  /** What `result` reads in a postcondition. */
  result?: Variable;
  readonly captures: Capture[] = [];
  readonly measures: Measure[] = [];
  /** The names in its error nodes, if it has a syntax error. */
  skipped?: SkippedNames;

  constructor(readonly routine?: Routine) {}
}

export class Checker {
  readonly names = new Scopes<Meaning>();
  readonly tags = new Scopes<Tag>();
  /** The unit's variables and functions that have linkage, whether or not a declaration of them is in scope. */
  readonly externalVariables = new Map<string, Variable>();
  readonly externalRoutines = new Map<string, Routine[]>();
  readonly inclusions: Inclusion[] = [];
  /** The items that declare each name and tag of the file scope, which decide whether a header carries it. */
  readonly declaringItems = new Map<string, ast.TopLevelItem[]>();
  readonly parameterLists = new Map<ast.FunctionDerivation, ParameterList>();
  /** The numbers that automatic `const` variables were initialised with. */
  readonly constants = new Map<Variable, Expression>();
  /** The types and headers that have been reported as missing. */
  readonly reportedCauses = new Set<string>();
  /** Set for units that include each other, whose bodies wait until all the declarations are known. */
  postponedBodies?: (() => void)[];
  /** Checks the next top-level item, if there is one and no other is half checked. */
  advance: () => boolean = () => false;
  /** The top-level items of the unit, and the one that is being checked. */
  items: readonly ast.TopLevelItem[] = [];
  item?: ast.TopLevelItem;
  access: Access;
  /** Set where a `const` variable may stand for its value: in a static initialiser, and in a member's length. */
  foldsConstants = false;
  /** Takes the statements that work out arrays' lengths. Without it, a length must be a constant. */
  lengths?: Statement[];
  /** Set in code that changes nothing if it is left out, so that its errors need only be warnings. */
  isLenient = false;
  class?: ClassDefinition;
  code?: Code;
  /** The text that the innermost scope covers, if it is in a routine. */
  region?: Span;
  symbols?: UnitRecorder;

  /** `library` holds the standard declarations that the unit uses with no `#include`. */
  constructor(
    readonly session: Session,
    readonly unit: Unit,
    readonly library?: Checker,
  ) {
    this.access = unit.dialect === "c" ? "public" : "private";
  }

  get isIta(): boolean {
    return this.unit.dialect === "ita";
  }

  get atFileScope(): boolean {
    return this.names.depth === 0;
  }

  /** Whether something that did not parse may have declared the name, which is then not to be missed. */
  mayBeSkipped(name: string): boolean {
    const { globals } = this.session.skipped;
    if (this.code?.skipped?.mayDeclare(name)) return true;
    // A class may use a member before its place.
    return globals.mayDeclare(name) || (globals.isCut && this.class !== undefined);
  }

  /** Reports an error, and gives an expression to stand in for the wrong one. */
  error(span: Span, message: Message, ...notes: Note[]): Expression {
    this.session.diagnostics[this.isLenient ? "warning" : "error"](span, message, ...notes);
    return invalid(span);
  }

  /** In code with a syntax error, what looks odd may only have been misread. */
  warning(span: Span, message: Message, ...notes: Note[]): void {
    if (this.code?.skipped === undefined) this.session.diagnostics.warning(span, message, ...notes);
  }

  /** What C tolerates with a warning, and Ita refuses. */
  looseEnd(span: Span, message: Message, ...notes: Note[]): void {
    if (this.isIta) this.error(span, message, ...notes);
    else this.warning(span, message, ...notes);
  }

  /** What C does not allow, but has a plain meaning. */
  tolerate(span: Span, fault: Text, ...notes: Note[]): void {
    this.warning(span, messages.notValidC(fault), ...notes);
  }

  /** A new variable of a block. */
  automatic({ text, span }: ast.Name, type: Type): Variable {
    const { unit } = this;
    return { kind: "variable", name: text, span, unit, type, linkage: "none", duration: "automatic", isDefined: true };
  }

  /** An editor offers the scope's names only if it has a `region`. */
  inScope<Result>(check: () => Result, region?: Span): Result {
    const { code, region: outer } = this;
    this.region = region;
    const enclosures = code?.enclosures ?? [];
    this.names.enter();
    this.tags.enter();
    const result = check();
    this.tags.leave();
    this.names.leave();
    this.region = outer;
    if (code !== undefined) code.enclosures = enclosures;
    return result;
  }

  /** Checks with some of the checker's settings changed. */
  having<Result>(
    settings: Partial<Pick<Checker, "foldsConstants" | "lengths" | "isLenient">>,
    check: () => Result,
  ): Result {
    const { foldsConstants, lengths, isLenient } = this;
    Object.assign(this, settings);
    const result = check();
    Object.assign(this, { foldsConstants, lengths, isLenient });
    return result;
  }

  /** Checks code that is no part of the program, if an editor wants its names. Nothing is reported. */
  forNamesOnly(check: () => void): void {
    if (this.symbols !== undefined) this.silently(check);
  }

  /** Checks in a scope of its own, and reports nothing. */
  silently<Result>(check: () => Result): Result {
    const { session } = this;
    const { diagnostics, lastChecks } = session;
    Object.assign(session, { diagnostics: new Diagnostics(), lastChecks: [] });
    const result = this.inScope(check, this.region);
    Object.assign(session, { diagnostics, lastChecks });
    return result;
  }

  /** Adds to what surrounds the rest of the current scope. */
  enclose(enclosure: Enclosure): void {
    if (this.code !== undefined) this.code.enclosures = [...this.code.enclosures, enclosure];
  }

  inClass<Result>(definition: ClassDefinition | undefined, check: () => Result): Result {
    const outer = this.class;
    this.class = definition;
    const result = check();
    this.class = outer;
    return result;
  }

  /** Checks a piece of code in a scope of its own. */
  inCode<Result>(code: Code, check: () => Result, region?: Span): Result {
    const outer = this.code;
    code.skipped = outer?.skipped ?? (region && this.session.skipped.within(region));
    this.code = code;
    const result = this.inScope(check, region);
    this.code = outer;
    return result;
  }

  /** Checks code now, unless it has to wait for the declarations of another unit. */
  whenDeclared(check: () => void): void {
    const owner = this.class;
    if (this.postponedBodies === undefined || !this.atFileScope) check();
    else this.postponedBodies.push(() => this.inClass(owner, check));
  }
}

/** Stands in for an expression whose error has been reported. */
export function invalid(span: Span): Expression {
  return { kind: "error", type: ERROR, span };
}

export function anyInvalid(...operands: readonly Expression[]): boolean {
  return operands.some(({ type }) => type.kind === "error");
}

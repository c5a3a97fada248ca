/** What the checker knows: of the whole program, of one file, and of the place that it has reached. */

import type { Edit, Message } from "../../../diagnostics/catalogue.ts";
import { Diagnostics, type Note } from "../../../diagnostics/diagnostic.ts";
import type { FileIdentity, SourceFile } from "../../../source/file.ts";
import type { Span } from "../../../source/span.ts";
import { Flow, type JumpTarget } from "../../shared/flow.ts";
import type { Scopes } from "../../shared/scope.ts";
import type { SymbolRecorder } from "../../symbols.ts";
import type * as ast from "../syntax/ast.ts";
import type { Defaults } from "./defaults.ts";
import type { SkippedText } from "./error-nodes.ts";
import type { Bounds, CaughtError, ErrorKind, Expression, Routine, Variable } from "./tree.ts";
import {
  type DistinctType,
  type EnumType,
  type Field,
  type NamedType,
  type StructType,
  type Type,
  UNKNOWN,
} from "./types.ts";

export interface ParameterType {
  readonly type: Type;
  readonly isReference: boolean;
}

/** One subprogram among those of a name, with its prototypes. */
export interface Overload {
  /** The first prototype, or else the definition. */
  readonly declaration: ast.Subprogram;
  readonly parameters: readonly ParameterType[];
  readonly result: Type;
  /** Absent while there is only a prototype. */
  routine?: Routine;
  /** The definition that a prototype has been matched with. */
  definition?: Overload;
  /** Whether a header may tie it to another file of the command. */
  readonly isExternal: boolean;
}

export type Meaning =
  | {
      readonly kind: "variable";
      readonly variable: Variable;
      readonly declarator?: ast.Declarator;
      readonly isGlobal?: boolean;
    }
  | { readonly kind: "enumerator"; readonly type: EnumType; readonly position: number }
  /** `outer` is what the name means outside the block that declares these. */
  | { readonly kind: "subprograms"; readonly overloads: Overload[]; readonly outer?: Meaning }
  /** A type that a block declares. */
  | { readonly kind: "type"; readonly type: NamedType }
  /** What text that does not parse seems to declare. */
  | { readonly kind: "skipped"; readonly name: ast.Name }
  | { readonly kind: "caught"; readonly caught: CaughtError; readonly error: ErrorKind };

/** A file, with what it includes. Names are keys in lower case; types have names of their own. */
export interface Unit {
  readonly file: SourceFile;
  /** The visible part, if it is a package. */
  readonly package?: ast.Package;
  /** In a package, the visible part and then the body. */
  readonly statements: readonly ast.Statement[];
  /** Where the declarations that importers see stand. */
  readonly visiblePart: ReadonlySet<ast.Statement>;
  readonly visibleNames: ReadonlySet<string>;
  readonly visibleTypes: ReadonlySet<string>;
  readonly imports: readonly Unit[];
  readonly skipped: SkippedText;
  readonly scopes: Scopes<Meaning>;
  /** Those of the top level. */
  readonly types: Map<string, NamedType>;
  /** The statements of each block that is being checked, the innermost last. */
  readonly blocks: (readonly ast.Statement[])[];
  /** The last declaration of each name whose block has ended. */
  readonly endedNames: Map<string, Span>;
  /** Names already reported as unknown. */
  readonly unknownNames: Set<string>;
}

export class ProgramState {
  /** How fields, and variables of `typedef` types, get their bounds and defaults. */
  readonly defaults = new Map<Field | DistinctType, Defaults>();
  /** For each struct, the routine that builds one from its defaults. */
  readonly builders = new Map<StructType, Routine>();
  /** By the place of their declaration, so that a header gives every file the same type. */
  readonly namedTypes = new Map<string, EnumType | DistinctType>();
  /** The top-level variables, by file and offset, so that a header gives every file the same one. */
  readonly globals = new Map<FileIdentity, Map<number, Variable[]>>();
  /** For the call of an unknown subprogram: makes its message suggest this result type. */
  readonly unknownCalls = new Map<Expression, (result?: Type) => void>();
  readonly overloads = new Map<ast.Subprogram, Overload>();
  readonly declaredBounds = new Map<Variable, readonly (Bounds | undefined)[]>();
  readonly usedBySubprograms = new Set<Variable>();
  /** Reference parameters already reported for being written `*n`, with the edits that remove every `*`. */
  readonly starredReferences = new Map<Variable, Edit[]>();
  /** Reads that nothing before them assigns, unless a subprogram does. */
  readonly earlyReads = new Map<Variable, Span>();
  /** The pairs of structs whose fields an editor has been told to keep alike. */
  readonly equatedStructs = new Map<StructType, Set<StructType>>();

  /** Whether some file has syntax errors. What looks suspicious may then only have been misread. */
  hasSyntaxErrors = false;

  constructor(
    readonly main: Routine,
    readonly isPart: boolean,
  ) {}
}

export interface Context {
  readonly diagnostics: Diagnostics;
  readonly symbols?: SymbolRecorder;
  readonly program: ProgramState;
  readonly unit: Unit;
  readonly routine: Routine;
  readonly flow: Flow<Variable>;
  /** Whether the routine has had syntax errors so far, and whether one of them may have declared any name. */
  readonly damage: { hasErrors: boolean; lacksName: boolean };
  /** The last parameter of the nearest subprogram whose list ends in `...`. */
  readonly extras?: Variable;
  readonly breakTarget?: JumpTarget;
  /** Where an error in the innermost `try` leads. */
  readonly handlers?: JumpTarget;
}

/** The context at the start of a routine's body. */
export function enterRoutine(
  { diagnostics, symbols, program, unit, extras, damage }: Context,
  routine: Routine,
): Context {
  return {
    diagnostics,
    symbols,
    program,
    unit,
    routine,
    extras,
    flow: new Flow(),
    damage: { hasErrors: false, lacksName: unit.scopes.depth > 0 && damage.lacksName },
  };
}

/** For code whose errors would be no news. */
export function muted(context: Context): Context {
  return { ...context, diagnostics: new Diagnostics() };
}

/** Stands for an expression whose error has been reported. */
export function invalid(span: Span): Expression {
  return { kind: "null", type: UNKNOWN, span };
}

/** Tells what is done with a value, in case it comes from a subprogram that is yet to be written. */
export function noteUse({ program }: Context, value: Expression, wanted?: Type): void {
  program.unknownCalls.get(value)?.(wanted);
}

export function reject({ diagnostics }: Context, span: Span, message: Message, ...notes: Note[]): Expression {
  diagnostics.error(span, message, ...notes);
  return invalid(span);
}

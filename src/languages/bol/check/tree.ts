/** A BOL program with no errors. */
import type { Span } from "../../../source/span.ts";
import type { Action, ClassDeclaration, Line, MetaAction, Method, Routine } from "../syntax/ast.ts";

export interface Class {
  readonly name: string;
  readonly span: Span;
  readonly syntax: ClassDeclaration;
  /** Its place among the program's classes. */
  readonly index: number;
  readonly attributes: ReadonlySet<string>;
  readonly methods: ReadonlyMap<string, Method>;
}

/** A meta-action with its target found and its text parsed. */
export interface Edit {
  /** Its place among the program's edits. */
  readonly index: number;
  readonly action: Action;
  readonly method: Method;
  readonly position: bigint;
  /** The new line. A deletion has none. */
  readonly line?: Line;
  /** The title of the routine in which it runs. */
  readonly routine: string;
  readonly span: Span;
}

export interface Program {
  readonly classes: ReadonlyMap<string, Class>;
  readonly main: Routine;
  readonly edits: ReadonlyMap<MetaAction, Edit>;
  /** The methods that some meta-action names, each with those edits. */
  readonly editable: ReadonlyMap<Routine, readonly Edit[]>;
}

/** Every line that a routine can ever have: its own, then those that edits bring. */
export function possibleLines(program: Program, routine: Routine): Line[] {
  const inserted = program.editable.get(routine)?.flatMap(({ line }) => line ?? []) ?? [];
  return [...routine.lines, ...inserted];
}

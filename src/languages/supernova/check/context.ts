import type { Message } from "../../../diagnostics/catalogue.ts";
import type { Diagnostics, Note } from "../../../diagnostics/diagnostic.ts";
import type { Span } from "../../../source/span.ts";
import type { SkippedNames } from "../../../syntax/error-tokens.ts";
import type { Scopes } from "../../shared/scope.ts";
import type { SymbolRecorder } from "../../symbols.ts";
import type { Classes } from "./classes.ts";
import type { Attribute, Class, DeclaredVariable, Expression, MethodCall, Type } from "./tree.ts";
import { UNKNOWN } from "./types.ts";

/** What the checking of a whole program shares. */
export interface Checking {
  readonly classes: Classes;
  readonly diagnostics: Diagnostics;
  readonly recorder?: SymbolRecorder;
  /** Whether the program has no syntax error. */
  readonly isSound: boolean;
  readonly castTargets: Set<Class>;
  readonly instantiated: Set<Class>;
  /** The calls whose values are used. Whether they have any is known only once every method has been checked. */
  readonly usedCalls: MethodCall[];
  hasPrint: boolean;
  /** Checks a `classe` attribute's initialiser first, if its type is needed before its turn. */
  typeOfAttribute(attribute: Attribute, use: Span): Type;
}

/** Where an expression stands. */
export interface Context {
  readonly checking: Checking;
  readonly variables: Scopes<DeclaredVariable>;
  /** The class of `this`. The program's own statements have none. */
  readonly owner?: Class;
  /** The attribute whose initialiser this is. */
  readonly initialized?: Attribute;
  /** What is in the error nodes that have been passed here. */
  readonly skipped: SkippedNames;
  /** Unknown names that have been reported here once. */
  readonly reported: Set<string>;
}

/** Stands for an expression whose error has been reported. */
export function broken(span: Span): Expression {
  return { kind: "constant", type: UNKNOWN, value: 0n, span };
}

export function refuse({ checking }: Context, span: Span, message: Message, ...notes: Note[]): Expression {
  checking.diagnostics.error(span, message, ...notes);
  return broken(span);
}

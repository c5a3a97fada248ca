/** What a checker learns about names, in terms that are the same for every language. `src/ide` answers from it. */
import type { Text } from "../diagnostics/text.ts";
import type { Span } from "../source/span.ts";

export type SymbolKind =
  | "variable"
  | "parameter"
  | "constant"
  | "field"
  | "function"
  | "method"
  | "constructor"
  | "class"
  | "struct"
  | "enum"
  | "enumerator"
  | "type"
  | "typeParameter"
  | "module"
  | "macro"
  | "label";

/** Code under a heading, such as a precondition and the class that it comes from. */
export interface Section {
  readonly heading: Text;
  readonly code: string;
}

export interface Description {
  /** The declaration in the language's own notation, with its types and without a body. */
  readonly signature: string;
  /** The parts of `signature` that stand for the parameters, in order, if it can be called. */
  readonly parameters?: readonly string[];
  /** For what has no source, and so no comment above it. */
  readonly summary?: Text;
  readonly sections?: readonly Section[];
}

/** What can follow a value or a qualifier in half-typed code. Whatever does not apply is absent. */
export interface Shape {
  /** What follows `operator`, such as `.`, inherited members included. `at` is the place that asks. */
  members?(operator: string, at: Span): Iterable<ProgramSymbol>;
  /** After `[...]`. */
  element?(): Shape | undefined;
  /** After `(...)`. */
  result?(): Shape | undefined;
  /** What `(...)` calls, where that is not the symbol itself: a class's constructors, say. */
  callees?(): Iterable<ProgramSymbol>;
}

/**
 * One declaration of a name. Two objects whose spans start at one place are one symbol, so a checker may make a new one
 * whenever it is asked. The methods are called only after checking, and only for the few symbols that a user points at.
 */
export interface ProgramSymbol {
  readonly name: string;
  readonly kind: SymbolKind;
  /** The name in the declaration. What the language itself provides has none. */
  readonly span?: Span;
  /** The whole declaration. The outline nests by it, and the comment above it is the symbol's own. */
  readonly extent?: Span;
  /** A prototype, an abstract method or an interface's entry: the body, or the storage, is elsewhere. */
  readonly isPrototype?: boolean;
  /** Files that are compiled apart are joined by this name. */
  readonly isExternal?: boolean;
  describe(): Description;
  shape?(): Shape | undefined;
}

export interface Use {
  readonly span: Span;
  readonly symbol: ProgramSymbol;
}

export interface Scope {
  readonly region: Span;
  readonly symbols: () => Iterable<ProgramSymbol>;
}

/** A place that makes it unsafe to rename a symbol. */
export interface Obstacle {
  readonly symbol: ProgramSymbol;
  readonly span: Span;
  readonly reason: Text;
}

/** Checkers call it as `request.symbols?.use(...)`, which costs nothing when nobody listens. Repeats are harmless. */
export class SymbolRecorder {
  readonly declarations: ProgramSymbol[] = [];
  readonly uses: Use[] = [];
  readonly scopes: Scope[] = [];
  readonly selections: { readonly span: Span; readonly receiver: Shape }[] = [];
  readonly families: (readonly [ProgramSymbol, ProgramSymbol])[] = [];
  readonly obstacles: Obstacle[] = [];
  readonly imports: { readonly span: Span; readonly target: Span }[] = [];

  declare(symbol: ProgramSymbol): void {
    this.declarations.push(symbol);
  }

  /** `span` is the name alone. A call that is bound only at run time is a use of each symbol that it may reach. */
  use(span: Span, symbol: ProgramSymbol): void {
    this.uses.push({ span, symbol });
  }

  /** These names can be written, unqualified, in `region`. Of two alike, the one whose region starts later wins. */
  scope(region: Span, symbols: Scope["symbols"]): void {
    this.scopes.push({ region, symbols });
  }

  /** The name at `span`, known or not, is sought among the members of `receiver`. */
  select(span: Span, receiver: Shape): void {
    this.selections.push({ span, receiver });
  }

  /** The two must keep one name: a prototype and its body, a method and its override, a class and its constructor. */
  join(first: ProgramSymbol, second: ProgramSymbol): void {
    this.families.push([first, second]);
  }

  /** `reason` ends the sentence "`x` cannot be renamed, because ...". */
  forbidRename(symbol: ProgramSymbol, span: Span, reason: Text): void {
    this.obstacles.push({ symbol, span, reason });
  }

  /** The text at `span` names another file, which `target` is in. */
  import(span: Span, target: Span): void {
    this.imports.push({ span, target });
  }
}

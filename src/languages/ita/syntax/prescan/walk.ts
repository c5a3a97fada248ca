/**
 * C cannot be parsed without knowing which names are types: `a * b;` declares or multiplies. So a forgiving walk goes
 * over the tokens first, follows declarations and scopes, and marks each name. It builds no tree and leaves syntax
 * errors to the grammar. This file is the walk's state; the other files in this folder each walk part of the language.
 *
 * The parser cannot do this job as it goes. An Earley parser's actions run only when a whole function has been
 * read, too late for a local that hides a typedef. And three things are needed before any parsing: the type names of a
 * unit that includes this one in its turn, the few library declarations that are worth parsing, and the scopes that
 * decide whether a library macro is expanded. tests/languages/ita/prescan.test.ts checks that walk and grammar agree.
 */

import type { Message } from "../../../../diagnostics/catalogue.ts";
import type { Diagnostics } from "../../../../diagnostics/diagnostic.ts";
import type { Span } from "../../../../source/span.ts";
import { INVALID } from "../../../../syntax/error-tokens.ts";
import { DEEPEST_NESTING } from "../../../../syntax/limits.ts";
import { syntaxMessages } from "../../../../syntax/messages.ts";
import type { Token } from "../../../../syntax/token.ts";
import { Scopes } from "../../../shared/scope.ts";
import { reservedWordMessage } from "../../messages/syntax.ts";
import { MacroEnvironment } from "../../preprocessor/expander.ts";
import { isLibraryFile } from "../../preprocessor/files.ts";
import { LimitPassed } from "../../preprocessor/limits.ts";
import type { Macro } from "../../preprocessor/macros.ts";
import type { MacroRecorder } from "../../preprocessor/symbols.ts";
import type { Dialect } from "../ast.ts";
import type { PreprocessingKind, PreprocessingToken } from "../lexer.ts";
import { C_WORDS, GNU_WORDS, ITA_WORDS, SYNONYMS } from "../vocabulary.ts";

const REPORTED_KINDS: ReadonlySet<PreprocessingKind> = new Set(["stray", "openQuote", "openComment", "badCall"]);
const CLAUSE_WORDS: ReadonlySet<string> = new Set(["invariant", "public", "private"]);

export type NameKind = "type" | "value";

export type CarriedName = readonly [name: string, kind: NameKind, isStandard: boolean];

export interface SpacedToken extends Token {
  readonly followsSpace: boolean;
  /** What `#pragma pack` says of the struct that this `}` closes. */
  readonly packing?: number;
}

/** What the walk learns about one top-level item. */
export interface ScannedItem {
  readonly tokens: SpacedToken[];
  /** The names that it declares at file scope. */
  readonly names: Map<string, NameKind>;
  /** Its tags, enumerators, typedefs and classes: what a public declaration may need of a private one. */
  readonly typeNames: string[];
  /** Stretches of `tokens` that a header leaves out, with what it writes in their place. */
  readonly hidden: { readonly start: number; readonly end: number; readonly replacement: string }[];
  isStatic: boolean;
  /** Whether it defines a variable, which a header must declare `extern`. */
  definesVariable: boolean;
}

/** What surrounds a unit. */
export interface Surroundings {
  isLibraryType(name: string): boolean;
  libraryMacro(name: string): Macro | undefined;
  /** The names that the header of the unit at `path` carries. */
  headerNames(path: string): Iterable<CarriedName>;
  readonly recorder?: MacroRecorder;
}

export const NO_SURROUNDINGS: Surroundings = {
  isLibraryType: () => false,
  libraryMacro: () => undefined,
  headerNames: () => [],
};

/** Each bracket is up to two levels of the walk: a statement and its block. */
const DEEPEST_WALK = 2 * DEEPEST_NESTING + 10;

function newItem(): ScannedItem {
  const flags = { isStatic: false, definesVariable: false };
  return { tokens: [], names: new Map(), typeNames: [], hidden: [], ...flags };
}

export class Walk {
  readonly scopes = new Scopes<NameKind>();
  /** The names in each class's scope, inherited ones included. */
  readonly classes = new Map<string, ReadonlyMap<string, NameKind>>();
  /** The names that so far stand for standard classes, and give way to any of the program's own. */
  readonly standardClasses = new Set<string>();
  item = newItem();
  /** The tokens to come, last first, so that a macro's expansion can be pushed in front of them. */
  #ahead: PreprocessingToken[] = [];
  readonly #misusedWords = new Set<string>();
  readonly #libraryMacros: MacroEnvironment;
  /** What has been refused in this item, and the last token that was. */
  readonly #refusals = new Set<string>();
  #refused: PreprocessingToken | undefined;
  #depth = 0;

  constructor(
    readonly dialect: Dialect,
    readonly surroundings: Surroundings,
    readonly diagnostics: Diagnostics,
  ) {
    this.#libraryMacros = new MacroEnvironment((word) => this.#libraryMacro(word), diagnostics, surroundings.recorder);
  }

  start(tokens: readonly PreprocessingToken[]): void {
    this.#ahead = tokens.toReversed();
  }

  finishItem(): ScannedItem {
    const finished = this.item;
    this.item = newItem();
    this.#refusals.clear();
    return finished;
  }

  get isAtEnd(): boolean {
    return this.#ahead.length === 0;
  }

  get position(): number {
    return this.item.tokens.length;
  }

  peek(offset = 0): PreprocessingToken | undefined {
    return this.#ahead[this.#ahead.length - 1 - offset];
  }

  /** The type of a token to come, with every name an "identifier"; "" past the end. */
  typeAt(offset = 0): string {
    const token = this.peek(offset);
    if (token === undefined) return "";
    if (token.kind === "punctuator") return token.imbalance === "surplus" ? ";" : token.text;
    if (token.kind !== "word") return REPORTED_KINDS.has(token.kind) ? INVALID : token.kind;
    if (C_WORDS.has(token.text)) return token.text;
    if (this.dialect === "ita" && ITA_WORDS.has(token.text) && !this.scopes.find(token.text)) return token.text;
    return SYNONYMS.get(token.text) ?? "identifier";
  }

  /** The type of the next token where a name would be a use: library macros are expanded, and types are "typeName". */
  typeOfUse(): string {
    this.#expandLibraryMacro();
    if (this.isTypeAt(0)) return "typeName";
    const word = this.peek()?.text ?? "";
    return GNU_WORDS.get(word)?.includes(this.typeAt(1)) && this.isUndeclaredAt(0) ? word : this.typeAt();
  }

  isTypeAt(offset: number): boolean {
    if (this.typeAt(offset) !== "identifier") return false;
    const name = this.peek(offset)?.text ?? "";
    const binding = this.scopes.find(name);
    return binding ? binding.meaning === "type" : this.surroundings.isLibraryType(name);
  }

  isUndeclaredAt(offset: number): boolean {
    return this.typeAt(offset) === "identifier" && !this.scopes.find(this.peek(offset)?.text ?? "");
  }

  /** Passes the next token on to the parser. */
  take(type = this.typeAt()): SpacedToken | undefined {
    const token = this.#ahead.pop();
    if (!token) return undefined;
    const { text, span, followsSpace, packing } = token;
    const plain = { type: token === this.#refused ? INVALID : type, text, span, followsSpace, packing };
    const typed = token.imbalance ? { ...plain, type: text, isSupplied: token.imbalance === "missing" } : plain;
    this.item.tokens.push(typed);
    return typed;
  }

  /** Tells the parser something by a token that has no text. */
  mark(type: string): void {
    const { span } = this.item.tokens[this.position - 1];
    this.item.tokens.push({ type, text: "", span: { ...span, start: span.end }, followsSpace: false });
  }

  /** Puts a `;` that the text lacks before the next token. */
  supplySemicolon(span: Span): void {
    this.#ahead.push({ kind: "punctuator", text: ";", span, followsSpace: false, startsLine: false });
  }

  takeIf(type: string): boolean {
    return this.typeAt() === type && this.take(type) !== undefined;
  }

  /** Takes the name of something being declared or selected, and explains if it is a reserved word. */
  takeName(): SpacedToken | undefined {
    const type = this.typeAt();
    if (type !== "identifier" && !ITA_WORDS.has(type)) return undefined;
    // A class's clause where a label could stand tells of a missing `}`, which the parser will report.
    if (CLAUSE_WORDS.has(type) && this.typeAt(1) === ":") return undefined;
    const name = this.take("identifier");
    if (name && type !== "identifier" && !this.#misusedWords.has(type)) {
      this.#misusedWords.add(type);
      // After a bad token the walk may have lost its way.
      if (!this.item.tokens.some((token) => token.type === INVALID))
        this.diagnostics.error(name.span, reservedWordMessage(type));
    }
    return name;
  }

  /** Takes the `>` that ends type arguments, even out of a `>>`. */
  takeClosingAngle(): boolean {
    const token = this.peek();
    if (token?.kind !== "punctuator" || !token.text.startsWith(">")) return false;
    if (token.text !== ">") {
      const middle = token.span.macro ? token.span.start : token.span.start + 1;
      const rest = { ...token, text: token.text.slice(1), span: { ...token.span, start: middle }, followsSpace: false };
      this.#ahead.splice(-1, 1, rest, { ...token, text: ">", span: { ...token.span, end: middle } });
    }
    return this.takeIf(">");
  }

  declare(name: Token, kind: NameKind): void {
    const earlier = this.scopes.declare(name.text, name.span, kind);
    if (this.scopes.depth > 0) return;
    if (earlier && (isLibraryFile(earlier.span.file) || this.standardClasses.delete(name.text)))
      this.scopes.replace(name.text, name.span, kind);
    this.item.names.set(name.text, kind);
    if (kind === "type") this.item.typeNames.push(name.text);
  }

  /** Declares the names that an included header carries. */
  receive(header: Token): void {
    for (const [name, kind, isStandard] of this.surroundings.headerNames(header.text)) {
      const earlier = this.scopes.declare(name, header.span, kind);
      if (isStandard && !earlier) this.standardClasses.add(name);
      if (!isStandard && this.standardClasses.delete(name)) this.scopes.replace(name, header.span, kind);
    }
  }

  /** Marks the tokens from `start` up to here as no part of a header. */
  hideFrom(start: number, replacement = ""): void {
    if (this.position > start) this.item.hidden.push({ start, end: this.position, replacement });
  }

  /** Reports an error at the next token, once in an item, and makes the token invalid. */
  refuse(message: Message): void {
    const token = this.peek();
    if (token && token !== this.#refused && !this.#refusals.has(message.en))
      this.diagnostics.error(token.span, message);
    this.#refusals.add(message.en);
    this.#refused = token;
  }

  /** Reports the next token and leaves it out, where it is all that is wrong. */
  drop(message: Message): void {
    this.refuse(message);
    this.#ahead.pop();
  }

  nested<Result>(walkInside: () => Result): Result {
    const token = this.peek();
    if (++this.#depth > DEEPEST_WALK && token) {
      throw new LimitPassed(token.span, syntaxMessages.nestingTooDeep(DEEPEST_NESTING));
    }
    const result = walkInside();
    this.#depth--;
    return result;
  }

  #libraryMacro({ kind, text, isFrozen }: PreprocessingToken): Macro | undefined {
    return kind !== "word" || isFrozen || this.scopes.find(text) ? undefined : this.surroundings.libraryMacro(text);
  }

  #expandLibraryMacro(): void {
    const name = this.peek();
    const macro = name && this.#libraryMacro(name);
    if (!macro || (macro.parameters && this.typeAt(1) !== "(")) return;
    let length = 1;
    for (let [depth, braces] = [0, 0]; macro.parameters && (length === 1 || depth > 0); length++) {
      const type = this.typeAt(length);
      if (type === "" || (type === ";" && braces <= 0)) break;
      braces += Number(type === "{") - Number(type === "}");
      depth += Number(type === "(") - Number(type === ")");
    }
    const expansion = this.#libraryMacros.expandAll(this.#ahead.splice(-length).reverse());
    for (const token of expansion.reverse()) this.#ahead.push({ ...token, isFrozen: true });
  }
}

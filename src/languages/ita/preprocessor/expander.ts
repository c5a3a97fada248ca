import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import { joinSpans, type Span } from "../../../source/span.ts";
import { messages, notes } from "../messages/preprocessor.ts";
import { isEncodingPrefix, type PreprocessingToken, placedAt } from "../syntax/lexer.ts";
import { LimitPassed, MOST_GENERATED_TOKENS, MOST_NESTED_MACRO_CALLS } from "./limits.ts";
import type { Macro } from "./macros.ts";
import { type SubstitutionHost, substitute } from "./substitution.ts";
import type { MacroRecorder } from "./symbols.ts";

export type TokenSource = () => PreprocessingToken | undefined;

/** What all the expansions of one unit share. */
export class MacroEnvironment implements SubstitutionHost {
  /** The macros whose expansions are being read, and which may not be expanded again meanwhile. */
  readonly active = new Set<string>();
  #spent = 0;
  #nesting = 0;

  constructor(
    /** The macro that a word names at this point, if any. */
    readonly lookUp: (word: PreprocessingToken) => Macro | undefined,
    readonly diagnostics: Diagnostics,
    readonly recorder?: MacroRecorder,
  ) {}

  spend(amount: number, span: Span): void {
    this.#spent += amount;
    if (this.#spent > MOST_GENERATED_TOKENS) throw new LimitPassed(span, messages.expansionTooLarge());
  }

  expandAll(tokens: readonly PreprocessingToken[]): PreprocessingToken[] {
    const expander = new Expander(sourceOf(tokens), this);
    const output: PreprocessingToken[] = [];
    for (let token = expander.next(); token; token = expander.next()) output.push(token);
    return output;
  }

  expandArgument(tokens: readonly PreprocessingToken[], span: Span): readonly PreprocessingToken[] {
    if (++this.#nesting > MOST_NESTED_MACRO_CALLS) throw new LimitPassed(span, messages.macroCallsTooDeep());
    this.spend(tokens.length, span);
    const output = this.expandAll(tokens);
    this.#nesting--;
    return output;
  }
}

export function sourceOf(tokens: readonly PreprocessingToken[]): TokenSource {
  let index = 0;
  return () => tokens.at(index++);
}

/** Tokens to be read before the source's: a macro's expansion, or a token that was put back. */
interface Pending {
  readonly tokens: readonly PreprocessingToken[];
  readonly macroName: string | undefined;
  readonly endsInSpace: boolean;
  position: number;
}

interface Arguments {
  readonly values: readonly PreprocessingToken[][];
  readonly end: Span;
}

/** Reads tokens from a source, replacing macros and rescanning what they give. */
export class Expander {
  readonly #pending: Pending[] = [];
  /** Whether a macro that expanded to nothing had a space before it, which the next token inherits. */
  #owesSpace = false;

  constructor(
    readonly source: TokenSource,
    readonly environment: MacroEnvironment,
  ) {}

  next(): PreprocessingToken | undefined {
    for (;;) {
      const token = this.nextUnexpanded();
      if (token?.kind !== "word" || token.isFrozen) return token;
      const macro = this.environment.lookUp(token);
      if (macro && this.#expand(macro, token)) continue;
      return isEncodingPrefix(token.text) ? this.#withLiteral(token) : token;
    }
  }

  /** Makes one token of `u`, `U` or `u8` and a literal that touches it. */
  #withLiteral(prefix: PreprocessingToken): PreprocessingToken {
    const literal = this.#takeIf(({ text, followsSpace }) => !followsSpace && isEncodingPrefix(prefix.text, text));
    if (!literal) return prefix;
    return {
      ...prefix,
      kind: literal.kind,
      text: prefix.text + literal.text,
      span: joinSpans(prefix.span, literal.span),
    };
  }

  nextUnexpanded(): PreprocessingToken | undefined {
    const token = this.#read();
    if (!token) return undefined;
    const isFrozen = token.kind === "word" && this.environment.active.has(token.text);
    if (!isFrozen && !this.#owesSpace) return token;
    const followsSpace = token.followsSpace || this.#owesSpace;
    this.#owesSpace = false;
    const placed = placedAt(token, token.span, followsSpace);
    return isFrozen ? { isFrozen, ...placed } : placed;
  }

  #read(): PreprocessingToken | undefined {
    for (let top = this.#pending.at(-1); top; top = this.#pending.at(-1)) {
      if (top.position < top.tokens.length) return top.tokens[top.position++];
      if (top.macroName) this.environment.active.delete(top.macroName);
      this.#owesSpace ||= top.endsInSpace;
      this.#pending.pop();
    }
    return this.source();
  }

  /** Gives false when a macro with parameters is named but not called. */
  #expand(macro: Macro, name: PreprocessingToken): boolean {
    const opening = macro.parameters && this.#takeIf(({ text }) => text === "(");
    if (macro.parameters && !opening) return false;
    this.environment.recorder?.expand(name, macro);
    const found = opening ? this.#readArguments(macro, name, opening) : { values: [], end: name.span };
    if (!found) return true;
    const use = joinSpans(name.span, found.end);
    const origin = use.macro ?? { name: macro.name, definition: macro.span };
    const span = use.macro ? use : { file: use.file, start: use.start, end: use.end, macro: origin };
    this.environment.spend(1, span);
    const call = { macro, span, followsSpace: name.followsSpace, arguments: found.values };
    const { tokens, endsInSpace } = substitute(call, this.environment);
    this.#pending.push({ tokens, macroName: macro.name, endsInSpace, position: 0 });
    this.environment.active.add(macro.name);
    return true;
  }

  #takeIf(isWanted: (token: PreprocessingToken) => boolean): PreprocessingToken | undefined {
    const token = this.nextUnexpanded();
    if (!token || isWanted(token)) return token;
    this.#putBack([token]);
    return undefined;
  }

  #putBack(tokens: readonly PreprocessingToken[]): void {
    this.#pending.push({ tokens, macroName: undefined, endsInSpace: false, position: 0 });
  }

  /** A call with an error is put back, since an unclosed one has taken all the rest of the text. */
  #readArguments(macro: Macro, name: PreprocessingToken, opening: PreprocessingToken): Arguments | undefined {
    const [values, read]: [PreprocessingToken[][], PreprocessingToken[]] = [[[]], [opening]];
    let [token, depth] = [this.nextUnexpanded(), 0];
    for (; token; token = this.nextUnexpanded()) {
      read.push(token);
      if (token.text === ")" && depth === 0) break;
      if (token.text === "(") depth++;
      if (token.text === ")") depth--;
      const isInRest = macro.isVariadic && values.length === macro.parameters?.length;
      if (token.text === "," && depth === 0 && !isInRest) values.push([]);
      else values[values.length - 1].push(token);
    }
    if (!token) this.environment.diagnostics.error(name.span, messages.unclosedMacroCall(macro.name));
    const found = token && this.#matchParameters(macro, name, { values, end: token.span });
    if (found) return found;
    this.environment.spend(read.length, name.span);
    this.#putBack([{ ...name, kind: "badCall" }, ...read]);
    return undefined;
  }

  #matchParameters(macro: Macro, name: PreprocessingToken, { values, end }: Arguments): Arguments | undefined {
    const wanted = macro.parameters?.length ?? 0;
    if (values.length === wanted || (wanted === 0 && values.length === 1 && values[0].length === 0)) {
      return { values, end };
    }
    if (macro.isVariadic && values.length === wanted - 1) return { values: [...values, []], end };
    const message = messages.macroArgumentCount(macro.name, macro.isVariadic ? wanted - 1 : wanted, values.length);
    this.environment.diagnostics.error(joinSpans(name.span, end), message, {
      text: notes.macroDefinedHere,
      span: macro.span,
    });
    return undefined;
  }
}

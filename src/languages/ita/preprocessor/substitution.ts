import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import type { Span } from "../../../source/span.ts";
import { messages } from "../messages/preprocessor.ts";
import { kindOfText, normalized, type PreprocessingToken, placedAt, spell } from "../syntax/lexer.ts";
import { endOfOptional, type Macro } from "./macros.ts";
import type { MacroRecorder } from "./symbols.ts";

type Tokens = readonly PreprocessingToken[];

/** One use of a macro. */
export interface MacroCall {
  readonly macro: Macro;
  /** Given to every token that comes from the macro's body. */
  readonly span: Span;
  readonly followsSpace: boolean;
  readonly arguments: readonly Tokens[];
}

export interface Expansion {
  readonly tokens: Tokens;
  /** Whether a space stood before something at its end that came to nothing. */
  readonly endsInSpace: boolean;
}

export interface SubstitutionHost {
  readonly diagnostics: Diagnostics;
  readonly recorder?: MacroRecorder;
  expandArgument(tokens: Tokens, span: Span): Tokens;
  /** Counts work against the unit's limit. */
  spend(amount: number, span: Span): void;
}

/** Making a long token counts as making one token for this many characters. */
const CHARACTERS_PER_TOKEN = 16;

/** Builds a macro's body with the arguments in place and `#` and `##` applied. */
class Substitution {
  readonly #output: PreprocessingToken[] = [];
  /** Whether an empty argument had a space before it, which the next token inherits. */
  #owesSpace = false;

  constructor(
    readonly call: MacroCall,
    readonly host: SubstitutionHost,
    private readonly expandedArguments: (Tokens | undefined)[] = [],
  ) {}

  run(body: Tokens): Expansion {
    const { macro } = this.call;
    // Where the operand before a `##` starts; an empty operand leaves nothing to paste to.
    let operandStart = 0;
    for (let index = 0; index < body.length; index++) {
      const [start, isPasted] = [index, body[index].text === "##"];
      if (isPasted && body[index + 1].text === "##") continue;
      if (isPasted) index++;
      const first = body[index];
      const isQuoted = first.text === "#" && macro.parameters !== undefined;
      if (isQuoted) index++;
      const isVerbatim = isQuoted || isPasted || body.at(index + 1)?.text === "##";
      const end = endOfOptional(macro, body, index);
      const operand =
        end === undefined ? this.#replace(body[index], isVerbatim) : this.#optional(body.slice(index + 2, end));
      const piece = isQuoted ? [this.#quote(operand)] : operand;
      index = end ?? index;
      if (!isPasted) operandStart = this.#output.length;
      if (isPasted && this.#output.length > operandStart) this.#pasteOnto(piece, first);
      else if (isPasted) this.#append(piece, this.#owesSpace);
      else this.#append(piece, this.#owesSpace || (start === 0 ? this.call.followsSpace : first.followsSpace));
    }
    return { tokens: this.#output, endsInSpace: this.#owesSpace || (body.length === 0 && this.call.followsSpace) };
  }

  #parameterIndex(token: PreprocessingToken): number {
    return this.call.macro.parameters?.indexOf(token.text) ?? -1;
  }

  #replace(token: PreprocessingToken, isVerbatim: boolean): Tokens {
    const index = this.#parameterIndex(token);
    if (index < 0) return [placedAt(token, this.call.span, token.followsSpace)];
    return isVerbatim ? this.call.arguments[index] : this.#expanded(index);
  }

  #expanded(index: number): Tokens {
    this.expandedArguments[index] ??= this.host.expandArgument(this.call.arguments[index], this.call.span);
    return this.expandedArguments[index];
  }

  /** What `__VA_OPT__(content)` gives: nothing, unless the variadic arguments expand to something. */
  #optional(content: Tokens): Tokens {
    if (this.#expanded(this.call.arguments.length - 1).length === 0) return [];
    return new Substitution(this.call, this.host, this.expandedArguments).run(content).tokens;
  }

  #quote(operand: Tokens): PreprocessingToken {
    const escaped = operand.map((token) =>
      token.kind === "string" || token.kind === "character"
        ? { ...token, text: token.text.replace(/["\\]/g, "\\$&") }
        : token,
    );
    const text = `"${spell(escaped)}"`;
    this.host.spend(text.length / CHARACTERS_PER_TOKEN, this.call.span);
    return {
      kind: kindOfText(text) ?? "openQuote",
      text,
      span: this.call.span,
      followsSpace: false,
      startsLine: false,
    };
  }

  #append(piece: Tokens, followsSpace: boolean): void {
    this.#owesSpace = piece.length === 0 && followsSpace;
    this.host.spend(piece.length, this.call.span);
    for (let index = 0; index < piece.length; index++) {
      const token = piece[index];
      const isRespaced = index === 0 && token.followsSpace !== followsSpace;
      this.#output.push(isRespaced ? placedAt(token, token.span, followsSpace) : token);
    }
  }

  #pasteOnto(piece: Tokens, source: PreprocessingToken): void {
    const { macro, span } = this.call;
    const left = this.#output[this.#output.length - 1];
    const isRest = macro.isVariadic && source.text === macro.parameters?.at(-1);
    if (left.text === "," && isRest) {
      // gcc's `, ## __VA_ARGS__` drops the comma when there are no more arguments.
      if (piece.length === 0) this.#output.pop();
      this.#append(piece, piece.at(0)?.followsSpace ?? false);
      return;
    }
    if (piece.length === 0) return;
    this.host.recorder?.paste(left, piece[0]);
    const text = (left.spelling ?? left.text) + (piece[0].spelling ?? piece[0].text);
    this.host.spend(text.length / CHARACTERS_PER_TOKEN, span);
    const kind = kindOfText(text);
    const { followsSpace, startsLine } = left;
    if (kind) this.#output[this.#output.length - 1] = normalized({ kind, text, span, followsSpace, startsLine });
    else this.host.diagnostics.error(span, messages.badPaste(left.text, piece[0].text));
    this.#append(piece.slice(1), piece.at(1)?.followsSpace ?? false);
  }
}

export function substitute(call: MacroCall, host: SubstitutionHost): Expansion {
  return new Substitution(call, host).run(call.macro.body);
}

import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../../source/file.ts";
import { messages } from "../messages/preprocessor.ts";
import type { PreprocessingToken } from "../syntax/lexer.ts";

/** An `#if` whose `#endif` has not come yet. */
interface Conditional {
  readonly directive: PreprocessingToken;
  /** Whether no later branch may be taken: one has been, or the whole `#if` is being skipped. */
  isSettled: boolean;
  isActive: boolean;
  hasElse: boolean;
}

/** One file being read: its tokens, its open `#if`s, and what `#line` has said about it. */
export class Input {
  readonly #conditionals: Conditional[] = [];
  #position = 0;
  lineOffset = 0;
  presumedName: string;

  constructor(
    readonly file: SourceFile,
    private readonly tokens: readonly PreprocessingToken[],
    private readonly diagnostics: Diagnostics,
  ) {
    this.presumedName = JSON.stringify(file.path);
  }

  get isSkipping(): boolean {
    return this.#conditionals.at(-1)?.isActive === false;
  }

  next(): PreprocessingToken | undefined {
    return this.tokens.at(this.#position++);
  }

  restOfLine(): PreprocessingToken[] {
    const start = this.#position;
    while (this.tokens.at(this.#position)?.startsLine === false) this.#position++;
    return this.tokens.slice(start, this.#position);
  }

  /** `holds`, here and in `branch`, is called only if its answer matters. */
  open(directive: PreprocessingToken, holds: () => boolean): void {
    const isActive = !this.isSkipping && holds();
    this.#conditionals.push({ directive, isActive, isSettled: isActive || this.isSkipping, hasElse: false });
  }

  branch(directive: PreprocessingToken, holds: () => boolean): void {
    const conditional = this.#innermost(directive);
    if (!conditional) return;
    if (conditional.hasElse) this.diagnostics.error(directive.span, messages.directiveAfterElse(directive.text));
    conditional.hasElse ||= directive.text === "else";
    conditional.isActive = !conditional.isSettled && holds();
    conditional.isSettled ||= conditional.isActive;
  }

  close(directive: PreprocessingToken): void {
    if (this.#innermost(directive)) this.#conditionals.pop();
  }

  reportUnclosed(): void {
    const directive = this.#conditionals.at(-1)?.directive;
    if (directive) this.diagnostics.error(directive.span, messages.unclosedConditional(directive.text));
  }

  #innermost({ span, text }: PreprocessingToken): Conditional | undefined {
    const conditional = this.#conditionals.at(-1);
    if (!conditional) this.diagnostics.error(span, messages.unmatchedDirective(text));
    return conditional;
  }
}

/** What syntax errors have kept from the checker, so that it reports nothing that only follows from them. */

import type { Diagnostic, Diagnostics } from "../../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../../source/file.ts";
import { type Span, spanAfter } from "../../../source/span.ts";
import { type ErrorToken, errorToken, INVALID, SkippedNames } from "../../../syntax/error-tokens.ts";
import { entry } from "../../shared/maps.ts";
import { RegradedDiagnostics } from "../../shared/regrading.ts";

function lineOf({ file, start }: Span): number {
  return file.positionAt(start).line;
}

function endsLine({ file, end }: Span): boolean {
  return /^\s*(\/[/*]|$)/.test(file.text.slice(end, file.startOfLine(file.positionAt(end).line + 1)));
}

/** What is left of a directive that lost its `#` or its word. */
const BROKEN_DIRECTIVE = /^(include|define) |< ?\w+ ?\. ?h ?>|"[\w/]+\.i?h"/i;

export class Skipped {
  /** The names in error nodes that may have declared a global or a member. */
  readonly globals = new SkippedNames();
  /** A directive failed, as when a header is missing, so any name may be a macro or a type, and nothing is sure. */
  hasLostText = false;
  /** Some file stops in the middle of something. */
  isCut = false;
  readonly #errorSpans: Span[] = [];
  readonly #errors: ErrorToken[] = [];
  readonly #brokenLines = new Map<SourceFile, Set<number>>();

  /** `body` is the block after a broken head. What follows it on its line may belong to that head. */
  addGlobal(token: ErrorToken, body?: Span): void {
    this.globals.add(token);
    this.hasLostText ||= BROKEN_DIRECTIVE.test(token.tokens.map(({ text }) => text).join(" "));
    this.#add(token, body);
  }

  /** With braces in it, a statement may have swallowed the definition after its own. */
  addLocal(token: ErrorToken, body?: Span): void {
    if (token.tokens.some(({ type }) => type === "{")) this.globals.add({ ...token, lacksName: false, isCut: false });
    this.#add(token, body);
  }

  #add(token: ErrorToken, body: Span | undefined): void {
    this.#errors.push(token);
    this.#errorSpans.push(token.span);
    this.isCut ||= token.isCut;
    this.hasLostText ||= token.tokens.some(({ type }) => type === "#");
    if (!token.isSupplied) for (const { span } of token.tokens) this.#breakLine(span);
    if (body !== undefined && !endsLine(spanAfter(body))) this.#breakLine(spanAfter(body));
  }

  /**
   * Call it for each syntax error, once the error nodes are known. Where an error left no node, its line may still have
   * been misread, unless all that it lacks is the `;` at its end.
   */
  addError({ span, message }: Diagnostic): void {
    this.#errorSpans.push(span);
    const lacksEnd = /^(missing-token|unended-definition)$/.test(message.code) && endsLine(span);
    if (lacksEnd || this.isOnBrokenLine(span)) return;
    const line = { type: INVALID, text: span.file.lineText(lineOf(span)), span };
    this.addGlobal(errorToken([line], span, { lacksName: message.code === "conflicting-specifiers" }));
  }

  #breakLine(span: Span): void {
    entry(this.#brokenLines, span.file, () => new Set()).add(lineOf(span));
  }

  isOnBrokenLine(span: Span): boolean {
    return this.hasLostText || (this.#brokenLines.get(span.file)?.has(lineOf(span)) ?? false);
  }

  hasErrorsIn(file: SourceFile): boolean {
    return this.#errorSpans.some((span) => span.file === file);
  }

  /** The names in the error nodes of a stretch of text; undefined if all of it is sound. */
  within({ file, start, end }: Span): SkippedNames | undefined {
    const isInside = (span: Span): boolean => span.file === file && start <= span.start && span.start <= end;
    if (!this.#errorSpans.some(isInside)) return undefined;
    return new SkippedNames(this.#errors.filter(({ span }) => isInside(span)));
  }

  /** A view of `diagnostics` that says nothing more of the lines that have a syntax error. */
  screen(diagnostics: Diagnostics): Diagnostics {
    return new RegradedDiagnostics(diagnostics, ({ severity, span }) =>
      this.isOnBrokenLine(span) ? undefined : severity,
    );
  }
}

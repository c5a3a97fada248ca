import type { Message } from "../../diagnostics/catalogue.ts";
import { type Diagnostic, Diagnostics, type Note, type Severity } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../source/span.ts";

/**
 * Passes each diagnostic on with the severity that `grade` gives it, or not at all. It still counts every error, since
 * each leaves an invalid node in the tree.
 */
export class RegradedDiagnostics extends Diagnostics {
  #errorCount = 0;

  constructor(
    private readonly target: Diagnostics,
    private readonly grade: (diagnostic: Diagnostic) => Severity | undefined,
  ) {
    super();
  }

  override error(span: Span, message: Message, ...notes: Note[]): void {
    this.#errorCount++;
    this.#passOn({ severity: "error", span, message, notes });
  }

  override warning(span: Span, message: Message, ...notes: Note[]): void {
    this.#passOn({ severity: "warning", span, message, notes });
  }

  override get errorCount(): number {
    return this.#errorCount;
  }

  #passOn(diagnostic: Diagnostic): void {
    const severity = this.grade(diagnostic);
    if (severity !== undefined) this.target[severity](diagnostic.span, diagnostic.message, ...diagnostic.notes);
  }
}

import type { Span } from "../source/span.ts";
import type { Message } from "./catalogue.ts";
import type { Text } from "./text.ts";

/** More about a diagnostic, with a second place where there is one. */
export interface Note {
  readonly text: Text;
  readonly span?: Span;
}

export type Severity = "error" | "warning";

export interface Diagnostic {
  readonly severity: Severity;
  readonly span: Span;
  readonly message: Message;
  readonly notes: readonly Note[];
}

const MOST_ERRORS_SHOWN = 20;
const MOST_WARNINGS_SHOWN = 20;

function warningsLeftOut(count: number): Note {
  const [en, pt] =
    count === 1
      ? ["1 more warning is not shown", "mais 1 aviso não é mostrado"]
      : [`${count} more warnings are not shown`, `mais ${count} avisos não são mostrados`];
  return { text: { en, pt } };
}

/** Stops a compilation that has found far more errors than can be shown. */
export class TooManyErrors extends Error {}

/** Collects the diagnostics of one compilation. */
export class Diagnostics {
  readonly #found = new Map<string, Diagnostic>();
  #errorCount = 0;
  #distinctErrors = 0;

  /** The error that reaches `errorLimit` throws `TooManyErrors`. */
  constructor(private readonly errorLimit = Infinity) {}

  error(span: Span, message: Message, ...notes: Note[]): void {
    this.#errorCount++;
    if (this.#add({ severity: "error", span, message, notes }) && ++this.#distinctErrors >= this.errorLimit) {
      throw new TooManyErrors();
    }
  }

  warning(span: Span, message: Message, ...notes: Note[]): void {
    this.#add({ severity: "warning", span, message, notes });
  }

  get errorCount(): number {
    return this.#errorCount;
  }

  /** In source order, files in the order of their first diagnostic, and cut after the twentieth error. */
  list(): Diagnostic[] {
    const all = [...this.#found.values()];
    const files = [...new Set(all.map(({ span }) => span.file.path))];
    const rank = ({ span }: Diagnostic): number => files.indexOf(span.file.path);
    all.sort((a, b) => rank(a) - rank(b) || a.span.start - b.span.start);
    let errors = 0;
    return all.filter(({ severity }) => (severity === "error" ? errors++ : errors) < MOST_ERRORS_SHOWN);
  }

  /** The list without the warnings after the twentieth, which says how many they are. */
  shown(): Diagnostic[] {
    const all = this.list();
    const leftOut = all.filter(({ severity }) => severity === "warning").length - MOST_WARNINGS_SHOWN;
    if (leftOut <= 0) return all;
    let warnings = 0;
    return all.flatMap((diagnostic) => {
      if (diagnostic.severity === "error" || ++warnings < MOST_WARNINGS_SHOWN) return [diagnostic];
      if (warnings > MOST_WARNINGS_SHOWN) return [];
      return [{ ...diagnostic, notes: [...diagnostic.notes, warningsLeftOut(leftOut)] }];
    });
  }

  /** Text that is checked twice, such as a header, reports each fault once. Gives whether this one is new. */
  #add(diagnostic: Diagnostic): boolean {
    const key = `${diagnostic.span.file.path}:${diagnostic.span.start}:${diagnostic.message.en}`;
    const isNew = !this.#found.has(key);
    if (isNew) this.#found.set(key, diagnostic);
    return isNew;
  }
}

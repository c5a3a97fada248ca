import type { Message } from "../../../diagnostics/catalogue.ts";
import type { SourceFile } from "../../../source/file.ts";
import { sourceOfHeader } from "../../../source/paths.ts";
import { type Span, textOf } from "../../../source/span.ts";
import { applying } from "../../shared/edits.ts";
import { messages } from "../messages/preprocessor.ts";
import { includeStandardClass } from "../messages/standard-classes.ts";
import type { Files } from "./files.ts";
import { missingHeader, standardClassFor } from "./unavailable.ts";

export interface HeaderName {
  readonly name: string;
  readonly isQuoted: boolean;
}

/** The search for a header that one file includes. */
export class HeaderSearch {
  constructor(
    private readonly files: Files,
    private readonly includer: SourceFile,
    private readonly isIta: boolean,
  ) {}

  /** The unit from which a `.ih` is derived. The program's own files come first, and quotes need the exact name. */
  unit({ name, isQuoted }: HeaderName): SourceFile | undefined {
    const [{ files }, source] = [this, sourceOfHeader(name)];
    if (source === undefined) return undefined;
    const own = files.find(source, this.includer, isQuoted);
    if (own !== undefined || files.find(name, this.includer, isQuoted) !== undefined) return own;
    const standard = files.standardUnit(name);
    return isQuoted && standard?.path !== `<${source}>` ? undefined : standard;
  }

  text({ name, isQuoted }: HeaderName, isNext: boolean): SourceFile | undefined {
    const { files } = this;
    return isNext ? files.findNext(name, this.includer) : files.find(name, this.includer, isQuoted);
  }

  /** A name in quotes is most likely the program's own, unless the file calls what a standard header declares. */
  missing({ name, isQuoted }: HeaderName, directive: Span): Message {
    const index = textOf(directive).lastIndexOf(name);
    const start = directive.start + index;
    const at = { ...directive, start, end: start + name.length };
    const meant = this.isIta && !isQuoted ? standardClassFor(name.replace(/\.(h|hpp|ita)$/i, "")) : undefined;
    if (meant !== undefined && index >= 0)
      return {
        ...messages.headerNotFound(name),
        help: applying(includeStandardClass(meant), [{ at, text: `${meant}.ih` }]),
      };
    const message = missingHeader(name, at, (standard) => !isQuoted || this.files.callsInto(this.includer, standard));
    // A macro may have given the name.
    return index < 0 ? messages.headerNotFound(name) : message;
  }
}

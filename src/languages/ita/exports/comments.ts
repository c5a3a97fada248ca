/** Finds the comments on what a library exports, from the places of their names. */
import type { SourceFile } from "../../../source/file.ts";
import { extensionOf } from "../../../source/paths.ts";
import { firstIndexAfter } from "../../../source/search.ts";
import { joinSpans, type Span } from "../../../source/span.ts";
import { depthChange, lineStart, nextLine } from "../../../syntax/brackets.ts";
import { commentOn } from "../../../syntax/comments.ts";
import type { Lexeme } from "../../../syntax/notation.ts";
import { entry } from "../../shared/maps.ts";
import { notation } from "../syntax/notation.ts";

function isCode({ kind, type }: Lexeme): boolean {
  return kind !== "comment" && !/^[;:,{}]$/.test(type);
}

/** A function's result type may have a line to itself. */
function startOf(lexemes: readonly Lexeme[], name: number): number {
  if (name === 0 || lineStart(lexemes, name) < name || !isCode(lexemes[name - 1])) return name;
  const above = lineStart(lexemes, name - 1);
  return lexemes[above].kind === "directive" ? name : above;
}

/** The last lexeme of a macro's line, or of a declarator. */
function endOf(lexemes: readonly Lexeme[], name: number): number {
  const limit = lexemes[name - 1]?.kind === "directive" ? nextLine(lexemes, name) : lexemes.length;
  let [last, depth] = [name, 0];
  for (; last + 1 < limit && (depth > 0 || isCode(lexemes[last + 1])); last++) depth += depthChange(lexemes[last + 1]);
  return last;
}

export class Comments {
  readonly #lexemes = new Map<SourceFile, readonly Lexeme[]>();

  on({ file, start }: Span): string | undefined {
    const written = notation(extensionOf(file.path));
    const lexemes = entry(this.#lexemes, file, () => written.lexemes(file));
    const name = firstIndexAfter(lexemes, start - 1, ({ span }) => span.start);
    if (name === lexemes.length) return undefined;
    return commentOn(
      joinSpans(lexemes[startOf(lexemes, name)].span, lexemes[endOf(lexemes, name)].span),
      lexemes,
      written,
    );
  }
}

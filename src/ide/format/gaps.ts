/** The formatter's engine. It chooses the white space before each lexeme, and can change nothing else. */
import { SourceFile } from "../../source/file.ts";
import { lineOf } from "../../syntax/brackets.ts";
import type { Rule } from "../../syntax/layout.ts";
import type { Lexeme, Notation } from "../../syntax/notation.ts";
import { shortParts } from "./blocks.ts";
import { resolveOperators, wantsBlank } from "./spacing.ts";
import { Structure } from "./structure.ts";

function ruleOf({ kind, type }: Lexeme, { layout, valueWords }: Notation): Rule {
  if (Object.hasOwn(layout.rules, type)) return layout.rules[type];
  if (kind === "keyword" && !valueWords.includes(type)) return { spacing: "keyword" };
  return { spacing: kind === "punctuator" ? "infix" : "operand" };
}

/** At most one blank line is kept. */
function lineBreak(written: string, indentation: number, allowsBlankLine: boolean): string {
  return (allowsBlankLine && /\n[^\n]*\n/.test(written) ? "\n\n" : "\n") + " ".repeat(indentation);
}

class GapWriter {
  readonly gaps: string[] = [];
  readonly #structure: Structure;
  readonly #fusions = new Map<string, boolean>();
  #previous: Rule | undefined;
  #indentation = 0;
  #column = 0;

  constructor(
    private readonly lexemes: readonly Lexeme[],
    private readonly notation: Notation,
    private readonly aside: ReadonlySet<Lexeme>,
  ) {
    this.#structure = new Structure(notation.layout.indentation);
  }

  /** Writes up to the next token, and then that. */
  token(token: Lexeme, rule: Rule, isShort: boolean): void {
    const structure = this.#structure;
    const isFixed = this.notation.layout.keepsLines || rule.keepsGap;
    const start = isFixed ? "as written" : structure.lineStart(rule);
    const indentation = structure.indentation(rule);
    const first = this.gaps.length;
    const isCloser = rule.closes || rule.spacing === "close";
    while (this.#next !== token) this.#remark(isCloser ? structure.innerIndentation : indentation);
    const written = this.#written;
    const followsRemark = this.gaps.length > first;
    const hasLine = this.gaps.slice(first).some((gap) => gap.includes("\n"));
    const startsLine = written.includes("\n")
      ? start !== "forbidden" || followsRemark
      : start === "required" && !hasLine;
    const allowsBlankLine = isCloser ? structure.innerIndentation === 0 : followsRemark || this.#allowsBlankLine;
    if (startsLine) this.#write(lineBreak(written, indentation, allowsBlankLine));
    else if (rule.keepsGap) this.#write(written);
    else this.#write(followsRemark || this.#needsBlank(rule) ? " " : "");
    structure.pass(rule, isShort, this.#indentation, this.#column - token.text.length);
    this.#previous = rule;
  }

  finish(): void {
    while (this.gaps.length < this.lexemes.length) this.#remark(0);
  }

  get #next(): Lexeme {
    return this.lexemes[this.gaps.length];
  }

  /** The white space that the source has before the next lexeme. */
  get #written(): string {
    const { file, start } = this.#next.span;
    return file.text.slice(this.lexemes[this.gaps.length - 1]?.span.end ?? 0, start);
  }

  get #allowsBlankLine(): boolean {
    return !this.#previous?.opens || this.lexemes[this.gaps.length - 1].kind === "comment";
  }

  /** Writes a comment, or a lexeme that is set aside. A comment of several lines is not moved, lest it go crooked. */
  #remark(indentation: number): void {
    const [lexeme, written] = [this.#next, this.#written];
    const before = this.lexemes[this.gaps.length - 1];
    const isDirective = lexeme.kind === "directive";
    if (!written.includes("\n") || (this.aside.has(lexeme) && !isDirective)) {
      this.#write(written === "" && !this.aside.has(lexeme) && this.#previous?.spacing !== "open" ? " " : written);
    } else if (lexeme.text.includes("\n") && !isDirective) {
      this.#write(lineBreak(written, 0, true) + written.slice(written.lastIndexOf("\n") + 1));
    } else {
      this.#write(lineBreak(written, isDirective ? 0 : indentation, this.aside.has(before) || this.#allowsBlankLine));
    }
  }

  #needsBlank(rule: Rule): boolean {
    if (this.#previous === undefined) return false;
    return wantsBlank(this.#previous, rule) || (this.#written !== "" && this.#wouldFuse());
  }

  /** Whether the next lexeme and the one before would be read as others with no blank between them, as `- -` would. */
  #wouldFuse(): boolean {
    const [first, second] = this.lexemes.slice(this.gaps.length - 1, this.gaps.length + 1).map(({ text }) => text);
    const key = `${first} ${second}`;
    const fuses =
      this.#fusions.get(key) ?? this.notation.lexemes(new SourceFile("", `${first}${second}\n`))[0].text !== first;
    this.#fusions.set(key, fuses);
    return fuses;
  }

  #write(chosen: string): void {
    const [{ text }, written] = [this.#next, this.#written];
    // A backslash that joins two lines is no lexeme, and must stay.
    const gap = written.includes("\\") ? written : this.gaps.length === 0 ? "" : chosen;
    this.gaps.push(gap);
    const lineEnd = gap.lastIndexOf("\n");
    if (lineEnd >= 0) this.#indentation = gap.length - lineEnd - 1;
    this.#column = (lineEnd >= 0 ? this.#indentation : this.#column + gap.length) + text.length;
  }
}

/** `program` has the lexemes of the file, and then those of the files that it reads. */
export function gapsOf(program: readonly (readonly Lexeme[])[], notation: Notation): string[] {
  const [lexemes] = program;
  const { layout } = notation;
  const aside = layout.setAside?.(lexemes) ?? new Set();
  const isRemark = ({ kind, type }: Lexeme): boolean =>
    kind === "comment" || (kind === "directive" && !Object.hasOwn(layout.rules, type));
  const tokens = lexemes.filter((lexeme) => !isRemark(lexeme) && !aside.has(lexeme));
  const plain = tokens.map((token) => ruleOf(token, notation));
  layout.refine?.(tokens, plain, program);
  const rules = resolveOperators(plain);
  const short = shortParts(rules, tokens.map(lineOf));
  const writer = new GapWriter(lexemes, notation, aside);
  for (const [index, token] of tokens.entries()) writer.token(token, rules[index], short.has(index));
  writer.finish();
  return writer.gaps;
}

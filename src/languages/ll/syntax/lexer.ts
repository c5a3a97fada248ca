/** LL's tokens. Comments nest, which no pattern can follow, so the text between them is read a stretch at a time. */
import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../../source/file.ts";
import { type Span, textOf } from "../../../source/span.ts";
import { BLANKS, Lexer, LINE_COMMENT, quoted, unclosed } from "../../../syntax/lexing.ts";
import { lexingMessages } from "../../../syntax/lexing-messages.ts";
import { MOST_TOKENS } from "../../../syntax/limits.ts";
import type { Token } from "../../../syntax/token.ts";

export const KEYWORDS: ReadonlySet<string> = new Set(
  `linking module is begin endmodule import from all export const var type subtypeof endtype
   constructors procedures functions operators procedure endprocedure function endfunction
   if then elsif else endif case of endcase loop endloop while do endwhile repeat until forall in endforall
   return exit recast div mod not and or`.split(/\s+/),
);

/** Symbols of other languages. They are tokens so that the parser can say what LL has instead. */
export const FOREIGN_SYMBOLS: Readonly<Record<string, string>> = {
  "==": "=",
  "&&": "and",
  "||": "or",
  "%": "mod",
  "**": "^",
  "+=": "x := x + ...",
  "-=": "x := x - ...",
  "/*": "(* ... *)",
};

const IMPLEMENTATION_STRING = /'[^']*(?:''[^']*)*'/;

const LEXER = new Lexer({
  patterns: {
    blank: BLANKS,
    comment: LINE_COMMENT,
    // The dot of `1..5` belongs to the range.
    real: /\d+\.(?!\.)\d*(?:[eE][+-]?\d+)?|\d+[eE][+-]?\d+/,
    integer: /\d+/,
    identifier: /[A-Za-z][A-Za-z0-9_]*/,
    string: quoted('"'),
    unclosedString: unclosed('"'),
    implementation: IMPLEMENTATION_STRING,
    unclosedCharacter: unclosed("'"),
  },
  punctuators: [
    ..."( ) [ ] { } << >> , ; : <: . .. | $ := ::= => ! ^ # * / @ + - = <> < <= > >=".split(" "),
    ...Object.keys(FOREIGN_SYMBOLS),
  ],
  keywords: [],
  synonyms: { "←": ":=", "⇐": "::=", "⇒": "=>", "≠": "<>" },
});

/** The start of a comment, or something inside which `(*` starts none. */
const LANDMARKS = [/\(\*/, LINE_COMMENT, quoted('"'), IMPLEMENTATION_STRING].map(({ source }) => source).join("|");
const PSEUDOFUNCTION_PRAGMA = /^\(\*\$\s*(BEGIN|END)_PSEUDOFUNCTIONS?\s*\*\)$/i;

/** Where the comment that opens at `start` ends, if it does. */
function endOfComment(text: string, start: number): number | undefined {
  const brackets = /\(\*|\*\)/g;
  brackets.lastIndex = start;
  let depth = 0;
  for (let match = brackets.exec(text); match !== null; match = brackets.exec(text)) {
    depth += match[0] === "(*" ? 1 : -1;
    if (depth === 0) return brackets.lastIndex;
  }
  return undefined;
}

function findComments(file: SourceFile, diagnostics: Diagnostics): Span[] | undefined {
  const comments: Span[] = [];
  const landmarks = new RegExp(LANDMARKS, "g");
  for (let match = landmarks.exec(file.text); match !== null; match = landmarks.exec(file.text)) {
    if (match[0] !== "(*") continue;
    const end = endOfComment(file.text, match.index);
    if (end === undefined) {
      diagnostics.error({ file, start: match.index, end: match.index + 2 }, lexingMessages.unclosedComment());
      return undefined;
    }
    comments.push({ file, start: match.index, end });
    landmarks.lastIndex = end;
  }
  return comments;
}

/** The two pragmas that mean something are tokens. Any other is only a comment. */
function pragmaTokens(span: Span): Token[] {
  const match = PSEUDOFUNCTION_PRAGMA.exec(textOf(span));
  return match === null ? [] : [{ type: `${match[1].toLowerCase()}Pseudofunctions`, text: match[0], span }];
}

function withKeywordType(token: Token): Token {
  const word = token.type === "identifier" ? token.text.toLowerCase() : "";
  return KEYWORDS.has(word) ? { ...token, type: word } : token;
}

/** Gives undefined after an error that parsing would only repeat. */
export function tokenize(file: SourceFile, diagnostics: Diagnostics): Token[] | undefined {
  const comments = findComments(file, diagnostics);
  if (comments === undefined) return undefined;
  const stretches: (Token[] | undefined)[] = [];
  let [position, count] = [0, 0];
  // Once there are too many tokens, the parser will refuse them whatever follows.
  for (let index = 0; index <= comments.length && count <= MOST_TOKENS; index++) {
    const comment = comments.at(index);
    const tokens = LEXER.tokenize(file, diagnostics, position, comment?.start);
    stretches.push(tokens, comment ? pragmaTokens(comment) : []);
    position = comment?.end ?? position;
    count += tokens?.length ?? 0;
  }
  return stretches.includes(undefined) ? undefined : stretches.flatMap((tokens = []) => tokens.map(withKeywordType));
}
